package arqlist.code;

import arqlist.internal.Lazy;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.primes.Primes;

/** Polynomials over GF(2), held as integers whose bit i is the coefficient of x^i. */
final class Polynomials {
  private static final int MAX_PRINTED_TERMS = 40;

  private Polynomials() {}

  /** The code of the multiples of the generator. A word's first bit is its highest coefficient. */
  static LinearCode code(String name, BigInteger generator, int length) {
    int degree = generator.bitLength() - 1;
    int dimension = length - degree;
    return new LinearCode(
        new Description(name, ", g(x) = " + format(generator), "", List.of()),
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
    int degree = generator.bitLength() - 1;
    if (degree == 0) {
      return List.of();
    }
    Subspace.checkSize(degree, length);
    BigInteger[] remainders =
        Stream.iterate(
                BigInteger.ONE,
                r -> r.testBit(degree - 1) ? r.shiftLeft(1).xor(generator) : r.shiftLeft(1))
            .limit(length)
            .toArray(BigInteger[]::new);
    return Lazy.list(degree, row -> Word.of(length, i -> remainders[length - 1 - i].testBit(row)));
  }

  /** Whether the polynomial divides x^n + 1, by a long division of n - degree steps. */
  static boolean dividesCycle(BigInteger generator, int n) {
    int degree = generator.bitLength() - 1;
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
    int degree = generator.bitLength() - 1;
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

  static BitSet terms(BigInteger polynomial) {
    BitSet terms = new BitSet();
    IntStream.range(0, polynomial.bitLength()).filter(polynomial::testBit).forEach(terms::set);
    return terms;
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
    int order = (1 << degree) - 1;
    List<Integer> primes = Primes.primeFactors(order);
    for (int candidate = (1 << degree) + 1; ; candidate += 2) {
      // The order of x is 2^degree - 1 if it divides that, and no largest proper divisor of it.
      int modulus = candidate;
      if (powerOfX(order, modulus) == 1
          && primes.stream().allMatch(prime -> powerOfX(order / prime, modulus) != 1)) {
        return candidate;
      }
    }
  }

  private static int powerOfX(int exponent, int modulus) {
    if (exponent == 0) {
      return 1;
    }
    int root = powerOfX(exponent / 2, modulus);
    int square = 0;
    for (int bit = Integer.highestOneBit(root); bit > 0; bit >>= 1) {
      square = timesX(square, modulus) ^ ((root & bit) == 0 ? 0 : root);
    }
    return exponent % 2 == 0 ? square : timesX(square, modulus);
  }

  static int timesX(int remainder, int modulus) {
    return Math.min(remainder << 1, remainder << 1 ^ modulus);
  }

  static String format(BigInteger polynomial) {
    return IntStream.iterate(polynomial.bitLength() - 1, i -> i >= 0, i -> i - 1)
        .filter(polynomial::testBit)
        .limit(MAX_PRINTED_TERMS)
        .mapToObj(
            i ->
                switch (i) {
                  case 0 -> "1";
                  case 1 -> "x";
                  default -> "x^" + i;
                })
        .collect(
            Collectors.joining(
                " + ", "", polynomial.bitCount() > MAX_PRINTED_TERMS ? " + ..." : ""));
  }
}
