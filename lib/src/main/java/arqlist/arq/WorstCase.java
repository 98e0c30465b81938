package arqlist.arq;

import arqlist.code.WeightDistribution;
import arqlist.internal.Job;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * The peak of the undetected-error probability for p up to 1/2. The rule of thumb that it stays
 * below 2^-(n-k) fails for some codes, standard CRCs on short frames among them.
 *
 * <p>The peak is found on a grid and then refined, so this is a search and not a proof.
 */
public final class WorstCase {
  private static final int GRID_POINTS = 200;
  private static final int REFINEMENTS = 30;
  private static final BigDecimal CLEARLY_ABOVE_ONE = new BigDecimal("1.000000000000001");

  private final double p;
  private final BigDecimal ratio;

  private WorstCase(WeightDistribution weights, double p) {
    this.p = p;
    BigDecimal undetected = weights.probability(p, 1, weights.length());
    ratio =
        undetected.multiply(
            BigDecimal.valueOf(2).pow(weights.redundancy(), MathContext.DECIMAL128));
  }

  /** Finds the peak. Every term rises until p = 1/n, so the search starts below that. */
  public static WorstCase of(WeightDistribution weights) {
    // The grid falls from 1/2 to 1/(2n), by a constant factor.
    double factor = Math.pow(weights.length(), 1.0 / GRID_POINTS);
    WorstCase worst = new WorstCase(weights, 0.5);
    for (int i = 1; i <= GRID_POINTS; i++) {
      worst = worse(worst, new WorstCase(weights, 0.5 / Math.pow(factor, i)));
    }
    // Each refinement looks half as far to either side of the worst p so far.
    for (int i = 0; i < REFINEMENTS; i++) {
      factor = Math.sqrt(factor);
      WorstCase below = new WorstCase(weights, worst.p / factor);
      WorstCase above = new WorstCase(weights, Math.min(0.5, worst.p * factor));
      worst = worse(worse(worst, below), above);
    }
    return worst;
  }

  private static WorstCase worse(WorstCase first, WorstCase second) {
    Job.stopIfInterrupted();
    return second.ratio.compareTo(first.ratio) > 0 ? second : first;
  }

  /** The crossover probability at the peak. */
  public double p() {
    return p;
  }

  /** The peak of P_ue as a multiple of 2^-(n-k). Near 1, {@link #excess} has more digits. */
  public double ratio() {
    return ratio.doubleValue();
  }

  /** The ratio minus 1: the share by which the peak lies above the rule, or below if negative. */
  public double excess() {
    return ratio.subtract(BigDecimal.ONE).doubleValue();
  }

  /** Whether P_ue passes 2^-(n-k), by more than a part in 10^15. */
  public boolean exceedsRuleOfThumb() {
    return ratio.compareTo(CLEARLY_ABOVE_ONE) > 0;
  }

  @Override
  public String toString() {
    boolean barely = exceedsRuleOfThumb() && excess() < 1e-3;
    String peak =
        barely
            ? String.format(Locale.ROOT, "(1 + %.3g)", excess())
            : String.format(Locale.ROOT, "%.6g", ratio());
    return String.format(Locale.ROOT, "P_ue peaks at %s times 2^-(n-k), at p = %.4g", peak, p);
  }
}
