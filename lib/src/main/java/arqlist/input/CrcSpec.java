package arqlist.input;

import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Limits;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the notations for a CRC's polynomial. Each result has its top term. */
final class CrcSpec {
  /** The well-known CRCs. */
  static final Map<String, Long> NAMED =
      new TreeMap<>(
          Map.of(
              "CRC-8", 0x107L,
              "CRC-15/CAN", 0xC599L,
              "CRC-16/CCITT", 0x11021L,
              "CRC-24", 0x1864CFBL,
              "CRC-32", 0x104C11DB7L,
              "CRC-32C", 0x11EDC6F41L));

  private static final Pattern TERM = Pattern.compile("1|x(\\^?(\\d{1,3}))?");

  private CrcSpec() {}

  /** Normal notation leaves the top term out. One that is written all the same is no ambiguity. */
  static BigInteger normal(int width, String hex) {
    require(
        width >= 1 && width <= Limits.MAX_CRC_WIDTH,
        "A CRC's width must be from 1 to %s, not %s",
        Limits.MAX_CRC_WIDTH,
        width);
    BigInteger polynomial = hex(hex);
    require(
        polynomial.bitLength() <= width + 1,
        "The polynomial %s has %s bits, too many for a CRC of width %s",
        Checks.excerpt(hex),
        polynomial.bitLength(),
        width);
    return polynomial.setBit(width);
  }

  /** Koopman's notation, which leaves the term 1 out, or a sum of powers of x. */
  static BigInteger withoutWidth(String text) {
    if (text.startsWith("koopman:")) {
      return hex(text.substring("koopman:".length())).shiftLeft(1).setBit(0);
    }
    require(
        !text.startsWith("0x"),
        "%s alone is ambiguous. Write CRC(WIDTH,%s,BITS) in normal notation, or CRC(koopman:%s,BITS)",
        text,
        text,
        text);
    BigInteger polynomial = BigInteger.ZERO;
    for (String term : text.split("\\+", -1)) {
      Matcher power = TERM.matcher(term);
      require(
          power.matches(),
          "'%s' is not a power of x; write it as in CRC(x^16+x^12+x^5+1,48)",
          Checks.excerpt(term));
      int exponent =
          term.equals("1") ? 0 : Integer.parseInt(Objects.requireNonNullElse(power.group(2), "1"));
      require(
          !polynomial.testBit(exponent),
          "The term %s comes twice in %s",
          term,
          Checks.excerpt(text));
      polynomial = polynomial.setBit(exponent);
    }
    return polynomial;
  }

  private static BigInteger hex(String text) {
    require(
        text.matches("0x[0-9a-f]{1,80}"),
        "'%s' is not a polynomial in hex; write it as in CRC(16,0x1021,48)",
        Checks.excerpt(text));
    return new BigInteger(text.substring(2), 16);
  }
}
