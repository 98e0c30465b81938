package arqlist.input.internal.table;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Finds the title that names a table's columns. Its corner cell may be named, empty or missing. */
public final class Heading {
  /** Names that no sentence is made of: all numbers, or all such as x, c3 and V12. */
  private static final Pattern SHORT_NAMES =
      Pattern.compile("(\\d{1,7} )++|([a-zA-Z]([a-zA-Z_]*+\\d{1,7})? )++");

  private static final String KNOWN_NAMES = "(?i)prior|codewords?|count|freq";

  /** Ever more lenient ways to see a label in a name: sun, Sun, to_sun. */
  private static final List<UnaryOperator<String>> KEYS =
      List.of(
          name -> name,
          name -> name.toLowerCase(Locale.ROOT),
          name ->
              Notation.DIRECTION.pattern().matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""));

  private Heading() {}

  /**
   * The heading, with one cell for each column. The best is a title that bears the rows' labels,
   * and then the last one that is as wide as the rows, or lacks only the corner.
   */
  static Optional<Row> among(List<Row> titles, List<Row> rows, LabelledTable.Content content) {
    int width = rows.get(0).width();
    List<Row> lastFirst = Lists.reverse(titles);
    for (Row title : lastFirst) {
      for (List<String> names : List.of(title.cells(), title.line().fields())) {
        if (bearsLabels(names, rows)) {
          return Optional.of(fitted(title.line(), names, width));
        }
      }
    }
    for (Row title : lastFirst) {
      if (title.width() == width
          || (title.width() == width - 1 && lacksCorner(title, rows, content))) {
        return Optional.of(fitted(title.line(), title.cells(), width));
      }
    }
    return Optional.empty();
  }

  /** Names beyond the width are the words of the corner, as in "from / to". */
  private static Row fitted(Line line, List<String> names, int width) {
    if (names.size() == width) {
      return new Row(line, names);
    }
    List<String> cells = new ArrayList<>(List.of(""));
    cells.addAll(names.subList(names.size() - (width - 1), names.size()));
    return new Row(line, cells);
  }

  /**
   * The first column must then be labels. Numbers pass for those only below names that are no
   * sentence, and among other numbers only if they count the rows.
   */
  private static boolean lacksCorner(Row title, List<Row> rows, LabelledTable.Content content) {
    List<String> labels = firstCells(rows);
    if (title.width() < 2 || !areDistinct(labels)) {
      return false;
    }
    if (!Row.isNumber(labels.get(0))) {
      // A square table has no room for the column that "Model with prior" seems to name.
      boolean square = title.width() == rows.size();
      return !square || title.cells().stream().noneMatch(name -> name.matches(KNOWN_NAMES));
    }
    boolean names =
        areShort(title.cells())
            || title.cells().stream().anyMatch(name -> name.matches(KNOWN_NAMES));
    return names && (content != LabelledTable.Content.NUMBERS || countRows(labels));
  }

  /** Whether the cells are 0, 1, 2 and so on, or 1, 2, 3. */
  public static boolean countRows(List<String> cells) {
    boolean figures = cells.stream().allMatch(cell -> cell.matches("\\d{1,7}"));
    return figures && List.of(0, 1).contains(firstNumber(cells));
  }

  /**
   * Whether the names after the corner include each label of the first column, but that of totals.
   */
  static boolean bearsLabels(List<String> names, List<Row> rows) {
    if (rows.size() < 2) {
      return false;
    }
    int columns = rows.get(0).width() - 1;
    if (names.size() < columns || rows.size() > columns + 1) {
      return false;
    }
    List<String> labels = firstCells(rows);
    if (Notation.TOTAL.matches(labels.get(labels.size() - 1))) {
      labels = labels.subList(0, labels.size() - 1);
    }
    List<String> afterCorner = names.subList(names.size() - columns, names.size());
    return labels.size() > 1 && positions(labels, afterCorner).isPresent();
  }

  /** Where each label stands among the names, if they differ and all are there. */
  static Optional<List<Integer>> positions(List<String> labels, List<String> names) {
    for (UnaryOperator<String> key : KEYS) {
      List<String> keys = names.stream().map(key).toList();
      List<Integer> positions = labels.stream().map(key).map(keys::indexOf).toList();
      if (!positions.contains(-1) && areDistinct(positions)) {
        return Optional.of(positions);
      }
    }
    return Optional.empty();
  }

  /** The short names that a matrix's title gives, without a corner's. A sentence gives none. */
  public static List<String> shortNames(Line title) {
    String plain =
        title.text().replaceAll("\\[,(\\d+)]", "V$1").replaceAll("\\\\(\\\\|hline)|[*$`&{}]", " ");
    List<String> names = title.with(plain).fields();
    List<String> figures = names.stream().filter(StringUtils::isNumeric).toList();
    boolean numberedBesideCorner =
        figures.size() == names.size() - 1
            && figures.size() > 2
            && figures.containsAll(List.of("1", "2"));
    if (numberedBesideCorner) {
      return figures;
    }
    return areShort(names) ? names : List.of();
  }

  /** The number in the first short name if they count up from there, as c0 c1 c2 do, or else -1. */
  public static int firstNumber(List<String> shortNames) {
    List<Integer> numbers = shortNames.stream().map(Heading::numberIn).toList();
    for (int i = 0; i < numbers.size(); i++) {
      if (numbers.get(i) != numbers.get(0) + i) {
        return -1;
      }
    }
    return numbers.isEmpty() ? -1 : numbers.get(0);
  }

  static int numberIn(String shortName) {
    return Integer.parseInt(shortName.replaceFirst("\\D*", "0"));
  }

  /** Whether a line is 0 1 2 and so on, or R's [,1] [,2]. */
  public static boolean numbersColumns(Line line) {
    return Notation.COLUMN_NUMBERS.begins(line.text()) && firstNumber(shortNames(line)) >= 0;
  }

  /** Whether a title is a series of different short names, however many 0s and 1s they hold. */
  public static boolean namesColumns(Line title) {
    List<String> names = shortNames(title);
    if (names.isEmpty() && title.fields().size() > 1) { // Perhaps after a named corner.
      List<String> rest = title.fields().subList(1, title.fields().size());
      names = areShort(rest) ? rest : List.of();
    }
    return Notation.COLUMN_BLOCK.matches(title.text())
        || (names.size() > 2 && areDistinct(names) && !LookAlikes.spoil(String.join("", names)));
  }

  /** Whether a title is that of a block of a wide matrix's columns, in MATLAB or R. */
  public static boolean beginsBlock(Line title) {
    return Notation.COLUMN_BLOCK.matches(title.text()) || title.text().contains("[,");
  }

  static boolean areDistinct(List<?> values) {
    return Set.copyOf(values).size() == values.size();
  }

  private static boolean areShort(List<String> names) {
    return SHORT_NAMES.matcher(String.join(" ", names) + " ").matches();
  }

  private static List<String> firstCells(List<Row> rows) {
    return rows.stream().map(row -> row.cell(0)).toList();
  }
}
