package arqlist.code;

import arqlist.internal.Lazy;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds Reed-Muller codes, and their weights where the order or the dual's is at most 2. */
final class ReedMuller {
  static LinearCode code(int order, int m) {
    int dualOrder = m - order - 1;
    if (dualOrder < order) {
      return code(dualOrder, m).dual();
    }
    int dimension = IntStream.rangeClosed(0, order).map(i -> IntMath.binomial(m, i)).sum();
    Structure known =
        order < 0 ? Structure.NONE : Structure.ofDistances(1 << (m - order), 2 << order);
    known = known.withWeights(order <= 2 ? () -> weights(order, m) : null);
    Description name = new Description("RM(" + order + "," + m + ")");
    return new LinearCode(name, 1 << m, dimension, () -> span(order, m), known);
  }

  /** A row is the truth table of a product of at most {@code order} of the m variables. */
  private static Subspace span(int order, int m) {
    int[] products = IntStream.range(0, 1 << m).filter(v -> Integer.bitCount(v) <= order).toArray();
    return Subspace.spannedBy(
        1 << m,
        Lazy.list(products.length, i -> Word.of(1 << m, x -> (x & products[i]) == products[i])));
  }

  /**
   * The Sloane-Berlekamp formula. A coset of RM(1,m) whose quadratic form has rank 2h holds 4^h
   * words of each weight n/2 - n/2^(h+1) and n/2 + n/2^(h+1). Its other words have weight n/2.
   */
  private static WeightDistribution weights(int order, int m) {
    int n = 1 << m;
    Map<Integer, BigInteger> counts = new HashMap<>(Map.of(0, BigInteger.ONE));
    if (order >= 0) {
      counts.put(n, BigInteger.ONE);
    }
    if (order >= 1) {
      counts.put(n / 2, BigInteger.valueOf(2L * n - 2));
    }
    BigInteger forms = BigInteger.ONE;
    for (int h = 1; order == 2 && 2 * h <= m; h++) {
      forms = forms.multiply(mersenne(m - 2 * h + 2)).multiply(mersenne(m - 2 * h + 1));
      forms = forms.shiftLeft(2 * h - 2).divide(mersenne(2 * h));
      counts.put(n / 2 - (n >> (h + 1)), forms.shiftLeft(2 * h));
      counts.put(n / 2 + (n >> (h + 1)), forms.shiftLeft(2 * h));
      counts.merge(
          n / 2, forms.multiply(BigInteger.valueOf(2L * n - (2L << (2 * h)))), BigInteger::add);
    }
    return WeightDistribution.trusted(n, counts);
  }

  private static BigInteger mersenne(int exponent) {
    return BigInteger.valueOf((1L << exponent) - 1);
  }
}
