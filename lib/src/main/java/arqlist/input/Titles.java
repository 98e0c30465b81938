package arqlist.input;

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
  private static final int MAX_SKIPPED = 20_000;
  private static final int TOKENS_TO_JUDGE = 100;
  private static final int LONGEST_SENTENCE = 300;
  private static final int FEWEST_BITS = 3;
  private static final Pattern BIT = Pattern.compile("[01]++|[01]?\\.0*+([eE].*)?");
  private static final Pattern PROSE = Pattern.compile("(?i)\\p{L}{3}");
  private static final Pattern MISSING = Pattern.compile("(?i)\\b(nan|null|none|inf)\\b");

  private Titles() {}

  // 1. What is a title

  /**
   * The rule for a line among bits. Assigning a figure, or numbering the columns, is a title too.
   */
  static boolean isTitle(Line line, Holders holders) {
    if (line.isPlainRow() || line.text().length() >= Tokens.LONGEST) {
      return false;
    }
    if (isCaption(line) || Heading.numbersColumns(line)) {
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

  /**
   * The rule for a table's line. One with a number and the table's width is a row, however wordy.
   */
  static boolean isTitle(Row row, int width) {
    long numbers = row.cells().stream().filter(Row::isNumber).count();
    if (numbers == 0 || isCaption(row.line())) {
      return true;
    }
    return row.width() != width && row.width() - numbers >= numbers;
  }

  /**
   * The rule below a table's rows. A row's cells that adjoin them are a row even with no number.
   */
  static boolean isTitleBelow(Row previous, Row row, int width) {
    Line line = row.line();
    boolean adjoins = previous.line().number() == line.number() - 1;
    boolean sentence =
        isCaption(line) || (Separator.of(line) == Separator.SPACE && isProse(line.text()));
    return isTitle(row, width) && !(adjoins && row.width() == width && !sentence);
  }

  /** The rule below weights, before it is known whether they are a list, a sum or a table. */
  static boolean isTitleBelowWeights(Line line) {
    return isCaption(line) || Notation.BELOW_WEIGHTS.matches(line.text());
  }

  /** Whether a line has words, and so is no part of a formula or a list. */
  static boolean isProse(String text) {
    return PROSE.matcher(MISSING.matcher(text).replaceAll("")).find();
  }

  static boolean isCaption(Line line) {
    return Notation.CAPTION.begins(line.text());
  }

  /** Whether a line such as g0 = 1011, which the rule calls a title, would do as a labelled row. */
  static boolean isLabelAndBits(Line line) {
    Optional<RowLabel> label = RowLabel.of(line);
    if (label.isEmpty() || isCaption(line)) {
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

  static void checkCount(Line line, int count) {
    line.check(count <= MAX_SKIPPED, "at most %s titles and comments are read", MAX_SKIPPED);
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
    boolean halfBits = asLong && bits >= FEWEST_BITS && 2 * bits >= width && !isProse(title.text());
    if ((enoughBits || halfBits) && !Heading.namesColumns(title)) {
      throw refusal(title);
    }
  }

  /** Refuses a line right below the rows that has a row's cells, though none of them is a bit. */
  static void checkIsNoLastRow(Line title, int width) {
    String text = title.text().strip();
    boolean sentence =
        text.contains("=") || isCaption(title) || (isProse(text) && text.contains(" "));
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

  /**
   * Refuses a table's title that would be a row of numbers, but for letters that look like digits.
   */
  static void checkIsNoRow(Row title, int width) {
    if (width == 1
        && title.width() == 1
        && title.cell(0).matches("\\p{Alnum}{4,}")) { // A codeword?
      checkIsNoRow(title.line(), title.cell(0).length());
    }
    if (title.width() != width
        || !title.cells().stream().map(LookAlikes::mended).allMatch(Row::isNumber)) {
      return;
    }
    // I and II, or l0 and l1, may be the names of states.
    for (String cell : title.cells()) {
      if (!Row.isNumber(cell)
          && !cell.matches("(?i)I{1,3}")
          && (width == 1 || !cell.matches("\\D\\d+"))) {
        throw LookAlikes.refusal(title.line(), title.line().text().indexOf(cell));
      }
    }
  }

  /** In a text without rows, refuses the title that was most likely meant as one. */
  static void checkIsNoLostMatrix(Line title) {
    checkIsNoSpoiledRow(title);
    if (Line.BIT.countIn(title.text()) >= FEWEST_BITS && !isCaption(title)) {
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
