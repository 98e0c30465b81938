package arqlist.input.internal.matrix;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import arqlist.internal.Checks;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Tells the titles around a matrix from its rows. The {@link Grammar} skips each line that {@link
 * #isTitle} accepts. Once the rows' width is known, the checks refuse a title that is more likely a
 * mistyped row, since skipping a row would give another code.
 */
final class Titles {
  private static final int TOKENS_TO_JUDGE = 100;
  private static final int LONGEST_SENTENCE = 300;
  private static final int FEWEST_BITS = 3;
  private static final Pattern BIT = Pattern.compile("[01]++|[01]?\\.0*+([eE].*)?");

  private Titles() {}

  /** Whether a line is a caption, numbers the columns, or has no more bits than other entries. */
  static boolean isTitle(Line line, Holders holders) {
    if (line.isPlainRow() || line.text().length() >= Token.LONGEST) {
      return false;
    }
    // pandas numbers the columns as "0 1 2 3", and R as "[,1] [,2]".
    boolean numbers =
        Notation.COLUMN_NUMBERS.begins(line.text()) && ColumnNames.in(line).first() >= 0;
    if (numbers || line.isCaption()) {
      return true;
    }
    List<Token> tokens = firstTokens(line);
    List<Token> words = tokens.stream().filter(token -> isWord(token, holders)).toList();
    if (words.stream().noneMatch(word -> Line.hasLetter(word.text()))) {
      return assignsFigure(line, tokens);
    }
    // "Code 1 has d = 3" is a title, but "rref(" begins a call whose rows follow.
    long bits = tokens.stream().filter(Titles::isBits).count();
    long figures = tokens.stream().filter(token -> token.is(Notation.NUMBER)).count() - bits;
    return words.size() + figures >= bits && !opensBracket(Iterables.getLast(tokens));
  }

  /** {@code n = 7} and {@code g = 1011} are titles, but {@code G = 1 0 1} is a first row. */
  private static boolean assignsFigure(Line line, List<Token> tokens) {
    return tokens.stream().anyMatch(token -> token.is(Notation.TARGET))
        && tokens.stream().noneMatch(Titles::opensBracket)
        && !Notation.PIECE.pattern().matcher(line.text()).find()
        && (countBits(tokens) < FEWEST_BITS || Preamble.nameIn(line).isEmpty());
  }

  /** Whether a title such as {@code Row 1: 1011} would also do as a labelled row. */
  static boolean isLabelAndBits(Line line) {
    Optional<Token> label = RowLabel.of(line);
    if (label.isEmpty() || line.isCaption()) {
      return false;
    }
    List<Token> rest = entries(line.with(line.text().substring(label.get().end())));
    return rest.stream().allMatch(Titles::isBits) && countBits(rest) >= FEWEST_BITS;
  }

  /** Refuses a title that is nearly a row of so many bits, unless it names the columns. */
  static void checkIsNoMistypedRow(Line title, int width) {
    List<Token> entries = entries(title);
    int bits = countBits(entries);
    // "1 O O 1" has letters for bits. It may be part of a wrapped row, so any width will do.
    if (bits >= FEWEST_BITS && entries.stream().allMatch(Titles::isBitsOrLookAlikes)) {
      checkHasNoLookAlikes(title);
    }
    // "1 1 1 0 0 0 is left over" has all of a row's bits, or all but one.
    boolean enoughBits = bits >= Math.min(width, Math.max(FEWEST_BITS, width - 1));
    // "1 x x 1 1 0" and "1xx110" are as long as a row, and half of their entries are bits.
    String text = title.text().strip();
    boolean oneWord = text.length() == width && !StringUtils.containsAny(text, " .");
    boolean asLong = entries.size() == width || oneWord;
    boolean halfBits = asLong && bits >= FEWEST_BITS && 2 * bits >= width && !title.isProse();
    if ((enoughBits || halfBits) && !ColumnNames.isHeading(title)) {
      refuseAsRow(title);
    }
  }

  /**
   * Refuses a line such as {@code NaN NaN NaN} that has a row's cells and stands right below one.
   */
  static void checkIsNoRowWithoutBits(Line title, int width) {
    String text = title.text().strip();
    boolean sentence =
        text.contains("=") || title.isCaption() || (title.isProse() && text.contains(" "));
    if (!sentence && width > 1 && title.fields().size() == width) {
      refuseAsRow(title);
    }
  }

  /**
   * In a text without rows, refuses a title with bits, such as {@code rref([1 0 1])}, at its word.
   */
  static void checkIsNoUnreadableMatrix(Line title) {
    int bits = Math.max(Line.BIT.countIn(title.text()), countBits(entries(title)));
    if (bits >= FEWEST_BITS && !title.isCaption()) {
      tokens(title).forEach(token -> token.expect(!isWord(token, new Holders())));
    }
  }

  /** Refuses a last command such as {@code G = G.T}, and a block's heading that has no rows. */
  static void checkMayEndText(Line title) {
    String command =
        Notation.PROMPT.pattern().matcher(title.text().strip()).replaceFirst("").strip();
    if (Notation.STATEMENT.begins(command)) {
      firstTokens(title).forEach(token -> token.expect(!token.is(Notation.CALL)));
      throw title.error(
          "'%s' may change the rows above it, or its own rows are missing. Delete it, or print the result",
          Checks.excerpt(command));
    }
    title.check(!ColumnNames.in(title).ofBlock(), "the rows below this heading are missing");
  }

  /** Points at a letter that looks like a bit, or else at the first word after any label. */
  private static void refuseAsRow(Line title) {
    checkHasNoLookAlikes(title);
    int entries = RowLabel.of(title).map(Token::end).orElse(0);
    tokens(title)
        .forEach(token -> token.expect(!token.is(Notation.WORD) || token.start() < entries));
    throw title.error(
        "'%s' is nearly a row. If it is one, write it like the others; if not, put # before it",
        Checks.excerpt(title.text().strip()));
  }

  private static void checkHasNoLookAlikes(Line title) {
    tokens(title).forEach(token -> token.expect(!LookAlikes.standForBits(token.text())));
  }

  /** The first tokens, with a word in place of figures that are no bits, such as 2010-11-01. */
  private static List<Token> firstTokens(Line line) {
    if (line.text().length() > LONGEST_SENTENCE) {
      return tokens(line);
    }
    return tokens(line.with(Notation.FIGURES.pattern().matcher(line.text()).replaceAll("figure")));
  }

  private static List<Token> tokens(Line line) {
    return Token.allIn(line, 0).limit(TOKENS_TO_JUDGE).toList();
  }

  /** The words and numbers among the first tokens. */
  private static List<Token> entries(Line title) {
    return firstTokens(title).stream()
        .filter(token -> token.is(Notation.WORD) || token.is(Notation.NUMBER))
        .toList();
  }

  /** Bits count within words too, and so do their look-alikes, except in {@code Type II}. */
  private static int countBits(List<Token> tokens) {
    int bits = 0;
    for (Token token : tokens) {
      String text = token.text();
      if (isBits(token)) {
        bits += Line.isBits(text) ? text.length() : 1;
      } else if (token.is(Notation.WORD)) {
        boolean mistyped = LookAlikes.standForBits(text) && !text.matches("(?i)I{2,3}");
        bits += mistyped ? text.length() : Line.BIT.countIn(text);
      }
    }
    return bits;
  }

  private static boolean isBits(Token token) {
    return token.is(Notation.NUMBER) && BIT.matcher(token.text()).matches();
  }

  private static boolean isBitsOrLookAlikes(Token token) {
    return isBits(token) || LookAlikes.standForBits(token.text());
  }

  private static boolean isWord(Token token, Holders holders) {
    return token.is(Notation.WORD) || (token.is(Notation.CALL) && !holders.holdsData(token));
  }

  private static boolean opensBracket(Token token) {
    return token.is(Notation.OPEN) || token.is(Notation.CALL);
  }
}
