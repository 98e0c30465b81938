package arqlist.code;

import arqlist.internal.Decimals;
import arqlist.internal.Ranges;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/**
 * Exact counts of a code's low-weight codewords, and bounds on the rest. The probability that noise
 * is a codeword in some range of weights is bounded in two ways, and the better is taken: weight by
 * weight, which suits a small p, and as the probability of any codeword less that of the other
 * weights, which suits a noisy one.
 */
final class PartialWeights extends WeightBounds {
  /** So many weights past the counted ones get a bound each. Heavier words share one. */
  private static final int BOUNDED_WEIGHTS = 256;

  private static final MathContext UPWARDS = new MathContext(40, RoundingMode.CEILING);
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final double ABOVE_E = 2.72;

  /** Far above the rounding of the sums, which keep 50 digits, and far below a double's. */
  private static final BigDecimal SLACK = new BigDecimal("1e-30");

  private final long[] counts;
  private final int checkSets;
  // No A_w is above ceilings[w]. As far as the counts go, it is the count.
  private final BigDecimal[] ceilings;

  /**
   * The bounds that follow from these facts.
   *
   * @param counts the exact A_0, A_1 and so on
   * @param divisor a number that divides every weight
   * @param checkSets a number of disjoint sets of positions that could each be the check bits
   */
  PartialWeights(
      LinearCode code, DistanceBounds distance, long[] counts, int divisor, int checkSets) {
    super(code.length(), code.dimension(), distance, counts.length - 1);
    this.counts = counts;
    this.checkSets = checkSets;
    ceilings = johnsonBounds(Math.min(length() + 1, counts.length + BOUNDED_WEIGHTS));
    for (int w = 0; w < ceilings.length; w++) {
      if (w < counts.length) {
        ceilings[w] = BigDecimal.valueOf(counts[w]);
      } else if (w % divisor != 0) {
        ceilings[w] = BigDecimal.ZERO;
      }
    }
  }

  /**
   * Johnson's bound, A_w &lt;= C(n, w-t) / C(w, t) with t = (d-1)/2, for so many weights. Two words
   * of weight w that shared w - t ones would be closer than d, so each set of w - t positions lies
   * in one word at most. From w - 1 to w the bound grows by (n - w + t + 1) / w.
   */
  private BigDecimal[] johnsonBounds(int weights) {
    int t = (distance().atLeast() - 1) / 2;
    BigDecimal[] bounds = new BigDecimal[weights];
    BigDecimal bound = BigDecimal.ONE;
    for (int w = 0; w < weights; w++) {
      if (w > t) {
        bound = bound.multiply(BigDecimal.valueOf(length() - w + t + 1L));
        bound = bound.divide(BigDecimal.valueOf(w), UPWARDS);
      }
      bounds[w] = bound;
    }
    return bounds;
  }

  @Override
  BigInteger exactCount(int weight) {
    return BigInteger.valueOf(counts[weight]);
  }

  @Override
  public BigInteger listSizeAtMost(int radius) {
    Ranges.notNegative("A radius", radius);
    BigInteger allWords = BigInteger.ONE.shiftLeft(dimension());
    if (radius >= ceilings.length) {
      return allWords;
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int w = 0; w <= radius; w++) {
      sum = sum.add(ceilings[w]);
    }
    return allWords.min(sum.toBigInteger());
  }

  @Override
  IntStream possibleWeights() {
    return IntStream.rangeClosed(0, length())
        .filter(w -> w >= ceilings.length || ceilings[w].signum() > 0);
  }

  @Override
  public BigDecimal probabilityAtLeast(double p, int lightest, int heaviest) {
    Ranges.probability("p", p);
    Ranges.notNegative("A weight", lightest);
    MathContext context = Decimals.contextFor(p);
    BigDecimal lighter = byWeightAtMost(p, 0, lightest - 1);
    BigDecimal heavier = byWeightAtMost(p, Math.min(heaviest, length()) + 1, length());
    BigDecimal left = anyCodewordAtLeast(p).subtract(lighter.add(heavier, context), context);
    return byWeightAtLeast(p, lightest, heaviest).max(left);
  }

  @Override
  public BigDecimal probabilityAtMost(double p, int lightest, int heaviest) {
    Ranges.probability("p", p);
    Ranges.notNegative("A weight", lightest);
    BigDecimal lighter = byWeightAtLeast(p, 0, lightest - 1);
    BigDecimal left = anyCodewordAtMost(p).subtract(lighter, Decimals.contextFor(p));
    return byWeightAtMost(p, lightest, heaviest).min(left);
  }

  /**
   * Noise is a codeword with the mean over the dual of (1-2p)^weight. For p up to 1/2 no term is
   * negative, and the zero word alone gives 2^-(n-k).
   */
  private BigDecimal anyCodewordAtLeast(double p) {
    if (p > 0.5) {
      return BigDecimal.ZERO;
    }
    return lowered(HALF.pow(length() - dimension(), Decimals.contextFor(p)));
  }

  /**
   * On a set of check bits the dual takes each value once. With s disjoint sets, Hölder's
   * inequality so puts that mean at ((1 + |1-2p|^s) / 2)^(n-k) at most.
   */
  private BigDecimal anyCodewordAtMost(double p) {
    MathContext context = Decimals.contextFor(p);
    BigDecimal bias = BigDecimal.ONE.subtract(new BigDecimal(2 * p)).abs();
    BigDecimal perCheck = BigDecimal.ONE.add(bias.pow(checkSets, context), context).multiply(HALF);
    return raised(perCheck.pow(length() - dimension(), context));
  }

  /** The counted words. If none of weight d was counted, there still is one. */
  private BigDecimal byWeightAtLeast(double p, int lightest, int heaviest) {
    BigDecimal sum = sumOfCeilings(p, lightest, Math.min(heaviest, exactUpTo()));
    boolean holdsWeightD = lightest <= distance().atLeast() && heaviest >= distance().atMost();
    if (exactUpTo() < distance().atLeast() && holdsWeightD) {
      int leastLikelyD = p < 0.5 ? distance().atMost() : distance().atLeast();
      BigDecimal oneWord =
          new Enumerator(length(), p).sum(IntStream.of(leastLikelyD), w -> BigDecimal.ONE);
      sum = sum.add(oneWord, UPWARDS);
    }
    return lowered(sum);
  }

  /** The ceilings, and past them all noise of m flips or more: C(n,m) p^m &lt;= (e n p / m)^m. */
  private BigDecimal byWeightAtMost(double p, int lightest, int heaviest) {
    int m = ceilings.length;
    BigDecimal sum = sumOfCeilings(p, lightest, Math.min(heaviest, m - 1));
    boolean passesCeilings = Math.min(heaviest, length()) >= Math.max(m, lightest);
    if (passesCeilings) {
      BigDecimal perFlip = new BigDecimal(p).multiply(new BigDecimal(ABOVE_E * length() / m));
      sum = sum.add(perFlip.pow(m, UPWARDS), UPWARDS);
    }
    return raised(sum);
  }

  /** The sum of ceiling(w) p^w (1-p)^(n-w). */
  private BigDecimal sumOfCeilings(double p, int lightest, int heaviest) {
    IntStream weights =
        IntStream.rangeClosed(lightest, heaviest).filter(w -> ceilings[w].signum() > 0);
    return new Enumerator(length(), p).sum(weights, w -> ceilings[w]);
  }

  private static BigDecimal raised(BigDecimal value) {
    return value.add(value.multiply(SLACK), UPWARDS);
  }

  private static BigDecimal lowered(BigDecimal value) {
    return value.subtract(value.multiply(SLACK), UPWARDS);
  }
}
