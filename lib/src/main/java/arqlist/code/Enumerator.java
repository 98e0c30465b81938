package arqlist.code;

import arqlist.internal.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Sums of the terms A_w p^w (1-p)^(n-w), to at least 20 digits at any p. Decimal arithmetic gives
 * the range that long frames need, and the spare digits that the dual formula loses.
 */
final class Enumerator {
  private static final int GOOD_DIGITS = 20;
  private static final int SERIES_REACH = 32;

  private final int length;
  private final double p;
  private final BigDecimal flip;
  private final BigDecimal keep;
  private final MathContext context;

  Enumerator(int length, double p) {
    this(length, p, Decimals.contextFor(p));
  }

  private Enumerator(int length, double p, MathContext context) {
    this.length = length;
    this.p = p;
    this.context = context;
    flip = new BigDecimal(p).round(context);
    keep = BigDecimal.ONE.subtract(new BigDecimal(p), context);
  }

  /** The sum over these ascending weights. */
  BigDecimal sum(IntStream weights, IntFunction<BigDecimal> count) {
    if (p == 1) {
      return weights.anyMatch(w -> w == length) ? count.apply(length) : BigDecimal.ZERO;
    }
    return polynomial(weights, count, flip.divide(keep, context))
        .multiply(keep.pow(length, context), context);
  }

  /** The sum from one weight up to n, for a code that is known through its dual's table. */
  BigDecimal tail(WeightDistribution code, int from) {
    if (p == 0 || p == 1) {
      return sum(IntStream.of(0, length).filter(w -> w >= from), code::decimalCount);
    }
    // Some word has a weight of k or more, so up to there the difference below is not 0.
    if (length * p <= from + SERIES_REACH || from > code.dimension()) {
      return series(code, from);
    }
    // The whole sum is the mean of (1 - 2p)^weight over the dual code.
    WeightDistribution dual = code.dual();
    // Past this weight, all the dual's words together fall below the precision.
    double reach =
        (context.getPrecision() + dual.dimension() / 3.0) / -Math.log10(Math.abs(1 - 2 * p));
    IntStream weights = dual.weights().takeWhile(w -> w <= Math.abs(reach));
    BigDecimal total = polynomial(weights, dual::decimalCount, keep.subtract(flip, context));
    BigDecimal mean = total.divide(BigDecimal.valueOf(2).pow(dual.dimension()), context);
    BigDecimal tail = mean.subtract(sum(IntStream.range(0, from), code::decimalCount), context);
    int digitsLeft = context.getPrecision() + tail.precision() - tail.scale();
    return tail.signum() > 0 && digitsLeft >= GOOD_DIGITS + 8
        ? tail
        : new Enumerator(length, p, new MathContext(2 * context.getPrecision())).tail(code, from);
  }

  /** Adds terms until all heavier error patterns together, codewords or not, are negligible. */
  private BigDecimal series(WeightDistribution code, int from) {
    BigDecimal odds = flip.divide(keep, context);
    BigDecimal pattern =
        flip.pow(from, context).multiply(keep.pow(length - from, context), context);
    BigDecimal sum = BigDecimal.ZERO;
    // The log of the chance of w flips.
    double logPatterns =
        Decimals.log(pattern)
            + IntStream.range(0, from).mapToDouble(w -> Math.log((length - w) / (w + 1.0))).sum();
    for (int w = from; w <= length; w++) {
      sum = sum.add(pattern.multiply(code.decimalCount(w), context), context);
      // The binomial terms fall at least this fast from here.
      double ratio = (length - w) / (w + 1.0) * p / (1 - p);
      double negligible = (sum.precision() - sum.scale() - 1.0 - GOOD_DIGITS) * Math.log(10);
      if (ratio < 1 && sum.signum() > 0 && logPatterns - Math.log1p(-ratio) < negligible) {
        break;
      }
      logPatterns += Math.log(ratio);
      pattern = pattern.multiply(odds, context);
    }
    return sum;
  }

  private BigDecimal polynomial(IntStream exponents, IntFunction<BigDecimal> count, BigDecimal x) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal power = BigDecimal.ONE;
    int previous = 0;
    Map<Integer, BigDecimal> strides = new HashMap<>();
    for (int exponent : exponents.toArray()) {
      BigDecimal stride = strides.computeIfAbsent(exponent - previous, gap -> x.pow(gap, context));
      power = power.multiply(stride, context);
      sum = sum.add(power.multiply(count.apply(exponent), context), context);
      previous = exponent;
    }
    return sum;
  }
}
