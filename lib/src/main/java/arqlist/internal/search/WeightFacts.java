package arqlist.internal.search;

import arqlist.internal.Bits;
import java.util.Arrays;

/** What a code's rows prove about the weights of all its words, with no search. */
final class WeightFacts {
  /**
   * Both methods compare rows in pairs, so with more rows than this they give a weaker answer
   * instead.
   */
  private static final int MAX_COMPARED_ROWS = 2048;

  private WeightFacts() {}

  /**
   * The largest of 1, 2 and 4 that is known to divide every weight. As wt(a + b) = wt(a) + wt(b) -
   * 2 wt(a and b), all words are even if the rows are. All are multiples of 4 if the rows are, and
   * any two rows share an even number of ones.
   */
  static int divisor(InformationSet code) {
    int count = code.dimension + code.anchors;
    boolean doublyEven = count <= MAX_COMPARED_ROWS;
    for (int i = 0; i < count; i++) {
      int weight = 1 + Bits.weight(code.rows[i]); // The 1 is the information bit.
      if (weight % 2 == 1) {
        return 1;
      }
      doublyEven &= weight % 4 == 0;
      for (int j = 0; j < i && doublyEven; j++) {
        doublyEven = !Bits.dot(code.rows[i], code.rows[j]);
      }
    }
    return doublyEven ? 4 : 2;
  }

  /**
   * There are at least so many disjoint sets of positions that could each serve as the check bits.
   * Those are sets of n - k independent columns of the parity-check matrix. The check bits are one.
   * The other columns are the rows of R, which are gathered greedily into further sets.
   */
  static int checkSets(InformationSet code) {
    int sets = 1;
    if (code.redundancy == 0 || code.redundancy > MAX_COMPARED_ROWS) {
      return sets;
    }
    long[][] basis = new long[code.redundancy][];
    int rank = 0;
    for (long[] row : code.rows) {
      if (addIfIndependent(row, basis)) {
        rank++;
      }
      if (rank == code.redundancy) {
        sets++;
        rank = 0;
        Arrays.fill(basis, null);
      }
    }
    return sets;
  }

  /** Entry i of the basis is null, or a vector whose lowest 1 is bit i. */
  private static boolean addIfIndependent(long[] vector, long[][] basis) {
    long[] rest = vector.clone();
    for (int bit = 0; bit < basis.length; bit++) {
      if (Bits.get(rest, bit)) {
        if (basis[bit] == null) {
          basis[bit] = rest;
          return true;
        }
        Bits.add(basis[bit], rest);
      }
    }
    return false;
  }
}
