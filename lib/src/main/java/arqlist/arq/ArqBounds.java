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

    /** This as a share of its sum with the other. It rises with this, and falls with the other. */
    Range shareBeside(Range other) {
      return new Range(
          low.signum() == 0 ? low : low.divide(low.add(other.high, DIGITS), DIGITS),
          other.low.signum() == 0
              ? BigDecimal.ONE
              : high.divide(high.add(other.low, DIGITS), DIGITS));
    }

    Interval outwards(double ceiling) {
      return new Interval(
          Math.max(0, Math.nextDown(low.doubleValue())),
          high.signum() == 0 ? 0 : Math.min(ceiling, Math.nextUp(high.doubleValue())));
    }
  }

  private final WeightBounds weights;
  private final double p;
  // The radius lies between these. They differ where it is d, and d is not settled.
  private final int least;
  private final int most;
  private final @Nullable Arq exact;

  private ArqBounds(WeightBounds weights, double p, int least, int most) {
    this.weights = weights;
    this.p = p;
    this.least = least;
    this.most = most;
    exact = weights.exact().map(all -> new Arq(all, p, most)).orElse(null);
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

  /** The chance that one transmission arrives as another codeword: P_ue. */
  public Interval undetected() {
    return result(Arq::undetected, () -> from(1));
  }

  /** The chance of an undetected error whose list holds the sent word: P^List, Proposition 1. */
  public Interval listed() {
    return result(Arq::listed, this::within);
  }

  /** The number of codewords in a list: L. */
  public Interval listSize() {
    BigInteger low = weights.listSize(Math.min(least, weights.exactUpTo()));
    BigInteger high = weights.listSizeAtMost(most);
    if (low.equals(high)) {
      return new Interval(low.doubleValue(), low.doubleValue());
    }
    // The radius reaches d, so a list holds a second word even if none was counted.
    return new Interval(Math.max(2, low.doubleValue()), Math.nextUp(high.doubleValue()));
  }

  /** The share of accepted words that are wrong: P_e^ARQ of Proposition 2. */
  public Interval errorRate() {
    return result(Arq::errorRate, () -> from(1).shareBeside(correct()));
  }

  /** The share of accepted words whose list lacks the sent word: P_e^(ARQ,List), the floor. */
  public Interval errorRateWithList() {
    return result(Arq::errorRateWithList, () -> beyond().shareBeside(within().plus(correct())));
  }

  /** The share of undetected errors whose sent word is in the list: P_b. At p = 0 it is 1. */
  public Interval benefit() {
    return p == 0 ? new Interval(1, 1) : result(Arq::benefit, () -> within().shareBeside(beyond()));
  }

  /** The expected number of transmissions until a codeword arrives. */
  public Interval transmissions() {
    if (exact != null) {
      return new Interval(exact.transmissions(), exact.transmissions());
    }
    Interval accepted = from(0).outwards(1);
    return new Interval(
        Math.max(1, Math.nextDown(1 / accepted.high())), Math.nextUp(1 / accepted.low()));
  }

  /** Message bits delivered per bit sent, under ideal selective repeat. */
  public Interval throughput() {
    BigDecimal rate =
        new BigDecimal(weights.dimension()).divide(new BigDecimal(weights.length()), DIGITS);
    return result(Arq::throughput, () -> from(0).times(rate));
  }

  /** P_ue as a multiple of 2^-(n-k), which a rule of thumb says that it never passes. */
  public Interval overRuleOfThumb() {
    int checks = weights.length() - weights.dimension();
    if (exact != null) {
      double ratio = Math.exp(exact.logUndetected() + checks * Math.log(2));
      return new Interval(ratio, ratio);
    }
    return from(1)
        .times(BigDecimal.valueOf(2).pow(checks, DIGITS))
        .outwards(Double.POSITIVE_INFINITY);
  }

  private Interval result(ToDoubleFunction<Arq> value, Supplier<Range> bounds) {
    return exact == null
        ? bounds.get().outwards(1)
        : new Interval(value.applyAsDouble(exact), value.applyAsDouble(exact));
  }

  private Range correct() {
    return new Range(weights.probabilityAtLeast(p, 0, 0), weights.probabilityAtMost(p, 0, 0));
  }

  private Range within() {
    return new Range(
        weights.probabilityAtLeast(p, 1, least), weights.probabilityAtMost(p, 1, most));
  }

  private Range beyond() {
    int n = weights.length();
    return new Range(
        weights.probabilityAtLeast(p, most + 1, n), weights.probabilityAtMost(p, least + 1, n));
  }

  private Range from(int weight) {
    int n = weights.length();
    return new Range(
        weights.probabilityAtLeast(p, weight, n), weights.probabilityAtMost(p, weight, n));
  }

  @Override
  public String toString() {
    return "p = " + p + ": error rate " + errorRate() + ", benefit " + benefit();
  }
}
