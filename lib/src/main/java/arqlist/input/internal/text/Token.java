package arqlist.input.internal.text;

import arqlist.internal.Checks;
import arqlist.internal.Limits;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a line, whose kind is a key of the {@link Notation}.
 *
 * @param start the position of its first character in the line
 * @param leading whether only a prompt, a target or layout came before it
 */
public record Token(Line line, Notation kind, String text, int start, int end, boolean leading) {
  public static final int LONGEST = 2 * Limits.MAX_LENGTH;
  private static final int LOOKAHEAD = 500;

  /** A line's tokens from a position on. Any spelling of a number or bit becomes a plain NUMBER. */
  public static Stream<Token> allIn(Line line, int from) {
    return Streams.stream(new Cutter(line, from));
  }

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
    if (is(Notation.WORD) && LookAlikes.standForBits(text)) {
      return LookAlikes.refusal(line, start);
    }
    String rest = StringUtils.mid(line.text(), start, LOOKAHEAD);
    Notation.Spelling remedy =
        Iterables.find(Notation.REMEDY.spellings(), form -> form.pattern().matcher(rest).find());
    String shown =
        Checks.excerpt(is(Notation.CALL) ? StringUtils.substringBefore(text, '(') : text);
    return line.errorAt(start, shown, "is not understood. " + remedy.remark());
  }

  /** Cuts a line into tokens, one at a time. */
  private static final class Cutter extends AbstractIterator<Token> {
    private static final Set<Notation> KINDS = EnumSet.range(Notation.PROMPT, Notation.WORD);
    private static final Set<Notation> KINDS_WITHIN_LINE =
        EnumSet.range(Notation.OPTION, Notation.WORD);

    private final Line line;
    private final Matcher matcher;
    private int position;
    private boolean leading = true;

    Cutter(Line line, int from) {
      this.line = line;
      position = from;
      matcher = Notation.WORD.pattern().matcher(line.text());
      matcher.useTransparentBounds(true).useAnchoringBounds(false);
    }

    @Override
    protected @Nullable Token computeNext() {
      String all = line.text();
      while (position < all.length() && all.charAt(position) <= ' ') {
        position++;
      }
      if (position == all.length()) {
        return endOfData();
      }
      char first = all.charAt(position);
      boolean alone =
          position + 1 == all.length() || " \t,;]".indexOf(all.charAt(position + 1)) >= 0;
      // Most of a large file is commas and single digits, which need no pattern.
      if (first == ',') {
        return take(Notation.COMMA, ",", position + 1);
      }
      if (alone && Character.isDigit(first)) {
        return take(Notation.NUMBER, String.valueOf(first), position + 1);
      }
      Notation kind = Iterables.find(leading ? KINDS : KINDS_WITHIN_LINE, this::isAhead);
      String text = matcher.group();
      return switch (kind) {
        case ZERO -> take(Notation.NUMBER, "0", matcher.end());
        case ONE -> take(Notation.NUMBER, "1", matcher.end());
        case NUMBER -> take(kind, withoutType(text), matcher.end());
        default -> take(kind, text, matcher.end());
      };
    }

    private boolean isAhead(Notation kind) {
      matcher
          .usePattern(kind.pattern())
          .region(position, Math.min(line.text().length(), position + LONGEST));
      return matcher.lookingAt() && matcher.end() > position;
    }

    /** The 1 of {@code np.int64(1)}. */
    private static String withoutType(String number) {
      return number.endsWith(")") ? StringUtils.substringBetween(number, "(", ")") : number;
    }

    private Token take(Notation kind, String text, int end) {
      Token token = new Token(line, kind, text, position, end, leading);
      position = end;
      leading &= kind == Notation.PROMPT || kind == Notation.TARGET || kind == Notation.LAYOUT;
      return token;
    }
  }
}
