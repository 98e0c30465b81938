package arqlist.context;

import arqlist.internal.Logs;
import java.util.Arrays;

/**
 * A matrix of the form P(i,j) = seen(i,j) + backoff(i) base(j), and its products with the weights
 * of a list. In a bigram model few pairs are seen, and in a full table all of them.
 */
final class Transitions {
  /** The seen pairs from one state, ascending by target. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  record Row(int[] targets, double[] seen, double backoff) {}

  /** A row this many times longer than the list is searched, not scanned. */
  private static final int SEARCH_RATIO = 12;

  private final Row[] rows;
  private final double[] base;
  private final double[][] logs; // of the whole probability of each seen pair
  private final double[] largestLogInto; // of those
  private final double[] logBackoff;
  private final double[] logBase;

  // One result per state. A step sets and reads those of its targets, and may litter the others.
  @SuppressWarnings("ThreadLocalUsage") // Its size is this model's.
  private final ThreadLocal<double[]> scratch;

  Transitions(Row[] rows, double[] base) {
    this.rows = rows;
    this.base = base;
    logs = new double[rows.length][];
    largestLogInto = new double[rows.length];
    Arrays.fill(largestLogInto, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < rows.length; i++) {
      logs[i] = new double[rows[i].seen.length];
      for (int e = 0; e < logs[i].length; e++) {
        int to = rows[i].targets[e];
        logs[i][e] = Math.log(rows[i].seen[e] + rows[i].backoff * base[to]);
        largestLogInto[to] = Math.max(largestLogInto[to], logs[i][e]);
      }
    }
    logBackoff = Arrays.stream(rows).mapToDouble(row -> Math.log(row.backoff)).toArray();
    logBase = Arrays.stream(base).map(Math::log).toArray();
    int states = base.length;
    scratch = ThreadLocal.withInitial(() -> new double[states]);
  }

  double probability(int from, int to) {
    return seen(from, to) + rows[from].backoff * base[to];
  }

  double log(int from, int to) {
    int entry = find(from, to);
    return entry < 0 ? logBackoff[from] + logBase[to] : logs[from][entry];
  }

  /**
   * For each target, the largest log weight plus log transition. A look into a long row misses the
   * cache, so the heaviest source goes first and rules out those that could not beat it.
   */
  double[] max(int[] from, double[] logWeights, int[] to) {
    double unseen = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < from.length; i++) {
      unseen = Math.max(unseen, logWeights[i] + logBackoff[from[i]]);
    }
    int heaviest = Logs.indexOfMax(logWeights);
    double[] best = scratch.get();
    double needed = Double.POSITIVE_INFINITY;
    for (int state : to) {
      double first = logWeights[heaviest] + log(from[heaviest], state);
      best[state] = Math.max(unseen + logBase[state], first);
      needed = Math.min(needed, best[state] - largestLogInto[state]);
    }
    for (int i = 0; i < from.length; i++) {
      if (logWeights[i] <= needed || i == heaviest) {
        continue;
      }
      int[] targets = rows[from[i]].targets;
      if (isScanned(targets, to)) {
        for (int e = 0; e < targets.length; e++) {
          best[targets[e]] = Math.max(best[targets[e]], logWeights[i] + logs[from[i]][e]);
        }
      } else {
        for (int state : to) {
          if (logWeights[i] + largestLogInto[state] > best[state]) {
            best[state] = Math.max(best[state], logWeights[i] + log(from[i], state));
          }
        }
      }
    }
    return gather(best, to);
  }

  /** For each target, the sum of weight times transition over the sources. */
  double[] sum(int[] from, double[] weights, int[] to) {
    double unseen = 0;
    for (int i = 0; i < from.length; i++) {
      unseen += weights[i] * rows[from[i]].backoff;
    }
    double[] sums = scratch.get();
    for (int state : to) {
      sums[state] = unseen * base[state];
    }
    for (int i = 0; i < from.length; i++) {
      Row row = rows[from[i]];
      if (isScanned(row.targets, to)) {
        for (int e = 0; e < row.targets.length; e++) {
          sums[row.targets[e]] += weights[i] * row.seen[e];
        }
      } else {
        for (int state : to) {
          sums[state] += weights[i] * seen(from[i], state);
        }
      }
    }
    return gather(sums, to);
  }

  /** The next state, for a number drawn uniformly from [0, 1). */
  int next(int from, double uniform) {
    Row row = rows[from];
    return uniform < row.backoff
        ? pick(base, uniform / row.backoff)
        : row.targets[pick(row.seen, uniform - row.backoff)];
  }

  /** The index at which the running sum passes the amount, or the last positive one. */
  static int pick(double[] values, double amount) {
    int picked = 0;
    double rest = amount;
    for (int i = 0; i < values.length && rest >= 0; i++) {
      picked = values[i] > 0 ? i : picked;
      rest -= values[i];
    }
    return picked;
  }

  /** The transposed matrix. */
  Transitions reversed() {
    int[] left = new int[rows.length];
    Arrays.stream(rows).flatMapToInt(row -> Arrays.stream(row.targets)).forEach(to -> left[to]++);
    Row[] columns = new Row[rows.length];
    Arrays.setAll(columns, j -> new Row(new int[left[j]], new double[left[j]], base[j]));
    for (int from = rows.length - 1; from >= 0; from--) {
      for (int to : rows[from].targets) {
        columns[to].targets[--left[to]] = from;
        columns[to].seen[left[to]] = seen(from, to);
      }
    }
    return new Transitions(columns, Arrays.stream(rows).mapToDouble(Row::backoff).toArray());
  }

  private boolean isScanned(int[] targets, int[] list) {
    return targets.length < base.length && targets.length / SEARCH_RATIO < list.length;
  }

  private int find(int from, int to) {
    int[] targets = rows[from].targets;
    return targets.length == base.length ? to : Arrays.binarySearch(targets, to);
  }

  private double seen(int from, int to) {
    int entry = find(from, to);
    return entry < 0 ? 0 : rows[from].seen[entry];
  }

  private static double[] gather(double[] byState, int[] list) {
    double[] values = new double[list.length];
    Arrays.setAll(values, j -> byState[list[j]]);
    return values;
  }
}
