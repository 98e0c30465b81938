package arqlist.code;

import arqlist.internal.Bits;
import arqlist.internal.Lazy;
import arqlist.internal.search.InformationSet;
import java.math.BigInteger;
import java.util.List;

/**
 * The code of the multiples of a generator polynomial g(x), up to some length n: a CRC or a cyclic
 * code. Position i of a word is its coefficient of x^(n-1-i), so the highest power comes first.
 */
final class PolynomialCode {
  private PolynomialCode() {}

  static LinearCode of(String name, BigInteger generator, int length) {
    return new LinearCode(
        new Description(name, "g(x) = " + Polynomials.format(generator)),
        length,
        length - Polynomials.degree(generator),
        () -> space(generator, length),
        Structure.ofMultiples(generator));
  }

  /** It is built from the generator matrix or the parity-check matrix, whichever is smaller. */
  private static Subspace space(BigInteger generator, int length) {
    int degree = Polynomials.degree(generator);
    int dimension = length - degree;
    if (dimension <= degree) {
      List<Word> shifts = Lazy.list(dimension, i -> word(generator.shiftLeft(i), length));
      return RowSpace.of(length, shifts);
    }
    return NullSpace.of(length, checks(generator, length));
  }

  private static Word word(BigInteger polynomial, int length) {
    return Word.of(length, i -> polynomial.testBit(length - 1 - i));
  }

  /** The matrix whose column for x^i is the remainder of x^i. A multiple's columns sum to 0. */
  private static List<Word> checks(BigInteger generator, int length) {
    int degree = Polynomials.degree(generator);
    Echelon.checkSize(degree, length);
    long[][] columns = Polynomials.remainders(generator, 0, length);
    return Lazy.list(degree, row -> Word.of(length, i -> Bits.get(columns[length - 1 - i], row)));
  }

  /**
   * The systematic form: each power from the degree on, plus its remainder, is a multiple. So is
   * every shift of a multiple, which lets the highest power serve as an anchor.
   */
  static InformationSet informationSet(BigInteger generator, int length) {
    int degree = Polynomials.degree(generator);
    int[] positions = new int[length - 1];
    int next = 0;
    for (int power = degree; power < length - 1; power++) {
      positions[next++] = length - 1 - power;
    }
    for (int power = 0; power < degree; power++) {
      positions[next++] = length - 1 - power;
    }
    return InformationSet.anchored(positions, Polynomials.remainders(generator, degree, length));
  }
}
