package arqlist.input.internal.matrix;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import arqlist.input.internal.text.Tokens;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The label before a row of a matrix, as in {@code g0 = 1 0 0 1} or {@code | row 1 | 1 | 0 |}.
 *
 * @param end where the entries begin in the line
 */
record RowLabel(Token token, int end) {
  private static final Pattern BEFORE_LABEL =
      Pattern.compile("[\\s|,;\"*$`]*+(\\\\hline\\s*+)?\\$?");

  /** A bit, or one spoiled cell before a bit, so that the refusal is of that cell. */
  private static final Pattern ENTRY_AHEAD =
      Pattern.compile(
          "[\\s|,;&\"*$`\\[({]*+(\\d|\\.|(?i:true|false)\\b|[OolI]++\\b|[^,;\t|]*+[,;\t|] *+[01])");

  private static final int LONGEST = 200;

  /** The label that a line begins with, in any form of the notation. */
  static Optional<RowLabel> of(Line line) {
    if (line.isPlainRow()) {
      return Optional.empty();
    }
    String text = StringUtils.left(line.text(), LONGEST);
    Matcher before = BEFORE_LABEL.matcher(text);
    int start = before.lookingAt() ? before.end() : 0;
    for (Notation.Spelling form : Notation.ROW_LABEL.spellings()) {
      Matcher label = form.pattern().matcher(text).region(start, text.length());
      if (label.lookingAt()
          && ENTRY_AHEAD.matcher(text.substring(label.end())).lookingAt()
          && isNothingElse(line, start)) {
        return Optional.of(between(line, start, label.end(1), label.end()));
      }
    }
    return Optional.empty();
  }

  /** The first cell of a line below a heading with an empty corner, whatever it holds. */
  static Optional<RowLabel> inFirstCell(Line line) {
    int end = StringUtils.indexOfAny(line.text() + ",", ",;\t");
    boolean empty = line.text().substring(0, end).isBlank();
    return empty ? of(line) : Optional.of(between(line, 0, end, end));
  }

  private static RowLabel between(Line line, int start, int end, int entries) {
    Line shown = line.with(StringUtils.left(line.text(), LONGEST));
    String text = line.text().substring(start, end).strip();
    return new RowLabel(new Token(shown, Notation.WORD, text, start, end, true), entries);
  }

  /** A prompt, a bit such as TRUE and the target of a list or a whole matrix are no labels. */
  private static boolean isNothingElse(Line line, int start) {
    Tokens tokens = new Tokens(line, start);
    if (!tokens.hasNext()) {
      return false;
    }
    Token first = tokens.next();
    return switch (first.kind()) {
      case WORD -> true;
      case NUMBER -> Character.isDigit(line.text().charAt(start));
      case TARGET ->
          PreambleBuilder.nameIn(first.asLine()).isEmpty() && first.ahead().matches("[\\d.OolI].*");
      default -> false;
    };
  }
}
