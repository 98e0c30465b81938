package arqlist.input;

import arqlist.code.Word;
import arqlist.input.Printout.Shape;
import arqlist.internal.Checks;
import arqlist.internal.Job;
import arqlist.internal.Limits;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the bits of a printout, and holds them to every shape that it states. */
final class DenseMatrix {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[01]{3}),(?=[01]{3})");
  private static final Pattern SINGLE_BITS = Pattern.compile("[ ,][^ ,](?![^ ,])");
  private static final Pattern CELL = Pattern.compile("[\\p{L}\\d][^,;\t]*+");

  static List<Word> read(Printout printout) {
    Stream<Line> written = printout.rows.stream();
    boolean flat = printout.rows.size() == 1 || (printout.flat && printout.lists == 1);
    if (flat) { // A list of words, such as [1101, 0110].
      written = written.flatMap(row -> BETWEEN_WORDS.splitAsStream(row.text()).map(row::with));
    }
    // GAP prints its zeros as dots. Beside real zeros, dots are an ellipsis.
    boolean dots = printout.rows.stream().noneMatch(row -> row.text().contains("0"));
    List<Line> rows = written.map(row -> row.with(bits(row, dots, printout))).toList();
    for (Shape shape : printout.shapes) {
      rows = fit(rows, printout, shape);
    }
    Line first = rows.get(0);
    int width = first.text().length();
    first.check(width <= Limits.MAX_LENGTH, Line.TOO_LONG);
    for (Line row : rows) {
      String uneven = "this row has %s entries, but the row at line %s has %s";
      row.check(row.text().length() == width, uneven, row.text().length(), first.number(), width);
    }
    if (printout.suspectBits >= Math.min(width, Math.max(3, width - 1))) {
      Grammar.refuse(printout.suspect); // No title after all, but a row with a mistake.
    }
    Line title = printout.title;
    long cells = CELL.matcher(title.text()).results().count();
    boolean sheet = printout.rows.get(0).text().contains(",") || title.text().contains("\t");
    title.check(cells <= width || !sheet || printout.lists > 0, Header.MISFIT, cells, width);
    return rows.stream().map(row -> Word.of(width, i -> row.text().charAt(i) == '1')).toList();
  }

  /** Cuts a flat list into the stated rows, and refuses rows of another shape. */
  private static List<Line> fit(List<Line> rows, Printout printout, Shape shape) {
    int total = rows.stream().mapToInt(row -> row.text().length()).sum();
    int found = rows.get(0).text().length();
    int stated = shape.width() > 0 ? shape.width() : Math.max(1, total / shape.height());
    int count = shape.height() > 0 ? shape.height() : total / stated;
    if (shape.mayBeOfCode() && count > stated && found != stated) { // Then they are n and k.
      boolean checks = rows.size() == count - stated && !printout.name.equals("G");
      int height = checks ? count - stated : stated;
      return fit(rows, printout, new Shape(shape.line(), height, count, false));
    }
    if (rows.size() == count && found == stated) {
      return rows;
    }
    Line line = shape.line();
    boolean flat = rows.size() == 1 || (printout.flat && printout.lists == 1);
    String message = "the stated shape is %s by %s, but %s entries follow, in rows of %s";
    line.check(flat && total == (long) count * stated, message, count, stated, total, found);
    String bits = rows.stream().map(Line::text).collect(Collectors.joining());
    return IntStream.range(0, count)
        .mapToObj(i -> line.with(bits.substring(i * stated, (i + 1) * stated)))
        .toList();
  }

  /** Bits may come in groups, but a 10 among single bits may be a ten or a lost separator. */
  private static String bits(Line row, boolean dots, Printout printout) {
    Job.stopIfInterrupted();
    boolean grouped = SINGLE_BITS.matcher(row.text()).results().limit(2).count() < 2;
    StringBuilder bits = new StringBuilder();
    for (StringTokenizer all = new StringTokenizer(row.text(), " ,"); all.hasMoreTokens(); ) {
      String entry = all.nextToken();
      Line line = printout.wrappedEntries.getOrDefault(entry, row);
      if (!Line.isBits(entry)) {
        bits.append((dots && entry.equals(".")) || !line.bit(entry) ? '0' : '1');
      } else if (grouped || entry.length() == 1) {
        bits.append(entry);
      } else {
        throw line.error("the entry '%s' stands among single bits", Checks.excerpt(entry));
      }
    }
    return bits.toString();
  }
}
