package arqlist.notebook;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** One axis of a plot. A log axis is drawn as a linear axis of exponents, whose ticks read well. */
record Axis(String label, boolean log, double min, double max) {
  private static final String SUPERSCRIPTS =
      "\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079";
  private static final double MAX_SIZE = 1e150;

  static Axis of(String label) {
    return new Axis(label, false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  Axis logarithmic() {
    return new Axis(label, true, min, max);
  }

  /** Where a value is drawn, or NaN if it cannot be. */
  double position(double value) {
    double position = log ? Math.log10(value) : value;
    return Math.abs(position) < MAX_SIZE && value >= min && value <= max ? position : Double.NaN;
  }

  /** Round ends around the positions, or the axis's own ends where it has them. */
  double[] ends(DoubleStream positions) {
    DoubleSummaryStatistics drawn =
        DoubleStream.concat(positions, DoubleStream.of(position(min), position(max)))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (drawn.getCount() == 0) {
      return new double[] {0, 1};
    }
    double low = drawn.getMin();
    double high = drawn.getMax();
    if (high - low <= 1e-9 * Math.abs(high) + 1 / MAX_SIZE) { // The chart cannot put ticks in that.
      double margin = log || Math.abs(high) < 1 / MAX_SIZE ? 1 : Math.abs(high) / 10;
      return new double[] {low - margin, high + margin};
    }
    return new double[] {low, high};
  }

  String tick(double position) {
    long exponent = Math.round(position);
    if (!log) {
      return Numbers.format(position);
    } else if (Math.abs(position - exponent) > 1e-6) {
      return Numbers.format(
          Double.parseDouble(String.format(Locale.ROOT, "%.1e", Math.pow(10, position))));
    }
    return Long.toString(exponent)
        .chars()
        .mapToObj(c -> c == '-' ? "\u207B" : String.valueOf(SUPERSCRIPTS.charAt(c - '0')))
        .collect(Collectors.joining("", "10", ""));
  }
}
