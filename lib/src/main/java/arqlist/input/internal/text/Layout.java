package arqlist.input.internal.text;

import com.google.common.base.CharMatcher;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Turns the layout that a document or a program adds to a text into plain spaces, rules and line
 * comments. Entries keep their columns, so that a refusal can point at one.
 */
public final class Layout {
  private static final CharMatcher INVISIBLE =
      CharMatcher.forPredicate(Layout::isInvisible).precomputed();
  private static final CharMatcher LINE_BREAK = CharMatcher.anyOf("\u000B\u0085\u2028\u2029");
  private static final CharMatcher LEVEL_RULE = CharMatcher.anyOf("─━═╌┄");
  private static final CharMatcher UPRIGHT_RULE =
      CharMatcher.inRange('\u2500', '\u257F').or(CharMatcher.anyOf("∣¦"));

  private Layout() {}

  /** A whole text with plain spaces, line ends and rules. */
  static Line plain(Line whole) {
    String text = whole.text().replace('\u000B', '\n'); // Word's line break
    if (!CharMatcher.ascii().matchesAllOf(text)) {
      text = LINE_BREAK.replaceFrom(text, '\n');
      text = INVISIBLE.replaceFrom(text, ' ');
      text = LEVEL_RULE.replaceFrom(text, '-');
      text = UPRIGHT_RULE.replaceFrom(text, '|');
    }
    return whole.with(text);
  }

  private static boolean isInvisible(char c) {
    int type = Character.getType(c);
    return type == Character.SPACE_SEPARATOR || type == Character.FORMAT;
  }

  /** A whole text in which each line of a block comment is a line comment. */
  static Line withLineComments(Line whole) {
    String text = whole.text();
    for (Notation.Spelling block : Notation.BLOCK_COMMENT.spellings()) {
      if (text.contains(block.remark())) {
        text = withLineComments(text, block.pattern(), Pattern.quote(block.remark()));
      }
    }
    return whole.with(text);
  }

  /** Line comments are matched too, so that the opener in {@code # see <!--} begins nothing. */
  private static String withLineComments(String text, Pattern opener, String closer) {
    String block = "(?<opener>" + opener + ")(?<inside>(?s:.*?))(?:(?<closer>" + closer + ")|\\z)";
    Matcher comment =
        Pattern.compile(block + "|" + Notation.LINE_COMMENT.pattern() + ".*").matcher(text);
    StringBuilder result = new StringBuilder();
    while (comment.find()) {
      if (comment.group("closer") != null) {
        String inside =
            blank(comment.group("opener"))
                + comment.group("inside")
                + blank(comment.group("closer"));
        // A # would hide any entries after the comment, so their line is blanked up to them.
        String rest = StringUtils.substringBefore(StringUtils.mid(text, comment.end(), 200), '\n');
        int end = rest.isBlank() ? inside.length() : inside.lastIndexOf('\n') + 1;
        comment.appendReplacement(result, "");
        result.append(inside.substring(0, end).replaceAll("(?m)^(?=.)", "# "));
        result.append(blank(inside.substring(end)));
      }
    }
    return comment.appendTail(result).toString();
  }

  private static String blank(String text) {
    return text.replaceAll("\\S", " ");
  }

  /** Whether a line goes on in the next, as those of GAP that end like {@code 759, 25\} do. */
  static boolean isBroken(Line line) {
    String end = StringUtils.right(line.text().stripTrailing(), 8);
    return Notation.BROKEN_LINE.pattern().matcher(end).find() && line.withoutComment().equals(line);
  }

  /** Joins a broken line with its continuations, which are indented unless a backslash ends it. */
  public static Line unbroken(Line first, Iterator<Line> rest) {
    StringBuilder joined = new StringBuilder(first.text().stripTrailing());
    Line last = first;
    while (isBroken(last)) {
      last.check(rest.hasNext(), "this line is to be continued, but the text ends here");
      boolean backslash = joined.charAt(joined.length() - 1) == '\\';
      joined.setLength(joined.length() - (backslash ? 1 : 0));
      last = rest.next();
      joined.append(backslash ? last.text().stripTrailing() : last.text().strip());
    }
    return first.with(joined.toString());
  }
}
