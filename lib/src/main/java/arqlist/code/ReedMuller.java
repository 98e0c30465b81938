package arqlist.code;

import arqlist.internal.Lazy;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds Reed-Muller codes, and their weights where the order or the dual's is at most 2. */
final class ReedMuller {
  private ReedMuller() {}

  /** The order may also be -1, for the dual of RM(m,m), which holds the zero word alone. */
  static LinearCode code(int order, int m) {
    int dualOrder = m - order - 1;
    if (dualOrder < order) {
      return code(dualOrder, m).dual(); // The dual has the smaller matrix.
    }
    int dimension = IntStream.rangeClosed(0, order).map(i -> IntMath.binomial(m, i)).sum();
    Structure known = Structure.NONE;
    if (order >= 0) {
      known = Structure.ofDistances(1 << (m - order), 1 << (m - dualOrder));
    }
    if (order <= 2) {
      known = known.withWeights(() -> weights(order, m));
    }
    Description name = new Description("RM(" + order + "," + m + ")");
    return new LinearCode(name, 1 << m, dimension, () -> span(order, m), known);
  }

  /** A row is the truth table of a product of at most {@code order} of the m variables. */
  private static Subspace span(int order, int m) {
    // A product is the set of its variables, in the bits of an int.
    int[] products = IntStream.range(0, 1 << m).filter(v -> Integer.bitCount(v) <= order).toArray();
    return RowSpace.of(1 << m, Lazy.list(products.length, i -> truthTable(products[i], m)));
  }

  private static Word truthTable(int product, int m) {
    return Word.of(1 << m, point -> (point & product) == product);
  }

  /** Each order adds words to those of the order before. */
  private static WeightDistribution weights(int order, int m) {
    int n = 1 << m;
    Map<Integer, BigInteger> counts = new HashMap<>(Map.of(0, BigInteger.ONE));
    if (order >= 0) {
      counts.put(n, BigInteger.ONE);
    }
    if (order >= 1) {
      counts.put(n / 2, BigInteger.valueOf(2L * n - 2));
    }
    if (order == 2) {
      addQuadraticWords(m, counts);
    }
    return WeightDistribution.trusted(n, counts);
  }

  /**
   * The Sloane-Berlekamp formula. A coset of RM(1,m) whose quadratic form has rank 2h holds 4^h
   * words of each weight n/2 - n/2^(h+1) and n/2 + n/2^(h+1). The rest of its 2n words have weight
   * n/2. The number of such cosets is N(0) = 1, and
   *
   * <pre>
   * N(h) = N(h-1) 4^(h-1) (2^(m-2h+2) - 1) (2^(m-2h+1) - 1) / (4^h - 1).
   * </pre>
   */
  private static void addQuadraticWords(int m, Map<Integer, BigInteger> counts) {
    int n = 1 << m;
    BigInteger cosets = BigInteger.ONE;
    for (int h = 1; 2 * h <= m; h++) {
      cosets =
          cosets
              .shiftLeft(2 * (h - 1))
              .multiply(mersenne(m - 2 * h + 2))
              .multiply(mersenne(m - 2 * h + 1))
              .divide(mersenne(2 * h));
      int offset = n >> (h + 1);
      long onEachSide = 1L << (2 * h);
      long balanced = 2L * n - 2 * onEachSide;
      counts.put(n / 2 - offset, cosets.multiply(BigInteger.valueOf(onEachSide)));
      counts.put(n / 2 + offset, cosets.multiply(BigInteger.valueOf(onEachSide)));
      counts.merge(n / 2, cosets.multiply(BigInteger.valueOf(balanced)), BigInteger::add);
    }
  }

  /** 2^exponent - 1. */
  private static BigInteger mersenne(int exponent) {
    return BigInteger.valueOf((1L << exponent) - 1);
  }
}
