package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Ranges;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds primitive, narrow-sense BCH codes. */
final class Bch {
  private static final int MAX_LENGTH = (1 << 16) - 1;

  private final int length;
  // In GF(n + 1), powers[i] is the i-th power of a primitive element, and logs is its inverse.
  private final int[] powers;
  private final int[] logs;

  private Bch(int length) {
    this.length = length;
    int modulus = Polynomials.primitive(Integer.bitCount(length));
    powers = IntStream.iterate(1, x -> Polynomials.timesX(x, modulus)).limit(length).toArray();
    logs = new int[length + 1];
    for (int i = 0; i < length; i++) {
      logs[powers[i]] = i;
    }
  }

  /** The code with this n and k, shortened from the next full length. Extended, n has one more. */
  static LinearCode code(int n, int k, boolean extended) {
    String family = extended ? "ExtendedBCH" : "BCH";
    String name = family + "(" + n + "," + k + ")";
    int extra = extended ? 1 : 0;
    Ranges.within("In " + name + ", n", n, 3 + extra, MAX_LENGTH + extra);
    require(
        extended || Integer.bitCount(n) > 1 || !cosetsByDimension(n - 1).containsKey(k),
        "%s has the size of Extended%1$s, so write that; or for a shortened code, Shortened(BCH(n,k),BITS)",
        name);
    int length = 2 * Integer.highestOneBit(n - extra) - 1;
    int cut = length + extra - n;
    NavigableMap<Integer, int[]> cosets = cosetsByDimension(length);
    require(
        k > 0 && cosets.containsKey(k + cut),
        "There is no %s; the nearest is %s",
        name,
        Stream.of(cosets.lowerKey(k + cut), cosets.higherKey(Math.max(0, k) + cut))
            .filter(near -> near != null && near > cut)
            .map(near -> family + "(" + n + "," + (near - cut) + ")")
            .collect(Collectors.joining(" or ")));
    LinearCode code = primitive(length, k + cut, cosets);
    if (cut > 0) {
      code = code.shortened(cut).described(name, "shortened from " + code.name());
    }
    return extended ? code.extended().named(name) : code;
  }

  private static LinearCode primitive(int length, int k, NavigableMap<Integer, int[]> cosets) {
    Bch field = new Bch(length);
    BigInteger generator = BigInteger.ONE;
    for (int[] coset : cosets.tailMap(k).values()) {
      generator = Polynomials.multiply(generator, field.minimalPolynomial(coset));
    }
    // The BCH bound is the first power that is no root. The code holds the one whose bound is the
    // next 2^h - 1, and that bound is met, as is one that divides n: MacWilliams and Sloane, ch. 9.
    int bound = k == 1 ? length : cosets.lowerEntry(k).getValue()[0];
    int met = length % bound == 0 ? bound : 2 * Integer.highestOneBit(bound) - 1;
    return Polynomials.code("BCH(" + length + "," + k + ")", generator, length)
        .with(new Structure(null, bound, Math.min(met, generator.bitCount()), 0, generator))
        .withCutNote(Polynomials.LEAST_PRIMITIVE);
  }

  /** The cyclotomic cosets of 1, 2, 3, ..., each under the dimension left once it is a root too. */
  private static NavigableMap<Integer, int[]> cosetsByDimension(int length) {
    NavigableMap<Integer, int[]> cosets = new TreeMap<>();
    BitSet roots = new BitSet();
    for (int first = 1; first < length; first = roots.nextClearBit(first)) {
      int[] coset =
          IntStream.iterate(first, i -> 2 * i % length)
              .limit(Integer.bitCount(length))
              .distinct()
              .toArray();
      Arrays.stream(coset).forEach(roots::set);
      cosets.put(length - roots.cardinality(), coset);
    }
    return cosets;
  }

  /** The product of (x + root) over a coset, whose coefficients come out as 0 and 1. */
  private int minimalPolynomial(int[] coset) {
    int[] coefficients = new int[coset.length + 1];
    coefficients[0] = 1;
    for (int root : coset) {
      for (int i = coset.length; i >= 0; i--) {
        int scaled = coefficients[i] == 0 ? 0 : powers[(logs[coefficients[i]] + root) % length];
        coefficients[i] = scaled ^ (i > 0 ? coefficients[i - 1] : 0);
      }
    }
    return IntStream.rangeClosed(0, coset.length).map(i -> coefficients[i] << i).sum();
  }
}
