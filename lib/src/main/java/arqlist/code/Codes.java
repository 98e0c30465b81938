package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Lazy;
import arqlist.internal.Limits;
import arqlist.internal.Ranges;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The families of codes. */
public final class Codes {
  private static final int MAX_M = 30;
  private static final int GOLAY_GENERATOR = 0b1100_0111_0101;
  private static final String OTHER_COLUMNS =
      "Other check columns, such as Hsiao's, give other weights. For those, give your own matrix as H:FILE.";

  private Codes() {}

  /** The [2^m - 1, 2^m - 1 - m, 3] code, in cyclic form with the least primitive polynomial. */
  public static LinearCode hamming(int m) {
    Ranges.within("For a length near 2^m, the parameter m", m, 2, MAX_M);
    String name = "Hamming(" + m + ")";
    int n = (1 << m) - 1;
    // The dual is the simplex code, whose n nonzero words all have weight 2^(m-1).
    LinearCode code = Polynomials.code(name, BigInteger.valueOf(Polynomials.primitive(m)), n);
    return code.with(code.structure().withWeights(() -> oneWeight(n, 1 << (m - 1), n).dual()))
        .withCutNote(Polynomials.LEAST_PRIMITIVE);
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
    require(k >= 1 && k < 1 << MAX_M, "A Hamming code needs k from 1 to 2^30 - 31, not %s", k);
    int m =
        IntStream.iterate(2, i -> i + 1).filter(i -> (1L << i) - i > k).findFirst().orElseThrow();
    int length = k + m;
    String name = "Hamming(" + n + "," + k + ")";
    String message = "There is no %s, but Hamming(%s,%s), and SEC-DED with one bit more";
    require(n == length || n == length + 1, message, name, length, k);
    if (length == (1L << m) - 1) {
      return n == length ? hamming(m) : extendedHamming(m);
    }
    require(n <= Limits.MAX_LENGTH, "%s is past the limit of n = 2^20", name);
    String remark = "shortened to the check columns 1 to " + length + " in binary";
    List<Word> checks = Lazy.list(m, row -> Word.of(length, i -> ((i + 1) >> row) % 2 == 1));
    Description text = new Description(name, remark).withNote(OTHER_COLUMNS);
    LinearCode code = LinearCode.of(text, Subspace.orthogonalTo(length, checks));
    return n == length ? code : code.extended().named(name);
  }

  /** The [2^m - 1, m, 2^(m-1)] dual of a Hamming code. */
  public static LinearCode simplex(int m) {
    return hamming(m).dual().named("Simplex(" + m + ")");
  }

  /** RM(r,m), of length 2^m and minimum distance 2^(m-r). */
  public static LinearCode reedMuller(int order, int m) {
    String name = "RM(" + order + "," + m + ")";
    Ranges.within("In " + name + ", m", m, 1, MAX_M);
    require(order <= m || order > MAX_M, "There is no %s. Did you mean RM(%s,%s)?", name, m, order);
    Ranges.within("In " + name + ", the order r", order, 0, m);
    return ReedMuller.code(order, m).named(name);
  }

  /** The [n, 1, n] code. */
  public static LinearCode repetition(int n) {
    require(n >= 1, "There is no Repetition(%s): n must be at least 1", n);
    Supplier<Subspace> words = () -> Subspace.spannedBy(n, List.of(Word.of(n, i -> true)));
    Structure known = Structure.NONE.withWeights(() -> oneWeight(n, n, 1));
    return new LinearCode(new Description("Repetition(" + n + ")"), n, 1, words, known);
  }

  /** The [n, n - 1, 2] code of the words of even weight. */
  public static LinearCode parity(int n) {
    require(n >= 2, "There is no Parity(%s): n must be at least 2", n);
    Supplier<Subspace> words = () -> Subspace.orthogonalTo(n, List.of(Word.of(n, i -> true)));
    Structure known = repetition(n).structure().dual();
    return new LinearCode(new Description("Parity(" + n + ")"), n, n - 1, words, known);
  }

  /** The [23, 12, 7] or [24, 12, 8] Golay code. */
  public static LinearCode golay(int n) {
    require(n == 23 || n == 24, "There is no Golay(%s); use Golay(23) or Golay(24)", n);
    LinearCode code = Polynomials.code("Golay(23)", BigInteger.valueOf(GOLAY_GENERATOR), 23);
    return n == 23 ? code : code.extended().named("Golay(24)");
  }

  /** The primitive, narrow-sense BCH code, for n = 2^m - 1 up to 65,535, or a shortened one. */
  public static LinearCode bch(int n, int k) {
    return Bch.code(n, k, false);
  }

  /** The BCH code with a parity bit, which n counts. */
  public static LinearCode extendedBch(int n, int k) {
    return Bch.code(n, k, true);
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
    require(
        Polynomials.dividesCycle(generator, n),
        "%s does not divide x^%s + 1, so it generates no cyclic code of that length. For its multiples of %2$s bits, write CRC(%1$s,%3$s)",
        text,
        n,
        n + 1 - generator.bitLength());
    return Polynomials.code("Cyclic(" + n + "," + text.replace(" ", "") + ")", generator, n);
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
    String normal = "0x" + generator.clearBit(width).toString(16).toUpperCase(Locale.ROOT);
    require(
        generator.testBit(0),
        "The CRC polynomial %s lacks the term 1. Give the whole polynomial, not a reflected or Koopman value",
        Polynomials.format(generator));
    Ranges.within("A CRC's data bits", dataBits, 1, Integer.MAX_VALUE - width);
    String name = "CRC(" + width + "," + normal + "," + dataBits + ")";
    return Polynomials.code(name, generator, dataBits + width)
        .described(name, dataBits + (dataBits == 1 ? " data bit" : " data bits"));
  }

  private static WeightDistribution oneWeight(int length, int weight, int count) {
    return WeightDistribution.trusted(
        length, Map.of(0, BigInteger.ONE, weight, BigInteger.valueOf(count)));
  }
}
