package arqlist.input.internal.table;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Tells the titles above and below a table from its rows, and refuses a title that is more likely a
 * mistyped row.
 *
 * @param width the number of cells in a row
 */
record TableTitles(int width) {
  /** A comment takes a whole line, as {@code % counts} does, since a cell may hold a % or a //. */
  static boolean isComment(Line line) {
    return line.text().stripLeading().matches("(#|(//|%)\\s++[^\\d\\s]).*");
  }

  /** The titles, comments and headings that the lines begin with. */
  List<Row> above(List<Row> lines) {
    int count = 0;
    while (count < lines.size() && (isTitle(lines.get(count)) || isHeading(lines, count))) {
      lines.get(count).line().checkSkipped(count + 1);
      checkIsNoMistypedRow(lines.get(count));
      count++;
    }
    return lines.subList(0, count);
  }

  /** The rows in lines that begin with one, without comments and without the titles at the end. */
  List<Row> withoutThoseBelow(List<Row> lines) {
    List<Row> rows = new ArrayList<>(lines);
    rows.removeIf(row -> isComment(row.line()));
    for (int i = rows.size() - 1; i > 0 && isTitleBelow(rows.get(i - 1), rows.get(i)); i--) {
      checkIsNoMistypedRow(rows.remove(i));
    }
    return rows;
  }

  /**
   * A title has no numbers, or is unlike a row and half words, as {@code 2020 counts by hand} is.
   */
  private boolean isTitle(Row row) {
    if (row.numbers() == 0 || isComment(row.line()) || row.line().isCaption()) {
      return true;
    }
    return row.width() != width && 2 * row.numbers() <= row.width();
  }

  /** Cells such as {@code n/a,n/a} right below the rows are a row, but a sentence is a title. */
  private boolean isTitleBelow(Row previous, Row row) {
    Line line = row.line();
    boolean adjoins = previous.line().number() == line.number() - 1;
    boolean sentence =
        line.isCaption() || (Separator.of(line) == Separator.SPACE && line.isProse());
    return isTitle(row) && !(adjoins && row.width() == width && !sentence);
  }

  /** Whether a line names the columns, even though some of its names are numbers. */
  private boolean isHeading(List<Row> lines, int index) {
    Row row = lines.get(index);
    List<Row> below = lines.subList(index + 1, lines.size());
    // In "0 3 6 Sum" a word stands above a number.
    if (Notation.TOTAL.matches(row.lastCell())
        && below.stream().limit(1).anyMatch(next -> Row.isNumber(next.lastCell()))) {
      return true;
    }
    // "1 0" can head rows that begin with 0 and 1, but only if it is shorter than they are.
    if (Row.isNumber(row.cell(0))) {
      return row.width() != width && repeatsLabels(row, below);
    }
    List<String> above = index > 0 ? lines.get(index - 1).cells() : List.of();
    return row.width() != width || beginsWithCorner(row, above) || repeatsLabels(row, below);
  }

  private boolean repeatsLabels(Row row, List<Row> below) {
    return Heading.repeatsLabels(
        row.cells(), below.stream().filter(next -> !isTitle(next)).toList());
  }

  /** {@code state,0,1} is a heading, unless the line above names a state "state". */
  private static boolean beginsWithCorner(Row row, List<String> above) {
    String first = row.cell(0).toLowerCase(Locale.ROOT);
    boolean state = above.size() >= row.width() - 1 && above.lastIndexOf(row.cell(0)) > 0;
    return first.isEmpty()
        || (!state && (Notation.STATE_NAME.matches(first) || first.matches("prior|codewords?")));
  }

  private void checkIsNoMistypedRow(Row title) {
    if (title.width() != width) {
      return;
    }
    // "O,l" has letters for digits, but "I,II" and "l0,l1" are the names of states.
    Line line = title.line();
    String names = width == 1 ? "(?i)I{1,3}" : "(?i)I{1,3}|\\D\\d+";
    boolean numeric = title.cells().stream().map(LookAlikes::corrected).allMatch(Row::isNumber);
    for (String cell : title.cells()) {
      if (numeric && !Row.isNumber(cell) && !cell.matches(names)) {
        throw LookAlikes.refusal(line, line.text().indexOf(cell));
      }
    }
    // A single word with several bits, such as 00x00, is a codeword.
    boolean oneWord = width == 1 && title.cell(0).matches("\\p{Alnum}{4,}") && !line.isProse();
    if (oneWord && Line.BIT.countIn(title.cell(0)) >= 3) {
      Token.allIn(line, 0).forEach(token -> token.expect(!token.is(Notation.WORD)));
    }
  }
}
