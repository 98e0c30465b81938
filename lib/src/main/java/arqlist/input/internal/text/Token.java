package arqlist.input.internal.text;

import arqlist.internal.Checks;
import com.google.common.collect.Iterables;
import org.apache.commons.lang3.StringUtils;

/**
 * A piece of a line, as {@link Tokens} cuts it.
 *
 * @param start the position of its first character in the line
 * @param leading whether only a prompt, a target or layout came before it
 */
public record Token(Line line, Notation kind, String text, int start, int end, boolean leading) {
  private static final int LOOKAHEAD = 500;

  /** Whether the token is of this kind. */
  public boolean is(Notation other) {
    return kind == other;
  }

  /** The line with this token as its text. */
  public Line asLine() {
    return line.with(text);
  }

  /** The first characters after this token, without spaces around them. */
  public String ahead() {
    return StringUtils.mid(line.text(), end, 9).strip();
  }

  /** Refuses the input at this token, unless the condition holds. */
  public void expect(boolean condition) {
    if (!condition) {
      throw refusal();
    }
  }

  /** Points at this token, and gives the first remedy of the notation that fits. */
  public IllegalArgumentException refusal() {
    if (is(Notation.WORD) && LookAlikes.spoil(text)) {
      return LookAlikes.refusal(line, start);
    }
    String rest = StringUtils.mid(line.text(), start, LOOKAHEAD);
    Notation.Spelling remedy =
        Iterables.find(Notation.REMEDY.spellings(), form -> form.pattern().matcher(rest).find());
    String shown =
        Checks.excerpt(is(Notation.CALL) ? StringUtils.substringBefore(text, '(') : text);
    return line.errorAt(start, shown, "is not understood. " + remedy.remark());
  }
}
