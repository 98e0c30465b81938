package arqlist.input.internal.matrix;

import static java.util.stream.Collectors.joining;

import arqlist.input.internal.matrix.Printout.Enclosure;
import arqlist.input.internal.matrix.Printout.PrintedRow;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import arqlist.internal.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Gathers the entries of one printout into rows. A row ends at a bracket or a semicolon, and at the
 * end of its line unless the rows have brackets of their own. A list is a pair of brackets, and the
 * depth is the number of lists that are open.
 */
final class BodyBuilder {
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
  private OpenRow row = new OpenRow();
  private Enclosure enclosure = Enclosure.BARE;
  private int listsOpened;
  private int rowsBeforeList;
  private int semicolonsInOuterList;
  private boolean wholeMatrix;
  private boolean decimalCommas;

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean isBetweenRows() {
    return row.start.isEmpty();
  }

  /**
   * Whether one list has held several rows, as {@code [1 0; 0 1]} does, so no list can add more.
   */
  boolean isWholeMatrix() {
    return wholeMatrix;
  }

  boolean isOneList() {
    return listsOpened == 1;
  }

  void noteDecimalCommas() {
    decimalCommas = true;
  }

  void label(Token label) {
    row.label = Optional.of(label);
  }

  /** A row may pass the limit on n only as a flat list, which a stated shape cuts into rows. */
  void entry(Token entry, boolean shapeIsStated) {
    Line line = entry.line();
    if (isBetweenRows()) {
      row.start = Optional.of(line.with(""));
      row.separatorsSinceEntry = 0;
    }
    line.check(row.separatorsSinceEntry < 2, "an entry is missing between two separators");
    row.entries.append(row.separatorsSinceEntry > 0 ? ',' : ' ').append(entry.text());
    row.separatorsSinceEntry = 0;
    row.width += Line.isBits(entry.text()) ? entry.text().length() : 1;
    line.check(row.width <= Limits.MAX_LENGTH + 1 || isOneList() || shapeIsStated, Line.TOO_LONG);
    lines.set(line.number());
  }

  void comma() {
    row.separatorsSinceEntry++;
  }

  /** A semicolon separates single entries, as in {@code 1;0;1}. Otherwise it ends the row. */
  void semicolon(Token token, int depth) {
    semicolonsInOuterList += depth == 1 ? 1 : 0;
    // A row may have one list of its own, but [[1 0; 0 1], [1; 1]] sets two side by side.
    int listsInside = depth == 1 ? semicolonsInOuterList : 1;
    boolean ofBlocks = depth > 0 && listsOpened > 1 + listsInside;
    token.line().check(!ofBlocks, "this matrix is made of blocks; print it as a whole");
    if (token.text().equals(";") && row.width - row.widthAtSemicolon < 2) {
      row.widthAtSemicolon = row.width;
      comma();
    } else {
      wholeMatrix |= depth > 0;
      endRow();
    }
  }

  /** LaTeX's {@code \begin{pmatrix}} stands for the outer list and a row's list at once. */
  void beginList(boolean latex, int depth) {
    endRow();
    if (isOneList() && rows.size() > rowsBeforeList + 1) {
      joinWrappedRow();
    }
    rowsBeforeList = rows.size();
    listsOpened += latex ? 2 : 1;
    wholeMatrix |= latex || depth > 0;
    enclosure = isOneList() ? Enclosure.LIST : Enclosure.ROWS;
  }

  /** Magma wraps a row as {@code [1 0} and {@code 0 1]}, which only the next row's list reveals. */
  private void joinWrappedRow() {
    List<PrintedRow> parts = rows.subList(rowsBeforeList, rows.size());
    PrintedRow whole =
        parts.get(0).withEntries(parts.stream().map(PrintedRow::entries).collect(joining()));
    parts.clear();
    rows.add(whole);
  }

  /** Inside a single list, a line is a row unless it ends as MATLAB's {@code [1 1 ...} does. */
  void endLine(Notation lastToken, int depth) {
    if (isOneList() && depth > 0 && lastToken == Notation.COMMA) {
      enclosure = Enclosure.FLAT_LIST;
    }
    row.separatorsSinceEntry = Math.min(row.separatorsSinceEntry, 1);
    if (depth == 0 || (isOneList() && lastToken != Notation.CONTINUATION)) {
      endRow();
    }
  }

  /** Without entries there is no row yet, and its label is kept for the entries that follow. */
  void endRow() {
    if (row.start.isPresent()) {
      Line start = row.start.get();
      start.check(rows.size() <= Limits.MAX_LENGTH, "this row is past the limit of 2^20 rows");
      rows.add(new PrintedRow(start, row.label, row.entries.toString()));
      row = new OpenRow();
    }
  }

  Printout build(Preamble above, List<Line> below) {
    Enclosure found = wholeMatrix ? Enclosure.ROWS : enclosure;
    return new Printout(above, rows, found, decimalCommas, lines, below);
  }
}
