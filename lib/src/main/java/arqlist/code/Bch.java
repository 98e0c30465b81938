package arqlist.code;

import static arqlist.internal.Checks.require;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Objects;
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

  /** The code with this n and k; if it is extended, n counts the parity bit. */
  static LinearCode code(int n, int k, boolean extended) {
    String family = extended ? "ExtendedBCH" : "BCH";
    String name = family + "(" + n + "," + k + ")";
    int extra = extended ? 1 : 0;
    int length = n - extra;
    int shorter = Integer.highestOneBit(Math.max(3, Math.min(length, MAX_LENGTH)) + 1) - 1;
    require(
        length == shorter,
        "There is no %s: n must be %s for an m from 2 to 16; the nearest is %s",
        name,
        extended ? "2^m" : "2^m - 1",
        (shorter + extra)
            + (length > shorter && shorter < MAX_LENGTH ? " or " + (2 * shorter + 1 + extra) : ""));
    NavigableMap<Integer, int[]> cosets = cosetsByDimension(length);
    require(
        cosets.containsKey(k),
        "There is no %s; the nearest is %s",
        name,
        Stream.of(cosets.lowerKey(k), cosets.higherKey(k))
            .filter(Objects::nonNull)
            .map(near -> family + "(" + n + "," + near + ")")
            .collect(Collectors.joining(" or ")));
    Bch field = new Bch(length);
    BigInteger generator = BigInteger.ONE;
    for (int[] coset : cosets.tailMap(k).values()) {
      generator = Polynomials.multiply(generator, field.minimalPolynomial(coset));
    }
    // The BCH bound is the first power that is no root. The code holds the one whose bound is the
    // next 2^h - 1, and that bound is met, as is one that divides n: MacWilliams and Sloane, ch. 9.
    int bound = k == 1 ? length : cosets.lowerEntry(k).getValue()[0];
    int met = length % bound == 0 ? bound : 2 * Integer.highestOneBit(bound) - 1;
    LinearCode code =
        Polynomials.code(name, generator, length)
            .with(new Structure(null, bound, Math.min(met, generator.bitCount()), 0, generator));
    return extended ? code.extended().named(name) : code;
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
