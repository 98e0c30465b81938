package arqlist.code;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Lazy;
import arqlist.internal.Limits;
import arqlist.internal.Ranges;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** The families of codes. */
public final class Codes {
  private static final int MAX_M = 30;
  private static final int MAX_HAMMING_K = (1 << MAX_M) - 1 - MAX_M;
  private static final int GOLAY_GENERATOR = 0b1100_0111_0101;
  private static final String OTHER_COLUMNS =
      "Other check columns, such as Hsiao's, give other weights. For those, give your own matrix as H:FILE.";

  private Codes() {}

  /** The [2^m - 1, 2^m - 1 - m, 3] code, in cyclic form with the least primitive polynomial. */
  public static LinearCode hamming(int m) {
    Ranges.within("For a length near 2^m, the parameter m", m, 2, MAX_M);
    int n = (1 << m) - 1;
    BigInteger generator = BigInteger.valueOf(GaloisField.leastPrimitive(m));
    LinearCode code = PolynomialCode.of("Hamming(" + m + ")", generator, n);
    // The dual is the simplex code, whose n nonzero words all have weight 2^(m-1).
    Structure known = code.structure().withWeights(() -> oneWeight(n, 1 << (m - 1), n).dual());
    return code.with(known).withCutNote(GaloisField.CUT_NOTE);
  }

  /** The [2^m, 2^m - 1 - m, 4] Hamming code with a parity bit. */
  public static LinearCode extendedHamming(int m) {
    return hamming(m).extended().named("ExtendedHamming(" + m + ")");
  }

  /**
   * The Hamming code with this n and k, or the extended one if there is a check bit to spare.
   * Between the full sizes it is Hamming's own construction: the checks' columns count from 1.
   */
  public static LinearCode hamming(int n, int k) {
    require(k >= 1 && k <= MAX_HAMMING_K, "A Hamming code needs k from 1 to 2^30 - 31, not %s", k);
    // With m checks there are 2^m - 1 different columns, and the code needs k + m of them.
    int m = 2;
    while ((1 << m) - 1 < k + m) {
      m++;
    }
    int length = k + m;
    boolean full = length == (1 << m) - 1;
    String name = "Hamming(" + n + "," + k + ")";
    require(
        full || length < Limits.MAX_LENGTH,
        "%s is past the limit of n = 2^20 for a shortened code; the next full size is Hamming(%s)",
        name,
        m);
    if (n != length && n != length + 1) {
      String size = length < Limits.MAX_LENGTH ? length + "," + k : String.valueOf(m);
      throw refusal("There is no %s, but Hamming(%s), and SEC-DED with one bit more", name, size);
    }
    if (full) {
      return n == length ? hamming(m) : extendedHamming(m);
    }
    LinearCode code = countingHamming(name, length, m);
    return n == length ? code : code.extended().named(name);
  }

  /** Column i of the m checks, from 1 on, is the number i in binary. */
  private static LinearCode countingHamming(String name, int length, int m) {
    List<Word> checks = Lazy.list(m, row -> Word.of(length, i -> ((i + 1) >> row) % 2 == 1));
    String remark = "shortened to the check columns 1 to " + length + " in binary";
    Description text = new Description(name, remark).withNote(OTHER_COLUMNS);
    return LinearCode.of(text, NullSpace.of(length, checks));
  }

  /** The [2^m - 1, m, 2^(m-1)] dual of a Hamming code. */
  public static LinearCode simplex(int m) {
    return hamming(m).dual().named("Simplex(" + m + ")");
  }

  /** RM(r,m), of length 2^m and minimum distance 2^(m-r). */
  public static LinearCode reedMuller(int order, int m) {
    String name = "RM(" + order + "," + m + ")";
    Ranges.within("In " + name + ", m", m, 1, MAX_M);
    boolean swapped = order > m && order <= MAX_M;
    require(!swapped, "There is no %s. Did you mean RM(%s,%s)?", name, m, order);
    Ranges.within("In " + name + ", the order r", order, 0, m);
    return ReedMuller.code(order, m).named(name);
  }

  /** The [n, 1, n] code. */
  public static LinearCode repetition(int n) {
    require(n >= 1, "There is no Repetition(%s): n must be at least 1", n);
    Supplier<Subspace> words = () -> RowSpace.of(n, List.of(Word.of(n, i -> true)));
    Structure known = Structure.NONE.withWeights(() -> oneWeight(n, n, 1));
    return new LinearCode(new Description("Repetition(" + n + ")"), n, 1, words, known);
  }

  /** The [n, n - 1, 2] code of the words of even weight. */
  public static LinearCode parity(int n) {
    require(n >= 2, "There is no Parity(%s): n must be at least 2", n);
    Supplier<Subspace> words = () -> NullSpace.of(n, List.of(Word.of(n, i -> true)));
    Structure known = repetition(n).structure().dual();
    return new LinearCode(new Description("Parity(" + n + ")"), n, n - 1, words, known);
  }

  /** The [23, 12, 7] or [24, 12, 8] Golay code. */
  public static LinearCode golay(int n) {
    require(n == 23 || n == 24, "There is no Golay(%s); use Golay(23) or Golay(24)", n);
    LinearCode code = PolynomialCode.of("Golay(23)", BigInteger.valueOf(GOLAY_GENERATOR), 23);
    return n == 23 ? code : code.extended().named("Golay(24)");
  }

  /** The primitive, narrow-sense BCH code, for n = 2^m - 1 up to 65,535, or a shortened one. */
  public static LinearCode bch(int n, int k) {
    return Bch.plain(n, k);
  }

  /** The BCH code with a parity bit, which n counts. */
  public static LinearCode extendedBch(int n, int k) {
    return Bch.extended(n, k);
  }

  /**
   * The cyclic code of length n. A word's first bit is its highest coefficient.
   *
   * @param generator a divisor of x^n + 1, bit i for x^i
   */
  public static LinearCode cyclic(int n, BigInteger generator) {
    Ranges.within("A cyclic code's length", n, 1, Limits.MAX_LENGTH);
    Ranges.within("The generator's degree", Polynomials.degree(generator), 0, n - 1);
    String text = Polynomials.format(generator);
    if (!Polynomials.dividesCycle(generator, n)) {
      throw refusal(
          "%s does not divide x^%s + 1, so it generates no cyclic code of that length%s",
          text, n, asCrc(generator, n));
    }
    return PolynomialCode.of("Cyclic(" + n + "," + text.replace(" ", "") + ")", generator, n);
  }

  /** A further sentence on how to get the polynomial's multiples, if it can serve as a CRC. */
  private static String asCrc(BigInteger generator, int n) {
    int width = Polynomials.degree(generator);
    if (!generator.testBit(0) || width > Limits.MAX_CRC_WIDTH) {
      return "";
    }
    String spec =
        generator.bitCount() > Polynomials.MAX_PRINTED_TERMS
            ? crcName(generator, n - width)
            : "CRC(" + Polynomials.format(generator) + "," + (n - width) + ")";
    return ". For its multiples of " + n + " bits, write " + spec;
  }

  /**
   * The frames of so many data bits followed by their CRC. Initial values, final inversion and bit
   * reflection do not change the distances between frames, so they are no parameters.
   *
   * @param generator the whole polynomial, bit i for x^i: 0x11021 for CRC-16/CCITT
   */
  public static LinearCode crc(BigInteger generator, int dataBits) {
    int width = Polynomials.degree(generator);
    Ranges.within("A CRC's width", width, 1, Limits.MAX_CRC_WIDTH);
    require(
        generator.testBit(0),
        "The CRC polynomial %s lacks the term 1. Give the whole polynomial, not a reflected or Koopman value",
        Polynomials.format(generator));
    Ranges.within("A CRC's data bits", dataBits, 1, Integer.MAX_VALUE - width);
    String name = crcName(generator, dataBits);
    return PolynomialCode.of(name, generator, dataBits + width)
        .described(name, dataBits + (dataBits == 1 ? " data bit" : " data bits"));
  }

  /** With the polynomial in normal notation, which leaves the highest term out. */
  private static String crcName(BigInteger generator, int dataBits) {
    int width = Polynomials.degree(generator);
    String normal = generator.clearBit(width).toString(16).toUpperCase(Locale.ROOT);
    return "CRC(" + width + ",0x" + normal + "," + dataBits + ")";
  }

  /** The zero word, and so many words of one other weight. */
  private static WeightDistribution oneWeight(int length, int weight, int count) {
    return WeightDistribution.trusted(
        length, Map.of(0, BigInteger.ONE, weight, BigInteger.valueOf(count)));
  }
}
