package arqlist.input.internal.table;

import static arqlist.internal.Checks.require;

import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Reads a {@link LabelledTable} from the lines of a spreadsheet, a printout or a document. */
public final class Sheet {
  private static final int SAMPLE = 200;

  /** How a line is cut into cells. The rows of a table are all cut alike. */
  private record Cut(Separator separator, int width) {
    static Cut of(Row row) {
      return new Cut(Separator.of(row.line()), row.width());
    }
  }

  private Sheet() {}

  /** The table in lines that are not blank, without its titles and totals. */
  public static LabelledTable read(List<Line> lines, Ledger ledger) {
    Cut cut = commonestCut(lines);
    List<Row> cells =
        lines.stream()
            .filter(line -> !Notation.RULE.matches(line.text()))
            .map(cut.separator::split)
            .filter(row -> row.width() > 0)
            .toList();
    // A table that begins in a spreadsheet's column B has an empty margin, as in ",off,3,1".
    int margin =
        cells.stream()
            .filter(row -> row.width() == cut.width)
            .mapToInt(Sheet::emptyAtLeft)
            .min()
            .orElse(0);
    List<Row> all = cells.stream().map(row -> withoutMargin(row, margin)).toList();

    TableTitles titles = new TableTitles(cut.width - margin);
    List<Row> above = titles.above(all);
    require(above.size() < all.size(), "%s holds no row of numbers", lines.get(0).source());
    List<Row> rows = titles.withoutThoseBelow(all.subList(above.size(), all.size()));
    padTotals(rows);
    rows.forEach(row -> row.checkWidth(rows.get(0)));
    LabelledTable table = LabelledTable.of(Heading.among(above, rows), rows, ledger);
    return Totals.leftOut(table.labelledBy(labelColumn(table)), ledger);
  }

  /**
   * A title such as {@code Counts, 2020} has a number too, so the last lines with numbers vote on
   * the cut. A tie goes to the line with the most numbers.
   */
  private static Cut commonestCut(List<Line> lines) {
    List<Row> voters =
        Lists.reverse(lines).stream()
            .filter(line -> !TableTitles.isComment(line) && !line.isCaption())
            .map(line -> Separator.of(line).split(line))
            .filter(row -> row.numbers() > 0)
            .limit(SAMPLE)
            .toList();
    require(!voters.isEmpty(), "%s holds no row of numbers", lines.get(0).source());
    Multiset<Cut> votes = HashMultiset.create(Lists.transform(voters, Cut::of));
    Comparator<Row> byVotes = Comparator.comparing(row -> votes.count(Cut.of(row)));
    return Cut.of(Collections.max(voters, byVotes.thenComparing(Row::numbers)));
  }

  private static int emptyAtLeft(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  private static Row withoutMargin(Row row, int margin) {
    int empty = Math.min(margin, emptyAtLeft(row));
    return new Row(row.line(), row.cells().subList(empty, row.width()));
  }

  /** A row of totals may leave its last cells empty, as in {@code Total,4,}. */
  private static void padTotals(List<Row> rows) {
    Row last = Iterables.getLast(rows);
    List<String> cells = new ArrayList<>(last.cells());
    while (Notation.TOTAL.matches(last.cell(0)) && cells.size() < rows.get(0).width()) {
      cells.add("");
    }
    rows.set(rows.size() - 1, new Row(last.line(), cells));
  }

  /** Numbers are labels too if the heading repeats them, as {@code now,1,0} does. */
  private static int labelColumn(LabelledTable table) {
    for (int i = 0; i < table.width(); i++) {
      if (!table.name(i).matches("prior|codewords?") && table.holdsLabels(i)) {
        return i;
      }
    }
    return Heading.repeatsLabels(table.heading(), table.rows()) ? 0 : -1;
  }
}
