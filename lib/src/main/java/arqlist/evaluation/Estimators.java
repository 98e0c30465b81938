package arqlist.evaluation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The ways from counts to an {@link Estimate}. Each end of an interval leaves out 2.5%. */
final class Estimators {
  private static final double TAIL = 0.025;

  /** Past this ratio of failures to successes, a beta quantile is too near 1 for a double. */
  private static final double HUGE_ODDS = 1e6;

  private Estimators() {}

  /** The share of independent trials with an event, by Clopper and Pearson's interval. */
  static Estimate share(int events, int trials) {
    return share(events, 0, trials);
  }

  /** The same, where some further trials may have had one. Only the upper end counts those. */
  static Estimate share(int events, int unknown, int trials) {
    return new Estimate(
        trials,
        (double) events / trials,
        lowShare(events, trials - events),
        highShare(events + unknown, trials - events - unknown),
        (double) unknown / trials);
  }

  /**
   * The share of symbols with an event, where events cluster within sentences. Korn and Graubard's
   * interval is Clopper and Pearson's, for as many independent trials as the symbols are worth.
   */
  static Estimate clusteredShare(int[] events, int[] sizes) {
    int symbols = Arrays.stream(sizes).sum();
    double share = (double) Arrays.stream(events).sum() / symbols;
    double worth = effectiveTrials(events, sizes, share, symbols);
    double hits = share * worth;
    double misses = (1 - share) * worth;
    return new Estimate(symbols, share, lowShare(hits, misses), highShare(hits, misses));
  }

  /**
   * The independent trials that would give the variance v seen between sentences: s (1 - s) / v for
   * the share s. A factor (z / t)^2 allows for the error in v. Each sentence is worth at least one
   * trial, and each symbol at most one.
   */
  private static double effectiveTrials(int[] events, int[] sizes, double share, int symbols) {
    int sentences = sizes.length;
    boolean varianceSaysNothing = sentences == 1 || share == 0 || share == 1;
    if (varianceSaysNothing || symbols == sentences) {
      return sentences;
    }
    double trials = share * (1 - share) / variance(events, sizes, share, symbols);
    double z = NormalDistribution.of(0, 1).inverseSurvivalProbability(TAIL);
    double zOverT = z / studentsT(sentences);
    return Math.max(sentences, Math.min(symbols, trials) * zOverT * zOverT);
  }

  /** The share at which so many hits or more have the probability 2.5%. */
  private static double lowShare(double hits, double misses) {
    return hits == 0 ? 0 : BetaDistribution.of(hits, misses + 1).inverseCumulativeProbability(TAIL);
  }

  /** The share at which so many hits or fewer have the probability 2.5%. */
  private static double highShare(double hits, double misses) {
    return misses == 0 ? 1 : BetaDistribution.of(hits + 1, misses).inverseSurvivalProbability(TAIL);
  }

  /** Copies per symbol: the mean, plus or minus t sqrt(v), and within 1 and the cap. */
  static Estimate copies(int[] copies, int[] sizes, int cap) {
    int symbols = Arrays.stream(sizes).sum();
    double mean = Arrays.stream(copies).asDoubleStream().sum() / symbols;
    if (sizes.length == 1) {
      return new Estimate(symbols, mean, 1, cap);
    }
    double margin = studentsT(sizes.length) * Math.sqrt(variance(copies, sizes, mean, symbols));
    return new Estimate(symbols, mean, Math.max(1, mean - margin), Math.min(cap, mean + margin));
  }

  /**
   * The variance v of a mean per symbol, judged by how the m sentences differ: m / (m - 1) times
   * the sum of (count - mean size)^2, over the square of all symbols.
   */
  private static double variance(int[] counts, int[] sizes, double mean, double symbols) {
    int m = sizes.length;
    double squares =
        IntStream.range(0, m).mapToDouble(i -> Math.pow(counts[i] - mean * sizes[i], 2)).sum();
    return squares * m / (m - 1) / (symbols * symbols);
  }

  private static double studentsT(int sentences) {
    return TDistribution.of(sentences - 1).inverseSurvivalProbability(TAIL);
  }

  /**
   * Transmissions per symbol, where each is repeated with one probability x until it is accepted.
   * The mean is 1 + x / (1 - x), and x has the exact interval for sampling until so many successes.
   */
  static Estimate transmissions(double total, int symbols) {
    double repeats = total - symbols;
    double low = repeats == 0 ? 1 : 1 + odds(repeats, symbols, TAIL);
    double high = 1 + odds(repeats + 1, symbols, 1 - TAIL);
    return new Estimate(symbols, total / symbols, low, high);
  }

  /** A quantile of x / (1 - x), where x has the beta distribution of these counts. */
  private static double odds(double failures, double successes, double level) {
    if (failures > HUGE_ODDS * successes) {
      // In the limit, the odds are the failures over a gamma variable.
      return failures / GammaDistribution.of(successes, 1).inverseSurvivalProbability(level);
    }
    double x = BetaDistribution.of(failures, successes).inverseCumulativeProbability(level);
    return x / (1 - x);
  }
}
