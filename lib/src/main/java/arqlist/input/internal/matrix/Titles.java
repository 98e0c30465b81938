package arqlist.input.internal.matrix;

import arqlist.input.internal.table.Heading;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import arqlist.input.internal.text.Tokens;
import arqlist.internal.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The one rule by which every reader skips a line.
 *
 * <ol>
 *   <li>A title is a caption, or has no fewer words than entries. The entries of a matrix are its
 *       bits, and those of a table its numbers. Titles stand above or below the rows.
 *   <li>A line that is nearly a row is never a title. It is refused at the character that spoils
 *       it.
 *   <li>Nor is a command below the rows, if it may change them.
 * </ol>
 *
 * Whether a line is nearly a row depends on the rows' width, so a reader first sorts its lines by
 * {@code isTitle}, and once it knows the width it hands each title back to be checked.
 */
final class Titles {
  private static final int TOKENS_TO_JUDGE = 100;
  private static final int LONGEST_SENTENCE = 300;
  private static final int FEWEST_BITS = 3;
  private static final Pattern BIT = Pattern.compile("[01]++|[01]?\\.0*+([eE].*)?");

  private Titles() {}

  // 1. What is a title

  /**
   * The rule for a line among bits. Assigning a figure, or numbering the columns, is a title too.
   */
  static boolean isTitle(Line line, Holders holders) {
    if (line.isPlainRow() || line.text().length() >= Tokens.LONGEST) {
      return false;
    }
    if (line.isCaption() || Heading.numbersColumns(line)) {
      return true;
    }
    List<Token> tokens = firstTokens(line);
    List<Token> words = tokens.stream().filter(token -> isWord(token, holders)).toList();
    if (words.stream().noneMatch(word -> word.text().chars().anyMatch(Character::isLetter))) {
      return assignsFigure(line, tokens);
    }
    long bits = tokens.stream().filter(Titles::isBits).count();
    long figures = tokens.stream().filter(token -> token.is(Notation.NUMBER)).count() - bits;
    boolean beginsList = opensBracket(tokens.get(tokens.size() - 1));
    return words.size() + figures >= bits && !beginsList;
  }

  /** The rule for a line among whole numbers of any size, as in an alist. */
  static boolean isTitle(Line line) {
    return line.text().chars().anyMatch(Character::isLetter) && isTitle(line, new Holders());
  }

  /** The rule below weights, before it is known whether they are a list, a sum or a table. */
  static boolean isTitleBelowWeights(Line line) {
    return line.isCaption() || Notation.BELOW_WEIGHTS.matches(line.text());
  }

  /** Whether a line such as g0 = 1011, which the rule calls a title, would do as a labelled row. */
  static boolean isLabelAndBits(Line line) {
    Optional<RowLabel> label = RowLabel.of(line);
    if (label.isEmpty() || line.isCaption()) {
      return false;
    }
    List<Token> rest = firstTokens(line.with(line.text().substring(label.get().end())));
    boolean onlyBits = rest.stream().allMatch(token -> isBits(token) || !isWordOrNumber(token));
    return onlyBits && countBits(rest) >= FEWEST_BITS;
  }

  /** The n = 7 of a session, but not the first row of G = 1 0 1. */
  private static boolean assignsFigure(Line line, List<Token> tokens) {
    return tokens.stream().anyMatch(token -> token.is(Notation.TARGET))
        && tokens.stream().noneMatch(Titles::opensBracket)
        && !Notation.PIECE.pattern().matcher(line.text()).find()
        && (countBits(tokens) < FEWEST_BITS || PreambleBuilder.nameIn(line).isEmpty());
  }

  // 2. What is nearly a row

  /**
   * Refuses a title that is nearly a row of so many bits: it has all of them but one, or it has as
   * many entries and half of them are bits.
   */
  static void checkIsNoRow(Line title, int width) {
    checkIsNoSpoiledRow(title);
    List<Token> entries = entries(title);
    int bits = countBits(entries);
    boolean enoughBits = bits >= Math.min(width, Math.max(FEWEST_BITS, width - 1));
    String text = title.text().strip();
    boolean oneWord = text.length() == width && !StringUtils.containsAny(text, " .");
    boolean asLong = entries.size() == width || oneWord;
    boolean halfBits = asLong && bits >= FEWEST_BITS && 2 * bits >= width && !title.isProse();
    if ((enoughBits || halfBits) && !Heading.namesColumns(title)) {
      throw refusal(title);
    }
  }

  /** Refuses a line right below the rows that has a row's cells, though none of them is a bit. */
  static void checkIsNoLastRow(Line title, int width) {
    String text = title.text().strip();
    boolean sentence =
        text.contains("=") || title.isCaption() || (title.isProse() && text.contains(" "));
    if (!sentence && width > 1 && title.fields().size() == width) {
      throw refusal(title);
    }
  }

  /** Refuses a title that would be bits, but for letters that look like them. Any width will do. */
  private static void checkIsNoSpoiledRow(Line title) {
    List<Token> entries = entries(title);
    boolean spoiled = entries.stream().anyMatch(token -> LookAlikes.spoil(token.text()));
    boolean nothingElse =
        entries.stream().allMatch(token -> isBits(token) || LookAlikes.spoil(token.text()));
    if (spoiled && nothingElse && countBits(entries) >= FEWEST_BITS) {
      throw refusal(title);
    }
  }

  /** In a text without rows, refuses the title that was most likely meant as one. */
  static void checkIsNoLostMatrix(Line title) {
    checkIsNoSpoiledRow(title);
    if (Line.BIT.countIn(title.text()) >= FEWEST_BITS && !title.isCaption()) {
      tokens(title).forEach(token -> token.expect(!isWord(token, new Holders())));
    }
  }

  // 3. What may close a text

  /** Refuses a command that may change the rows above it, and a heading whose rows are missing. */
  static void checkMayClose(Line title) {
    String command =
        Notation.PROMPT.pattern().matcher(title.text().strip()).replaceFirst("").strip();
    if (Notation.STATEMENT.begins(command)) {
      Optional<Token> call =
          firstTokens(title).stream().filter(token -> token.is(Notation.CALL)).findFirst();
      throw call.map(Token::refusal)
          .orElseGet(
              () ->
                  title.error(
                      "'%s' may change the rows above it, or its own rows are missing. Delete it, or print the result",
                      Checks.excerpt(command)));
    }
    title.check(!Heading.beginsBlock(title), "the rows below this heading are missing");
  }

  /** Points at a letter that looks like a bit, or else at the first thing that is no bit. */
  private static IllegalArgumentException refusal(Line title) {
    List<Token> words = tokens(title).stream().filter(token -> token.is(Notation.WORD)).toList();
    int entries = RowLabel.of(title).map(RowLabel::end).orElse(0);
    return Stream.concat(
            words.stream().filter(word -> LookAlikes.spoil(word.text())),
            words.stream().filter(word -> word.start() >= entries))
        .findFirst()
        .map(Token::refusal)
        .orElseGet(
            () ->
                title.error(
                    "'%s' is nearly a row. If it is one, write it like the others; if not, put # before it",
                    Checks.excerpt(title.text().strip())));
  }

  // The tokens of a line

  /** The first tokens, with a word in place of each date or the like. */
  private static List<Token> firstTokens(Line line) {
    if (line.text().length() > LONGEST_SENTENCE) {
      return tokens(line);
    }
    return tokens(line.with(Notation.FIGURES.pattern().matcher(line.text()).replaceAll("figure")));
  }

  private static List<Token> tokens(Line line) {
    List<Token> first = new ArrayList<>();
    for (Tokens tokens = new Tokens(line); first.size() < TOKENS_TO_JUDGE && tokens.hasNext(); ) {
      first.add(tokens.next());
    }
    return first;
  }

  private static List<Token> entries(Line title) {
    return firstTokens(title).stream().filter(Titles::isWordOrNumber).toList();
  }

  /** Bits, also within words. Look-alikes count too, but not in a numeral such as II. */
  private static int countBits(List<Token> tokens) {
    int bits = 0;
    for (Token token : tokens) {
      String text = token.text();
      if (isBits(token)) {
        bits += Line.isBits(text) ? text.length() : 1;
      } else if (token.is(Notation.WORD)) {
        boolean spoiled = LookAlikes.spoil(text) && !text.matches("(?i)I{2,3}");
        bits += spoiled ? text.length() : Line.BIT.countIn(text);
      }
    }
    return bits;
  }

  private static boolean isBits(Token token) {
    return token.is(Notation.NUMBER) && BIT.matcher(token.text()).matches();
  }

  private static boolean isWordOrNumber(Token token) {
    return token.is(Notation.WORD) || token.is(Notation.NUMBER);
  }

  private static boolean isWord(Token token, Holders holders) {
    return token.is(Notation.WORD) || (token.is(Notation.CALL) && !holders.holdsData(token));
  }

  private static boolean opensBracket(Token token) {
    return token.is(Notation.OPEN) || token.is(Notation.CALL);
  }
}
