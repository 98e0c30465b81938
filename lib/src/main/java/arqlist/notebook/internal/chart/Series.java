package arqlist.notebook.internal.chart;

import java.util.List;

/** The one, two or three columns of a plot's table that are drawn together, under one name. */
record Series(String name, Kind kind) {
  enum Kind {
    /** The column "name" alone. */
    VALUES,
    /** The columns "name", "name low" and "name high". */
    VALUES_WITH_BARS,
    /** The columns "name low" and "name high". */
    BAND
  }

  /** The series of a table with these columns, of which the first is x. */
  static List<Series> among(List<String> columns) {
    return columns.stream().skip(1).map(column -> holding(column, columns)).distinct().toList();
  }

  /** The series to which one of these columns belongs. */
  static Series holding(String column, List<String> columns) {
    String name = stem(column);
    if (!columns.containsAll(List.of(name + " low", name + " high"))) {
      return new Series(column, Kind.VALUES);
    }
    return new Series(name, columns.contains(name) ? Kind.VALUES_WITH_BARS : Kind.BAND);
  }

  static String stem(String column) {
    return column.replaceFirst(" (low|high)$", "");
  }

  String low() {
    return name + " low";
  }

  String high() {
    return name + " high";
  }
}
