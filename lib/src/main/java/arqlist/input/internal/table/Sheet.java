package arqlist.input.internal.table;

import static arqlist.internal.Checks.require;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The lines of a spreadsheet or of a document's table, cut into cells and sorted into titles and
 * rows. A {@link LabelledTable} is made from that.
 *
 * @param titles the titles and comments above the rows, of which one may name the columns
 * @param rows the rows, which are equally wide
 */
public record Sheet(List<Row> titles, List<Row> rows) {
  private static final int SAMPLE = 200;

  /** How a line is cut. The rows of a table have the same cut. */
  private record Cut(Separator separator, int width) {}

  /** The lines may not be blank. */
  public static Sheet of(List<Line> lines) {
    Cut cut = commonestCut(lines);
    List<Row> all =
        lines.stream()
            .filter(line -> !Notation.RULE.matches(line.text()))
            .map(cut.separator::split)
            .filter(row -> row.width() > 0)
            .toList();
    int margin = margin(all, cut.width);
    return sorted(all.stream().map(row -> withoutMargin(row, margin)).toList(), cut.width - margin);
  }

  /**
   * Titles may hold numbers too, so the last lines with numbers vote, and the numbers break a tie.
   */
  private static Cut commonestCut(List<Line> lines) {
    Map<Cut, List<Long>> numbersByCut = new LinkedHashMap<>();
    int votes = 0;
    for (Line line : Lists.reverse(lines)) {
      if (votes < SAMPLE && !isComment(line) && !line.isCaption()) {
        Separator separator = Separator.of(line);
        Row row = separator.split(line);
        long numbers = row.cells().stream().filter(Row::isNumber).count();
        if (numbers > 0) {
          Cut cut = new Cut(separator, row.width());
          numbersByCut.computeIfAbsent(cut, key -> new ArrayList<>()).add(numbers);
          votes++;
        }
      }
    }
    require(votes > 0, "%s holds no row of numbers", lines.get(0).source());
    Comparator<List<Long>> byLines = Comparator.comparingInt(List::size);
    Comparator<List<Long>> order = byLines.thenComparing(numbers -> Collections.max(numbers));
    return Collections.max(numbersByCut.entrySet(), Map.Entry.comparingByValue(order)).getKey();
  }

  /** How many columns are empty at the left, as when a table begins in a spreadsheet's column B. */
  private static int margin(List<Row> all, int width) {
    return all.stream()
        .filter(row -> row.width() == width)
        .mapToInt(Sheet::emptyAtLeft)
        .min()
        .orElse(0);
  }

  private static int emptyAtLeft(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  private static Row withoutMargin(Row row, int margin) {
    int empty = Math.min(margin, emptyAtLeft(row));
    return new Row(row.line(), row.cells().subList(empty, row.width()));
  }

  private static Sheet sorted(List<Row> all, int width) {
    int first = 0;
    while (first < all.size() && isAboveRows(all, first, width)) {
      all.get(first).line().checkSkipped(first + 1);
      first++;
    }
    List<Row> titles = all.subList(0, first);
    List<Row> rest =
        all.subList(first, all.size()).stream().filter(row -> !isComment(row.line())).toList();
    int end = rest.size();
    while (end > 1 && TableTitles.isTitleBelow(rest.get(end - 2), rest.get(end - 1), width)) {
      end--;
    }
    require(end > 0, "%s holds no row of numbers", all.get(0).line().source());
    List<Row> rows = new ArrayList<>(rest.subList(0, end));
    rows.set(end - 1, Totals.padded(rows.get(end - 1), rows.get(0).width()));
    rows.forEach(row -> row.checkWidth(rows.get(0)));
    titles.forEach(title -> TableTitles.checkIsNoRow(title, width));
    rest.subList(end, rest.size()).forEach(title -> TableTitles.checkIsNoRow(title, width));
    return new Sheet(titles, rows);
  }

  /** A title, a comment, or a heading even if its names are numbers. */
  private static boolean isAboveRows(List<Row> all, int index, int width) {
    Row row = all.get(index);
    if (isComment(row.line()) || TableTitles.isTitle(row, width)) {
      return true;
    }
    List<Row> below = all.subList(index + 1, all.size());
    if (Notation.TOTAL.matches(row.lastCell())
        && !below.isEmpty()
        && Row.isNumber(below.get(0).lastCell())) {
      return true;
    }
    boolean worded = !Row.isNumber(row.cell(0));
    if (row.width() != width) {
      return worded || Heading.bearsLabels(row.cells(), rowsAmong(below, width));
    }
    List<String> above = index > 0 ? all.get(index - 1).cells() : List.of();
    return worded
        && (hasCorner(row, above) || Heading.bearsLabels(row.cells(), rowsAmong(below, width)));
  }

  /**
   * Whether the first cell heads a column. It is a label if the line above has a state of that
   * name.
   */
  private static boolean hasCorner(Row row, List<String> above) {
    String first = row.cell(0).toLowerCase(Locale.ROOT);
    if (first.isEmpty()) {
      return true;
    }
    boolean state = above.size() >= row.width() - 1 && above.lastIndexOf(row.cell(0)) > 0;
    return !state && (Notation.STATE_NAME.matches(first) || first.matches("prior|codewords?"));
  }

  private static List<Row> rowsAmong(List<Row> lines, int width) {
    return lines.stream()
        .filter(row -> !isComment(row.line()) && !TableTitles.isTitle(row, width))
        .toList();
  }

  private static boolean isComment(Line line) {
    return line.text().stripLeading().matches("(#|(//|%)\\s++[^\\d\\s]).*");
  }
}
