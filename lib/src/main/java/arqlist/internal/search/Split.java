package arqlist.internal.search;

import arqlist.internal.Bisection;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to cut sums of rows into a left and a right half. The kind with fewer halves is stored in
 * a table, and the other probes it.
 *
 * <p>Number a sum's w rows from 1 in ascending order, and fix a falling series of cuts. The left
 * half is rows 1 to a, where a is the last j whose j-th row lies below cut j. So every sum has just
 * one a from 0 to w, and a half has many rows only if they come from a short range.
 */
record Split(Half stored, Half probing) {
  /** The w + 1 splits that together hold every sum of w rows among k. */
  static List<Split> all(int k, int w) {
    int[] cuts = new int[w + 2];
    cuts[0] = k;
    for (int j = 1; j <= w; j++) {
      cuts[j] = bestCut(k, w, j, cuts[j - 1]);
    }
    List<Split> splits = new ArrayList<>();
    for (int a = 0; a <= w; a++) {
      Half left = Half.amongFirst(cuts[a], a);
      Half right = Half.amongLast(k - cuts[a + 1], w - a, k);
      splits.add(left.count() <= right.count() ? new Split(left, right) : new Split(right, left));
    }
    return splits;
  }

  /**
   * Raising cut j from m - 1 to m adds C(m-1, j-1) left halves, and saves C(k-m, w-j) right ones.
   * The cut is raised for as long as it saves more halves than it adds.
   */
  private static int bestCut(int k, int w, int j, int cutBefore) {
    return Bisection.largest(
        0, cutBefore, m -> Binomials.choose(m - 1, j - 1) < Binomials.choose(k - m, w - j));
  }

  boolean isEmpty() {
    return stored.count() == 0;
  }
}
