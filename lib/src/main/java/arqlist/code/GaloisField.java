package arqlist.code;

import java.util.ArrayList;
import java.util.List;

/**
 * GF(2^m): the polynomials modulo a primitive one of degree m, each in the bits of an int. As the
 * modulus is primitive, every element but 0 is a power of x, which the books call alpha.
 */
final class GaloisField {
  /** What a family that is built on this field says of its shortened and punctured codes. */
  static final String CUT_NOTE =
      "The weights may depend on the primitive polynomial, here the least. For another, give the generator as CRC(POLYNOMIAL,k), or the matrix as H:FILE.";

  // powers[i] is alpha^i, and logs is the inverse.
  private final int[] powers;
  private final int[] logs;

  GaloisField(int m) {
    int modulus = leastPrimitive(m);
    powers = new int[(1 << m) - 1];
    logs = new int[1 << m];
    int power = 1;
    for (int i = 0; i < powers.length; i++) {
      powers[i] = power;
      logs[power] = i;
      power = timesX(power, modulus);
    }
  }

  /**
   * The product of x + alpha^i over the i of a cyclotomic coset: the least binary polynomial with
   * any of these roots. On the way its coefficients are field elements, and in the end 0 or 1.
   */
  int minimalPolynomial(int[] coset) {
    int[] coefficients = {1};
    for (int i : coset) {
      int[] product = new int[coefficients.length + 1];
      for (int power = 0; power < coefficients.length; power++) {
        product[power + 1] ^= coefficients[power];
        product[power] ^= timesAlphaTo(i, coefficients[power]);
      }
      coefficients = product;
    }
    int polynomial = 0;
    for (int power = 0; power < coefficients.length; power++) {
      polynomial |= coefficients[power] << power;
    }
    return polynomial;
  }

  private int timesAlphaTo(int exponent, int element) {
    return element == 0 ? 0 : powers[(logs[element] + exponent) % powers.length];
  }

  /** The numerically least primitive polynomial of a degree up to 30, such as x^3 + x + 1. */
  static int leastPrimitive(int m) {
    int order = (1 << m) - 1;
    List<Integer> primes = primeFactors(order);
    int candidate = (1 << m) + 1;
    while (!hasOrder(order, primes, candidate)) {
      candidate += 2; // Without the term 1 it would have the factor x.
    }
    return candidate;
  }

  /** The order of x is e if x^e = 1, and x^(e/q) is not 1 for any prime factor q of e. */
  private static boolean hasOrder(int order, List<Integer> primes, int modulus) {
    for (int prime : primes) {
      if (powerOfX(order / prime, modulus) == 1) {
        return false;
      }
    }
    return powerOfX(order, modulus) == 1;
  }

  private static List<Integer> primeFactors(int number) {
    List<Integer> primes = new ArrayList<>();
    int rest = number;
    for (int divisor = 2; divisor <= rest / divisor; divisor++) {
      while (rest % divisor == 0) {
        primes.add(divisor);
        rest /= divisor;
      }
    }
    if (rest > 1) {
      primes.add(rest);
    }
    return primes;
  }

  private static int powerOfX(int exponent, int modulus) {
    if (exponent == 0) {
      return 1;
    }
    int root = powerOfX(exponent / 2, modulus);
    int square = multiply(root, root, modulus);
    return exponent % 2 == 0 ? square : timesX(square, modulus);
  }

  /** By Horner's rule, over the terms of b. */
  private static int multiply(int a, int b, int modulus) {
    int product = 0;
    for (int term = Integer.highestOneBit(b); term > 0; term >>= 1) {
      product = timesX(product, modulus);
      if ((b & term) != 0) {
        product ^= a;
      }
    }
    return product;
  }

  private static int timesX(int element, int modulus) {
    int shifted = element << 1;
    return shifted >= Integer.highestOneBit(modulus) ? shifted ^ modulus : shifted;
  }
}
