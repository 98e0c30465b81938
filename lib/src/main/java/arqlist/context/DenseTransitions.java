package arqlist.context;

import arqlist.internal.Logs;
import java.util.Arrays;

/** Transitions held as a full table. */
final class DenseTransitions implements Transitions {
  private final double[][] rows;
  private final double[][] logs;
  private final double[] largestLogInto;

  DenseTransitions(double[][] rows) {
    this.rows = rows;
    logs = new double[rows.length][];
    largestLogInto = new double[rows.length];
    Arrays.fill(largestLogInto, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < rows.length; i++) {
      double[] row = Arrays.stream(rows[i]).map(Math::log).toArray();
      logs[i] = row;
      Arrays.setAll(largestLogInto, j -> Math.max(largestLogInto[j], row[j]));
    }
  }

  @Override
  public double probability(int from, int to) {
    return rows[from][to];
  }

  @Override
  public double log(int from, int to) {
    return logs[from][to];
  }

  /**
   * A large table misses the cache at every entry, so the heaviest source goes first and rules out
   * each source that could not beat it with the likeliest transition there is.
   */
  @Override
  public double[] max(int[] from, double[] logWeights, int[] to) {
    int heaviest = Logs.indexOfMax(logWeights);
    double[] best = new double[to.length];
    double[] first = logs[from[heaviest]];
    for (int j = 0; j < to.length; j++) {
      best[j] = logWeights[heaviest] + first[to[j]];
    }
    for (int j = 0; j < to.length; j++) {
      double needed = best[j] - largestLogInto[to[j]];
      for (int i = 0; i < from.length; i++) {
        if (logWeights[i] > needed) {
          best[j] = Math.max(best[j], logWeights[i] + logs[from[i]][to[j]]);
        }
      }
    }
    return best;
  }

  @Override
  public double[] sum(int[] from, double[] weights, int[] to) {
    double[] sums = new double[to.length];
    for (int i = 0; i < from.length; i++) {
      double[] row = rows[from[i]];
      for (int j = 0; j < to.length; j++) {
        sums[j] += weights[i] * row[to[j]];
      }
    }
    return sums;
  }

  @Override
  public int next(int from, double uniform) {
    return Transitions.pick(rows[from], 0, rows.length, uniform);
  }

  @Override
  public Transitions reversed() {
    double[][] columns = new double[rows.length][];
    Arrays.setAll(columns, j -> Arrays.stream(rows).mapToDouble(row -> row[j]).toArray());
    return new DenseTransitions(columns);
  }
}
