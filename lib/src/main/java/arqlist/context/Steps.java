package arqlist.context;

import static arqlist.internal.Checks.refusal;

import arqlist.context.Transitions.Row;
import arqlist.internal.Logs;
import java.util.Arrays;

/**
 * Carries weights from one list of states, the sources, to another, the targets. Weights are
 * natural logarithms. With no sources, every target gets the weight 0. This is a decoder's inner
 * loop, so the weights are checked but the states are not. Threads may share an instance.
 *
 * <p>A model holds P(i,j) as seen(i,j) + backoff(i) base(j). The second term is a product, so one
 * pass over the sources settles it for all targets, and only the seen pairs are left to visit.
 */
public final class Steps {
  /** Two factors above e^-300 have a product that a double still holds. */
  private static final double LOG_NEAR_UNDERFLOW = -300;

  /** Looking one pair up in a row costs about as much as reading so many of its entries. */
  private static final int LOOKUP_COST = 12;

  private static final ThreadLocal<double[]> SCRATCH = ThreadLocal.withInitial(() -> new double[0]);

  private final Transitions transitions;

  Steps(Transitions transitions) {
    this.transitions = transitions;
  }

  /** The log of the transition from each source to one target. */
  public double[] into(int[] from, int to) {
    double[] logs = new double[from.length];
    for (int i = 0; i < from.length; i++) {
      logs[i] = transitions.log(from[i], to);
    }
    return logs;
  }

  /** For each target j, the largest w(i) P(i,j) over the sources i: step 2 of Algorithm 1. */
  public double[] max(int[] from, double[] logWeights, int[] to) {
    if (from.length == 0) {
      return zeroWeights(to.length);
    }
    double bestBackoff = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < from.length; i++) {
      bestBackoff = Math.max(bestBackoff, logWeights[i] + transitions.logBackoff(from[i]));
    }
    checkWeights(bestBackoff, from, logWeights);

    // A look into a long row misses the cache. So the heaviest source goes first, and sets a bar:
    // a source no heavier than that could win no target, even by the likeliest pair into it.
    int heaviest = Logs.indexOfMax(logWeights);
    double[] best = scratch();
    double bar = Double.POSITIVE_INFINITY;
    for (int target : to) {
      double byHeaviest = logWeights[heaviest] + transitions.log(from[heaviest], target);
      best[target] = Math.max(bestBackoff + transitions.logBase(target), byHeaviest);
      bar = Math.min(bar, best[target] - transitions.largestSeenLogInto(target));
    }

    for (int i = 0; i < from.length; i++) {
      if (logWeights[i] <= bar || i == heaviest) {
        continue;
      }
      raiseBySeenPairs(from[i], logWeights[i], to, best);
    }
    return entriesAt(to, best);
  }

  private void raiseBySeenPairs(int source, double logWeight, int[] to, double[] best) {
    int[] targets = transitions.row(source).targets();
    if (isQuickerToReadAll(targets, to)) {
      double[] logs = transitions.seenLogs(source);
      for (int entry = 0; entry < targets.length; entry++) {
        best[targets[entry]] = Math.max(best[targets[entry]], logWeight + logs[entry]);
      }
    } else {
      for (int target : to) {
        if (logWeight + transitions.largestSeenLogInto(target) > best[target]) {
          best[target] = Math.max(best[target], logWeight + transitions.log(source, target));
        }
      }
    }
  }

  /** For each target j, the sum of w(i) P(i,j) over the sources i. The targets must be distinct. */
  public double[] sum(int[] from, double[] logWeights, int[] to) {
    // The sums are quickest in plain numbers, scaled so that the heaviest source has the weight 1.
    double[] weights = logWeights.clone();
    double logScale = Logs.normalise(weights);
    checkWeights(logScale, from, logWeights);
    boolean mayUnderflow = transitions.logRarest() < LOG_NEAR_UNDERFLOW;
    for (int i = 0; i < from.length; i++) {
      mayUnderflow |= weights[i] < LOG_NEAR_UNDERFLOW && weights[i] > Double.NEGATIVE_INFINITY;
      weights[i] = Math.exp(weights[i]);
    }
    double[] sums = plainSum(from, weights, to);
    for (int j = 0; j < to.length; j++) {
      double log = Math.log(sums[j]);
      if (mayUnderflow && log < LOG_NEAR_UNDERFLOW) {
        // Terms that were lost may matter in so small a sum, so it is taken again in logarithms.
        sums[j] = Logs.sum(Logs.multiply(into(from, to[j]), logWeights));
      } else {
        sums[j] = logScale + log;
      }
    }
    return sums;
  }

  /** As {@link #sum}, with weights that are not logarithms: quicker, but it may underflow. */
  public double[] plainSum(int[] from, double[] weights, int[] to) {
    double backedOff = 0;
    for (int i = 0; i < from.length; i++) {
      backedOff += weights[i] * transitions.row(from[i]).backoff();
    }
    checkWeights(backedOff, from, weights);
    double[] sums = scratch();
    for (int target : to) {
      sums[target] = backedOff * transitions.base(target);
    }
    for (int i = 0; i < from.length; i++) {
      addSeenPairs(from[i], weights[i], to, sums);
    }
    return entriesAt(to, sums);
  }

  private void addSeenPairs(int source, double weight, int[] to, double[] sums) {
    Row row = transitions.row(source);
    if (isQuickerToReadAll(row.targets(), to)) {
      for (int entry = 0; entry < row.targets().length; entry++) {
        sums[row.targets()[entry]] += weight * row.seen()[entry];
      }
    } else {
      for (int target : to) {
        sums[target] += weight * transitions.seen(source, target);
      }
    }
  }

  /**
   * Whether reading a whole row beats looking each target up in it. That also writes to states that
   * are no targets, which nobody reads. In a full row a look-up is one read, and always wins.
   */
  private boolean isQuickerToReadAll(int[] row, int[] to) {
    return row.length < transitions.states() && row.length / LOOKUP_COST < to.length;
  }

  private static double[] entriesAt(int[] states, double[] byState) {
    double[] entries = new double[states.length];
    for (int j = 0; j < states.length; j++) {
      entries[j] = byState[states[j]];
    }
    return entries;
  }

  private static double[] zeroWeights(int count) {
    double[] logs = new double[count];
    Arrays.fill(logs, Double.NEGATIVE_INFINITY);
    return logs;
  }

  /**
   * Working space with one number for each state. A step between two short lists takes far less
   * time than a new array of M numbers would, so each thread keeps one array for all its steps. It
   * holds leftovers, so set each entry that you mean to read.
   */
  private double[] scratch() {
    double[] array = SCRATCH.get();
    if (array.length < transitions.states()) {
      array = new double[transitions.states()];
      SCRATCH.set(array);
    }
    return array;
  }

  /** A weight of NaN or infinity spoils any total that it enters, so one test of that finds it. */
  private static void checkWeights(double total, int[] from, double[] weights) {
    if (total < Double.POSITIVE_INFINITY) {
      return;
    }
    for (int i = 0; i < from.length; i++) {
      if (!(weights[i] < Double.POSITIVE_INFINITY)) {
        throw refusal(
            "State %s has the weight %s; give a number below infinity", from[i], weights[i]);
      }
    }
  }
}
