package arqlist.input.internal.table;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import arqlist.input.internal.text.Tokens;

/** Tells the titles of a table from its rows. */
final class TableTitles {
  private TableTitles() {}

  /**
   * The rule for a table's line. One with a number and the table's width is a row, however wordy.
   */
  static boolean isTitle(Row row, int width) {
    long numbers = row.cells().stream().filter(Row::isNumber).count();
    if (numbers == 0 || row.line().isCaption()) {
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
        line.isCaption() || (Separator.of(line) == Separator.SPACE && line.isProse());
    return isTitle(row, width) && !(adjoins && row.width() == width && !sentence);
  }

  /**
   * Refuses a table's title that would be a row of numbers, but for letters that look like digits.
   */
  static void checkIsNoRow(Row title, int width) {
    if (width == 1
        && title.width() == 1
        && title.cell(0).matches("\\p{Alnum}{4,}")) { // A codeword?
      checkIsNoCodeword(title.line(), title.cell(0));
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

  /** A word that is mostly bits, such as {@code 00x00}, is a mistyped codeword. */
  private static void checkIsNoCodeword(Line line, String word) {
    int bits = Line.BIT.countIn(word);
    boolean mostlyBits = bits >= 3 && 2 * bits >= word.length() && !line.isProse();
    for (Tokens tokens = new Tokens(line); mostlyBits && tokens.hasNext(); ) {
      Token token = tokens.next();
      token.expect(!token.is(Notation.WORD));
    }
  }
}
