package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Ranges;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What is proven of a weight distribution: exact counts up to some weight, and bounds beyond it.
 *
 * <p>Each heavier A_w is at most Johnson's C(n, w-t) / C(w, t), where t = (d-1)/2. All words
 * together are bounded through the dual: noise is a codeword with the mean over the dual of
 * (1-2p)^weight. For p up to 1/2 that is at least 2^-r, where r = n - k. If s disjoint sets of
 * positions could each be the check bits, Hölder's inequality puts it at most at ((1 + |1-2p|^s) /
 * 2)^r.
 */
public abstract sealed class WeightBounds permits WeightBounds.Whole, PartialWeights {
  private final int length;
  private final int dimension;
  private final DistanceBounds distance;
  private final int exactUpTo;

  WeightBounds(int length, int dimension, DistanceBounds distance, int exactUpTo) {
    this.length = length;
    this.dimension = dimension;
    this.distance = distance;
    this.exactUpTo = exactUpTo;
  }

  /** The bounds that a whole distribution gives, whose ends all meet. */
  public static WeightBounds of(WeightDistribution weights) {
    return new Whole(weights, weights.minimumDistance());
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
    return Optional.empty();
  }

  /** The weight up to which every count is exact. */
  public int exactUpTo() {
    return exactUpTo;
  }

  /** The exact A_w. Refuses a weight whose count is only bounded. */
  public BigInteger count(int weight) {
    Ranges.notNegative("A weight", weight);
    require(
        isExactAt(weight),
        "The counts are exact for the weights 0 to %s only, and not for %s; more effort may count further",
        exactUpTo(),
        weight);
    return weight > length ? BigInteger.ZERO : exactCount(weight);
  }

  /** A_w for a weight from 0 to {@link #exactUpTo}. */
  abstract BigInteger exactCount(int weight);

  /** The number of codewords within a radius, up to which the counts must be exact. */
  public BigInteger listSize(int radius) {
    require(
        isExactAt(radius),
        "The counts are exact for the weights 0 to %s only, and not for the radius %s; more effort may count further, and listSizeAtMost gives a bound",
        exactUpTo(),
        radius);
    return listSizeAtMost(radius);
  }

  /** An upper bound on {@link #listSize}, for any radius. It is exact as far as the counts are. */
  public abstract BigInteger listSizeAtMost(int radius);

  /** Up to so many radii from d on, ascending, at each of which a list may take in more words. */
  public List<Integer> radii(int most) {
    Ranges.notNegative("The number of radii", most);
    int least = distance().atMost();
    return possibleWeights().filter(w -> w >= least).limit(most).boxed().toList();
  }

  /** The weights at which there may be a codeword, in ascending order. */
  abstract IntStream possibleWeights();

  /** A lower bound on {@link WeightDistribution#probability}. */
  public abstract BigDecimal probabilityAtLeast(double p, int lightest, int heaviest);

  /** An upper bound on {@link WeightDistribution#probability}. */
  public abstract BigDecimal probabilityAtMost(double p, int lightest, int heaviest);

  private boolean isExactAt(int weight) {
    return Math.min(weight, length()) <= exactUpTo();
  }

  /** What is exact and what is bounded, in words. */
  @Override
  public String toString() {
    if (exactUpTo() == length()) {
      return distance + ", and every count is exact";
    }
    String counted =
        exactUpTo() < distance.atLeast()
            ? ", and the numbers of words are only bounded"
            : "; the counts are exact up to weight " + exactUpTo() + ", and bounded beyond it";
    return distance + counted + (distance.isExact() ? " (more effort may count further)" : "");
  }

  /** Every count is known, so each bound is the value itself. */
  static final class Whole extends WeightBounds {
    private final WeightDistribution weights;

    private Whole(WeightDistribution weights, int d) {
      super(weights.length(), weights.dimension(), new DistanceBounds(d, d), weights.length());
      this.weights = weights;
    }

    @Override
    public Optional<WeightDistribution> exact() {
      return Optional.of(weights);
    }

    @Override
    BigInteger exactCount(int weight) {
      return weights.count(weight);
    }

    @Override
    public BigInteger listSizeAtMost(int radius) {
      return weights.listSize(radius);
    }

    @Override
    IntStream possibleWeights() {
      return weights.weights();
    }

    @Override
    public BigDecimal probabilityAtLeast(double p, int lightest, int heaviest) {
      return weights.probability(p, lightest, heaviest);
    }

    @Override
    public BigDecimal probabilityAtMost(double p, int lightest, int heaviest) {
      return weights.probability(p, lightest, heaviest);
    }
  }
}
