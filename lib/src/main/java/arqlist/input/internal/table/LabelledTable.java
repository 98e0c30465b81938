package arqlist.input.internal.table;

import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.internal.Checks;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * A labelled table, which matrices, weights and models are all read from. It has found its {@link
 * Heading} and its column of labels, and has left out its {@link Totals}.
 *
 * @param heading the columns' names as they were written, or none
 * @param rows the rows, which are equally wide
 * @param labelColumn the column that holds the rows' labels, or -1
 */
public record LabelledTable(List<String> heading, List<Row> rows, int labelColumn) {
  /** What the cells hold. Among bits, a column that counts up can only be labels. */
  public enum Content {
    BITS,
    /** Bits after a first column that is known to hold labels. */
    LABELLED_BITS,
    NUMBERS
  }

  /** Finds the heading and the labels of a sheet, and leaves out its totals. */
  public static LabelledTable of(Sheet sheet, Content content, Ledger ledger) {
    Optional<Row> heading = Heading.among(sheet.titles(), sheet.rows(), content);
    heading.map(Row::line).ifPresent(ledger::useAsHeading);
    List<String> names = heading.map(Row::cells).orElse(List.of());
    LabelledTable unlabelled = new LabelledTable(names, sheet.rows(), -1);
    LabelledTable table = new LabelledTable(names, sheet.rows(), unlabelled.findLabels(content));
    return Totals.leftOut(table, content, ledger);
  }

  /** The table in a whole file. */
  static LabelledTable read(Ledger ledger) {
    return of(Sheet.of(Line.list(ledger.text().lines())), Content.NUMBERS, ledger);
  }

  private int findLabels(Content content) {
    if (content != Content.NUMBERS) {
      return content == Content.LABELLED_BITS || name(0).isEmpty() || numbersRows() ? 0 : -1;
    }
    OptionalInt first =
        IntStream.range(0, width())
            .filter(i -> !name(i).matches("prior|codewords?") && holdsLabels(i))
            .findFirst();
    boolean borne = !heading.isEmpty() && Heading.bearsLabels(heading, rows);
    return first.orElse(borne ? 0 : -1);
  }

  /** Whether a column is mostly words, or has the name of a corner or none. */
  boolean holdsLabels(int column) {
    long numbers = rows.stream().filter(row -> Row.isNumber(row.cell(column))).count();
    return 2 * numbers < rows.size()
        || name(column).isEmpty()
        || Notation.STATE_NAME.matches(name(column));
  }

  /** Whether the first column counts the rows below a heading. 0 and 1 alone may be bits. */
  private boolean numbersRows() {
    List<String> cells = column(0);
    boolean named = Notation.ROW_NAME.matches(name(0)) || Notation.STATE_NAME.matches(name(0));
    return !heading.isEmpty()
        && Heading.countRows(cells)
        && (named || !Line.isBits(String.join("", cells)));
  }

  /** The number of columns, that of the labels included. */
  public int width() {
    return heading.isEmpty() ? rows.get(0).width() : heading.size();
  }

  /** A column's name in lower case, or else its number. */
  public String name(int column) {
    if (heading.isEmpty()) {
      return "column " + (column + 1);
    }
    return heading.get(column).replaceFirst("^#\\s*(?=.)", "").toLowerCase(Locale.ROOT);
  }

  /** The first column whose name is matched, or -1. */
  public int find(Predicate<String> name) {
    return IntStream.range(0, width()).filter(i -> name.test(name(i))).findFirst().orElse(-1);
  }

  /** The cells of a column, from the top down. */
  public List<String> column(int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  List<String> labels() {
    return labelColumn < 0 ? List.of() : column(labelColumn);
  }

  /**
   * The columns of a matrix's entries or a model's transitions: all but labels, prior and codeword.
   */
  List<Integer> entryColumns() {
    List<Integer> columns = new ArrayList<>(IntStream.range(0, width()).boxed().toList());
    int prior = find("prior"::equals);
    int codeword = find(name -> name.matches("codewords?"));
    columns.removeAll(List.of(labelColumn, prior, codeword));
    return columns;
  }

  /** Columns that bear the rows' labels, in the order of the rows. Some that do are refused. */
  List<Integer> inRowOrder(List<Integer> columns) {
    if (labelColumn < 0 || heading.isEmpty()) {
      return columns;
    }
    List<String> labels = labels();
    List<String> written = columns.stream().map(heading::get).toList();
    Optional<List<Integer>> positions =
        Heading.positions(labels, written)
            .or(() -> Heading.positions(digits(labels), digits(written)));
    if (positions.isPresent()) {
      return positions.get().stream().map(columns::get).toList();
    }
    List<String> names = columns.stream().map(this::name).toList();
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i).toLowerCase(Locale.ROOT);
      rows.get(i)
          .line()
          .check(
              label.equals(names.get(i)) || !names.contains(label),
              "the column named '%s' is not in this row's place; give the columns the rows' order, or all their labels",
              Checks.excerpt(label));
    }
    return columns;
  }

  /** What "State 2", s2 and 2 have in common. */
  private static List<String> digits(List<String> names) {
    return names.stream().map(StringUtils::getDigits).toList();
  }

  /** Whether the names begin with the labels' first letters, but in another order. */
  boolean hasInitialsOutOfOrder(List<Integer> columns) {
    List<String> ofLabels = labels().stream().map(LabelledTable::initial).toList();
    List<String> ofNames = columns.stream().map(this::name).map(LabelledTable::initial).toList();
    return labelColumn >= 0
        && !ofLabels.equals(ofNames)
        && Heading.positions(ofLabels, ofNames).isPresent();
  }

  private static String initial(String name) {
    return StringUtils.left(name, 1).toLowerCase(Locale.ROOT);
  }

  /**
   * Columns named as one series, such as c0 to c6, in the order of their numbers. A series that
   * counts down stays, as the bits of a word are often named so.
   */
  public List<Integer> inNumberOrder(List<Integer> columns) {
    List<String> names = columns.stream().map(this::name).toList();
    boolean series =
        names.stream().allMatch(name -> name.matches("[a-z_]*\\d{1,7}"))
            && names.stream().map(name -> name.replaceAll("\\d", "")).distinct().count() == 1;
    if (!series || Heading.firstNumber(Lists.reverse(names)) >= 0) {
      return columns;
    }
    List<Integer> sorted = new ArrayList<>(columns);
    sorted.sort(Comparator.comparingInt(column -> Heading.numberIn(name(column))));
    boolean complete = Heading.firstNumber(sorted.stream().map(this::name).toList()) >= 0;
    return complete ? sorted : columns;
  }

  /** Enters in the ledger that only these columns are read, in this order. */
  public void take(List<Integer> columns, Ledger ledger) {
    Set<Integer> taken = Set.copyOf(columns);
    IntStream.range(0, width())
        .filter(i -> !taken.contains(i))
        .forEach(i -> ledger.skipColumn(i, content(i)));
  }

  private String content(int column) {
    if (column == labelColumn) {
      return "the labels " + String.join(", ", labels());
    }
    return heading.isEmpty() ? "unnamed" : heading.get(column);
  }
}
