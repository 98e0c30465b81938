package arqlist.code;

import arqlist.internal.Lazy;
import arqlist.internal.search.InformationSet;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Polynomials over GF(2), held as integers whose bit i is the coefficient of x^i. */
final class Polynomials {
  /**
   * What a family that is built on {@link #primitive} says of its shortened and punctured codes.
   */
  static final String LEAST_PRIMITIVE =
      "The weights may depend on the primitive polynomial, here the least. For another, give the generator as CRC(POLYNOMIAL,k), or the matrix as H:FILE.";

  private static final int MAX_PRINTED_TERMS = 40;

  /** The code of the multiples of the generator. A word's first bit is its highest coefficient. */
  static LinearCode code(String name, BigInteger generator, int length) {
    int degree = degree(generator);
    int dimension = length - degree;
    return new LinearCode(
        new Description(name, "g(x) = " + format(generator)),
        length,
        dimension,
        () ->
            dimension <= degree
                ? Subspace.spannedBy(
                    length, Lazy.list(dimension, shift -> word(generator.shiftLeft(shift), length)))
                : Subspace.orthogonalTo(length, checks(generator, length)),
        new Structure(null, degree == 0 ? 1 : 2, generator.bitCount(), 0, generator));
  }

  private static Word word(BigInteger polynomial, int length) {
    return Word.of(length, i -> polynomial.testBit(length - 1 - i));
  }

  /** The matrix whose column for x^i is the remainder of x^i. */
  private static List<Word> checks(BigInteger generator, int length) {
    int degree = degree(generator);
    Subspace.checkSize(degree, length);
    long[][] columns = InformationSet.remainders(generator, 0, length);
    return Lazy.list(
        degree, row -> Word.of(length, i -> InformationSet.get(columns[length - 1 - i], row)));
  }

  /** Whether the polynomial divides x^n + 1, by a long division of n - degree steps. */
  static boolean dividesCycle(BigInteger generator, int n) {
    int degree = degree(generator);
    Subspace.checkSize(Math.min(degree, n - degree), n);
    BigInteger rest = BigInteger.ONE.shiftLeft(degree);
    for (int power = degree; power < n; power++) {
      rest = (rest.testBit(degree) ? rest.xor(generator) : rest).shiftLeft(1);
    }
    rest = rest.flipBit(0);
    return rest.signum() == 0 || rest.equals(generator);
  }

  /**
   * The least e with x^e = 1, by baby and giant steps; 0 if it is above the stride's square. The
   * degree is at most 64, and remainders are held in the highest bits of a long.
   */
  static long period(BigInteger generator, int stride) {
    int degree = degree(generator);
    long modulus = generator.longValue() << (64 - degree);
    long[] powers = new long[stride + degree];
    powers[0] = 1L << (64 - degree);
    Map<Long, Integer> exponents = new HashMap<>(2 * stride);
    for (int i = 0; i + 1 < powers.length; i++) {
      if (i < stride && exponents.put(powers[i], i) != null) {
        return i;
      }
      powers[i + 1] = powers[i] << 1 ^ (powers[i] < 0 ? modulus : 0);
    }
    long power = powers[stride];
    for (long giant = 1; giant <= stride; giant++) {
      if (exponents.containsKey(power)) {
        return giant * stride - exponents.get(power);
      }
      long product = 0;
      for (long rest = power >>> (64 - degree); rest != 0; rest &= rest - 1) {
        product ^= powers[stride + Long.numberOfTrailingZeros(rest)];
      }
      power = product;
    }
    return 0;
  }

  /** It is -1 for zero, and for a negative number, which is no polynomial. */
  static int degree(BigInteger polynomial) {
    return polynomial.signum() > 0 ? polynomial.bitLength() - 1 : -1;
  }

  static BigInteger multiply(BigInteger polynomial, int factor) {
    BigInteger product = BigInteger.ZERO;
    for (int rest = factor; rest != 0; rest &= rest - 1) {
      product = product.xor(polynomial.shiftLeft(Integer.numberOfTrailingZeros(rest)));
    }
    return product;
  }

  /** The numerically least primitive polynomial of this degree, such as x^3 + x + 1. */
  static int primitive(int degree) {
    int candidate = (1 << degree) + 1;
    while (period(BigInteger.valueOf(candidate), 2 << (degree / 2)) != (1 << degree) - 1) {
      candidate += 2;
    }
    return candidate;
  }

  static int timesX(int remainder, int modulus) {
    return Math.min(remainder << 1, remainder << 1 ^ modulus);
  }

  static String format(BigInteger polynomial) {
    String more = polynomial.bitCount() > MAX_PRINTED_TERMS ? " + ..." : "";
    return IntStream.iterate(degree(polynomial), i -> i >= 0, i -> i - 1)
        .filter(polynomial::testBit)
        .limit(MAX_PRINTED_TERMS)
        .mapToObj(i -> i == 0 ? "1" : i == 1 ? "x" : "x^" + i)
        .collect(Collectors.joining(" + ", "", more));
  }
}
