package arqlist.code;

import arqlist.internal.Bits;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;

/**
 * The primitive, narrow-sense BCH codes of one length n = 2^m - 1. The code with the designed
 * distance delta has the roots alpha^1 to alpha^(delta-1) in GF(2^m).
 *
 * <p>A binary polynomial with the root alpha^i has alpha^2i too. So the roots come in cyclotomic
 * cosets {i, 2i, 4i, ...} modulo n. Each further coset gives the next smaller code, whose dimension
 * is n minus the number of roots.
 */
final class PrimitiveBch {
  private final int m;
  private final int length;
  // The coset that each code has beyond the next larger one, by the code's dimension.
  private final NavigableMap<Integer, int[]> lastCosets = new TreeMap<>();

  PrimitiveBch(int m) {
    this.m = m;
    length = (1 << m) - 1;
    BitSet roots = new BitSet();
    int dimension = length;
    for (int least = 1; least < length; least = roots.nextClearBit(least)) {
      int[] coset = coset(least);
      for (int root : coset) {
        roots.set(root);
      }
      dimension -= coset.length;
      lastCosets.put(dimension, coset);
    }
  }

  /** The shortest codes with at least so many bits. */
  static PrimitiveBch reaching(int bits) {
    return new PrimitiveBch(Bits.length(bits));
  }

  /** The exponents i, 2i, 4i, ... until they repeat, which they do after m at the latest. */
  private int[] coset(int first) {
    int[] coset = new int[m];
    int size = 0;
    int exponent = first;
    do {
      coset[size++] = exponent;
      exponent = 2 * exponent % length;
    } while (exponent != first);
    return Arrays.copyOf(coset, size);
  }

  int length() {
    return length;
  }

  /** The k of each code. */
  NavigableSet<Integer> dimensions() {
    return lastCosets.navigableKeySet();
  }

  /** The code with one of the {@link #dimensions}. */
  LinearCode code(int k) {
    GaloisField field = new GaloisField(m);
    BigInteger generator = BigInteger.ONE;
    for (int[] coset : lastCosets.tailMap(k).values()) {
      generator = Polynomials.multiply(generator, field.minimalPolynomial(coset));
    }
    int designed = designedDistance(k);
    LinearCode code = PolynomialCode.of("BCH(" + length + "," + k + ")", generator, length);
    return code.with(code.structure().withDistance(designed, attainedWeight(designed)))
        .withCutNote(GaloisField.CUT_NOTE);
  }

  /**
   * The BCH bound: d is at least the first exponent that is no root. The next coset starts there.
   */
  private int designedDistance(int k) {
    Map.Entry<Integer, int[]> next = lastCosets.lowerEntry(k);
    return next == null ? length : next.getValue()[0];
  }

  /**
   * A weight that some word has. A designed distance is attained if it divides n, or is 2^h - 1:
   * MacWilliams and Sloane, chapter 9. And a code holds all those of a greater designed distance.
   */
  private int attainedWeight(int designed) {
    return length % designed == 0 ? designed : (1 << Bits.length(designed)) - 1;
  }
}
