package arqlist.input.internal.text;

import com.google.common.base.CharMatcher;
import java.util.Iterator;
import java.util.regex.Matcher;
import org.apache.commons.lang3.StringUtils;

/**
 * The first stage for a matrix or a table: what a document or a program adds to a text becomes
 * plain spaces, rules and line comments. Every character keeps its column, so that a refusal can
 * point.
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
    for (Notation.Spelling form : Notation.BLOCK_COMMENT.spellings()) {
      if (text.contains(form.remark())) {
        text = withLineComments(text, form.pattern().matcher(text), form.remark());
      }
    }
    return whole.with(text);
  }

  private static String withLineComments(String text, Matcher opener, String closer) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    int from = 0;
    while (opener.find(from)) {
      int close = text.indexOf(closer, opener.end());
      if (close < 0) {
        break;
      }
      from = opener.end();
      if (!isInLineComment(text, copied, opener.start())) {
        from = close + closer.length();
        String rest = StringUtils.substringBefore(StringUtils.mid(text, from, 200), '\n');
        String comment =
            opener.group().replaceAll("\\S", " ") + text.substring(opener.end(), close);
        result.append(text, copied, opener.start());
        result.append(marked(comment + " ".repeat(closer.length()), rest.isBlank()));
        copied = from;
      }
    }
    return result.append(text, copied, text.length()).toString();
  }

  private static boolean isInLineComment(String text, int from, int position) {
    String before = text.substring(Math.max(from, position - 200), position);
    String line = before.substring(before.lastIndexOf('\n') + 1);
    return Notation.LINE_COMMENT.pattern().matcher(line).find();
  }

  /** A # would also hide what follows the comment on its last line, so that part is blanked. */
  private static String marked(String comment, boolean endsItsLine) {
    int lastLine = endsItsLine ? comment.length() : comment.lastIndexOf('\n') + 1;
    String marked = comment.substring(0, lastLine).replaceAll("(?m)^(?=.)", "# ");
    return marked + " ".repeat(comment.length() - lastLine);
  }

  /** Whether a program has broken this line, so that it goes on in the next. */
  static boolean isBroken(Line line) {
    String end = StringUtils.right(line.text().stripTrailing(), 8);
    return Notation.BROKEN_LINE.pattern().matcher(end).find() && line.withoutComment().equals(line);
  }

  /** A broken line, joined with those after it. Only a break without a backslash is indented. */
  public static Line unbroken(Line first, Iterator<Line> rest) {
    StringBuilder joined = new StringBuilder(first.text().stripTrailing());
    Line last = first;
    while (isBroken(last)) {
      last.check(rest.hasNext(), "this line does not end; is it cut off?");
      boolean backslash = joined.charAt(joined.length() - 1) == '\\';
      joined.setLength(joined.length() - (backslash ? 1 : 0));
      last = rest.next();
      joined.append(backslash ? last.text().stripTrailing() : last.text().strip());
    }
    return first.with(joined.toString());
  }
}
