package arqlist.input.internal.matrix;

import arqlist.input.internal.matrix.Printout.PrintedRow;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;

/**
 * The printouts that make one matrix or list. R, pandas and MATLAB print a wide one in blocks of
 * columns, and any other is one block.
 */
record Blocks(List<Printout> all) {
  /** A printout whose columns go on from the last, as {@code Columns 14 through 26}, joins it. */
  static List<Blocks> group(List<Printout> printouts) {
    List<Blocks> groups = new ArrayList<>();
    int nextColumn = -1;
    for (Printout block : printouts) {
      Line title = block.above().lastTitle();
      ColumnNames columns = ColumnNames.in(title);
      if (columns.first() <= 1 || columns.first() != nextColumn) {
        title.check(
            columns.first() <= 1 || !columns.ofBlock(), "the columns before these are missing");
        groups.add(new Blocks(new ArrayList<>()));
      }
      Iterables.getLast(groups).all.add(block);
      nextColumn = columns.first() + columns.count();
    }
    Iterables.getLast(printouts).below().forEach(Titles::checkMayEndText);
    return groups;
  }

  String name() {
    return all.get(0).above().name();
  }

  Line firstLine() {
    return all.get(0).rows().get(0).line();
  }

  /** The blocks side by side as one printout, with their entries alone: no labels and no totals. */
  Printout joined(Ledger ledger) {
    Printout first = all.get(0);
    List<PrintedRow> rows = new ArrayList<>(MatrixTable.entries(first, false, ledger));
    for (Printout block : all.subList(1, all.size())) {
      List<PrintedRow> more = MatrixTable.entries(block, true, ledger);
      String uneven = "this block has %s rows, but the first has %s";
      block.above().lastTitle().check(more.size() == rows.size(), uneven, more.size(), rows.size());
      for (int i = 0; i < rows.size(); i++) {
        rows.set(i, rows.get(i).withEntries(rows.get(i).entries() + more.get(i).entries()));
      }
      first.lines().or(block.lines());
      first.above().shapes.addAll(block.above().shapes);
    }
    List<Line> below = Iterables.getLast(all).below();
    return new Printout(
        first.above(), rows, first.enclosure(), first.decimalCommas(), first.lines(), below);
  }
}
