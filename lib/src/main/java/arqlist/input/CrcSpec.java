package arqlist.input;

import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.internal.Checks;
import arqlist.internal.Limits;
import arqlist.internal.Ranges;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A CRC by its name, or by its polynomial in any notation.
 *
 * @param generator the whole polynomial
 * @param order what its name or notation says of each byte's bits, or else the high bit first
 * @param orderIsSure whether the name or notation leaves no doubt of that
 * @param length the length as typed, or BITS if there is none
 * @param warning why another polynomial may have been meant, or empty
 */
record CrcSpec(
    BigInteger generator, BitOrder order, boolean orderIsSure, String length, String warning) {
  private static final Pattern CONSTANT =
      Pattern.compile("(reflected:|koopman:|)(" + TypedPolynomial.DIGITS + ")u?l*");
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,10})(?:data)?(bits?|bytes?|octets?|b|kib|mib|)");
  private static final String DOUBT =
      "No catalogued CRC has this polynomial, but its constant is known in another notation. You may mean ";
  private static final String KOOPMAN =
      "The constant was read in normal notation. If it is in Koopman's, write CRC(koopman:0x%X,%s); if not, 0x%X says so";
  private static final String ORDER =
      "This leaves the bit order in doubt, and the %s bit of each byte was taken first. Write your device's own CRC, or give the bit order as \"low\" or \"high\". Low bit first: %s. High bit first: %s";

  static CrcSpec of(Call call) {
    List<String> arguments = call.arguments();
    int count = arguments.size();
    if (!call.key().equals("crc")) {
      CrcCatalogue.Entry crc = CrcCatalogue.named(call);
      require(count <= 1, "%s takes one length, as in %1$s(48) or %1$s(6 bytes)", call.name());
      String warning = call.key().equals("crc11") ? "This is FlexRay's; 5G's is CRC-11/5G" : "";
      String length = count == 0 ? "BITS" : arguments.get(0);
      return new CrcSpec(
          crc.generator(), crc.order(), !crc.isDisputed(call.name()), length, warning);
    }
    if (count == 0 || count > 3) {
      throw call.mistyped();
    }
    // Of two arguments, the first is a width unless it is binary of three digits or more.
    boolean sized = count == 3 || (count == 2 && arguments.get(0).matches("(?![01]{3})\\d{1,3}"));
    int width = sized ? call.number(arguments.get(0)) : 0;
    if (sized) {
      Ranges.within("A CRC's width", width, 1, Limits.MAX_CRC_WIDTH);
    }
    String text = arguments.get(sized ? 1 : 0);
    String length = count > (sized ? 2 : 1) ? arguments.get(count - 1) : "BITS";
    Matcher constant = CONSTANT.matcher(text.replace("_", "").replace("reversed:", "reflected:"));
    if (constant.matches() && text.length() <= 2 * Limits.MAX_CRC_WIDTH) {
      return ofConstant(width, constant.group(1), constant.group(2), length);
    }
    BigInteger generator = TypedPolynomial.read(text);
    int degree = generator.bitLength() - 1;
    require(!sized || degree == width, "The polynomial has degree %s, not %s", degree, width);
    return new CrcSpec(generator, BitOrder.HIGH_BIT_FIRST, false, length, "");
  }

  /** The stated width is 0 if there is none, and the notation is empty if it is the normal one. */
  private static CrcSpec ofConstant(int stated, String notation, String digits, String length) {
    boolean fits = stated == 0 || digits.length() == stated || digits.length() == stated + 1;
    require(fits || !digits.matches("\\d+"), "Is %s binary or hex? Put 0b or 0x before it", digits);
    BigInteger value = TypedPolynomial.read(digits);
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
    String message =
        "%s alone is ambiguous. Write CRC(WIDTH,%1$s,%s) if it is in normal notation; or %s";
    require(!bare || digits.matches("(0b)?1[01]*1|0o.*"), message, digits, length, advice);
    BigInteger generator = bare ? value : reading(notation, value, width);
    require(!advice.isEmpty(), "%s is no polynomial of a CRC of width %s", digits, width);
    require(
        generator.testBit(0),
        "%s lacks the top term or the term 1, so it is probably in another notation. Write %s",
        notation + digits,
        advice);
    String warning = "";
    if (notation.isEmpty() && CrcCatalogue.names(generator, "").isEmpty()) {
      // Textbooks' short binary polynomials meet the catalogue only by chance.
      if (!known.isEmpty() && !(bare && width < 8)) {
        warning = DOUBT + advice;
      } else if (value.bitLength() == stated) {
        warning = KOOPMAN.formatted(value, length, generator);
      }
    }
    boolean reflected = notation.equals("reflected:");
    BitOrder order = reflected ? BitOrder.LOW_BIT_FIRST : BitOrder.HIGH_BIT_FIRST;
    return new CrcSpec(generator, order, reflected, length, warning);
  }

  /** A constant without a width may be a whole polynomial, or else fill its hex digits. */
  private static int normalWidth(String digits, BigInteger value) {
    boolean whole = digits.matches("(0b)?[01]+|0o.*") || !CrcCatalogue.names(value, "").isEmpty();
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

  /** Why the other bit order may have been meant, or empty. */
  String orderWarning() {
    List<String> low = CrcCatalogue.names(generator, BitOrder.LOW_BIT_FIRST);
    List<String> high = CrcCatalogue.names(generator, BitOrder.HIGH_BIT_FIRST);
    if (orderIsSure || low.isEmpty()) {
      return "";
    }
    return ORDER.formatted(
        order == BitOrder.LOW_BIT_FIRST ? "low" : "high",
        String.join(", ", low),
        high.isEmpty() ? "no catalogued CRC" : String.join(", ", high));
  }

  int dataBits(Call call) {
    require(
        !call.inner().matches("(?s).*\\d\\h*((?i:[km]b?|[km]bytes?)|b|[KM]ib)\\h*"),
        "The length in %s is ambiguous: K may be 1000 or 1024, and b bits or bytes. Write bits, bytes or KiB",
        Checks.excerpt(call.spec()));
    Matcher figure = LENGTH.matcher(length);
    require(
        figure.matches(),
        "%s needs the length of its data as its last figure: 48 for bits, or 6 bytes",
        Checks.excerpt(call.spec()));
    int unit =
        switch (figure.group(2)) {
          case "", "bit", "bits" -> 1;
          case "kib" -> 8 << 10;
          case "mib" -> 8 << 20;
          default -> 8;
        };
    long bits = Long.parseLong(figure.group(1)) * unit;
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
