package arqlist.input.internal.text;

import arqlist.internal.Limits;
import java.util.List;
import java.util.regex.Matcher;

/** Cuts a line into tokens, one at a time. A token's kind is a key of the {@link Notation}. */
public final class Tokens {
  public static final int LONGEST = 2 * Limits.MAX_LENGTH;

  /** In the order in which they are tried. The last matches anything. */
  private static final List<Notation> KINDS =
      List.of(
          Notation.PROMPT,
          Notation.TARGET,
          Notation.OPTION,
          Notation.SHAPE,
          Notation.TOP_PIECE,
          Notation.LAYOUT,
          Notation.CAST,
          Notation.ZERO,
          Notation.ONE,
          Notation.NUMBER,
          Notation.CALL,
          Notation.OPEN,
          Notation.CLOSE,
          Notation.COMMA,
          Notation.SEMICOLON,
          Notation.CONTINUATION,
          Notation.COMMENT,
          Notation.WORD);

  /** A prompt and a target can only begin a line. */
  private static final List<Notation> LATER_KINDS = KINDS.subList(2, KINDS.size());

  private final Line line;
  private final Matcher matcher;
  private int position;
  private boolean leading = true;

  /** The tokens of a whole line. */
  public Tokens(Line line) {
    this(line, 0);
  }

  /** The tokens from a position on. */
  public Tokens(Line line, int from) {
    this.line = line;
    position = from;
    matcher = Notation.WORD.pattern().matcher(line.text());
    matcher.useTransparentBounds(true).useAnchoringBounds(false);
  }

  /** Skips spaces, and tells whether a token follows them. */
  public boolean hasNext() {
    String all = line.text();
    while (position < all.length() && all.charAt(position) <= ' ') {
      position++;
    }
    return position < all.length();
  }

  /** The next token, once {@link #hasNext} has found one. Any number or bit is a plain NUMBER. */
  public Token next() {
    String all = line.text();
    char first = all.charAt(position);
    boolean alone = position + 1 == all.length() || " \t,;]".indexOf(all.charAt(position + 1)) >= 0;
    // Most of a large file is commas and single digits, which need no pattern.
    if (first == ',') {
      return take(Notation.COMMA, ",", position + 1);
    }
    if (alone && Character.isDigit(first)) {
      return take(Notation.NUMBER, String.valueOf(first), position + 1);
    }
    Notation kind = kindAhead();
    String text = matcher.group();
    return switch (kind) {
      case ZERO -> take(Notation.NUMBER, "0", matcher.end());
      case ONE -> take(Notation.NUMBER, "1", matcher.end());
      case NUMBER -> take(kind, withoutType(text), matcher.end());
      default -> take(kind, text, matcher.end());
    };
  }

  private Notation kindAhead() {
    int limit = Math.min(line.text().length(), position + LONGEST);
    for (Notation kind : leading ? KINDS : LATER_KINDS) {
      if (matcher.usePattern(kind.pattern()).region(position, limit).lookingAt()
          && matcher.end() > position) {
        return kind;
      }
    }
    throw new IllegalStateException("In notation.txt, WORD must match any character");
  }

  /** The 1 of np.int64(1). */
  private static String withoutType(String number) {
    return number.endsWith(")")
        ? number.substring(number.indexOf('(') + 1, number.length() - 1)
        : number;
  }

  private Token take(Notation kind, String text, int end) {
    Token token = new Token(line, kind, text, position, end, leading);
    position = end;
    leading &= kind == Notation.PROMPT || kind == Notation.TARGET || kind == Notation.LAYOUT;
    return token;
  }
}
