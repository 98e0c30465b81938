package arqlist.input.internal.matrix;

import static java.util.stream.Collectors.joining;

import arqlist.input.internal.matrix.Printout.Body;
import arqlist.input.internal.matrix.Printout.Enclosure;
import arqlist.input.internal.matrix.Printout.Guess;
import arqlist.input.internal.matrix.Printout.PrintedRow;
import arqlist.input.internal.matrix.Printout.Shape;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import arqlist.internal.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gathers the entries of one printout into rows. A row ends at a bracket or a semicolon, and at the
 * end of its line unless the rows have brackets of their own.
 */
final class BodyBuilder {
  private static final Pattern SIZES = Pattern.compile("([ ,][1-9]\\d{0,6}){2,3}");

  /** The row that has not ended yet. */
  private static final class OpenRow {
    final StringBuilder entries = new StringBuilder();
    Optional<Line> start = Optional.empty();
    Optional<Token> label = Optional.empty();
    int width; // Each bit of a group counts.
    int widthAtSemicolon;
    int separatorsSinceEntry;
  }

  private final List<PrintedRow> rows = new ArrayList<>();
  private final BitSet lines = new BitSet();
  private final Set<Guess> guesses = EnumSet.noneOf(Guess.class);
  private OpenRow row = new OpenRow();
  private int lists; // How many have been opened.
  private int rowsBeforeList;
  private int semicolonsInList;
  private int linesCutBySemicolons;
  private boolean listHeldRows;
  private boolean lineEndedInComma;

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean isBetweenRows() {
    return row.width == 0;
  }

  /** Whether a list has held rows, so that the next list is another matrix. */
  boolean isWholeMatrix() {
    return listHeldRows;
  }

  /** Whether only one list has been opened. */
  boolean isOneList() {
    return lists == 1;
  }

  /** Whether the open row is too long, unless it is a flat list that a shape will cut. */
  boolean isPastLimit() {
    return row.width > Limits.MAX_LENGTH + 1 && !isOneList();
  }

  void guess(Guess guess) {
    guesses.add(guess);
  }

  void label(Token label) {
    row.label = Optional.of(label);
  }

  void entry(Token entry) {
    boolean first = row.width == 0;
    entry
        .line()
        .check(first || row.separatorsSinceEntry < 2, "an entry is missing between two separators");
    if (first) {
      row.start = Optional.of(entry.line().with(""));
    }
    row.entries.append(row.separatorsSinceEntry > 0 && !first ? ',' : ' ').append(entry.text());
    row.separatorsSinceEntry = 0;
    row.width += Line.isBits(entry.text()) ? entry.text().length() : 1;
    lines.set(entry.line().number());
  }

  void comma() {
    row.separatorsSinceEntry++;
  }

  /** After a single entry, a semicolon is a spreadsheet's separator. Otherwise it ends the row. */
  void semicolon(Token token, int depth) {
    if (depth == 1) {
      semicolonsInList++;
    }
    // The outer list may hold one list for each row, and no more.
    boolean ofBlocks = (depth == 1 && lists > semicolonsInList + 1) || (depth > 1 && lists > 2);
    token.line().check(!ofBlocks, "this matrix is made of blocks; print it as a whole");
    if (token.text().equals(";") && row.width - row.widthAtSemicolon < 2) {
      row.widthAtSemicolon = row.width;
      comma();
    } else {
      listHeldRows |= depth > 0;
      endRow();
    }
  }

  void beginList(Brackets.Kind bracket, int depth) {
    endRow();
    if (lists == 1 && rows.size() > rowsBeforeList + 1) {
      joinWrappedRow();
    }
    rowsBeforeList = rows.size();
    // LaTeX's environment stands for the outer list and a row's list at once.
    lists += bracket.isLatex() ? 2 : 1;
    listHeldRows |= bracket.isLatex() || depth > 0;
  }

  /** A second list shows that the lines of the first were one row, wrapped as in Magma. */
  private void joinWrappedRow() {
    List<PrintedRow> parts = rows.subList(rowsBeforeList, rows.size());
    PrintedRow first = parts.get(0);
    String entries = parts.stream().map(PrintedRow::entries).collect(joining());
    parts.clear();
    rows.add(new PrintedRow(first.line(), first.label(), entries));
  }

  void endLine(Line line, Notation lastToken, int depth) {
    lineEndedInComma |= lastToken == Notation.COMMA && depth > 0;
    row.separatorsSinceEntry = Math.min(row.separatorsSinceEntry, 1);
    if (depth == 0 || (isOneList() && lastToken != Notation.CONTINUATION)) {
      endRow();
    }
    boolean cut = rows.size() > 1 && rows.get(rows.size() - 2).line().number() == line.number();
    if (cut && lists == 0 && ++linesCutBySemicolons > 1) {
      guess(Guess.SEMICOLONS_END_ROWS);
    }
  }

  /** A row without entries is none, and keeps its label for the entries that follow. */
  void endRow() {
    if (row.start.isPresent()) {
      Line start = row.start.get();
      start.check(rows.size() <= Limits.MAX_LENGTH, "this row is past the limit of 2^20 rows");
      rows.add(new PrintedRow(start, row.label, row.entries.toString()));
      row = new OpenRow();
    }
  }

  /**
   * Takes away a first row that states the shape. 10 11 may be bits, but then the next line would
   * look the same.
   */
  Optional<Shape> takeSizes(Line next) {
    if (rows.size() != 1 || lists > 0 || rows.get(0).label().isPresent()) {
      return Optional.empty();
    }
    String entries = rows.get(0).entries();
    if (!SIZES.matcher(entries).matches()) {
      return Optional.empty();
    }
    boolean noBits = entries.matches(".*[2-9].*");
    boolean unlikeNext = entries.matches(".\\d{1,3}.\\d{2,4}") && next.text().length() > 10;
    if (!noBits && !unlikeNext) {
      return Optional.empty();
    }
    PrintedRow sizes = rows.remove(0);
    lines.clear();
    int height = Integer.parseInt(sizes.fields().get(0));
    int width = Integer.parseInt(sizes.fields().get(1));
    return Optional.of(new Shape(sizes.line(), height, width, true));
  }

  Body build() {
    return new Body(rows, enclosure(), guesses, lines);
  }

  private Enclosure enclosure() {
    if (lists == 0) {
      return Enclosure.BARE;
    }
    if (lists > 1 || listHeldRows) {
      return Enclosure.ROWS;
    }
    return lineEndedInComma ? Enclosure.FLAT_LIST : Enclosure.LIST;
  }
}
