package arqlist.notebook.internal.text;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A few words in HTML, with no tags but sub and sup, and the plain text that stands for them. */
public record Text(String html, String plain) {
  private static final String[] SPECIAL = {"&", "<", ">", "\""};
  private static final String[] ENTITIES = {"&amp;", "&lt;", "&gt;", "&quot;"};
  private static final Pattern FORMULA =
      Pattern.compile("(?<![\\w$])\\$(?!\\s)([^$\\\\]+)(?<!\\s)\\$(?![\\w$]|\\.\\w)");
  private static final Pattern SCRIPT =
      Pattern.compile("([_^])(?:\\{((?:\\{}|[^{}])+)}|(\\{}|\\p{Alnum}+))");
  private static final Pattern SCIENTIFIC =
      Pattern.compile("(?<![\\w./]|\\w-)(-?)(?:1|(\\d(?:\\.\\d+)?))e(-?\\d+)(?!\\w|\\.\\w)");

  /** Text that is shown as it was typed. */
  public static Text verbatim(String text) {
    return new Text(escape(text), text);
  }

  /** Typesets numbers such as 2.5e-9, and the scripts in formulas such as {@code $P_e^{ARQ}$}. */
  public static Text typeset(String source) {
    String html =
        replace(FORMULA, escape(source), m -> replace(SCRIPT, minus(m.group(1)), Text::tag));
    return new Text(
        replace(SCIENTIFIC, html, Text::power),
        replace(FORMULA, source, m -> m.group(1).replaceAll("([_^])\\{(\\w+)}", "$1$2")));
  }

  /** The same text, safe inside an HTML element or a quoted attribute. */
  public static String escape(String text) {
    return StringUtils.replaceEach(text, SPECIAL, ENTITIES);
  }

  /** The reverse of {@link #escape}. */
  public static String unescape(String html) {
    return StringUtils.replaceEach(html, ENTITIES, SPECIAL);
  }

  private static String tag(MatchResult script) {
    String tag = script.group(1).equals("_") ? "sub>" : "sup>";
    return "<" + tag + script.group(script.group(2) == null ? 3 : 2) + "</" + tag;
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
