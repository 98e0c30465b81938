package arqlist.input.internal.matrix;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;

/** The brackets that are open at a point of a text. */
final class Brackets {
  private static final int MAX_NESTING = 20;

  /** The kinds of bracket, each with the first character of the token that closes it. */
  enum Kind {
    SQUARE(']'),
    CURLY('}'),
    ROUND(')'),
    ANGLE('>'),
    LATEX_MATRIX('\\'),
    /** An array or a tabular, which may have a heading and labels. */
    LATEX_TABLE('\\'),
    /** The bracket of a call, or one that only wraps a list. It holds no entries itself. */
    CALL(')');

    private final char closer;

    Kind(char closer) {
      this.closer = closer;
    }

    /** The kind that an OPEN or CALL token begins. */
    static Kind of(Token token) {
      if (token.is(Notation.CALL)) {
        return CALL;
      }
      return switch (token.text()) {
        case "[" -> SQUARE;
        case "{" -> CURLY;
        case "<" -> ANGLE;
        case "(" -> token.ahead().matches("[\\[({].*|") ? CALL : ROUND;
        default -> token.text().contains("matrix}") ? LATEX_MATRIX : LATEX_TABLE;
      };
    }

    boolean isLatex() {
      return this == LATEX_MATRIX || this == LATEX_TABLE;
    }
  }

  private final Deque<Kind> open = new ArrayDeque<>();

  void open(Kind kind, Line line) {
    line.check(open.size() < MAX_NESTING, "brackets nest at most %s deep", MAX_NESTING);
    open.push(kind);
  }

  /** Closes the innermost bracket, which must be the token's partner. */
  void close(Token token) {
    token.expect(!open.isEmpty() && open.element().closer == token.text().charAt(0));
    open.pop();
  }

  boolean areClosed() {
    return open.isEmpty();
  }

  boolean innermostIs(Kind kind) {
    return open.peek() == kind;
  }

  /** How many lists are open. */
  int depth() {
    return open.size() - Collections.frequency(open, Kind.CALL);
  }
}
