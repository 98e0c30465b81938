package arqlist.input.internal.matrix;

import static arqlist.internal.Checks.require;

import arqlist.code.Word;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.internal.Limits;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads the formats that state their size and then list entries: alist and MatrixMarket. */
final class SparseMatrix {
  private final int width;
  private final List<BitSet> rows;

  private SparseMatrix(Line sizes, String rowCount, String columnCount) {
    int height = sizes.whole(rowCount, "the number of rows", 1, Limits.MAX_LENGTH);
    width = sizes.whole(columnCount, "the number of columns", 1, Limits.MAX_LENGTH);
    boolean fits = (long) height * width <= Limits.MAX_MATRIX_ENTRIES;
    sizes.check(fits, "a %s by %s matrix is past the limit of 2^28 entries", height, width);
    rows = Stream.generate(BitSet::new).limit(height).toList();
  }

  private List<Word> words() {
    return rows.stream().map(row -> Word.withOnes(width, row.stream().toArray())).toList();
  }

  /** Whether a text begins as {@code 7 3}, {@code 3 4} and 7 weights, which may be wrapped. */
  static boolean isAlist(Line text) {
    List<Line> head = untitled(text).limit(3).toList();
    String pair = "\\W*+\\d++\\W++\\d++\\W*+";
    if (head.size() < 3 || !head.stream().limit(2).allMatch(line -> line.text().matches(pair))) {
      return false;
    }
    int columns = NumberUtils.toInt(head.get(0).fields().get(0));
    int weights = head.get(2).fields().size();
    boolean wrapped = weights > 2 && weights < columns && !Line.hasLetter(head.get(2).text());
    return wrapped || (weights > 1 && weights == columns);
  }

  /** MacKay's format: n m, largest weights, column and row weights, then each column and row. */
  static List<Word> alist(Line text, Ledger ledger) {
    Deque<Line> rest = new ArrayDeque<>(Line.list(untitled(text)));
    while (rest.size() > 1 && rest.getLast().isProse()) { // A closing remark
      rest.removeLast();
    }
    require(rest.size() >= 4, "%s: an alist begins with four lines of sizes", text.source());
    rest.forEach(ledger::use);
    Line last = rest.getLast();
    Line first = rest.pop();
    List<String> sizes = fields(first, 2, "sizes, 'columns rows'");
    SparseMatrix matrix = new SparseMatrix(first, sizes.get(1), sizes.get(0));
    int height = matrix.rows.size();
    rest.pop(); // The largest weights follow from the next two lists.
    int[] columnWeights = weights(rest, last, matrix.width, height);
    int[] rowWeights = weights(rest, last, height, matrix.width);
    for (int column = 0; column < matrix.width; column++) {
      for (int row : indices(rest, last, columnWeights[column], height).stream().toArray()) {
        matrix.rows.get(row).set(column);
      }
    }
    for (int row = 0; row < height; row++) {
      Line line = Objects.requireNonNullElse(rest.peek(), last);
      line.check(
          indices(rest, last, rowWeights[row], matrix.width).equals(matrix.rows.get(row)),
          "row %s disagrees with the columns that were listed before",
          row + 1);
    }
    if (!rest.isEmpty()) {
      throw rest.element().error("this line comes after the last of the %s rows", height);
    }
    return matrix.words();
  }

  /** So many weights, on one line or wrapped over several. */
  private static int[] weights(Deque<Line> lines, Line last, int count, int most) {
    int[] weights = new int[count];
    Line first = Objects.requireNonNullElse(lines.peek(), last);
    int found = 0;
    while (found < count) {
      last.check(!lines.isEmpty(), "the file ends before all weights are listed");
      Line line = lines.pop();
      List<String> fields = line.fields();
      String tooMany = "there should be %s weights from here on, but line %s brings them to %s";
      int total = found + fields.size();
      first.check(total <= count, tooMany, count, line.number(), total);
      for (String field : fields) {
        weights[found++] = line.whole(field, "a weight", 0, most);
      }
    }
    return weights;
  }

  /** One list of indices from 1. Zeros are padding, so an empty list is "0 0" or a blank line. */
  private static BitSet indices(Deque<Line> lines, Line last, int weight, int most) {
    BitSet indices = new BitSet();
    if (weight == 0
        && (lines.isEmpty() || !lines.element().fields().stream().allMatch("0"::equals))) {
      return indices;
    }
    last.check(!lines.isEmpty(), "the file ends before all columns and rows are listed");
    Line line = lines.pop();
    line.fields().stream()
        .mapToInt(field -> line.whole(field, "an index", 0, most))
        .filter(i -> i > 0)
        .forEach(i -> indices.set(i - 1));
    int found = indices.cardinality();
    line.check(
        found == weight, "this line has %s different indices, but its weight is %s", found, weight);
    return indices;
  }

  private static List<String> fields(Line line, int count, String meaning) {
    List<String> fields = line.fields();
    line.check(
        fields.size() == count, "there should be %s %s, not %s", count, meaning, fields.size());
    return fields;
  }

  private static Stream<Line> untitled(Line text) {
    return text.uncommentedLines().dropWhile(line -> Line.hasLetter(line.text()));
  }

  /** The line that declares a text to be MatrixMarket, if one near its top does. */
  static Optional<Line> matrixMarketBanner(Line text) {
    return text.lines()
        .limit(100)
        .filter(line -> line.text().matches("(?i)\\s*+%%MatrixMarket.*"))
        .findFirst();
  }

  /** The coordinate or array form, with pattern, integer or real entries. */
  static List<Word> matrixMarket(Line banner, Line text, Ledger ledger) {
    String kind = banner.text().toLowerCase(Locale.ROOT);
    boolean coordinates = kind.contains("coordinate");
    boolean pattern = kind.contains("pattern");
    boolean symmetric = banner.with(kind).fields().contains("symmetric");
    banner.check(
        symmetric || kind.contains("general"), "only general and symmetric matrices can be binary");
    Iterator<Line> lines =
        text.uncommentedLines().filter(line -> line.number() > banner.number()).iterator();
    banner.check(lines.hasNext(), "the line of sizes is missing");
    Line sizes = lines.next();
    ledger.use(sizes);
    List<String> size = fields(sizes, coordinates ? 3 : 2, "sizes");
    SparseMatrix matrix = new SparseMatrix(sizes, size.get(0), size.get(1));
    int height = matrix.rows.size();
    sizes.check(!symmetric || height == matrix.width, "a symmetric matrix must be square");
    int stored = symmetric ? height * (height + 1) / 2 : height * matrix.width;
    int entries = coordinates ? sizes.whole(size.get(2), "the entries", 0, stored) : stored;
    int fieldCount = (coordinates ? 2 : 0) + (pattern ? 0 : 1);
    int row = -1;
    int column = 0;
    for (int i = 0; i < entries; i++) {
      sizes.check(lines.hasNext(), "%s entries are announced, but %s follow", entries, i);
      Line line = lines.next();
      ledger.use(line);
      List<String> fields = fields(line, fieldCount, "fields");
      if (coordinates) {
        row = line.whole(fields.get(0), "the row", 1, height) - 1;
        column = line.whole(fields.get(1), "the column", 1, matrix.width) - 1;
      } else if (++row == height) {
        column++;
        row = symmetric ? column : 0;
      }
      line.check(!matrix.rows.get(row).get(column), "this entry comes twice");
      String value = pattern ? "1" : fields.get(fieldCount - 1);
      if (Line.asBit(value).orElseThrow(() -> line.noBit(value)) == 1) {
        matrix.rows.get(row).set(column);
        if (symmetric) {
          matrix.rows.get(column).set(row);
        }
      }
    }
    lines.forEachRemaining(
        line -> sizes.check(line.isProse(), "%s entries are announced, but more follow", entries));
    return matrix.words();
  }
}
