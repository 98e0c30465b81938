package arqlist.context;

import arqlist.internal.Logs;
import java.util.Arrays;

/**
 * Carries weights from one list of states to another, as fast as the model's structure allows.
 * Weights are natural logarithms. This is a decoder's inner loop, so the lists are not checked.
 */
public final class Steps {
  private static final double LOG_NEAR_UNDERFLOW = -300;

  private final Transitions transitions;

  Steps(Transitions transitions) {
    this.transitions = transitions;
  }

  /** The log of the transition from each source to one target. */
  public double[] into(int[] from, int to) {
    double[] logs = new double[from.length];
    Arrays.setAll(logs, i -> transitions.log(from[i], to));
    return logs;
  }

  /** For each target, the largest product of a source's weight and its transition. */
  public double[] max(int[] from, double[] logWeights, int[] to) {
    return transitions.max(from, logWeights, to);
  }

  /** For each target, the sum of those products. The targets must be distinct. */
  public double[] sum(int[] from, double[] logWeights, int[] to) {
    double[] weights = logWeights.clone();
    double largest = Logs.normalise(weights);
    boolean mayUnderflow = false;
    for (int i = 0; i < weights.length; i++) {
      mayUnderflow |= weights[i] < LOG_NEAR_UNDERFLOW && weights[i] > Double.NEGATIVE_INFINITY;
      weights[i] = Math.exp(weights[i]);
    }
    double[] sums = transitions.sum(from, weights, to);
    for (int j = 0; j < to.length; j++) {
      double log = Math.log(sums[j]);
      sums[j] =
          mayUnderflow && log < LOG_NEAR_UNDERFLOW
              ? Logs.sum(Logs.multiply(into(from, to[j]), logWeights))
              : largest + log;
    }
    return sums;
  }

  /** As {@link #sum}, with weights that are not logarithms: quicker, but it may underflow. */
  public double[] plainSum(int[] from, double[] weights, int[] to) {
    return transitions.sum(from, weights, to);
  }
}
