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
 * @param percent whether one had a percent sign, so that they are no counts
 */
record Proportions(Line line, List<BigDecimal> values, boolean percent) {
  static Proportions of(Row row) {
    List<BigDecimal> values = IntStream.range(0, row.width()).mapToObj(row::number).toList();
    return new Proportions(
        row.line(), values, row.cells().stream().anyMatch(cell -> cell.endsWith("%")));
  }

  static Proportions column(List<Proportions> rows, int column) {
    List<BigDecimal> values = rows.stream().map(row -> row.values.get(column)).toList();
    return new Proportions(rows.get(0).line, values, rows.stream().anyMatch(Proportions::percent));
  }

  boolean areCounts() {
    return !percent && values.stream().allMatch(Row::isWhole);
  }

  /** Whether they sum to 1, or are percentages without their sign, as in {@code 75.0 25.0}. */
  boolean areProbabilities() {
    return sumTo(1) || (!percent && sumTo(100));
  }

  private boolean sumTo(int total) {
    int digits = values.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    double rounding = Math.max(1e-6, 0.499 * values.size() * Math.pow(10, -digits));
    return Math.abs(sum() - total) <= Math.min(Totals.MAX_ROUNDING * total, rounding);
  }

  /** Whether one of them is the total of the others, and so half of the sum. */
  boolean haveTotalAt(int index) {
    return 2 * values.get(index).doubleValue() == sum();
  }

  /** The probabilities. The flag tells whether all numbers of the table are counts. */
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
