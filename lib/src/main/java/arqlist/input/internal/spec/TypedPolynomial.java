package arqlist.input.internal.spec;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads a whole polynomial over GF(2): its coefficients, a sum of powers, or a product of sums. */
final class TypedPolynomial {
  static final String DIGITS = "0x\\p{XDigit}+|\\p{XDigit}+h|0o[0-7]+|(?:0b)?[01]+";
  private static final Pattern FACTOR = Pattern.compile("\\(([^()]+)\\)(?:\\^?(\\d{1,2}))?\\*?");
  private static final String ADVICE =
      "'%s' is no polynomial. Write hex as 0xB, or each power of one variable once, as in x^3+x+1";

  /** Bit i of the result is the coefficient of x^i. */
  static BigInteger read(String text) {
    String shown = Checks.excerpt(text);
    if (text.matches(DIGITS)) {
      int radix = text.matches("(0b)?[01]+") ? 2 : text.startsWith("0o") ? 8 : 16;
      return new BigInteger(text.replaceAll(radix == 2 ? "0b" : "0[xo]|h", ""), radix);
    }
    require(!text.matches("[0-7]+"), "Is %s octal or hex? Write 0o%1$s or 0x%1$s", shown);
    String plain = Monomial.plain(text);
    Matcher factor = FACTOR.matcher(plain.startsWith("(") ? plain : "(" + plain + ")");
    require(factor.replaceAll("").isEmpty(), ADVICE, shown);
    List<Monomial> all = new ArrayList<>();
    BigInteger product = BigInteger.ONE;
    for (factor.reset(); factor.find(); ) {
      List<Monomial> terms = Monomial.parse(factor.group(1), term -> refusal(ADVICE, shown));
      all.addAll(terms);
      require(times(BigInteger.ONE, terms).bitCount() == terms.size(), ADVICE, shown);
      for (int i = 0; i < NumberUtils.toInt(factor.group(2), 1); i++) {
        product = times(product, terms);
      }
    }
    boolean binary = all.stream().allMatch(term -> term.coefficient().equals("1"));
    require(binary && Monomial.variables(all).size() == 1, ADVICE, shown);
    return product;
  }

  private static BigInteger times(BigInteger polynomial, List<Monomial> terms) {
    BigInteger product = BigInteger.ZERO;
    for (Monomial term : terms) {
      product = product.xor(polynomial.shiftLeft(term.degree()));
    }
    require(product.bitLength() <= Limits.MAX_LENGTH, "A polynomial's degree must be below 2^20");
    return product;
  }
}
