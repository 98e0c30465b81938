package arqlist.context;

import java.util.Arrays;

/**
 * Transitions of the form P(i,j) = seen(i,j) + backoff(i) base(j), where few pairs are seen. This
 * is the shape of an interpolated bigram model, and a step costs the two lists plus the seen pairs.
 */
final class SparseTransitions implements Transitions {
  /** A row this many times longer than the list is searched, not scanned. */
  private static final int SEARCH_RATIO = 12;

  // Row i is the entries from starts[i] up to starts[i + 1], ascending by target.
  private final int[] starts;
  private final int[] targets;
  private final double[] seen;
  private final double[] logs; // of the whole probability
  private final double[] backoff;
  private final double[] base;
  private final double[] logBackoff;
  private final double[] logBase;

  // One result per state. A step sets and reads those of its targets, and may litter the others.
  @SuppressWarnings("ThreadLocalUsage") // Its size is this model's.
  private final ThreadLocal<double[]> scratch;

  /** The pairs are ascending and made by {@link #pair}. */
  SparseTransitions(long[] pairs, double[] seen, double[] backoff, double[] base) {
    this.seen = seen;
    this.backoff = backoff;
    this.base = base;
    starts = new int[base.length + 1];
    targets = Arrays.stream(pairs).mapToInt(pair -> (int) pair).toArray();
    logs = new double[pairs.length];
    for (int e = 0; e < pairs.length; e++) {
      starts[source(pairs[e]) + 1]++;
      logs[e] = Math.log(seen[e] + backoff[source(pairs[e])] * base[targets[e]]);
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    logBackoff = Arrays.stream(backoff).map(Math::log).toArray();
    logBase = Arrays.stream(base).map(Math::log).toArray();
    int states = base.length;
    scratch = ThreadLocal.withInitial(() -> new double[states]);
  }

  static long pair(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  static int source(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  @Override
  public double probability(int from, int to) {
    int entry = find(from, to);
    return (entry < 0 ? 0 : seen[entry]) + backoff[from] * base[to];
  }

  @Override
  public double log(int from, int to) {
    int entry = find(from, to);
    return entry < 0 ? logBackoff[from] + logBase[to] : logs[entry];
  }

  @Override
  public double[] max(int[] from, double[] logWeights, int[] to) {
    double unseen = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < from.length; i++) {
      unseen = Math.max(unseen, logWeights[i] + logBackoff[from[i]]);
    }
    double[] best = scratch.get();
    for (int state : to) {
      best[state] = unseen + logBase[state];
    }
    forSeen(
        from, to, (i, e) -> best[targets[e]] = Math.max(best[targets[e]], logWeights[i] + logs[e]));
    return gather(best, to);
  }

  @Override
  public double[] sum(int[] from, double[] weights, int[] to) {
    double unseen = 0;
    for (int i = 0; i < from.length; i++) {
      unseen += weights[i] * backoff[from[i]];
    }
    double[] sums = scratch.get();
    for (int state : to) {
      sums[state] = unseen * base[state];
    }
    forSeen(from, to, (i, e) -> sums[targets[e]] += weights[i] * seen[e]);
    return gather(sums, to);
  }

  @Override
  public int next(int from, double uniform) {
    return uniform < backoff[from]
        ? Transitions.pick(base, 0, base.length, uniform / backoff[from])
        : targets[Transitions.pick(seen, starts[from], starts[from + 1], uniform - backoff[from])];
  }

  @Override
  public Transitions reversed() {
    long[] pairs = new long[targets.length];
    for (int from = 0; from < base.length; from++) {
      for (int e = starts[from]; e < starts[from + 1]; e++) {
        pairs[e] = pair(targets[e], from);
      }
    }
    Arrays.sort(pairs);
    double[] values =
        Arrays.stream(pairs).mapToDouble(p -> seen[find((int) p, source(p))]).toArray();
    return new SparseTransitions(pairs, values, base, backoff);
  }

  private interface Visitor {
    void visit(int indexInList, int entry);
  }

  /** Visits at least the seen pairs between two lists. */
  private void forSeen(int[] from, int[] to, Visitor visitor) {
    for (int i = 0; i < from.length; i++) {
      int start = starts[from[i]];
      int end = starts[from[i] + 1];
      if ((end - start) / SEARCH_RATIO < to.length) {
        for (int entry = start; entry < end; entry++) {
          visitor.visit(i, entry);
        }
      } else {
        for (int state : to) {
          int entry = find(from[i], state);
          if (entry >= 0) {
            visitor.visit(i, entry);
          }
        }
      }
    }
  }

  private int find(int from, int to) {
    return Arrays.binarySearch(targets, starts[from], starts[from + 1], to);
  }

  private static double[] gather(double[] byState, int[] list) {
    double[] values = new double[list.length];
    for (int j = 0; j < list.length; j++) {
      values[j] = byState[list[j]];
    }
    return values;
  }
}
