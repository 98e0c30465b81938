package arqlist.input.internal.table;

import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A table with named columns and labelled rows, which matrices, weights and models are read from.
 *
 * @param heading the columns' names as they were written, or none
 * @param rows the rows, which are equally wide
 * @param labelColumn the column that holds the rows' labels, or -1
 */
public record LabelledTable(List<String> heading, List<Row> rows, int labelColumn) {
  /** A table whose column of labels is not known yet. */
  public static LabelledTable of(Optional<Row> heading, List<Row> rows, Ledger ledger) {
    heading.map(Row::line).ifPresent(ledger::useAsHeading);
    return new LabelledTable(heading.map(Row::cells).orElse(List.of()), rows, -1);
  }

  /** The same table with its labels in this column. */
  public LabelledTable labelledBy(int column) {
    return new LabelledTable(heading, rows, column);
  }

  /** The number of columns, that of the labels included. */
  public int width() {
    return rows.get(0).width();
  }

  /** A column's name in lower case and without NumPy's leading #, or else its number. */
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

  /** Whether a column is mostly words, or has no name or one such as {@code state}. */
  boolean holdsLabels(int column) {
    long numbers = column(column).stream().filter(Row::isNumber).count();
    return 2 * numbers < rows.size()
        || name(column).isEmpty()
        || Notation.STATE_NAME.matches(name(column));
  }

  /** The columns of a matrix's entries or a model's transitions: not labels, prior or codeword. */
  List<Integer> entryColumns() {
    List<Integer> columns = new ArrayList<>(IntStream.range(0, width()).boxed().toList());
    int prior = find("prior"::equals);
    int codeword = find(name -> name.matches("codewords?"));
    columns.removeAll(List.of(labelColumn, prior, codeword));
    return columns;
  }

  /** Records in the ledger that the rows are read, and that all other columns are skipped. */
  public void take(List<Integer> columns, Ledger ledger) {
    rows.forEach(row -> ledger.use(row.line()));
    Set<Integer> taken = Set.copyOf(columns);
    for (int i = 0; i < width(); i++) {
      if (i == labelColumn && !taken.contains(i)) {
        ledger.skipColumn(i, "the labels " + String.join(", ", labels()));
      } else if (!taken.contains(i)) {
        ledger.skipColumn(i, heading.isEmpty() ? "unnamed" : heading.get(i));
      }
    }
  }
}
