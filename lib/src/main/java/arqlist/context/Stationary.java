package arqlist.context;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/** The stationary distribution of a transition matrix, periodic or not. */
final class Stationary {
  private static final String NOT_UNIQUE =
      "The stationary distribution is not unique, as states %s and %s never lead to each other; give a prior";

  /**
   * The Grassmann-Taksar-Heyman elimination: M^3 / 3 steps, and no subtraction. It removes the last
   * state again and again. One that leads to no other must stay, so it changes places with the
   * first. The rows are overwritten.
   */
  static double[] of(double[][] rows) {
    int root = 0;
    try (Job job = new Job("Finding the stationary distribution", Math.pow(rows.length, 3) / 3)) {
      for (int last = rows.length - 1; last > 0; last--) {
        if (Arrays.stream(rows[last], 0, last).sum() == 0) {
          ArrayUtils.swap(rows, 0, last);
          for (double[] row : rows) {
            ArrayUtils.swap(row, 0, last);
          }
          require(Arrays.stream(rows[last], 0, last).sum() > 0, NOT_UNIQUE, root, last);
          root = last;
        }
        remove(rows, last);
        job.advance((double) last * last);
      }
    }
    double[] weights = new double[rows.length];
    weights[0] = 1;
    for (int j = 1; j < rows.length; j++) {
      for (int i = 0; i < j; i++) {
        weights[j] += weights[i] * rows[i][j];
      }
      double total = 1 + weights[j];
      Arrays.setAll(weights, i -> weights[i] / total);
    }
    ArrayUtils.swap(weights, 0, root);
    return weights;
  }

  private static void remove(double[][] rows, int last) {
    double leaving = Arrays.stream(rows[last], 0, last).sum();
    for (int i = 0; i < last; i++) {
      rows[i][last] /= leaving;
      double through = rows[i][last];
      for (int j = 0; j < last; j++) {
        rows[i][j] += through * rows[last][j];
      }
    }
  }
}
