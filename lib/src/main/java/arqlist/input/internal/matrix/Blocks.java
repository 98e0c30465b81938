package arqlist.input.internal.matrix;

import arqlist.input.internal.matrix.Printout.Body;
import arqlist.input.internal.matrix.Printout.Preamble;
import arqlist.input.internal.matrix.Printout.PrintedRow;
import arqlist.input.internal.matrix.Printout.Shape;
import arqlist.input.internal.table.Heading;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The printouts that make one matrix or list. R and MATLAB print a wide one in blocks of columns,
 * and any other is one block.
 */
record Blocks(List<Printout> all) {
  private static final Pattern CELL = Pattern.compile("[\\p{L}\\d][^,;\t]*+");

  /**
   * The columns that a title announces.
   *
   * @param first the first column's number, or -1 if they are not numbered in order
   * @param count how many there are, or 0 if the title announces none
   */
  private record Span(int first, int count) {
    static Span above(Printout block) {
      return block.above().lastTitle().map(Span::of).orElse(new Span(-1, 0));
    }

    static Span of(Line title) {
      Matcher range = Notation.COLUMN_BLOCK.pattern().matcher(title.text());
      if (range.matches()) {
        int from = Integer.parseInt(range.group(1));
        int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
        return new Span(from, to - from + 1);
      }
      List<String> names = Heading.shortNames(title);
      return new Span(Heading.firstNumber(names), names.size());
    }
  }

  /** A printout whose columns go on where those of the last one ended is a further block. */
  static List<Blocks> group(List<Printout> printouts) {
    List<Blocks> groups = new ArrayList<>();
    int nextColumn = -1;
    for (Printout block : printouts) {
      Span span = Span.above(block);
      if (span.first <= 1 || span.first != nextColumn) {
        block
            .above()
            .lastTitle()
            .filter(Heading::beginsBlock)
            .ifPresent(
                title -> title.check(span.first <= 1, "the columns before these are missing"));
        groups.add(new Blocks(new ArrayList<>()));
      }
      groups.get(groups.size() - 1).all.add(block);
      nextColumn = span.first + span.count;
    }
    return groups;
  }

  Printout first() {
    return all.get(0);
  }

  /** The titles after the last block. */
  List<Line> below() {
    return all.get(all.size() - 1).below();
  }

  /** The blocks side by side as one printout, with their entries alone: no labels and no totals. */
  Printout joined(Ledger ledger) {
    List<PrintedRow> rows = new ArrayList<>(entries(first(), ledger));
    BitSet lines = new BitSet();
    all.forEach(block -> lines.or(block.body().lines()));
    List<Shape> shapes = new ArrayList<>(first().above().shapes());
    for (Printout block : all.subList(1, all.size())) {
      List<PrintedRow> more = entries(block, ledger);
      block
          .above()
          .lastTitle()
          .orElseThrow()
          .check(
              more.size() == rows.size(),
              "this block has %s rows, but the first has %s",
              more.size(),
              rows.size());
      for (int i = 0; i < rows.size(); i++) {
        rows.set(i, rows.get(i).followedBy(more.get(i)));
      }
      shapes.addAll(block.above().shapes());
    }
    Body body = first().body();
    return new Printout(
        new Preamble(first().above().titles(), first().name(), shapes),
        new Body(rows, body.enclosure(), body.guesses(), lines),
        below());
  }

  private List<PrintedRow> entries(Printout block, Ledger ledger) {
    Span span = Span.above(block);
    // One or two short names may be a title, such as "G" or "H1 H2".
    boolean announced =
        span.count > 2
            || all.indexOf(block) > 0
            || block.above().lastTitle().filter(Heading::beginsBlock).isPresent();
    MatrixTable table = MatrixTable.of(block, announced, ledger);
    List<PrintedRow> rows = table.rows();
    List<String> first = rows.get(0).fields();
    boolean grouped = first.stream().anyMatch(field -> field.length() > 1 && Line.isBits(field));
    if (announced && !grouped && !table.fitsHeading()) {
      block
          .above()
          .lastTitle()
          .orElseThrow()
          .check(first.size() == span.count, MatrixTable.MISFIT, span.count, first.size());
    }
    if (!table.fitsHeading()) {
      checkCells(block, first);
    }
    BitSet lines = (BitSet) block.body().lines().clone();
    if (rows.size() < block.rows().size()) { // The last row held totals.
      lines.clear(block.rows().get(rows.size()).line().number());
    }
    ledger.use(lines);
    return rows;
  }

  /** A spreadsheet drops empty cells at the ends of rows, and then its heading is the wider. */
  private static void checkCells(Printout block, List<String> firstRow) {
    if (block.enclosure() == Printout.Enclosure.BARE && block.above().lastTitle().isPresent()) {
      Line title = block.above().lastTitle().get();
      long cells = CELL.matcher(title.text()).results().count();
      int width =
          firstRow.stream().mapToInt(entry -> Line.isBits(entry) ? entry.length() : 1).sum();
      boolean sheet = block.rows().get(0).entries().contains(",") || title.text().contains("\t");
      title.check(cells <= width || !sheet, MatrixTable.MISFIT, cells, width);
    }
  }
}
