package arqlist.input;

import static java.util.stream.Collectors.joining;

import arqlist.input.Tokens.Kind;
import arqlist.internal.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** One matrix or list, as the {@link Grammar} fills it in. */
final class Printout {
  /** Rows and columns as a line states them, or perhaps n and k. 0 leaves a figure open. */
  record Shape(Line line, int height, int width, boolean mayBeOfCode) {}

  static final Line NONE = new Line("", 0, "");
  private static final Pattern SIZE = Pattern.compile("([ ,][1-9]\\d{0,6}){2,3}");
  private static final Pattern NAME = Notation.any("name");
  private static final List<Notation> SHAPES = Notation.all("shape");

  final List<Line> rows = new ArrayList<>(); // Their entries, between spaces or commas.
  final List<Shape> shapes = new ArrayList<>();
  final Map<String, Line> wrappedEntries = new HashMap<>(); // So that a refusal finds their line.
  String name = ""; // G or H, if the text calls it so.
  Line title = NONE; // The last one.
  Line suspect = NONE; // The title that holds most bits.
  int suspectBits;
  int lists;
  int linesOfRows; // Those that semicolons cut into rows, outside any bracket.
  boolean nested; // A list has held rows, so the next list is another matrix.
  boolean flat; // A line of a list ends in a comma, so lines need not be rows.
  boolean decimalCommas;

  private final StringBuilder row = new StringBuilder();
  private Line start = NONE;
  private int width; // The entries of the open row, counting each bit of a group.
  private int cellStart;
  int separators; // Since the last entry.
  private int semicolons;
  private int rowsBeforeList;

  static String nameIn(Line line) {
    Matcher name = NAME.matcher(line.text());
    return !name.find() ? "" : name.group().matches("(?i)g.*") ? "G" : "H";
  }

  void title(Line line, int bits) {
    title = line.withoutComment();
    String named = nameIn(title);
    name = named.isEmpty() ? name : named;
    if (bits > suspectBits && Header.of(title).count() < 3) {
      suspect = title;
      suspectBits = bits;
    }
    note(line);
  }

  void note(Line line) {
    for (Notation form : SHAPES) {
      Matcher shape = form.pattern().matcher(line.text());
      if (shape.find()) {
        int height = NumberUtils.toInt(shape.group(1));
        int columns = NumberUtils.toInt(shape.group(2));
        shapes.add(new Shape(line, height, columns, shape.group().contains("Code")));
      }
    }
  }

  /** Whether an empty cell heads the first column, which then holds labels. */
  boolean hasLabelCells() {
    return title.text().matches("(\"\")?[,;].*|\t.*\\S\t.*");
  }

  /** A first row may be a size. 10 11 may be bits, but then the next line would look the same. */
  void takeSize(Line next) {
    if (rows.size() == 1 && lists == 0 && SIZE.matcher(rows.get(0).text()).matches()) {
      String text = rows.get(0).text();
      if (text.matches(".*[2-9].*")
          || (text.matches(".\\d{1,3}.\\d{2,4}") && next.text().length() > 10)) {
        Line size = rows.remove(0);
        int height = Integer.parseInt(size.fields().get(0));
        shapes.add(new Shape(size, height, Integer.parseInt(size.fields().get(1)), true));
      }
    }
  }

  /** Adds a further block of columns. */
  void append(Printout block) {
    String message = "this block has %s rows, but the first has %s";
    block.title.check(block.rows.size() == rows.size(), message, block.rows.size(), rows.size());
    Iterator<Line> rest = block.rows.iterator();
    rows.replaceAll(line -> line.with(line.text() + rest.next().text()));
    shapes.addAll(block.shapes);
  }

  void entry(Line line, String entry) {
    line.check(width == 0 || separators < 2, "an entry is missing between two separators");
    start = width == 0 ? line : start;
    if (line.number() > start.number() && entry.compareTo("1") > 0) {
      wrappedEntries.putIfAbsent(entry, line);
    }
    row.append(separators > 0 && width > 0 ? ',' : ' ').append(entry);
    separators = 0;
    width += Line.isBits(entry) ? entry.length() : 1;
    line.check(width <= Limits.MAX_LENGTH + 1 || lists == 1 || !shapes.isEmpty(), Line.TOO_LONG);
  }

  /** After a single entry, a semicolon is a spreadsheet's separator. Otherwise it ends the row. */
  void semicolon(Tokens token, int depth) {
    boolean blocks = depth > 1 ? lists > 2 : depth == 1 && lists > ++semicolons + 1;
    token.line.check(!blocks, "this matrix is made of blocks; print it as a whole");
    if (token.text.equals(";") && width - cellStart < 2) {
      cellStart = width;
      separators++;
    } else {
      nested |= depth > 0;
      endRow();
    }
  }

  /** A second list shows that the lines of the first were one row, wrapped as in Magma. */
  void beginList(Tokens token, int depth) {
    endRow();
    if (lists == 1 && rows.size() > rowsBeforeList + 1) {
      List<Line> wrapped = rows.subList(rowsBeforeList, rows.size());
      Line whole = wrapped.get(0).with(wrapped.stream().map(Line::text).collect(joining()));
      wrapped.clear();
      rows.add(whole);
    }
    rowsBeforeList = rows.size();
    boolean latex = token.text.length() > 1;
    lists += latex ? 2 : 1;
    nested |= latex || depth > 0;
  }

  /** A row ends with its line, unless the rows have brackets of their own. */
  void endLine(Tokens last, int depth) {
    flat |= last.kind == Kind.COMMA && depth > 0;
    separators = Math.min(separators, 1);
    if (depth == 0 || (lists == 1 && last.kind != Kind.CONTINUATION)) {
      endRow();
    }
    boolean cut = rows.size() > 1 && rows.get(rows.size() - 2).number() == last.line.number();
    linesOfRows += cut && lists == 0 ? 1 : 0;
  }

  void endRow() {
    if (width > 0) {
      start.check(rows.size() <= Limits.MAX_LENGTH, "this row is past the limit of 2^20 rows");
      rows.add(start.with(row.toString()));
    }
    row.setLength(0);
    width = 0;
    cellStart = 0;
  }
}
