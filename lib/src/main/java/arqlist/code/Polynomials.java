package arqlist.code;

import arqlist.internal.Bits;
import arqlist.internal.search.InformationSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Polynomials over GF(2), held as integers whose bit i is the coefficient of x^i. */
final class Polynomials {
  /** {@link #format} cuts a polynomial short after so many terms. */
  static final int MAX_PRINTED_TERMS = 40;

  private Polynomials() {}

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

  /**
   * The remainders of x^from up to x^(to-1), as rows of bits. The first power is at most the
   * modulus's degree.
   */
  static long[][] remainders(BigInteger modulus, int from, int to) {
    int degree = degree(modulus);
    long[] modulusBits = new long[Bits.longsFor(degree + 1)];
    for (int i = 0; i < modulusBits.length; i++) {
      modulusBits[i] = modulus.shiftRight(Long.SIZE * i).longValue();
    }
    long[] power = new long[modulusBits.length];
    Bits.set(power, from);
    long[][] remainders = new long[to - from][];
    for (int i = 0; i < remainders.length; i++) {
      if (Bits.get(power, degree)) {
        Bits.add(modulusBits, power);
      }
      remainders[i] = Arrays.copyOf(power, InformationSet.longsInRow(degree));
      multiplyByX(power);
    }
    return remainders;
  }

  private static void multiplyByX(long[] polynomial) {
    for (int i = polynomial.length - 1; i > 0; i--) {
      long carry = polynomial[i - 1] >>> (Long.SIZE - 1);
      polynomial[i] = polynomial[i] << 1 | carry;
    }
    polynomial[0] <<= 1;
  }

  /** Whether the polynomial divides x^n + 1, by a long division of n - degree steps. */
  static boolean dividesCycle(BigInteger divisor, int n) {
    int degree = degree(divisor);
    Echelon.checkSize(Math.min(degree, n - degree), n);
    BigInteger rest = BigInteger.ONE.shiftLeft(degree);
    for (int power = degree; power < n; power++) {
      if (rest.testBit(degree)) {
        rest = rest.xor(divisor);
      }
      rest = rest.shiftLeft(1);
    }
    // This is x^n + 1 after all but the last step of the division.
    rest = rest.flipBit(0);
    return rest.signum() == 0 || rest.equals(divisor);
  }

  /**
   * The least e with x^e = 1 modulo a polynomial of degree up to 64, or 0 if that is above s^2. By
   * Shanks's method it takes 2s steps: the baby steps are x^b for b below s, the giant steps are
   * x^(g s), and where two meet, e = g s - b.
   */
  static long period(BigInteger modulus, int s) {
    // Remainders are held in the highest bits of a long. The term that overflows is the sign.
    int degree = degree(modulus);
    int unused = Long.SIZE - degree;
    long lowerTerms = modulus.longValue() << unused;
    long[] powers = new long[s + degree];
    powers[0] = 1L << unused;
    for (int i = 1; i < powers.length; i++) {
      boolean overflows = powers[i - 1] < 0;
      powers[i] = powers[i - 1] << 1 ^ (overflows ? lowerTerms : 0);
    }

    Map<Long, Integer> babySteps = new HashMap<>(2 * s);
    for (int b = 0; b < s; b++) {
      if (b > 0 && powers[b] == powers[0]) {
        return b;
      }
      babySteps.put(powers[b], b);
    }

    long giantStep = powers[s];
    for (long g = 1; g <= s; g++) {
      Integer b = babySteps.get(giantStep);
      if (b != null) {
        return g * s - b;
      }
      // Multiplying by x^s turns each term x^i into the remainder of x^(s+i).
      long product = 0;
      for (long terms = giantStep >>> unused; terms != 0; terms &= terms - 1) {
        product ^= powers[s + Long.numberOfTrailingZeros(terms)];
      }
      giantStep = product;
    }
    return 0;
  }

  /** Such as {@code x^3 + x + 1}. */
  static String format(BigInteger polynomial) {
    StringJoiner text = new StringJoiner(" + ");
    int printed = 0;
    for (int power = degree(polynomial); power >= 0; power--) {
      if (polynomial.testBit(power)) {
        if (printed++ == MAX_PRINTED_TERMS) {
          return text.add("...").toString();
        }
        text.add(term(power));
      }
    }
    return text.toString();
  }

  private static String term(int power) {
    return switch (power) {
      case 0 -> "1";
      case 1 -> "x";
      default -> "x^" + power;
    };
  }
}
