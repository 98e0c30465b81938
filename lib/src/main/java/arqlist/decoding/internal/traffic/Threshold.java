package arqlist.decoding.internal.traffic;

import static arqlist.internal.Checks.require;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * A threshold that a stream of scores exceeds at a chosen rate, the budget, however they drift. It
 * is the score that a share of the latest scores reach, and that share, the level, is steered as in
 * adaptive conformal inference (Gibbs and Candès, 2021). After each score,
 *
 * <pre>level += (budget / 20) (budget - excess),</pre>
 *
 * <p>where excess is 1 if the score exceeded the threshold, and otherwise 0. The level stays below
 * twice the budget. If a burst takes it down to 0, a score must top all the latest; and below minus
 * the budget nothing exceeds the threshold. So of any n scores in a row, at most n budget + 61 do.
 */
public final class Threshold {
  private static final double STEP_PER_BUDGET = 1.0 / 20;
  private static final int LEAST_WINDOW = 1000;
  private static final int MOST_WINDOW = 100_000;
  private static final int EXCESSES_IN_WINDOW = 10;

  private final double budget;
  private final Deque<Double> latest = new ArrayDeque<>(); // the oldest first
  private final double[] ascending; // The same scores, in its first latest.size() places.
  private double level;

  /** A threshold that has seen no score. None exceeds it until it has seen about 1 / budget. */
  public Threshold(double budget) {
    require(
        budget == 0 || (budget * MOST_WINDOW >= 1 && budget < 1),
        "The budget %s must be 0, or a share of the frames from 0.00001 to below 1, such as 0.01 for 1%%",
        budget);
    this.budget = budget;
    level = budget;
    double wanted = budget == 0 ? 0 : EXCESSES_IN_WINDOW / budget;
    double window = Math.min(MOST_WINDOW, Math.max(LEAST_WINDOW, wanted));
    ascending = new double[(int) window];
  }

  /** The threshold now. A new score is as likely to take any of n + 1 ranks among n others. */
  public double value() {
    int n = latest.size();
    if (budget * (n + 1) < 1 || level < -budget) {
      return Double.POSITIVE_INFINITY;
    }
    int rankFromTop = Ints.constrainToRange((int) (level * (n + 1)), 1, n);
    return ascending[n - rankFromTop];
  }

  /** Takes in the next score. */
  public void learn(double score) {
    double excess = score > value() ? 1 : 0;
    level = Math.min(2 * budget, level + STEP_PER_BUDGET * budget * (budget - excess));
    if (latest.size() == ascending.length) {
      int place = place(latest.getFirst());
      System.arraycopy(ascending, place + 1, ascending, place, latest.size() - place - 1);
      latest.removeFirst();
    }
    int place = place(score);
    System.arraycopy(ascending, place, ascending, place + 1, latest.size() - place);
    ascending[place] = score;
    latest.addLast(score);
  }

  /** Where a score stands among the ascending ones, or would stand. */
  private int place(double score) {
    int found = Arrays.binarySearch(ascending, 0, latest.size(), score);
    return found >= 0 ? found : -found - 1;
  }
}
