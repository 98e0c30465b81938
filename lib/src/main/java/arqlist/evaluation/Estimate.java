package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A simulated quantity, with its 95% confidence interval.
 *
 * @param trials the number of symbols, or of sentences
 * @param value the events per symbol, or per sentence
 * @param low the lower end of the interval for the value
 * @param high its upper end
 */
public record Estimate(int trials, double value, double low, double high) {
  private static final double TAIL = 0.025;

  /**
   * A share of events that cluster within sentences: the Korn-Graubard interval. It is the
   * Clopper-Pearson interval for as many independent trials as would give the variance seen between
   * sentences. With no events, or nothing else, each sentence counts as one trial.
   */
  static Estimate ofClusters(int[] events, int[] sizes) {
    int sentences = sizes.length;
    double symbols = Arrays.stream(sizes).sum();
    double total = Arrays.stream(events).sum();
    double share = total / symbols;
    double effective = sentences;
    if (sentences > 1 && symbols > sentences && total > 0 && total < symbols) {
      double variance = variance(events, sizes, share, symbols);
      double fewSentences =
          NormalDistribution.of(0, 1).inverseCumulativeProbability(TAIL)
              / TDistribution.of(sentences - 1).inverseCumulativeProbability(TAIL);
      effective =
          Math.max(
              sentences,
              Math.min(symbols, share * (1 - share) / variance) * fewSentences * fewSentences);
    }
    double hits = share * effective;
    double misses = (1 - share) * effective;
    double low =
        total == 0 ? 0 : BetaDistribution.of(hits, misses + 1).inverseCumulativeProbability(TAIL);
    double high =
        total == symbols
            ? 1
            : BetaDistribution.of(hits + 1, misses).inverseSurvivalProbability(TAIL);
    return new Estimate((int) symbols, share, low, high);
  }

  /** Copies per symbol, by Student's interval over the sentences, within 1 and the cap. */
  static Estimate ofCopies(int[] copies, int[] sizes, int cap) {
    int symbols = Arrays.stream(sizes).sum();
    double mean = Arrays.stream(copies).asDoubleStream().sum() / symbols;
    double margin =
        sizes.length == 1
            ? cap
            : TDistribution.of(sizes.length - 1).inverseSurvivalProbability(TAIL)
                * Math.sqrt(variance(copies, sizes, mean, symbols));
    return new Estimate(symbols, mean, Math.max(1, mean - margin), Math.min(cap, mean + margin));
  }

  /** The variance of the mean per symbol, judged by how the sentences differ. */
  private static double variance(int[] counts, int[] sizes, double mean, double symbols) {
    double squares =
        IntStream.range(0, sizes.length)
            .mapToDouble(i -> Math.pow(counts[i] - mean * sizes[i], 2))
            .sum();
    return squares * sizes.length / (sizes.length - 1) / (symbols * symbols);
  }

  /** The mean of geometric counts, by the exact interval for sampling until so many successes. */
  static Estimate ofTransmissions(double total, int symbols) {
    double repeats = total - symbols;
    double low = repeats == 0 ? 1 : 1 + odds(repeats, symbols, TAIL);
    return new Estimate(symbols, total / symbols, low, 1 + odds(repeats + 1, symbols, 1 - TAIL));
  }

  /** A quantile of x / (1 - x), where x has a beta distribution. */
  private static double odds(double failures, double successes, double level) {
    if (failures > 1e6 * successes) { // The beta quantile would round to 1; this is its limit.
      return failures / GammaDistribution.of(successes, 1).inverseSurvivalProbability(level);
    }
    double x = BetaDistribution.of(failures, successes).inverseCumulativeProbability(level);
    return x / (1 - x);
  }

  /** So much of this, so much of another, and a constant. The margins add, which is cautious. */
  Estimate mixed(double weight, Estimate other, double otherWeight, double constant) {
    return new Estimate(
        trials,
        weight * value + otherWeight * other.value + constant,
        weight * low + otherWeight * other.low + constant,
        weight * high + otherWeight * other.high + constant);
  }

  /** For a share, the share of the other outcome: correct sentences in place of wrong ones. */
  public Estimate complement() {
    require(high <= 1, "%s is not a share, so it has no complement", this);
    return new Estimate(trials, 1 - value, 1 - high, 1 - low);
  }

  /** The number of events that were counted. */
  public double total() {
    return Math.rint(trials * value);
  }

  /** Whether a value lies in the interval. */
  public boolean covers(double candidate) {
    return low <= candidate && candidate <= high;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.3g (%.3g to %.3g)", value, low, high);
  }
}
