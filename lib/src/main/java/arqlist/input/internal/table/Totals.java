package arqlist.input.internal.table;

import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Leaves out a table's last row or column of totals. A state may be called "all", so the name alone
 * never decides: the figures must add up too.
 */
public final class Totals {
  /** The most by which rounded probabilities may miss their sum, however few digits they have. */
  static final double MAX_ROUNDING = 0.02;

  private Totals() {}

  /** The table without a last row such as {@code Total,3,3,6}, and without such a last column. */
  public static LabelledTable leftOut(LabelledTable table, Ledger ledger) {
    List<Row> rows = table.rows();
    Row last = Iterables.getLast(rows);
    String label =
        last.cell(Notation.TOTAL.matches(last.cell(0)) ? 0 : Math.max(0, table.labelColumn()));
    boolean namedRow = rows.size() > 1 && Notation.TOTAL.matches(label);
    List<Row> others = namedRow ? rows.subList(0, rows.size() - 1) : rows;
    LabelledTable body = new LabelledTable(table.heading(), others, table.labelColumn());
    int lastColumn = table.width() - 1;
    if (Notation.TOTAL.matches(table.name(lastColumn)) && lastColumnAddsUp(body)) {
      ledger.skipColumn(lastColumn, table.heading().get(lastColumn) + ", the totals");
      return withoutLastColumn(body);
    }
    if (!namedRow || table.heading().contains(label)) {
      return table;
    }
    // If each other row has its column, pandas' shares "All,0.5,0.5" are no state either.
    boolean square =
        body.labelColumn() >= 0 && Names.positions(body.labels(), body.heading()).isPresent();
    return square || addsUp(body, last) ? body : table;
  }

  private static boolean lastColumnAddsUp(LabelledTable table) {
    int last = table.width() - 1;
    List<Integer> parts = table.entryColumns().stream().filter(column -> column != last).toList();
    return table.rows().stream()
        .allMatch(row -> isSum(row.select(parts).cells(), row.cell(last), row.line()));
  }

  /** A pivot table leaves a count of 0 empty, as in {@code on,2,,2}, which the total confirms. */
  private static LabelledTable withoutLastColumn(LabelledTable table) {
    int width = table.width() - 1;
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < width; i++) {
        cells.add(i != table.labelColumn() && isEmpty(row.cell(i)) ? "0" : row.cell(i));
      }
      rows.add(new Row(row.line(), cells));
    }
    return new LabelledTable(table.heading().subList(0, width), rows, table.labelColumn());
  }

  /**
   * Half of the numbers must be sums of their columns: {@code Total,4,100} may round its shares.
   */
  private static boolean addsUp(LabelledTable body, Row totals) {
    long sums =
        IntStream.range(0, totals.width())
            .filter(i -> isSum(body.column(i), totals.cell(i), totals.line()))
            .count();
    return sums > 0 && 2 * sums >= totals.numbers();
  }

  /** Whether two parts or more give the total. 2.576 is tried as a count and as a decimal. */
  private static boolean isSum(List<String> parts, String total, Line line) {
    List<String> cells = new ArrayList<>(parts.stream().filter(cell -> !isEmpty(cell)).toList());
    cells.add(total);
    if (parts.size() < 2 || cells.stream().anyMatch(cell -> cell.startsWith("-"))) {
      return false;
    }
    Row row = new Row(line, cells);
    if (cells.stream().allMatch(Row::isCount) && balances(row, i -> new BigDecimal(row.count(i)))) {
      return true;
    }
    return cells.stream().allMatch(Row::isDecimal) && balances(row, row::number);
  }

  /** Whether the last cell is the sum of the others, within half the last digit of each decimal. */
  private static boolean balances(Row row, IntFunction<BigDecimal> value) {
    BigDecimal rest = value.apply(row.width() - 1);
    for (int i = 0; i < row.width() - 1; i++) {
      rest = rest.subtract(value.apply(i));
    }
    int digits = rest.scale(); // A difference has the digits of its longest term.
    double rounding = digits <= 0 ? 0 : Math.max(1e-9, 0.5 * row.width() * Math.pow(10, -digits));
    return Math.abs(rest.doubleValue()) <= Math.min(MAX_ROUNDING, rounding);
  }

  private static boolean isEmpty(String cell) {
    return cell.matches("|NaN|NA|-");
  }
}
