package arqlist.input.internal.spec;

import arqlist.internal.Checks;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A term of a polynomial that was typed, or pasted from LaTeX, a program or a PDF. */
public record Monomial(String coefficient, Map<String, Integer> powers) {
  private static final Pattern POWER = Pattern.compile("\\*?([a-z](?:_\\d)?)(?:\\^?(\\d{1,7}))?");

  /** The text without its left-hand side, spaces and markup. Superscripts become digits. */
  public static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^.*=", "")
        .replace("z(2)^0", "1") // GAP's one
        .replace("$.", "x_") // Magma's variables
        .replaceAll("\\*\\*|\u02C6", "^")
        .replaceAll("\\\\cdot|[\u00B7\u22C5]", "*")
        .replaceAll("\\((\\d+)\\)", "$1")
        .replaceAll("(?U)\\\\[,;!]|[\\s\\\\&${}\\[\\]]|[.;]\\W*$", "");
  }

  /** The terms of a plain text. The function makes the refusal of what is not one. */
  public static List<Monomial> parse(
      String text, Function<String, IllegalArgumentException> refusal) {
    List<Monomial> terms = new ArrayList<>();
    for (String term : text.split("[+\u2295]", -1)) {
      if (!term.matches("(?=.)\\d*+(" + POWER + "){0,2}")) {
        throw refusal.apply(Checks.excerpt(term));
      }
      Map<String, Integer> powers = new HashMap<>();
      for (Matcher power = POWER.matcher(term); power.find(); ) {
        int exponent = power.group(2) == null ? 1 : Integer.parseInt(power.group(2));
        powers.merge(power.group(1), exponent, Integer::sum);
      }
      String digits = term.replaceFirst("\\D.*", "");
      terms.add(new Monomial(digits.isEmpty() ? "1" : digits, powers));
    }
    return terms;
  }

  /** The variables that occur, in the order of their first use. */
  public static List<String> variables(List<Monomial> terms) {
    return terms.stream().flatMap(term -> term.powers.keySet().stream()).distinct().toList();
  }

  /** The exponent of a variable, which is 0 if the term lacks it. */
  public int power(String variable) {
    return powers.getOrDefault(variable, 0);
  }

  /** The sum of the exponents. */
  public int degree() {
    return powers.values().stream().mapToInt(Integer::intValue).sum();
  }
}
