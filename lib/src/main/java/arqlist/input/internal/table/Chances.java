package arqlist.input.internal.table;

import arqlist.input.internal.text.Line;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The numbers of a model's row or column, which give one distribution. They are whole counts, or
 * probabilities that miss their total only by the rounding of their last digit.
 *
 * @param line where a mistake in them is reported
 * @param marked whether one had a percent sign, so that they are no counts
 */
record Chances(Line line, List<BigDecimal> values, boolean marked) {
  /** The most by which rounded probabilities may miss their sum, however few digits they have. */
  static final double MAX_ROUNDING = 0.02;

  static Chances of(Row row) {
    List<BigDecimal> values = IntStream.range(0, row.width()).mapToObj(row::number).toList();
    return new Chances(
        row.line(), values, row.cells().stream().anyMatch(cell -> cell.endsWith("%")));
  }

  static Chances column(List<Chances> rows, int column) {
    List<BigDecimal> values = rows.stream().map(row -> row.values.get(column)).toList();
    return new Chances(rows.get(0).line, values, rows.stream().anyMatch(Chances::marked));
  }

  boolean areCounts() {
    return !marked && values.stream().allMatch(Row::isWhole);
  }

  /** Whether they sum to 1, or are percentages without their sign. */
  boolean areProbabilities() {
    return sumTo(1) || (!marked && sumTo(100));
  }

  private boolean sumTo(int total) {
    int digits = values.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    double rounding = Math.max(1e-6, 0.499 * values.size() * Math.pow(10, -digits));
    return Math.abs(sum() - total) <= Math.min(MAX_ROUNDING * total, rounding);
  }

  /** Whether one of them is the total of the others, and so half of the sum. */
  boolean haveTotalAt(int index) {
    return 2 * values.get(index).doubleValue() == sum();
  }

  /** The probabilities. Whole numbers are counts only if the whole table is. */
  double[] distribution(boolean counts, String what) {
    double sum = sum();
    line.check(sum > 0, "%s is all zeros, so it gives no probabilities", what);
    String remedy =
        "Give probabilities that sum to 1, or whole counts throughout, with no marks between thousands";
    line.check(counts || areProbabilities(), "%s sums to %s. %s", what, sum, remedy);
    return values.stream().mapToDouble(value -> value.doubleValue() / sum).toArray();
  }

  private double sum() {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
  }
}
