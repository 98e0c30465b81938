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

  /** The digits beyond those that the rounding in a long sum may spoil. */
  private static final int GUARD_DIGITS = 8;

  /** A series is short if it starts no more than this below the mean number of flips. */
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

  /** The sum over these ascending weights, as (1-p)^n times a polynomial in p / (1-p). */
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
    // Some word has a weight of k or more, so only up to there is the tail sure to be above 0.
    boolean mayBeZero = from > code.dimension();
    boolean seriesIsShort = length * p <= from + SERIES_REACH;
    return mayBeZero || seriesIsShort ? series(code, from) : wholeLessHead(code, from);
  }

  /** The subtraction cancels digits. If too few are left, it is done again with twice as many. */
  private BigDecimal wholeLessHead(WeightDistribution code, int from) {
    BigDecimal head = sum(IntStream.range(0, from), code::decimalCount);
    BigDecimal tail = wholeSum(code.dual()).subtract(head, context);
    int digitsLeft = context.getPrecision() + magnitude(tail);
    if (tail.signum() > 0 && digitsLeft >= GOOD_DIGITS + GUARD_DIGITS) {
      return tail;
    }
    MathContext finer = new MathContext(2 * context.getPrecision());
    return new Enumerator(length, p, finer).wholeLessHead(code, from);
  }

  /** By the MacWilliams identity, the sum over all weights is the dual's mean of (1-2p)^weight. */
  private BigDecimal wholeSum(WeightDistribution dual) {
    // Past some weight, all the dual's words together fall below the precision. A bit of its
    // dimension is worth less than a third of a digit. At p = 1/2 that weight is 0.
    double digitsLostPerOne = Math.abs(Math.log10(Math.abs(1 - 2 * p)));
    double heaviest = (context.getPrecision() + dual.dimension() / 3.0) / digitsLostPerOne;
    IntStream weights = dual.weights().takeWhile(w -> w <= heaviest);
    BigDecimal total = polynomial(weights, dual::decimalCount, keep.subtract(flip, context));
    return total.divide(BigDecimal.valueOf(2).pow(dual.dimension()), context);
  }

  /** Adds terms until all heavier error patterns together, codewords or not, are negligible. */
  private BigDecimal series(WeightDistribution code, int from) {
    BigDecimal odds = flip.divide(keep, context);
    // The probability of one pattern of w flips, and the log of that of any: C(n,w) times as much.
    BigDecimal onePattern =
        flip.pow(from, context).multiply(keep.pow(length - from, context), context);
    double logAnyPattern = Decimals.log(onePattern) + logChoose(from);
    BigDecimal sum = BigDecimal.ZERO;
    for (int w = from; w <= length; w++) {
      sum = sum.add(onePattern.multiply(code.decimalCount(w), context), context);
      // From here the binomial terms fall at least as a geometric series with this ratio does.
      double ratio = (length - w) / (w + 1.0) * p / (1 - p);
      if (ratio < 1 && sum.signum() > 0) {
        double logRest = logAnyPattern - Math.log1p(-ratio);
        double logNegligible = (magnitude(sum) - 1.0 - GOOD_DIGITS) * Math.log(10);
        if (logRest < logNegligible) {
          break;
        }
      }
      logAnyPattern += Math.log(ratio);
      onePattern = onePattern.multiply(odds, context);
    }
    return sum;
  }

  /** The log of C(n, w). */
  private double logChoose(int w) {
    return IntStream.range(0, w).mapToDouble(i -> Math.log((length - i) / (i + 1.0))).sum();
  }

  /** The least e for which the value is below 10^e. */
  private static int magnitude(BigDecimal value) {
    return value.precision() - value.scale();
  }

  /** The sum of count(e) x^e over ascending exponents. Few gaps occur, so their powers are kept. */
  private BigDecimal polynomial(IntStream exponents, IntFunction<BigDecimal> count, BigDecimal x) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal power = BigDecimal.ONE;
    int previous = 0;
    Map<Integer, BigDecimal> byGap = new HashMap<>();
    for (int exponent : exponents.toArray()) {
      BigDecimal factor = byGap.computeIfAbsent(exponent - previous, gap -> x.pow(gap, context));
      power = power.multiply(factor, context);
      sum = sum.add(power.multiply(count.apply(exponent), context), context);
      previous = exponent;
    }
    return sum;
  }
}
