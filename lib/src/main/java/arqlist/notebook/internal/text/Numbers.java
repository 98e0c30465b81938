package arqlist.notebook.internal.text;

import static arqlist.internal.Checks.require;

import arqlist.arq.Interval;
import arqlist.evaluation.Estimate;
import arqlist.internal.Checks;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Writes values for people to read, the same way in every locale. */
public final class Numbers {
  private static final MathContext DIGITS = new MathContext(5);
  private static final int MAX_WHOLE_DIGITS = 21;

  private Numbers() {}

  /** Any value, as a table or a sentence has it in plain text. */
  public static String format(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return format(((Number) value).doubleValue());
    } else if (value instanceof BigInteger whole
        && new BigDecimal(whole).precision() > MAX_WHOLE_DIGITS) {
      return scientific(new BigDecimal(whole, DIGITS));
    } else if (value instanceof BigFraction fraction) {
      return fraction.toString().replace(" ", "");
    } else if (value instanceof Estimate estimate && estimate.isBound()) {
      return "at most " + roughly(estimate.high());
    } else if (value instanceof Estimate estimate) {
      String ends = roughly(estimate.low()) + " to " + roughly(estimate.high());
      return roughly(estimate.value()) + " (" + ends + ")";
    } else if (value instanceof Interval ends) {
      String low = rounded(ends.low(), RoundingMode.FLOOR);
      String high = rounded(ends.high(), RoundingMode.CEILING);
      return ends.isExact() ? format(ends.low()) : low + " to " + high;
    } else if (value instanceof Boolean truth) {
      return truth ? "yes" : "no";
    }
    return value instanceof int[] states ? Arrays.toString(states) : String.valueOf(value);
  }

  /** Five digits. A probability that would round to 1 shows its distance from 1. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value).replace("Infinity", "\u221E");
    }
    double size = Math.abs(value);
    if (value > 0.999995 && value < 1 - 1e-13) {
      return "1 \u2212 " + scientific(new BigDecimal(1 - value, new MathContext(2)));
    }
    if (size >= 1e4 && size < 1e9) {
      return Long.toString(Math.round(value));
    }
    return format(new BigDecimal(value, DIGITS).stripTrailingZeros());
  }

  /** Every digit that the value has. */
  public static String format(BigDecimal value) {
    double size = Math.abs(value.doubleValue());
    return value.signum() == 0 || (size >= 1e-3 && size < 1e7)
        ? value.toPlainString()
        : scientific(value);
  }

  /** Three digits, zeros included. */
  public static String roughly(double value) {
    return Double.isFinite(value)
        ? format(new BigDecimal(value, new MathContext(3)))
        : format(value);
  }

  /** Five digits of an interval's end. */
  public static String rounded(double value, RoundingMode direction) {
    MathContext digits = new MathContext(DIGITS.getPrecision(), direction);
    return Double.isFinite(value)
        ? format(BigDecimal.valueOf(value).round(digits).stripTrailingZeros())
        : format(value);
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Puts one value in the place of each pair of braces. */
  public static String fill(String template, Object... values) {
    String[] pieces = template.split("\\{}", -1);
    require(
        pieces.length == values.length + 1,
        "'%s' has places for %s values, not %s",
        Checks.excerpt(template),
        pieces.length - 1,
        values.length);
    return IntStream.range(0, pieces.length)
        .mapToObj(i -> pieces[i] + (i < values.length ? format(values[i]) : ""))
        .collect(Collectors.joining());
  }
}
