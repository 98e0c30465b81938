package arqlist.input.internal.spec;

import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.input.internal.spec.CrcConstant.Style;
import arqlist.internal.Checks;
import arqlist.internal.Limits;
import arqlist.internal.Ranges;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A CRC by its name, by its polynomial in any notation, or by its line in a catalogue.
 *
 * @param generator the whole polynomial
 * @param order what its name or notation says of each byte's bits, or else the high bit first
 * @param orderIsSure whether the name or notation leaves no doubt of that
 * @param length the length as typed, or BITS if there is none
 * @param warning why another polynomial may have been meant, or empty
 */
public record CrcSpec(
    BigInteger generator, BitOrder order, boolean orderIsSure, String length, String warning) {
  public static final String NO_LENGTH = "BITS";

  private static final Pattern CONSTANT =
      Pattern.compile("(reflected:|koopman:|)(" + TypedPolynomial.DIGITS + ")u?l*");
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,10})(?:data)?(bits?|bytes?|octets?|b|kib|mib|)");
  private static final Pattern XOR = Pattern.compile("xor(\\d{0,3})(?:checksum|sum)?");
  private static final Pattern PARAMETER =
      Pattern.compile("(\\w+)\\s*=\\s*(\"[^\"]*\"|[^\\s,;]*)[\\s,;]*");
  private static final List<String> PARAMETERS =
      List.of("width", "poly", "init", "refin", "refout", "xorout", "check", "residue", "name");
  private static final String FLEXRAY = "This is FlexRay's CRC-11. For 5G's, write CRC-11/5G";
  private static final String ORDER =
      "This leaves the bit order in doubt, and the %s bit of each byte was taken first. Write your device's own CRC, or give the bit order as \"low\" or \"high\". Low bit first: %s. High bit first: %s";

  /** Reads a polynomial, a line of a catalogue, an XOR checksum or a name. */
  public static CrcSpec of(Call call) {
    if (call.key().equals("crc")) {
      return ofPolynomial(call);
    }
    if (call.name().contains("=")) {
      return ofCatalogueLine(call);
    }
    Matcher xor = XOR.matcher(call.key());
    if (xor.matches()) {
      // The XOR of all words of w bits is the remainder by x^w + 1, in either bit order.
      int width = checkedWidth(xor.group(1).isEmpty() ? Byte.SIZE : call.number(xor.group(1)));
      return new CrcSpec(
          BigInteger.ONE.setBit(width), BitOrder.HIGH_BIT_FIRST, true, onlyLength(call), "");
    }
    CrcCatalogue.Entry crc = CrcCatalogue.named(call);
    String warning = call.key().equals("crc11") ? FLEXRAY : "";
    return new CrcSpec(
        crc.generator(), crc.order(), !crc.isDisputed(call.name()), onlyLength(call), warning);
  }

  private static String onlyLength(Call call) {
    List<String> arguments = call.arguments();
    require(
        arguments.size() <= 1,
        "%s takes one length, as in %1$s(48) or %1$s(6 bytes)",
        Checks.excerpt(call.name()));
    return arguments.isEmpty() ? NO_LENGTH : arguments.get(0);
  }

  private static int checkedWidth(int width) {
    Ranges.within("A CRC's width", width, 1, Limits.MAX_CRC_WIDTH);
    return width;
  }

  /** CRC([width,] polynomial [, length]) */
  private static CrcSpec ofPolynomial(Call call) {
    Deque<String> arguments = new ArrayDeque<>(call.arguments());
    int count = arguments.size();
    if (count == 0 || count > 3) {
      throw call.mistyped();
    }
    // The first of two arguments is a width in CRC(8,0x07), but a polynomial in CRC(1011,4).
    boolean sized =
        count == 3 || (count == 2 && arguments.element().matches("(?![01]{3})\\d{1,3}"));
    int width = sized ? checkedWidth(call.number(arguments.pop())) : 0;
    String text = arguments.pop();
    String length = arguments.isEmpty() ? NO_LENGTH : arguments.pop();

    Matcher typed = CONSTANT.matcher(text.replace("_", "").replace("reversed:", "reflected:"));
    if (typed.matches() && text.length() <= 2 * Limits.MAX_CRC_WIDTH) {
      Style style = Style.marked(typed.group(1));
      CrcConstant constant = CrcConstant.of(typed.group(2), width, length);
      BigInteger generator = constant.generator(style);
      boolean reflected = style == Style.REFLECTED;
      String warning = style == Style.NORMAL ? constant.anyWarning(generator) : "";
      return new CrcSpec(generator, order(reflected), reflected, length, warning);
    }
    BigInteger generator = TypedPolynomial.read(text);
    int degree = generator.bitLength() - 1;
    require(!sized || degree == width, "The polynomial has degree %s, not %s", degree, width);
    return new CrcSpec(generator, BitOrder.HIGH_BIT_FIRST, false, length, "");
  }

  /** Parameters such as width=8 poly=0x39 refin=false. The others do not change the code. */
  private static CrcSpec ofCatalogueLine(Call call) {
    Map<String, String> values = new HashMap<>();
    Matcher parameter = PARAMETER.matcher(call.name().strip().toLowerCase(Locale.ROOT));
    String form = "A catalogue's line is as in width=8 poly=0x39 init=0x00 refin=false (62 bytes)";
    String rest = parameter.replaceAll("");
    require(rest.isEmpty(), "'%s' is no parameter of a CRC. %s", Checks.excerpt(rest), form);
    for (parameter.reset(); parameter.find(); ) {
      String key = parameter.group(1);
      require(
          PARAMETERS.contains(key),
          "A CRC has no parameter '%s', only %s",
          Checks.excerpt(key),
          String.join(", ", PARAMETERS));
      require(values.put(key, parameter.group(2)) == null, "The parameter %s comes twice", key);
    }
    String width = values.getOrDefault("width", "");
    String poly = values.getOrDefault("poly", "");
    String refin = values.getOrDefault("refin", "");
    require(
        width.matches("\\d{1,3}") && poly.matches("0x\\p{XDigit}{1,80}"),
        "This needs a width, and a poly in hex. %s",
        form);
    require(
        refin.matches("true|false|"),
        "refin must be true or false, not '%s'",
        Checks.excerpt(refin));

    CrcConstant constant =
        CrcConstant.of(poly, checkedWidth(Integer.parseInt(width)), onlyLength(call));
    BigInteger generator = constant.generator(Style.NORMAL);
    return new CrcSpec(
        generator,
        order(refin.equals("true")),
        !refin.isEmpty(),
        constant.length(),
        constant.warning(generator));
  }

  private static BitOrder order(boolean reflected) {
    return reflected ? BitOrder.LOW_BIT_FIRST : BitOrder.HIGH_BIT_FIRST;
  }

  /** Why the other bit order may have been meant, or empty. */
  public String orderWarning() {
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

  /** The length in bits. It is refused if it is missing, or its unit is ambiguous. */
  public int dataBits(Call call) {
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

  /** The code at the length that the call gives, described by its catalogued names. */
  public LinearCode code(Call call) {
    LinearCode code = Codes.crc(generator, dataBits(call));
    String names = CrcCatalogue.names(generator, call.name());
    code = code.described(code.name(), names.isEmpty() ? "" : "as in " + names);
    return warning.isEmpty() ? code : code.withWarning(warning);
  }
}
