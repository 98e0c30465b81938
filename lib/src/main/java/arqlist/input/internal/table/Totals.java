package arqlist.input.internal.table;

import arqlist.input.internal.table.LabelledTable.Content;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Leaves out a table's last row or column of totals. A state may be called "all" and a check bit
 * "sum", so the name alone never decides: the figures must agree.
 */
final class Totals {
  private Totals() {}

  static LabelledTable leftOut(LabelledTable table, Content content, Ledger ledger) {
    List<Row> rows = table.rows();
    Row last = rows.get(rows.size() - 1);
    int lastColumn = table.width() - 1;
    String label =
        last.cell(Notation.TOTAL.matches(last.cell(0)) ? 0 : Math.max(0, table.labelColumn()));
    boolean namedRow = rows.size() > 1 && Notation.TOTAL.matches(label);
    boolean namedColumn = Notation.TOTAL.matches(table.name(lastColumn));
    if (!(namedRow || namedColumn) || (content != Content.NUMBERS && holdsOnlyBits(table))) {
      return table;
    }
    LabelledTable body =
        new LabelledTable(
            table.heading(),
            rows.subList(0, rows.size() - (namedRow ? 1 : 0)),
            table.labelColumn());
    if (namedColumn && lastColumnAddsUp(body)) {
      ledger.skipColumn(lastColumn, table.heading().get(lastColumn) + ", the totals");
      return withoutLastColumn(body);
    }
    boolean alsoColumn = table.heading().contains(label);
    return namedRow && !alsoColumn && (addsUp(body, last) || labelsAreNames(body)) ? body : table;
  }

  /** A row of totals may leave its last cells empty. */
  static Row padded(Row row, int width) {
    if (row.width() >= width || !Notation.TOTAL.matches(row.cell(0))) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    cells.addAll(Collections.nCopies(width - row.width(), ""));
    return new Row(row.line(), cells);
  }

  private static boolean holdsOnlyBits(LabelledTable table) {
    List<Integer> columns = table.entryColumns();
    return table.rows().stream()
        .allMatch(row -> row.select(columns).cells().stream().allMatch(Line::isBits));
  }

  private static boolean lastColumnAddsUp(LabelledTable table) {
    int last = table.width() - 1;
    List<Integer> parts = table.entryColumns().stream().filter(column -> column != last).toList();
    return table.rows().stream()
        .allMatch(row -> isSum(row.select(parts).cells(), row.cell(last), row.line()));
  }

  /** A pivot table leaves a count of 0 empty, and the totals have shown that this one does. */
  private static LabelledTable withoutLastColumn(LabelledTable table) {
    int width = table.width() - 1;
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      List<String> cells = new ArrayList<>(row.cells().subList(0, width));
      cells.replaceAll(cell -> isEmpty(cell) ? "0" : cell);
      if (table.labelColumn() >= 0) {
        cells.set(table.labelColumn(), row.cell(table.labelColumn()));
      }
      rows.add(new Row(row.line(), cells));
    }
    return new LabelledTable(table.heading().subList(0, width), rows, table.labelColumn());
  }

  /** Whether at least half of a row's numbers are the sums of their columns. */
  private static boolean addsUp(LabelledTable body, Row totals) {
    int[] columns =
        IntStream.range(0, totals.width()).filter(i -> Row.isNumber(totals.cell(i))).toArray();
    long sums =
        IntStream.of(columns)
            .filter(i -> isSum(body.column(i), totals.cell(i), totals.line()))
            .count();
    return sums > 0 && 2 * sums >= columns.length;
  }

  /**
   * Then a further row is no state, even if it holds shares and not sums, as pandas may write it.
   */
  private static boolean labelsAreNames(LabelledTable body) {
    return body.labelColumn() >= 0 && Heading.positions(body.labels(), body.heading()).isPresent();
  }

  /** Whether two parts or more give the total, as counts or within the rounding of decimals. */
  private static boolean isSum(List<String> parts, String total, Line line) {
    List<String> cells = new ArrayList<>(parts.stream().filter(cell -> !isEmpty(cell)).toList());
    cells.add(total);
    if (parts.size() < 2
        || !cells.stream().allMatch(cell -> Row.isNumber(cell) && !cell.startsWith("-"))) {
      return false;
    }
    Row row = new Row(line, cells);
    if (cells.stream().allMatch(Row::isCount) && balances(row, i -> new BigDecimal(row.count(i)))) {
      return true;
    }
    return cells.stream().allMatch(Row::isDecimal) && balances(row, row::number);
  }

  /**
   * Whether the last cell is the sum of the others. Each decimal may be off by half its last digit.
   */
  private static boolean balances(Row row, IntFunction<BigDecimal> value) {
    BigDecimal rest = value.apply(row.width() - 1);
    int digits = rest.scale();
    for (int i = 0; i < row.width() - 1; i++) {
      rest = rest.subtract(value.apply(i));
      digits = Math.max(digits, value.apply(i).scale());
    }
    double rounding = digits <= 0 ? 0 : Math.max(1e-9, 0.5 * row.width() * Math.pow(10, -digits));
    return Math.abs(rest.doubleValue()) <= Math.min(Chances.MAX_ROUNDING, rounding);
  }

  private static boolean isEmpty(String cell) {
    return cell.matches("|NaN|NA|-");
  }
}
