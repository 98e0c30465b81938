package arqlist.input.internal.spec;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** A spec as a name and what stands in its round or square brackets, if it has any. */
public record Call(String spec, String name, String inner) {
  private static final Pattern CALL = Pattern.compile("(?s)([^(\\[]*+)[(\\[](.*)[)\\]]");
  private static final Pattern PUNCTUATION = Pattern.compile("(?U)[\\s_./\\p{Pd}]");
  private static final List<String> FORMS =
      List.of(
          """
      Hamming(m) Hamming(n,k) ExtendedHamming(m) SECDED(n,k) RM(r,m) ReedMuller(r,m) Simplex(m)
      Repetition(n) Parity(n) Golay(n) BCH(n,k) ExtendedBCH(n,k) Cyclic(n,POLYNOMIAL)
      CRC(WIDTH,0xHEX,BITS) CRC(WIDTH,reflected:0xHEX,BITS) CRC(koopman:0xHEX,BITS)
      CRC(POLYNOMIAL,BITS) CRC-WIDTH/NAME(BITS) XOR(BITS) Dual(CODE) Extended(CODE)
      Shortened(CODE,BITS) Punctured(CODE,BITS) G:FILE H:FILE weights:FILE"""
              .split("\\s"));

  /** Splits a spec at its brackets. Without brackets, the whole spec is the name. */
  public static Call of(String spec) {
    Matcher call = CALL.matcher(spec);
    return call.matches() ? new Call(spec, call.group(1), call.group(2)) : new Call(spec, spec, "");
  }

  /** A name in lower case, without spaces and punctuation: CRC-16/X.25 becomes crc16x25. */
  public static String key(String name) {
    return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The key of this call's name. */
  public String key() {
    return key(name);
  }

  /** Whether the name is one of the forms, other than a CRC. */
  public boolean isFamily() {
    return !key().matches("crc|xor") && !forms(key()).isEmpty();
  }

  private static List<String> forms(String key) {
    return FORMS.stream().filter(form -> of(form).key().equals(key)).toList();
  }

  List<String> arguments() {
    String text = inner.replaceAll("(?U)\\s", "").toLowerCase(Locale.ROOT);
    return text.isEmpty() ? List.of() : List.of(text.split(",", -1));
  }

  /** A whole number among the arguments. */
  public int number(String text) {
    if (!text.matches("-?\\d+")) {
      throw mistyped();
    }
    require(text.length() <= 9, "A number in %s is too large", Checks.excerpt(spec));
    return Integer.parseInt(text);
  }

  /** Refuses the spec. A name is suggested only for a small typing error, as in Haming(7,4). */
  IllegalArgumentException mistyped() {
    String shown = Checks.excerpt(spec);
    String typed = key(Checks.excerpt(name).replaceFirst("(?s)[(\\[].*", ""));
    require(!key(shown).isEmpty(), "The code spec is empty; try one such as Hamming(5)");
    require(!shown.matches("[^(:]*\\.[a-zA-Z]+"), "Write G:%s, H:%1$s or weights:%1$s", shown);
    List<String> own = forms(typed);
    // One wrong letter in four is allowed, but no wrong digit: CRC-16 is not CRC-15.
    int errors = Math.min(2, typed.replaceAll("crc|\\d", "").length() / 4);
    List<String> near =
        Stream.concat(FORMS.stream().map(form -> of(form).name), CrcCatalogue.allNames())
            .filter(other -> key(other).replaceAll("\\D", "").equals(typed.replaceAll("\\D", "")))
            .filter(other -> new DamerauLevenshteinDistance(errors).apply(key(other), typed) >= 0)
            .distinct()
            .toList();
    if (own.isEmpty() && near.size() == 1) {
      String figures = inner.isEmpty() ? "" : "(" + Checks.excerpt(inner) + ")";
      return refusal("'%s' is not a code spec. Did you mean %s%s?", shown, near.get(0), figures);
    }
    String forms = String.join(", ", own.isEmpty() ? FORMS : own);
    return refusal("'%s' is not a code spec. The forms are %s", shown, forms);
  }
}
