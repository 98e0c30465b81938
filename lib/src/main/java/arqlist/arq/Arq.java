package arqlist.arq;

import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.WeightDistribution;
import arqlist.internal.Decimals;
import arqlist.internal.Ranges;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Propositions 1 and 2: what becomes of a frame on a binary symmetric channel, when the receiver
 * asks again until a codeword arrives and then lists the codewords near it.
 *
 * <p>Every result is right to about the precision of a double, at any p and length. Ratios stay so
 * when their parts underflow, and the parts can be had as natural logarithms.
 */
public final class Arq {
  private final WeightDistribution weights;
  private final double p;
  private final int radius;
  private final MathContext context;
  private final BigDecimal correct;
  private final BigDecimal listed;
  private final BigDecimal unlisted;
  private final BigDecimal undetected;
  private final BigDecimal accepted;

  Arq(WeightDistribution weights, double p, int radius) {
    this.weights = weights;
    this.p = p;
    this.radius = radius;
    int n = weights.length();
    context = Decimals.contextFor(p);
    correct = weights.probability(p, 0, 0);
    listed = weights.probability(p, 1, radius);
    unlisted = weights.probability(p, Math.min(radius, n) + 1, n);
    undetected = listed.add(unlisted, context);
    accepted = correct.add(undetected, context);
  }

  /** The link with crossover probability p and the paper's radius, d. */
  public static Arq of(WeightDistribution weights, double p) {
    Ranges.probability("p", p);
    return new Arq(weights, p, weights.minimumDistance());
  }

  /** The link with this code's weights. */
  public static Arq of(LinearCode code, double p) {
    Ranges.probability("p", p);
    return of(code.weights(), p);
  }

  /** The same link with lists of another radius r, at least d. */
  public Arq withRadius(int radius) {
    require(
        radius >= weights.minimumDistance(),
        "The radius %s is below d = %s, so a list would hold the received word alone",
        radius,
        weights.minimumDistance());
    return new Arq(weights, p, radius);
  }

  /** The probability that one transmission arrives intact: P_c = (1-p)^n. */
  public double correct() {
    return correct.doubleValue();
  }

  /** The probability that one transmission arrives as another codeword: P_ue. */
  public double undetected() {
    return undetected.doubleValue();
  }

  /**
   * The probability of an undetected error whose list holds the sent codeword: P^List, Proposition
   * 1.
   */
  public double listed() {
    return listed.doubleValue();
  }

  /** The probability that one transmission is no codeword and must be repeated: P_retrans. */
  public double retransmission() {
    return weights.redundancy() == 0 ? 0 : BigDecimal.ONE.subtract(accepted, context).doubleValue();
  }

  /** The expected number of transmissions until a codeword arrives: 1 / (P_c + P_ue). */
  public double transmissions() {
    return share(BigDecimal.ONE, accepted, () -> Double.POSITIVE_INFINITY);
  }

  /** Message bits delivered per bit sent, under ideal selective repeat: (k/n)(P_c + P_ue). */
  public double throughput() {
    return accepted.doubleValue() * weights.dimension() / weights.length();
  }

  /** The share of accepted codewords that are wrong: P_e^ARQ of Proposition 2. */
  public double errorRate() {
    return share(undetected, accepted, () -> 1);
  }

  /**
   * The share of accepted codewords whose list lacks the sent codeword: P_e^(ARQ,List), with ideal
   * selection.
   */
  public double errorRateWithList() {
    return share(unlisted, accepted, () -> 1 - benefit());
  }

  /**
   * The share of undetected errors whose sent codeword is in the list: P_b of Proposition 2. No
   * decoder can gain more, as it has yet to select that codeword. At p = 0 and p = 1 it is the
   * limit.
   */
  public double benefit() {
    // As p nears 0 the lightest codewords outweigh all others, and as it nears 1 the heaviest.
    return share(listed, undetected, () -> p == 0 || !hasWordBeyondRadius() ? 1 : 0);
  }

  /** The natural logarithm of {@link #correct}. */
  public double logCorrect() {
    return Decimals.log(correct);
  }

  /** The natural logarithm of {@link #undetected}. */
  public double logUndetected() {
    return Decimals.log(undetected);
  }

  /** The natural logarithm of {@link #listed}. */
  public double logListed() {
    return Decimals.log(listed);
  }

  /** The natural logarithm of P_c + P_ue, the probability that one transmission is accepted. */
  public double logAccepted() {
    return Decimals.log(accepted);
  }

  /**
   * The log of the probability that the accepted codeword is intact, or one of a share of the
   * listed.
   */
  double logIntactOr(double shareOfListed) {
    double lost = errorRateWithList() + (1 - shareOfListed) * errorRate() * benefit();
    // Of the two shares, lost and kept, the smaller has the more good digits.
    if (lost < 0.5 || accepted.signum() == 0) {
      return Math.log1p(-lost);
    }
    BigDecimal kept = correct.add(listed.multiply(BigDecimal.valueOf(shareOfListed)), context);
    return Decimals.log(kept.divide(accepted, context));
  }

  private boolean hasWordBeyondRadius() {
    return IntStream.iterate(weights.length(), w -> w > radius, w -> w - 1)
        .anyMatch(w -> weights.count(w).signum() > 0);
  }

  /** The quotient, or its limit where the whole is 0. */
  private double share(BigDecimal part, BigDecimal whole, DoubleSupplier limit) {
    return whole.signum() == 0 ? limit.getAsDouble() : part.divide(whole, context).doubleValue();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "p = %s, radius %d: error rate %.4g, with list %.4g, benefit %.4g, throughput %.4g",
        p,
        radius,
        errorRate(),
        errorRateWithList(),
        benefit(),
        throughput());
  }
}
