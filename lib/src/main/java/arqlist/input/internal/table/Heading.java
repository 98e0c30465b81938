package arqlist.input.internal.table;

import arqlist.input.internal.text.Notation;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;

/**
 * Finds the title that names a table's columns. Its corner, which is the cell above the rows'
 * labels, may be named, empty or missing.
 */
final class Heading {
  private static final String KNOWN_NAMES = "(?i)prior|codewords?|count|freq";

  private Heading() {}

  /** The last title that repeats the rows' labels, or else the last that has the right width. */
  static Optional<Row> among(List<Row> titles, List<Row> rows) {
    int width = rows.get(0).width();
    for (Row title : Lists.reverse(titles)) {
      // A heading may be typed with spaces, as "on off", above rows that have tabs or commas.
      for (Row names : List.of(title, new Row(title.line(), title.line().fields()))) {
        if (repeatsLabels(names.cells(), rows)) {
          return Optional.of(names.withCorner(width));
        }
      }
    }
    return Lists.reverse(titles).stream()
        .filter(title -> title.width() == width || lacksOnlyCorner(title, rows))
        .map(title -> title.withCorner(width))
        .findFirst();
  }

  /** Whether the last names include each row's label, as {@code from on off} does for two rows. */
  static boolean repeatsLabels(List<String> names, List<Row> rows) {
    int columns = rows.isEmpty() ? 0 : rows.get(0).width() - 1;
    if (rows.size() < 2 || rows.size() > columns + 1 || names.size() < columns) {
      return false;
    }
    List<String> labels = firstCells(rows);
    if (Notation.TOTAL.matches(Iterables.getLast(labels))) {
      labels = labels.subList(0, labels.size() - 1);
    }
    List<String> afterCorner = names.subList(names.size() - columns, names.size());
    return labels.size() > 1 && Names.positions(labels, afterCorner).isPresent();
  }

  /** R and pandas print no corner, as in {@code weight count} above the row {@code 0 0 1}. */
  private static boolean lacksOnlyCorner(Row title, List<Row> rows) {
    List<String> labels = firstCells(rows);
    if (title.width() != rows.get(0).width() - 1 || title.width() < 2) {
      return false;
    }
    boolean known = title.cells().stream().anyMatch(name -> name.matches(KNOWN_NAMES));
    if (Row.isNumber(labels.get(0))) {
      // Numbers are labels only if they count the rows, below names that are no sentence.
      return Names.countRows(labels) && (known || Names.areShort(title.cells()));
    }
    // "Model with prior" is a title above three states, whose transitions leave no column over.
    return !known || title.width() != rows.size();
  }

  private static List<String> firstCells(List<Row> rows) {
    return rows.stream().map(row -> row.cell(0)).toList();
  }
}
