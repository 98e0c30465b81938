package arqlist.context;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The stationary distribution of a transition matrix, periodic or not. */
final class Stationary {
  private Stationary() {}

  /** Refuses a chain with more than one closed class, whose distribution is not unique. */
  static double[] of(double[][] rows) {
    int states = rows.length;
    // If some state can be reached from all, the root of the last backward search is one.
    BitSet visited = new BitSet();
    int root = 0;
    for (int next = 0; next < states; next = visited.nextClearBit(next)) {
      root = next;
      reach(rows, root, visited, true);
    }
    int stranded = reach(rows, root, new BitSet(), true).nextClearBit(0);
    require(
        stranded == states,
        "The stationary distribution is not unique, as states %s and %s never lead to each other; give a prior",
        stranded,
        root);
    int[] closed = reach(rows, root, new BitSet(), false).stream().toArray();
    double[] weights =
        solve(
            Arrays.stream(closed)
                .mapToObj(i -> Arrays.stream(closed).mapToDouble(j -> rows[i][j]).toArray())
                .toArray(double[][]::new));
    double total = Arrays.stream(weights).sum();
    double[] distribution = new double[states];
    for (int i = 0; i < closed.length; i++) {
      distribution[closed[i]] = weights[i] / total;
    }
    return distribution;
  }

  private static BitSet reach(double[][] rows, int root, BitSet visited, boolean backward) {
    Deque<Integer> open = new ArrayDeque<>(List.of(root));
    visited.set(root);
    while (!open.isEmpty()) {
      int i = open.pop();
      for (int j = visited.nextClearBit(0); j < rows.length; j = visited.nextClearBit(j + 1)) {
        if ((backward ? rows[j][i] : rows[i][j]) > 0) {
          visited.set(j);
          open.push(j);
        }
      }
    }
    return visited;
  }

  /** The Grassmann-Taksar-Heyman elimination: M^3 / 3 steps, and no subtraction. */
  private static double[] solve(double[][] rows) {
    try (Job job = new Job("Finding the stationary distribution", Math.pow(rows.length, 3) / 3)) {
      for (int last = rows.length - 1; last > 0; last--) {
        double leaving = Arrays.stream(rows[last], 0, last).sum();
        for (int i = 0; i < last; i++) {
          rows[i][last] /= leaving;
          double through = rows[i][last];
          for (int j = 0; j < last; j++) {
            rows[i][j] += through * rows[last][j];
          }
        }
        job.advance((double) last * last);
      }
    }
    double[] weights = new double[rows.length];
    weights[0] = 1;
    for (int j = 1; j < rows.length; j++) {
      for (int i = 0; i < j; i++) {
        weights[j] += weights[i] * rows[i][j];
      }
      double scale = Math.max(1, weights[j]); // Keeps a long chain's weights from overflowing.
      Arrays.setAll(weights, i -> weights[i] / scale);
    }
    return weights;
  }
}
