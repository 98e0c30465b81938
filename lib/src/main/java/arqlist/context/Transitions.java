package arqlist.context;

import java.util.Arrays;

/**
 * A transition matrix, held as P(i,j) = seen(i,j) + backoff(i) base(j). Only the seen pairs take
 * room, and the one form serves every model:
 *
 * <ul>
 *   <li>a table, full or sparse, has its entries as seen pairs and no backoff;
 *   <li>a bigram model has the pairs of its text, and backs off to the symbols' frequencies;
 *   <li>a memoryless source has no seen pairs, and always backs off.
 * </ul>
 */
final class Transitions {
  /** Row i: its seen pairs, ascending by target, and backoff(i). */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  record Row(int[] targets, double[] seen, double backoff) {
    static final Row NOTHING_SEEN = new Row(new int[0], new double[0], 1);
  }

  private final Row[] rows;
  private final double[] base;

  // The logarithms that a decoder needs, taken once.
  private final double[][] seenLogs;
  private final double[] largestSeenLogInto;
  private final double[] logBackoff;
  private final double[] logBase;
  private final double logRarest;

  Transitions(Row[] rows, double[] base) {
    this.rows = rows;
    this.base = base;
    int states = rows.length;
    seenLogs = new double[states][];
    largestSeenLogInto = new double[states];
    logBackoff = new double[states];
    logBase = new double[states];
    Arrays.fill(largestSeenLogInto, Double.NEGATIVE_INFINITY);
    double leastSeen = 0;
    for (int from = 0; from < states; from++) {
      Row row = rows[from];
      logBackoff[from] = Math.log(row.backoff);
      logBase[from] = Math.log(base[from]);
      seenLogs[from] = new double[row.targets.length];
      for (int entry = 0; entry < row.targets.length; entry++) {
        int to = row.targets[entry];
        double log = Math.log(row.seen[entry] + row.backoff * base[to]);
        seenLogs[from][entry] = log;
        largestSeenLogInto[to] = Math.max(largestSeenLogInto[to], log);
      }
      leastSeen = Math.min(leastSeen, leastFinite(seenLogs[from]));
    }
    logRarest = Math.min(leastSeen, leastFinite(logBackoff) + leastFinite(logBase));
  }

  /** The matrix of rows whose backoff is 0, and which so need no base. */
  static Transitions withoutBackoff(Row[] rows) {
    return new Transitions(rows, new double[rows.length]);
  }

  /** The log of the least probability that is not 0. */
  private static double leastFinite(double[] logs) {
    double least = 0;
    for (double log : logs) {
      if (log < least && log > Double.NEGATIVE_INFINITY) {
        least = log;
      }
    }
    return least;
  }

  int states() {
    return rows.length;
  }

  Row row(int from) {
    return rows[from];
  }

  double base(int to) {
    return base[to];
  }

  /** seen(i,j), which is 0 for a pair that was not seen. */
  double seen(int from, int to) {
    int entry = entry(from, to);
    return entry < 0 ? 0 : rows[from].seen[entry];
  }

  /** P(i,j). */
  double probability(int from, int to) {
    return seen(from, to) + rows[from].backoff * base[to];
  }

  /** log P(i,j). */
  double log(int from, int to) {
    int entry = entry(from, to);
    return entry < 0 ? logBackoff[from] + logBase[to] : seenLogs[from][entry];
  }

  double logBackoff(int from) {
    return logBackoff[from];
  }

  double logBase(int to) {
    return logBase[to];
  }

  /** log P(i,j) for each seen pair of row i, in the order of its targets. */
  double[] seenLogs(int from) {
    return seenLogs[from];
  }

  /** The largest log P(i,j) among the seen pairs of column j. */
  double largestSeenLogInto(int to) {
    return largestSeenLogInto[to];
  }

  /** A lower bound on the log of every P(i,j) that is not 0. */
  double logRarest() {
    return logRarest;
  }

  /** Where a pair stands in its row: negative if it was not seen. A full row needs no search. */
  private int entry(int from, int to) {
    int[] targets = rows[from].targets;
    return targets.length == states() ? to : Arrays.binarySearch(targets, to);
  }

  /** The next state, for a number drawn uniformly from [0, 1). */
  int next(int from, double uniform) {
    Row row = rows[from];
    if (uniform < row.backoff) {
      return pick(base, uniform / row.backoff);
    }
    return row.targets[pick(row.seen, uniform - row.backoff)];
  }

  /**
   * The index at which the running sum of the probabilities passes the amount. If rounding leaves
   * the sum short of it, the last index with a probability above 0.
   */
  static int pick(double[] chances, double amount) {
    int picked = 0;
    double rest = amount;
    for (int i = 0; i < chances.length && rest >= 0; i++) {
      if (chances[i] > 0) {
        picked = i;
        rest -= chances[i];
      }
    }
    return picked;
  }

  /** The transpose. It has the same form, with backoff and base in each other's place. */
  Transitions transposed() {
    int[] sizes = new int[states()];
    for (Row row : rows) {
      for (int to : row.targets) {
        sizes[to]++;
      }
    }
    Row[] columns = new Row[states()];
    for (int to = 0; to < states(); to++) {
      columns[to] = new Row(new int[sizes[to]], new double[sizes[to]], base[to]);
    }
    int[] filled = new int[states()];
    double[] backoffs = new double[states()];
    for (int from = 0; from < states(); from++) {
      Row row = rows[from];
      backoffs[from] = row.backoff;
      for (int entry = 0; entry < row.targets.length; entry++) {
        int to = row.targets[entry];
        columns[to].targets[filled[to]] = from;
        columns[to].seen[filled[to]] = row.seen[entry];
        filled[to]++;
      }
    }
    return new Transitions(columns, backoffs);
  }
}
