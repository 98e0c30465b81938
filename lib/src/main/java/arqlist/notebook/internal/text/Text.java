package arqlist.notebook.internal.text;

import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A few words to show.
 *
 * @param html with no tags but sub and sup
 * @param plain what stands for them in a table's data, and wherever HTML cannot be shown
 * @param notes plain sentences for the foot of whatever shows these words
 */
public record Text(String html, String plain, List<String> notes) {
  private static final String[] SPECIAL = {"&", "<", ">", "\""};
  private static final String[] ENTITIES = {"&amp;", "&lt;", "&gt;", "&quot;"};

  /** Between dollar signs that hug it, so that prices and file names are no formulas. */
  private static final Pattern FORMULA =
      Pattern.compile("(?<![\\w$])\\$(?!\\s)([^$\\\\]+)(?<!\\s)\\$(?![\\w$]|\\.\\w)");

  /** A sign, and then a group in braces, or else a word. Empty braces await a value, and stay. */
  private static final Pattern SCRIPT =
      Pattern.compile("([_^])(?:\\{((?:\\{}|[^{}])+)}|(\\{}|\\p{Alnum}+))");

  /** A sign, a factor unless it is 1, and an exponent; but not within a name such as run_1e-5. */
  private static final Pattern SCIENTIFIC =
      Pattern.compile("(?<![\\w./]|\\w-)(-?)(?:1|(\\d(?:\\.\\d+)?))e(-?\\d+)(?!\\w|\\.\\w)");

  /** Text without notes. */
  public Text(String html, String plain) {
    this(html, plain, List.of());
  }

  /** The same words with these notes in place of their own. */
  public Text withNotes(List<String> others) {
    return new Text(html, plain, others);
  }

  /** The notes of all these texts, each once. */
  public static List<String> notesOf(List<Text> texts) {
    return texts.stream().flatMap(text -> text.notes.stream()).distinct().toList();
  }

  /** Text that is shown as it was typed. */
  public static Text verbatim(String text) {
    return new Text(escape(text), text);
  }

  /** Typesets numbers such as 2.5e-9, and the scripts in formulas such as {@code $P_e^{ARQ}$}. */
  public static Text typeset(String source) {
    String withFormulas = replace(FORMULA, escape(source), Text::htmlFormula);
    String html = replace(SCIENTIFIC, withFormulas, Text::power);
    return new Text(html, replace(FORMULA, source, Text::plainFormula));
  }

  /** The same text, safe inside an HTML element or a quoted attribute. */
  public static String escape(String text) {
    return StringUtils.replaceEach(text, SPECIAL, ENTITIES);
  }

  /** The reverse of {@link #escape}. */
  public static String unescape(String html) {
    return StringUtils.replaceEach(html, ENTITIES, SPECIAL);
  }

  private static String htmlFormula(MatchResult formula) {
    return replace(SCRIPT, minus(formula.group(1)), Text::script);
  }

  /** Without its dollar signs, and without braces around a script of one word. */
  private static String plainFormula(MatchResult formula) {
    return formula.group(1).replaceAll("([_^])\\{(\\w+)}", "$1$2");
  }

  private static String script(MatchResult script) {
    String tag = script.group(1).equals("_") ? "sub" : "sup";
    String inBraces = script.group(2);
    return "<" + tag + ">" + (inBraces == null ? script.group(3) : inBraces) + "</" + tag + ">";
  }

  private static String power(MatchResult number) {
    String factor = number.group(2) == null ? "" : number.group(2) + "\u00D7";
    return minus(number.group(1) + factor + "10<sup>" + number.group(3) + "</sup>");
  }

  private static String minus(String formula) {
    return formula.replace('-', '\u2212');
  }

  private static String replace(Pattern pattern, String text, Function<MatchResult, String> by) {
    return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(by.apply(match)));
  }
}
