package arqlist.input.internal.matrix;

import arqlist.code.Word;
import arqlist.input.internal.matrix.Preamble.Shape;
import arqlist.input.internal.matrix.Printout.Enclosure;
import arqlist.input.internal.text.Line;
import arqlist.internal.Checks;
import arqlist.internal.Job;
import arqlist.internal.Limits;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the bits of a printout, and checks them against its stated shapes and its titles.
 *
 * @param text the whole text, which serves to point at a wrong entry
 */
record DenseMatrix(Printout printout, Line text) {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[01]{3}),(?=[01]{3})");
  private static final Pattern SINGLE_BITS = Pattern.compile("[ ,][^ ,](?![^ ,])");

  List<Word> read() {
    // GAP prints zeros as dots, as in "1 . . 1". Beside real zeros, dots are an ellipsis.
    boolean dotsAreZeros = printout.rows().stream().noneMatch(row -> row.entries().contains("0"));
    // From here on a row is a line whose text is its bits alone.
    List<Line> rows = written().map(row -> bits(row, dotsAreZeros)).toList();
    for (Shape shape : printout.above().shapes) {
      rows = fit(rows, shape);
    }
    Line first = rows.get(0);
    int width = first.text().length();
    first.check(width <= Limits.MAX_LENGTH, Line.TOO_LONG);
    for (Line row : rows) {
      String uneven = "this row has %s entries, but the row at line %s has %s";
      row.check(row.text().length() == width, uneven, row.text().length(), first.number(), width);
    }
    checkTitles(width);
    return rows.stream().map(row -> Word.of(width, i -> row.text().charAt(i) == '1')).toList();
  }

  /** The rows as they were written. In a flat list such as [1101, 0110], each group is a row. */
  private Stream<Line> written() {
    Stream<Line> rows = printout.rows().stream().map(row -> row.line().with(row.entries()));
    if (isFlat(printout.rows().size())) {
      return rows.flatMap(row -> BETWEEN_WORDS.splitAsStream(row.text()).map(row::with));
    }
    return rows;
  }

  private boolean isFlat(int rowCount) {
    return rowCount == 1 || printout.enclosure() == Enclosure.FLAT_LIST;
  }

  /** Bits may come in groups, but the 10 in {@code 1 10 1} may be a ten or lack a separator. */
  private Line bits(Line row, boolean dotsAreZeros) {
    Job.stopIfInterrupted();
    boolean grouped = SINGLE_BITS.matcher(row.text()).results().limit(2).count() < 2;
    StringBuilder bits = new StringBuilder();
    for (StringTokenizer all = new StringTokenizer(row.text(), " ,"); all.hasMoreTokens(); ) {
      String entry = all.nextToken();
      if (Line.isBits(entry)) {
        if (!grouped && entry.length() > 1) {
          throw lineOf(entry, row)
              .error("the entry '%s' stands among single bits", Checks.excerpt(entry));
        }
        bits.append(entry);
      } else if (dotsAreZeros && entry.equals(".")) {
        bits.append('0');
      } else {
        bits.append(Line.asBit(entry).orElseThrow(() -> lineOf(entry, row).noBit(entry)));
      }
    }
    return row.with(bits.toString());
  }

  /** A row may take several lines, so a wrong entry is looked for from the row's first line on. */
  private Line lineOf(String entry, Line row) {
    Pattern alone = Pattern.compile("(?<![\\w.])" + Pattern.quote(entry) + "(?![\\w.])");
    return text.uncommentedLines()
        .filter(line -> line.number() >= row.number() && printout.lines().get(line.number()))
        .filter(line -> alone.matcher(line.text()).find())
        .findFirst()
        .orElse(row);
  }

  /** Cuts a flat list into the rows that a title such as {@code 2 x 4} states, or refuses it. */
  private List<Line> fit(List<Line> rows, Shape shape) {
    int total = rows.stream().mapToInt(row -> row.text().length()).sum();
    int found = rows.get(0).text().length();
    int width = shape.width() > 0 ? shape.width() : Math.max(1, total / shape.height());
    int height = shape.height() > 0 ? shape.height() : total / width;
    if (shape.mayBeOfCode() && height > width && found != width) {
      return fit(rows, ofCode(shape.line(), height, width, rows.size()));
    }
    if (rows.size() == height && found == width) {
      return rows;
    }
    Line line = shape.line();
    String message = "the stated shape is %s by %s, but %s entries follow, in rows of %s";
    boolean fits = isFlat(rows.size()) && total == (long) height * width;
    line.check(fits, message, height, width, total, found);
    String bits = rows.stream().map(Line::text).collect(Collectors.joining());
    return IntStream.range(0, height)
        .mapToObj(i -> line.with(bits.substring(i * width, (i + 1) * width)))
        .toList();
  }

  /** In {@code 7 4} the figures are n and k: a generator has k rows, and a check matrix n - k. */
  private Shape ofCode(Line line, int n, int k, int rowCount) {
    boolean checks = rowCount == n - k && !printout.above().name().equals("G");
    return new Shape(line, checks ? n - k : k, n, false);
  }

  private void checkTitles(int width) {
    printout.above().titles.forEach(title -> Titles.checkIsNoMistypedRow(title, width));
    for (Line title : printout.below()) {
      Titles.checkIsNoMistypedRow(title, width);
      if (printout.lines().get(title.number() - 1)) {
        Titles.checkIsNoRowWithoutBits(title, width);
      }
    }
  }
}
