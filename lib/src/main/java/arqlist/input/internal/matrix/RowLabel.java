package arqlist.input.internal.matrix;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the label before a row of a matrix, as in {@code g0 = 1 0 0 1} or {@code | row 1 | 1 | 0}.
 * It is given as a token that ends where the entries begin.
 */
final class RowLabel {
  private static final int LONGEST = 200;
  private static final Pattern BEFORE_LABEL =
      Pattern.compile("[\\s|,;\"*$`]*+(\\\\hline\\s*+)?\\$?");

  /** A bit, or one bad cell before a bit as in {@code g1,x,1}, so that the refusal is of the x. */
  private static final Pattern ENTRY_AHEAD =
      Pattern.compile(
          "[\\s|,;&\"*$`\\[({]*+(\\d|\\.|(?i:true|false)\\b|[OolI]++\\b|[^,;\t|]*+[,;\t|] *+[01])");

  private RowLabel() {}

  /** The label that a line begins with, in any spelling of the notation. */
  static Optional<Token> of(Line line) {
    if (line.isPlainRow()) {
      return Optional.empty();
    }
    String text = StringUtils.left(line.text(), LONGEST);
    int start = text.length() - BEFORE_LABEL.matcher(text).replaceFirst("").length();
    for (Notation.Spelling spelling : Notation.ROW_LABEL.spellings()) {
      Matcher label = spelling.pattern().matcher(text).region(start, text.length());
      if (label.lookingAt()
          && ENTRY_AHEAD.matcher(text.substring(label.end())).lookingAt()
          && isLabel(Token.allIn(line, start).findFirst().orElseThrow())) {
        return Optional.of(token(line, label.group(1), start, label.end()));
      }
    }
    return Optional.empty();
  }

  /** Below a heading with an empty corner, the first cell is a label even in {@code 0,1,0,1}. */
  static Optional<Token> inFirstCell(Line line) {
    int end = StringUtils.indexOfAny(line.text() + ",", ",;\t");
    String cell = line.text().substring(0, end);
    return cell.isBlank() ? of(line) : Optional.of(token(line, cell, 0, end));
  }

  private static Token token(Line line, String label, int start, int end) {
    Line shown = line.with(StringUtils.left(line.text(), LONGEST));
    return new Token(shown, Notation.WORD, label.strip(), start, end, true);
  }

  /** A prompt, TRUE, and the targets of {@code G = 1 0} and {@code g = [1]} are no labels. */
  private static boolean isLabel(Token first) {
    return switch (first.kind()) {
      case WORD -> true;
      case NUMBER -> Character.isDigit(first.line().text().charAt(first.start()));
      case TARGET ->
          Preamble.nameIn(first.asLine()).isEmpty() && first.ahead().matches("[\\d.OolI].*");
      default -> false;
    };
  }
}
