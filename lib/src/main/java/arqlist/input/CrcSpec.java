package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.internal.Checks;
import arqlist.internal.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A CRC by its name, or by its polynomial in any notation.
 *
 * @param generator the whole polynomial
 * @param length the length as typed, or BITS if there is none
 * @param warning why another polynomial may have been meant, or empty
 */
record CrcSpec(BigInteger generator, String length, String warning) {
  private static final String DIGITS = "0x\\p{XDigit}+|\\p{XDigit}+h|(?:0b)?[01]+";
  private static final Pattern CONSTANT =
      Pattern.compile("(reflected:|koopman:|)(" + DIGITS + ")u?l*");
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,10})(data)?(bits?|(byte|octet)s?)?");
  private static final String DOUBT =
      "No catalogued CRC has this polynomial, but its constant is known in another notation. You may mean ";

  static CrcSpec of(Call call) {
    List<String> arguments = call.arguments();
    int count = arguments.size();
    if (!call.key().equals("crc")) {
      BigInteger generator = CrcCatalogue.generator(call);
      require(count <= 1, "%s takes one length, as in %1$s(48) or %1$s(6 bytes)", call.name());
      String warning = call.key().equals("crc11") ? "This is FlexRay's; 5G's is CRC-11/5G" : "";
      return new CrcSpec(generator, count == 0 ? "BITS" : arguments.get(0), warning);
    }
    if (count == 0 || count > 3) {
      throw call.mistyped();
    }
    // Of two arguments, the first is a width unless it is binary of three digits or more.
    boolean sized = count == 3 || (count == 2 && arguments.get(0).matches("(?![01]{3})\\d{1,3}"));
    int width = sized ? call.number(arguments.get(0)) : 0;
    int most = Limits.MAX_CRC_WIDTH;
    require(
        !sized || (width >= 1 && width <= most),
        "A CRC's width must be from 1 to %s, not %s",
        most,
        width);
    String text = arguments.get(sized ? 1 : 0);
    String length = count > (sized ? 2 : 1) ? arguments.get(count - 1) : "BITS";
    Matcher constant = CONSTANT.matcher(text.replace("_", "").replace("reversed:", "reflected:"));
    if (constant.matches() && text.length() <= 2 * most) {
      return ofConstant(width, constant.group(1), constant.group(2), length);
    }
    BigInteger generator = polynomial(text);
    int degree = generator.bitLength() - 1;
    require(!sized || degree == width, "The polynomial has degree %s, not %s", degree, width);
    return new CrcSpec(generator, length, "");
  }

  /** A whole polynomial: a sum of powers, or all its coefficients in binary or hex. */
  static BigInteger polynomial(String text) {
    if (text.matches(DIGITS)) {
      int radix = text.matches("(0b)?[01]+") ? 2 : 16;
      return new BigInteger(text.replaceAll(radix == 2 ? "0b" : "0x|h", ""), radix);
    }
    String advice =
        "'%s' is no polynomial. Write hex as 0xB, or each power of one variable once, as in x^3+x+1";
    List<Term> terms = Term.parse(Term.plain(text), term -> refusal(advice, Checks.excerpt(text)));
    BigInteger sum = BigInteger.ZERO;
    for (Term term : terms) {
      sum = term.coefficient().equals("1") ? sum.setBit(term.degree()) : sum;
    }
    require(
        sum.bitCount() == terms.size() && Term.variables(terms).size() == 1,
        advice,
        Checks.excerpt(text));
    return sum;
  }

  /** The stated width is 0 if there is none, and the notation is empty if it is the normal one. */
  private static CrcSpec ofConstant(int stated, String notation, String digits, String length) {
    boolean fits = stated == 0 || digits.length() == stated || digits.length() == stated + 1;
    require(fits || !digits.matches("\\d+"), "Is %s binary or hex? Put 0b or 0x before it", digits);
    BigInteger value = polynomial(digits);
    int width = stated > 0 ? stated : value.bitLength();
    List<String> possible = new ArrayList<>();
    List<String> known = new ArrayList<>();
    for (String other : List.of("", "reflected:", "koopman:")) {
      int bits = stated == 0 && other.isEmpty() ? normalWidth(digits, value) : width;
      BigInteger reading = reading(other, value, bits);
      String head = other.equals("koopman:") ? other : bits + "," + other;
      String spec = "CRC(%s0x%X,%s)".formatted(head, value, length);
      String names = CrcCatalogue.names(reading, "");
      if (!names.isEmpty()) {
        known.add(spec + " for " + names);
      } else if (reading.testBit(0) && (stated > 0 || !other.isEmpty())) {
        possible.add(spec);
      }
    }
    String advice = String.join("; or ", known.isEmpty() ? possible : known);
    boolean bare = stated == 0 && notation.isEmpty();
    require(
        !bare || digits.matches("(0b)?1[01]*1"),
        "%s alone is ambiguous. Write CRC(WIDTH,%1$s,%s) if it is in normal notation; or %s",
        digits,
        length,
        advice);
    BigInteger generator = bare ? value : reading(notation, value, width);
    require(!advice.isEmpty(), "%s is no polynomial of a CRC of width %s", digits, width);
    require(
        generator.testBit(0),
        "%s lacks the top term or the term 1, so it is probably in another notation. Write %s",
        notation + digits,
        advice);
    // Textbooks' short binary polynomials meet the catalogue only by chance.
    boolean doubtful =
        !known.isEmpty() && CrcCatalogue.names(generator, "").isEmpty() && !(bare && width < 8);
    return new CrcSpec(generator, length, doubtful ? DOUBT + advice : "");
  }

  /** A constant without a width may be a whole polynomial, or else fill its hex digits. */
  private static int normalWidth(String digits, BigInteger value) {
    boolean whole = digits.matches("(0b)?[01]+") || !CrcCatalogue.names(value, "").isEmpty();
    return whole ? value.bitLength() - 1 : 4 * digits.replaceAll("0x|h", "").length();
  }

  /** The whole polynomial, or 0. Normal notation leaves the top term out, but may have it too. */
  private static BigInteger reading(String notation, BigInteger value, int width) {
    if (notation.isEmpty() ? value.bitLength() > width + 1 : value.bitLength() != width) {
      return BigInteger.ZERO;
    }
    return switch (notation) {
      case "reflected:" -> new BigInteger("1" + new StringBuilder(value.toString(2)).reverse(), 2);
      case "koopman:" -> value.shiftLeft(1).setBit(0);
      default -> value.setBit(width);
    };
  }

  boolean hasLength() {
    return !length.equals("BITS");
  }

  int dataBits(Call call) {
    Matcher figure = LENGTH.matcher(length);
    require(
        figure.matches(),
        "%s needs the length of its data as its last figure: 48 for bits, or 6 bytes",
        Checks.excerpt(call.spec()));
    long bits = Long.parseLong(figure.group(1)) * (figure.group(4) == null ? 1 : 8);
    require(bits <= Integer.MAX_VALUE, "The length %s is too large", length);
    return (int) bits;
  }

  LinearCode code(Call call) {
    LinearCode code = Codes.crc(generator, dataBits(call));
    String names = CrcCatalogue.names(generator, call.name());
    code = code.described(code.name(), names.isEmpty() ? "" : "as in " + names);
    return warning.isEmpty() ? code : code.withWarning(warning);
  }
}
