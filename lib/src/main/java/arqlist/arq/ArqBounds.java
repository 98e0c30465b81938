package arqlist.arq;

import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.WeightBounds;
import arqlist.internal.Ranges;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Proven intervals for the results of {@link Arq}, for codes whose weights are out of reach. The
 * ends are rounded outwards. Where the weights are quick, both are the value that {@link Arq}
 * gives. A code is searched once, so a sweep over p is cheap.
 */
public final class ArqBounds {
  private static final MathContext DIGITS = new MathContext(40);

  /** The ends of a probability, in a type that does not underflow. */
  private record Range(BigDecimal low, BigDecimal high) {
    Range plus(Range other) {
      return new Range(low.add(other.low, DIGITS), high.add(other.high, DIGITS));
    }

    Range times(BigDecimal factor) {
      return new Range(low.multiply(factor), high.multiply(factor));
    }

    /** x / (x + y) for x in this and y in the other. It rises with x, and falls with y. */
    Range shareBeside(Range other) {
      BigDecimal least = low.signum() == 0 ? BigDecimal.ZERO : share(low, other.high);
      BigDecimal most = other.low.signum() == 0 ? BigDecimal.ONE : share(high, other.low);
      return new Range(least, most);
    }

    private static BigDecimal share(BigDecimal x, BigDecimal y) {
      return x.divide(x.add(y, DIGITS), DIGITS);
    }

    /** The ends as doubles, each one step further out, but not below 0 or above the ceiling. */
    Interval outwards(double ceiling) {
      double least = Math.max(0, Math.nextDown(low.doubleValue()));
      double most = high.signum() == 0 ? 0 : Math.min(ceiling, Math.nextUp(high.doubleValue()));
      return new Interval(least, most);
    }
  }

  private final WeightBounds weights;
  private final double p;
  // The radius lies between these. They differ where it is d, and d is not settled.
  private final int leastRadius;
  private final int mostRadius;
  // The link itself, if all the weights are known.
  private final @Nullable Arq exact;

  private ArqBounds(WeightBounds weights, double p, int leastRadius, int mostRadius) {
    this.weights = weights;
    this.p = p;
    this.leastRadius = leastRadius;
    this.mostRadius = mostRadius;
    exact = weights.exact().map(all -> new Arq(all, p, mostRadius)).orElse(null);
  }

  /** The link with crossover probability p and the paper's radius, d. */
  public static ArqBounds of(LinearCode code, double p) {
    Ranges.probability("p", p);
    return of(code.weightBounds(), p);
  }

  /** The link with what is known of a code's weights. */
  public static ArqBounds of(WeightBounds weights, double p) {
    Ranges.probability("p", p);
    return new ArqBounds(weights, p, weights.distance().atLeast(), weights.distance().atMost());
  }

  /** The same link with lists of another radius, which must be known to reach d. */
  public ArqBounds withRadius(int radius) {
    require(
        radius >= weights.distance().atMost(),
        "With the radius %s a list may hold the received word alone, as %s",
        radius,
        weights.distance());
    int reach = Math.min(radius, weights.length());
    return new ArqBounds(weights, p, reach, reach);
  }

  /** The probability that one transmission arrives as another codeword: P_ue. */
  public Interval undetected() {
    return result(Arq::undetected, this::wrong);
  }

  /**
   * The probability of an undetected error whose list holds the sent codeword: P^List, Proposition
   * 1.
   */
  public Interval listed() {
    return result(Arq::listed, this::withinRadius);
  }

  /** The number of codewords in a list: L. */
  public Interval listSize() {
    BigInteger low = weights.listSize(Math.min(leastRadius, weights.exactUpTo()));
    BigInteger high = weights.listSizeAtMost(mostRadius);
    if (low.equals(high)) {
      return exactly(low.doubleValue());
    }
    // The radius reaches d, so a list holds a second word even if none was counted.
    return new Interval(Math.max(2, low.doubleValue()), Math.nextUp(high.doubleValue()));
  }

  /** The share of accepted codewords that are wrong: P_e^ARQ of Proposition 2. */
  public Interval errorRate() {
    return result(Arq::errorRate, () -> wrong().shareBeside(correct()));
  }

  /**
   * The share of accepted codewords whose list lacks the sent codeword: P_e^(ARQ,List), with ideal
   * selection.
   */
  public Interval errorRateWithList() {
    return result(
        Arq::errorRateWithList, () -> beyondRadius().shareBeside(withinRadius().plus(correct())));
  }

  /** The share of undetected errors whose sent codeword is in the list: P_b. At p = 0 it is 1. */
  public Interval benefit() {
    if (p == 0) {
      return exactly(1);
    }
    return result(Arq::benefit, () -> withinRadius().shareBeside(beyondRadius()));
  }

  /** The expected number of transmissions until a codeword arrives. */
  public Interval transmissions() {
    if (exact != null) {
      return exactly(exact.transmissions());
    }
    Interval accepted = accepted().outwards(1);
    return new Interval(
        Math.max(1, Math.nextDown(1 / accepted.high())), Math.nextUp(1 / accepted.low()));
  }

  /** Message bits delivered per bit sent, under ideal selective repeat. */
  public Interval throughput() {
    BigDecimal rate =
        new BigDecimal(weights.dimension()).divide(new BigDecimal(weights.length()), DIGITS);
    return result(Arq::throughput, () -> accepted().times(rate));
  }

  /** P_ue as a multiple of 2^-(n-k), which a rule of thumb says that it never passes. */
  public Interval overRuleOfThumb() {
    int checks = weights.length() - weights.dimension();
    if (exact != null) {
      return exactly(Math.exp(exact.logUndetected() + checks * Math.log(2)));
    }
    return wrong()
        .times(BigDecimal.valueOf(2).pow(checks, DIGITS))
        .outwards(Double.POSITIVE_INFINITY);
  }

  /** The exact value of a probability if the weights are known, and otherwise its bounds. */
  private Interval result(ToDoubleFunction<Arq> value, Supplier<Range> bounds) {
    return exact == null ? bounds.get().outwards(1) : exactly(value.applyAsDouble(exact));
  }

  private static Interval exactly(double value) {
    return new Interval(value, value);
  }

  /** P_c. */
  private Range correct() {
    return chanceOfWeights(0, 0);
  }

  /** P_ue. */
  private Range wrong() {
    return chanceOfWeights(1, weights.length());
  }

  /** P_c + P_ue. */
  private Range accepted() {
    return chanceOfWeights(0, weights.length());
  }

  /** P^List, which rises with the radius. */
  private Range withinRadius() {
    return new Range(
        weights.probabilityAtLeast(p, 1, leastRadius), weights.probabilityAtMost(p, 1, mostRadius));
  }

  /** P_ue - P^List, which falls with it. */
  private Range beyondRadius() {
    int n = weights.length();
    return new Range(
        weights.probabilityAtLeast(p, mostRadius + 1, n),
        weights.probabilityAtMost(p, leastRadius + 1, n));
  }

  private Range chanceOfWeights(int lightest, int heaviest) {
    return new Range(
        weights.probabilityAtLeast(p, lightest, heaviest),
        weights.probabilityAtMost(p, lightest, heaviest));
  }

  @Override
  public String toString() {
    return "p = " + p + ": error rate " + errorRate() + ", benefit " + benefit();
  }
}
