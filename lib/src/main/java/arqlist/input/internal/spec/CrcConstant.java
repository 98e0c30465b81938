package arqlist.input.internal.spec;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A constant such as 0x8005, which is another polynomial in each notation.
 *
 * @param digits the constant as it was typed
 * @param width the width that was stated with it, or 0
 * @param length the length of the data as it was typed, to repeat in advice
 */
record CrcConstant(String digits, BigInteger value, int width, String length) {
  private static final String OTHER_NOTATION =
      "No catalogued CRC has this polynomial, but its constant is known in another notation. You may mean ";
  private static final String KOOPMAN =
      "The constant was read in normal notation. If it is in Koopman's, write CRC(koopman:0x%X,%s); if not, write it with its top term, as 0x%X";

  /** The ways to write a polynomial as a number, each with its mark in a spec. */
  enum Style {
    /** The top term is left out, though it may be there too. */
    NORMAL(""),
    /** The normal constant with its bits reversed. */
    REFLECTED("reflected:"),
    /** The term 1 is left out. */
    KOOPMAN("koopman:");

    private final String mark;

    Style(String mark) {
      this.mark = mark;
    }

    static Style marked(String mark) {
      return mark.isEmpty() ? NORMAL : mark.equals(KOOPMAN.mark) ? KOOPMAN : REFLECTED;
    }
  }

  /** One way to read the constant: the spec that says so, and its whole polynomial. */
  private record Meaning(String spec, BigInteger generator) {
    String names() {
      return CrcCatalogue.names(generator, "");
    }
  }

  static CrcConstant of(String digits, int width, String length) {
    boolean fits = width == 0 || digits.length() == width || digits.length() == width + 1;
    require(fits || !digits.matches("\\d+"), "Is %s binary or hex? Put 0b or 0x before it", digits);
    return new CrcConstant(digits, TypedPolynomial.read(digits), width, length);
  }

  /** The whole polynomial in a notation. Where that gives none, the refusal offers the others. */
  BigInteger generator(Style style) {
    boolean bare = width == 0 && style == Style.NORMAL;
    if (bare && !digits.matches("(0b)?1[01]*1|0o.*")) { // Only binary and octal are always whole.
      throw ambiguous();
    }
    BigInteger generator = bare ? value : polynomial(style, statedOrOwnWidth());
    if (generator.testBit(0)) {
      return generator;
    }
    List<String> advice = catalogued();
    if (advice.isEmpty()) {
      advice = meanings().stream().map(Meaning::spec).toList();
    }
    require(
        !advice.isEmpty(), "%s is no polynomial of a CRC of width %s", digits, statedOrOwnWidth());
    throw refusal(
        "%s lacks the top term or the term 1, so it is probably in another notation. Write %s",
        style.mark + digits, String.join("; or ", advice));
  }

  /** Why an unmarked constant, which gave this polynomial, may be in another notation, or empty. */
  String warning(BigInteger generator) {
    // A textbook's short polynomial, as in CRC(1101,4), matches the catalogue only by chance.
    boolean textbook = width == 0 && value.bitLength() < 8;
    if (isCatalogued(generator) || textbook || catalogued().isEmpty()) {
      return "";
    }
    return OTHER_NOTATION + String.join("; or ", catalogued());
  }

  /** The same, or else that a constant such as 0x808D, which fills its width, may be Koopman's. */
  String anyWarning(BigInteger generator) {
    if (warning(generator).isEmpty() && !isCatalogued(generator) && value.bitLength() == width) {
      return KOOPMAN.formatted(value, length, generator);
    }
    return warning(generator);
  }

  /** Refuses hex without a width, as in CRC(0x1021,48), and offers the likeliest specs first. */
  private IllegalArgumentException ambiguous() {
    List<String> advice = new ArrayList<>(catalogued());
    if (value.testBit(0) && value.bitLength() > 1 && !isCatalogued(value)) {
      advice.add(meaning(Style.NORMAL, value.bitLength() - 1).spec + " if it has its top term");
    }
    if (catalogued().isEmpty()) {
      meanings().forEach(meaning -> advice.add(meaning.spec));
    }
    advice.add("CRC(WIDTH,%s,%s) with another width".formatted(digits, length));
    return refusal("%s alone is ambiguous. Write %s", digits, String.join("; or ", advice));
  }

  /** The specs under which the constant is a catalogued CRC, each with its names. */
  private List<String> catalogued() {
    return meanings().stream()
        .filter(meaning -> isCatalogued(meaning.generator))
        .map(meaning -> meaning.spec + " for " + meaning.names())
        .toList();
  }

  /** The constant in each notation in which it is a CRC's polynomial. */
  private List<Meaning> meanings() {
    List<Meaning> all =
        List.of(
            meaning(Style.NORMAL, width > 0 ? width : normalWidth()),
            meaning(Style.REFLECTED, statedOrOwnWidth()),
            meaning(Style.KOOPMAN, statedOrOwnWidth()));
    return all.stream()
        .filter(one -> one.generator.testBit(0) && one.generator.bitLength() > 1)
        .toList();
  }

  private Meaning meaning(Style style, int bits) {
    String head = style == Style.KOOPMAN ? style.mark : bits + "," + style.mark;
    return new Meaning("CRC(%s0x%X,%s)".formatted(head, value, length), polynomial(style, bits));
  }

  /** A reflected constant and Koopman's both fill their width. */
  private int statedOrOwnWidth() {
    return width > 0 ? width : value.bitLength();
  }

  /** A constant without a width may be a whole polynomial, or else fill its hex digits. */
  private int normalWidth() {
    boolean whole = digits.matches("(0b)?[01]+|0o.*") || isCatalogued(value);
    return whole ? Math.max(0, value.bitLength() - 1) : 4 * digits.replaceAll("0x|h", "").length();
  }

  /** The whole polynomial of so many check bits, or 0 if the constant does not fit them. */
  private BigInteger polynomial(Style style, int bits) {
    if (style == Style.NORMAL) {
      return value.bitLength() <= bits + 1 ? value.setBit(bits) : BigInteger.ZERO;
    }
    if (value.bitLength() != bits) {
      return BigInteger.ZERO;
    }
    if (style == Style.KOOPMAN) {
      return value.shiftLeft(1).setBit(0);
    }
    return new BigInteger("1" + new StringBuilder(value.toString(2)).reverse(), 2);
  }

  private static boolean isCatalogued(BigInteger generator) {
    return !CrcCatalogue.names(generator, "").isEmpty();
  }
}
