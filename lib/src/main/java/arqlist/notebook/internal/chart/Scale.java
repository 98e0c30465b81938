package arqlist.notebook.internal.chart;

import arqlist.notebook.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.StringUtils;

/**
 * An axis fitted to its values. XChart is given positions on a linear axis of ordinary size, where
 * its ticks work: exponents for a log axis, and multiples of a power of 10 for any other.
 */
final class Scale {
  private static final String SUPERSCRIPTS =
      "\u207B\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079";

  /** XChart gives the values 92% of the plot, and leaves 4% at each end. */
  private static final double MARGIN = 4.0 / 92;

  /** A lower power of 10 would leave a double's range. */
  private static final int LEAST_EXPONENT = -300;

  // The positions of the axis's ends.
  final double low;
  final double high;
  private final Axis axis;
  private final boolean log;
  private final boolean wholeTicks;
  private final int exponent;

  Scale(Axis axis) {
    this.axis = axis;
    double[] shown = shown(axis);
    double least = shown.length == 0 ? 0 : shown[0];
    double most = shown.length == 0 ? 1 : shown[shown.length - 1];
    log = axis.log() && least > 0 && most >= 10 * least;
    boolean fewUnits = most - least > 1 && most - least < 1e4;
    wholeTicks = fewUnits && Arrays.stream(shown).allMatch(v -> v == Math.rint(v));
    double size = Math.max(Math.abs(least), Math.abs(most));
    exponent = size == 0 ? 0 : (int) Math.max(LEAST_EXPONENT, Math.floor(Math.log10(size)));
    double first = scaled(least);
    double last = scaled(most);
    if (log && last - first < 2) {
      // Only powers of 10 are labelled, so a short axis reaches down to the one below its values.
      first = Math.floor(first);
    }
    boolean onePoint = last - first < 1e-7;
    low = onePoint ? first - 0.5 : first;
    high = onePoint ? last + 0.5 : last;
  }

  /** The values and limits that the axis can show, ascending. */
  private static double[] shown(Axis axis) {
    DoubleStream values = axis.values().stream().flatMapToDouble(Arrays::stream);
    DoubleStream limits = DoubleStream.of(axis.min(), axis.max());
    return DoubleStream.concat(values, limits).filter(axis::shows).sorted().toArray();
  }

  /** Where a value is drawn, or NaN if it cannot be. */
  double position(double value) {
    return axis.shows(value) ? scaled(value) : Double.NaN;
  }

  /** Where a bar or a band ends: at the plot's edge, if the value lies beyond the axis. */
  double clamped(double value) {
    double margin = MARGIN * (high - low);
    if (value > axis.max() || value == Double.POSITIVE_INFINITY) {
      return high + margin;
    }
    if (Double.isNaN(value)) {
      return Double.NaN; // An empty cell.
    }
    return axis.shows(value) ? scaled(value) : low - margin;
  }

  private double scaled(double value) {
    return log ? Math.log10(value) : value / Math.pow(10, exponent);
  }

  /** XChart widens its ticks until their labels differ, so rounding here makes them whole. */
  String tick(double position) {
    if (log) {
      return power(Long.toString(Math.round(position)));
    }
    BigDecimal value =
        BigDecimal.valueOf(position).setScale(10, RoundingMode.HALF_UP).scaleByPowerOfTen(exponent);
    BigDecimal rounded = wholeTicks ? value.setScale(0, RoundingMode.HALF_UP) : value;
    String[] parts = Numbers.format(rounded.stripTrailingZeros()).split("e", -1);
    return parts.length == 1 ? parts[0] : parts[0] + "\u00D7" + power(parts[1]);
  }

  private static String power(String exponent) {
    return "10" + StringUtils.replaceChars(exponent, "-0123456789", SUPERSCRIPTS);
  }

  /** Three points that span the scale. Were they evenly spaced, XChart would take them as ticks. */
  double[] span() {
    return new double[] {low, low + 0.123456789 * (high - low), high};
  }
}
