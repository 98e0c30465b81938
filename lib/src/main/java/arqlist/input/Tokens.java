package arqlist.input;

import arqlist.internal.Checks;
import arqlist.internal.Limits;
import com.google.common.collect.Iterables;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a line, one at a time. */
final class Tokens {
  /** In the order in which they are tried. Their patterns are in the {@link Notation}. */
  enum Kind {
    PROMPT,
    TARGET,
    OPTION,
    SHAPE,
    LAYOUT,
    CAST,
    ZERO,
    ONE,
    NUMBER,
    CALL,
    OPEN,
    CLOSE,
    COMMA,
    SEMICOLON,
    CONTINUATION,
    COMMENT,
    WORD;

    final Pattern pattern = Notation.any(name());
  }

  static final int LONGEST = 2 * Limits.MAX_LENGTH;
  private static final Kind[] KINDS = Kind.values();

  final Line line;
  private final Matcher matcher;
  Kind kind = Kind.PROMPT;
  String text = "";
  int end;
  boolean leading = true; // Only a prompt, a target or layout came before this token.

  Tokens(Line line) {
    this.line = line;
    matcher =
        kind.pattern.matcher(line.text()).useTransparentBounds(true).useAnchoringBounds(false);
  }

  /** Moves to the next token, if there is one. Any number or bit is then a plain NUMBER. */
  boolean next() {
    String all = line.text();
    while (end < all.length() && all.charAt(end) <= ' ') {
      end++;
    }
    if (end == all.length()) {
      return false;
    }
    leading &= kind == Kind.PROMPT || kind == Kind.TARGET || kind == Kind.LAYOUT;
    char first = all.charAt(end);
    boolean alone = end + 1 == all.length() || " \t,;]".indexOf(all.charAt(end + 1)) >= 0;
    if (first == ',' || (alone && Character.isDigit(first))) { // Most of a large file.
      kind = first == ',' ? Kind.COMMA : Kind.NUMBER;
      text = all.substring(end, ++end);
      return true;
    }
    int limit = Math.min(all.length(), end + LONGEST);
    int i = leading ? 0 : 2; // A prompt and a target can only begin a line.
    while (!matcher.usePattern(KINDS[i].pattern).region(end, limit).lookingAt()) {
      i++;
    }
    kind = KINDS[i];
    text = matcher.group();
    end = matcher.end();
    if (kind == Kind.ZERO || kind == Kind.ONE) {
      text = kind == Kind.ONE ? "1" : "0";
      kind = Kind.NUMBER;
    } else if (kind == Kind.NUMBER && text.endsWith(")")) {
      text = text.substring(text.indexOf('(') + 1, text.length() - 1);
    }
    return true;
  }

  /** Refuses the input at this token, unless the condition holds. */
  void expect(boolean condition) {
    if (!condition) {
      Notation remedy =
          Iterables.find(Notation.all("remedy"), r -> r.pattern().matcher(line.text()).find());
      String shown = Checks.excerpt(kind == Kind.CALL ? text.split("\\(", 2)[0] : text);
      throw line.error("'%s' is not understood here. %s", shown, remedy.remark());
    }
  }
}
