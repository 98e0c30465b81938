package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Decimals;
import arqlist.internal.Ranges;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is proven of a weight distribution: exact counts up to some weight, and bounds beyond it.
 *
 * <p>Each heavier A_w is at most Johnson's C(n, w-t) / C(w, t), where t = (d-1)/2. All words
 * together are bounded through the dual: noise is a codeword with the mean over the dual of
 * (1-2p)^weight. For p up to 1/2 that is at least 2^-r, where r = n - k. If s disjoint sets of
 * positions could each be the check bits, Hölder's inequality puts it at most at ((1 + |1-2p|^s) /
 * 2)^r.
 */
public final class WeightBounds {
  private static final int BOUNDED_WEIGHTS = 256;
  private static final MathContext UPWARDS = new MathContext(40, RoundingMode.CEILING);
  // Far above the rounding of the sums, which keep 50 digits, and far below a double's.
  private static final BigDecimal SLACK = new BigDecimal("1e-30");

  private final int length;
  private final int dimension;
  private final DistanceBounds distance;
  private final @Nullable WeightDistribution exact;
  private final long[] counts;
  // No A_w is above ceilings[w].
  private final BigDecimal[] ceilings;
  private final int checkSets;

  private WeightBounds(WeightDistribution weights) {
    length = weights.length();
    dimension = weights.dimension();
    int d = weights.minimumDistance();
    distance = new DistanceBounds(d, d);
    exact = weights;
    counts = new long[0];
    ceilings = new BigDecimal[0];
    checkSets = 1;
  }

  WeightBounds(
      LinearCode code, DistanceBounds distance, long[] counts, int divisor, int checkSets) {
    length = code.length();
    dimension = code.dimension();
    exact = null;
    this.distance = distance;
    this.counts = counts;
    this.checkSets = checkSets;
    ceilings = new BigDecimal[Math.min(length + 1, counts.length + BOUNDED_WEIGHTS)];
    int t = (distance.atLeast() - 1) / 2;
    BigDecimal johnson = BigDecimal.ONE;
    for (int w = 0; w < ceilings.length; w++) {
      if (w > t) {
        johnson = johnson.multiply(BigDecimal.valueOf(length - w + t + 1L));
        johnson = johnson.divide(BigDecimal.valueOf(w), UPWARDS);
      }
      BigDecimal bound = w % divisor == 0 ? johnson : BigDecimal.ZERO;
      ceilings[w] = w < counts.length ? BigDecimal.valueOf(counts[w]) : bound;
    }
  }

  /** The bounds that a whole distribution gives, whose ends all meet. */
  public static WeightBounds of(WeightDistribution weights) {
    return new WeightBounds(weights);
  }

  /** The code's length n. */
  public int length() {
    return length;
  }

  /** The code's dimension k. */
  public int dimension() {
    return dimension;
  }

  /** The bounds on the minimum distance. */
  public DistanceBounds distance() {
    return distance;
  }

  /** The whole distribution, if it is known. */
  public Optional<WeightDistribution> exact() {
    return Optional.ofNullable(exact);
  }

  /** The weight up to which every count is exact. */
  public int exactUpTo() {
    return exact == null ? counts.length - 1 : length;
  }

  /** The exact A_w. Refuses a weight whose count is only bounded. */
  public BigInteger count(int weight) {
    if (exact != null) {
      return exact.count(weight);
    }
    require(
        weight >= 0 && weight <= exactUpTo(),
        "The counts are exact for the weights 0 to %s only, and not for %s; more effort may count further",
        exactUpTo(),
        weight);
    return BigInteger.valueOf(counts[weight]);
  }

  /** The number of codewords within a radius, up to which the counts must be exact. */
  public BigInteger listSize(int radius) {
    if (exact != null) {
      return exact.listSize(radius);
    }
    return count(radius).add(BigInteger.valueOf(Arrays.stream(counts, 0, radius).sum()));
  }

  /** An upper bound on {@link #listSize}, for any radius. */
  public BigInteger listSizeAtMost(int radius) {
    if (exact != null || radius <= exactUpTo()) {
      return listSize(radius);
    }
    BigInteger all = BigInteger.ONE.shiftLeft(dimension);
    BigDecimal sum =
        Arrays.stream(ceilings).limit(radius + 1L).reduce(BigDecimal.ZERO, BigDecimal::add);
    return radius < ceilings.length ? all.min(sum.toBigInteger()) : all;
  }

  /** Up to so many radii from d on, ascending, at each of which a list may take in more words. */
  public List<Integer> radii(int most) {
    IntStream weights =
        exact != null
            ? exact.weights()
            : IntStream.rangeClosed(0, length)
                .filter(w -> w >= ceilings.length || ceilings[w].signum() > 0);
    return weights.filter(w -> w >= distance.atMost()).limit(most).boxed().toList();
  }

  /** A lower bound on {@link WeightDistribution#probability}. */
  public BigDecimal probabilityAtLeast(double p, int lightest, int heaviest) {
    check(p, lightest);
    if (exact != null) {
      return exact.probability(p, lightest, heaviest);
    }
    MathContext context = Decimals.contextFor(p);
    BigDecimal all =
        p <= 0.5 ? new BigDecimal("0.5").pow(length - dimension, context) : BigDecimal.ZERO;
    BigDecimal outside =
        upper(p, 0, lightest - 1).add(upper(p, Math.min(heaviest, length) + 1, length), context);
    return lower(p, lightest, heaviest).max(widened(all, -1).subtract(outside, context));
  }

  /** An upper bound on {@link WeightDistribution#probability}. */
  public BigDecimal probabilityAtMost(double p, int lightest, int heaviest) {
    check(p, lightest);
    if (exact != null) {
      return exact.probability(p, lightest, heaviest);
    }
    MathContext context = Decimals.contextFor(p);
    BigDecimal bias = BigDecimal.ONE.subtract(new BigDecimal(2 * p)).abs().pow(checkSets, context);
    BigDecimal perCheck = BigDecimal.ONE.add(bias, context).multiply(new BigDecimal("0.5"));
    BigDecimal all = perCheck.pow(length - dimension, context);
    return upper(p, lightest, heaviest)
        .min(widened(all, 1).subtract(lower(p, 0, lightest - 1), context));
  }

  private static void check(double p, int lightest) {
    Ranges.probability("p", p);
    require(lightest >= 0, "A weight cannot be %s", lightest);
  }

  /** The counted words; or else the lightest, at the least likely weight that it can have. */
  private BigDecimal lower(double p, int lightest, int heaviest) {
    BigDecimal sum = terms(p, lightest, Math.min(heaviest, exactUpTo()));
    if (exactUpTo() < distance.atLeast()
        && lightest <= distance.atLeast()
        && heaviest >= distance.atMost()) {
      IntStream weight = IntStream.of(p < 0.5 ? distance.atMost() : distance.atLeast());
      sum = sum.add(new Enumerator(length, p).sum(weight, w -> BigDecimal.ONE), UPWARDS);
    }
    return widened(sum, -1);
  }

  /** Past the ceilings, it is the chance of m flips or more: at most C(n,m) p^m, or (e n p/m)^m. */
  private BigDecimal upper(double p, int lightest, int heaviest) {
    int m = ceilings.length;
    BigDecimal sum = terms(p, lightest, Math.min(heaviest, m - 1));
    if (Math.min(heaviest, length) >= Math.max(m, lightest)) {
      BigDecimal perFlip = new BigDecimal(p).multiply(new BigDecimal(2.72 * length / m));
      sum = sum.add(perFlip.pow(m, UPWARDS), UPWARDS);
    }
    return widened(sum, 1);
  }

  private BigDecimal terms(double p, int lightest, int heaviest) {
    IntStream weights =
        IntStream.rangeClosed(lightest, heaviest).filter(w -> ceilings[w].signum() > 0);
    return new Enumerator(length, p).sum(weights, w -> ceilings[w]);
  }

  private static BigDecimal widened(BigDecimal value, int direction) {
    return value.add(value.multiply(SLACK).multiply(BigDecimal.valueOf(direction)), UPWARDS);
  }

  /** What is exact and what is bounded, in words. */
  @Override
  public String toString() {
    if (exactUpTo() == length) {
      return distance + ", and every count is exact";
    }
    String counted =
        exactUpTo() < distance.atLeast()
            ? ", and the numbers of words are only bounded"
            : "; the counts are exact up to weight " + exactUpTo() + ", and bounded beyond it";
    return distance + counted + (distance.isExact() ? " (more effort may count further)" : "");
  }
}
