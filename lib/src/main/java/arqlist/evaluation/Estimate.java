package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import java.util.Locale;

/**
 * A simulated quantity, with its 95% confidence interval.
 *
 * @param trials the number of symbols, sentences or frames
 * @param value the events per trial
 * @param low the lower end of the interval for the value
 * @param high its upper end
 * @param unknown the events per trial that could be neither found nor ruled out. The value leaves
 *     them out, and the upper end allows for them.
 */
public record Estimate(int trials, double value, double low, double high, double unknown) {
  /** A total this near a whole number, as a share of itself, is a count that was rounded. */
  private static final double ROUNDING = 1e-12;

  /** An estimate from trials whose outcomes are all known. */
  public Estimate(int trials, double value, double low, double high) {
    this(trials, value, low, high, 0);
  }

  /** Whether more is unknown than was found, so that only {@link #high} is worth quoting. */
  public boolean isBound() {
    return unknown > value;
  }

  /**
   * The events in all trials. It is a whole number where they were counted. Where rare events were
   * drawn and weighed it is their expected number, which may be far below 1.
   */
  public double total() {
    double total = trials * value;
    double count = Math.rint(total);
    return Math.abs(total - count) <= ROUNDING * total ? count : total;
  }

  /** Whether a value lies in the interval. */
  public boolean covers(double candidate) {
    return low <= candidate && candidate <= high;
  }

  /**
   * For a share, the share of the other outcome: correct sentences in place of wrong ones. A trial
   * whose outcome is unknown stays so, and counts for neither.
   */
  public Estimate complement() {
    require(high <= 1, "%s is not a share, so it has no complement", this);
    return new Estimate(trials, Math.max(0, 1 - value - unknown), 1 - high, 1 - low, unknown);
  }

  /** This quantity times an exact factor, which is not negative. */
  Estimate times(double factor) {
    return new Estimate(trials, factor * value, factor * low, factor * high, factor * unknown);
  }

  /** The sum, for the trials of this one. The margins add, which is cautious. */
  Estimate plus(Estimate other) {
    return new Estimate(
        trials, value + other.value, low + other.low, high + other.high, unknown + other.unknown);
  }

  /** This quantity and up to so much more, of which nothing else is known. */
  Estimate plusAtMost(double more) {
    return new Estimate(trials, value, low, high + more, unknown + more);
  }

  /** The same margins about another value. */
  Estimate movedTo(double centre) {
    double shift = centre - value;
    return new Estimate(trials, centre, low + shift, high + shift, unknown);
  }

  /** The same rate, as that of another number of trials. */
  Estimate over(int otherTrials) {
    return new Estimate(otherTrials, value, low, high, unknown);
  }

  @Override
  public String toString() {
    if (isBound()) {
      return String.format(Locale.ROOT, "at most %.3g", high);
    }
    return String.format(Locale.ROOT, "%.3g (%.3g to %.3g)", value, low, high);
  }
}
