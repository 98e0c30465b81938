package arqlist.input;

import static arqlist.internal.Checks.require;

import arqlist.code.Word;
import arqlist.internal.Checks;
import arqlist.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a matrix that is written out in full: plain 0/1 text, or MATLAB, NumPy or Sage output. */
final class DenseMatrix {
  /** What precedes the first bracket in {@code G = np.array([[} or {@code matrix(GF(2), [}. */
  private static final Pattern OPENING =
      Pattern.compile(
          "^\\s*(>>+|sage:)?\\s*(\\w+\\s*:?=\\s*)?([\\w.]+\\((GF\\(2\\),\\s*)?){0,3}(?=\\[)");

  private static final Pattern NUMPY_CLOSING =
      Pattern.compile("dtype=[\\w.]+|shape=\\([\\d, ]+\\)");
  private static final Pattern MATLAB_COLUMNS =
      Pattern.compile("\\s*Columns? \\d+( (through|and) \\d+)?:?\\s*");
  private static final Pattern RULE = Pattern.compile("[-+=_*|\\[\\]\\s]*--[-+=_*|\\[\\]\\s]*");
  private static final Pattern EMPTY_CELL = Pattern.compile("\\d *([,;]) *\\1[ ,;]*\\d");
  private static final Pattern ROW_AFTER_SEMICOLON = Pattern.compile("[\\d.][\\s,]+\\d");
  private static final Pattern BITS = Pattern.compile("[01]+");

  private final List<StringBuilder> rows = new ArrayList<>();
  private final List<Line> starts = new ArrayList<>();
  private int current; // The row being filled. MATLAB's blocks of columns go over the rows again.
  private boolean open;
  private int depth;
  private boolean labelled;

  private DenseMatrix() {}

  static List<Word> parse(String source, List<Line> lines) {
    DenseMatrix matrix = new DenseMatrix();
    lines.forEach(matrix::read);
    require(!matrix.rows.isEmpty(), "%s holds no row of 0s and 1s", source);
    lines
        .get(lines.size() - 1)
        .check(matrix.depth == 0, "the brackets do not match; is the matrix cut off?");
    int width = matrix.rows.get(0).length();
    for (int i = 0; i < matrix.rows.size(); i++) {
      matrix
          .starts
          .get(i)
          .check(
              matrix.rows.get(i).length() == width,
              "this row has %s entries, but the row at line %s has %s",
              matrix.rows.get(i).length(),
              matrix.starts.get(0).number(),
              width);
    }
    return matrix.rows.stream().map(row -> Word.of(width, i -> row.charAt(i) == '1')).toList();
  }

  private void read(Line original) {
    Job.stopIfInterrupted();
    String text = OPENING.matcher(original.text()).replaceFirst("");
    text = NUMPY_CLOSING.matcher(text).replaceAll("").stripTrailing();
    boolean continued =
        text.endsWith("...") && depth + text.chars().filter(c -> c == '[').count() == 1;
    Line line = original.with(continued ? text.substring(0, text.length() - 3) : text);
    if (MATLAB_COLUMNS.matcher(text).matches()) {
      current = 0;
    } else if (rows.isEmpty() && isHeading(line)) {
      labelled = text.matches("(\"\")?[,;\\t].*"); // An empty first cell heads a column of labels.
    } else if (!RULE.matcher(text).matches()) {
      line.check(
          !line.text().contains("..."),
          "'...' stands for entries that were left out; print the matrix in full");
      line.check(!EMPTY_CELL.matcher(text).find(), "an entry is missing between two separators");
      readRows(labelled ? line.with(text.replaceFirst("[^,;\\t]*", "")) : line);
      // NumPy wraps a long row, so within its double brackets a line end means nothing.
      if (depth < 2 && !continued) {
        endRow();
      }
    }
  }

  /** A title, or column names or numbers. A line that is mostly bits is a row with a mistake. */
  private static boolean isHeading(Line line) {
    List<String> fields = line.fields();
    for (int first : new int[] {0, 1}) {
      if (fields.size() > 2
          && fields.equals(
              IntStream.range(first, first + fields.size()).mapToObj(Integer::toString).toList())) {
        return true;
      }
    }
    String marks =
        String.join("", fields).replaceAll("[\\[\\]]|(?<=\\d)\\.\\d*([eE][-+]?\\d+)?", "");
    long bits = fields.stream().filter(BITS.asMatchPredicate()).count();
    return marks.chars().anyMatch(Character::isLetter)
        && 2 * bits <= fields.size()
        && marks.chars().filter(c -> c == '0' || c == '1').count() <= 0.6 * marks.length();
  }

  private void readRows(Line line) {
    // A semicolon ends a row, unless the line has only single entries between its semicolons.
    boolean semicolonEndsRow =
        line.text().contains(";")
            && (depth > 0
                || line.text().contains("[")
                || ROW_AFTER_SEMICOLON.matcher(line.text()).find()
                || line.fields().stream().anyMatch(DenseMatrix::isRunOfBits));
    StringTokenizer pieces =
        new StringTokenizer(line.text(), semicolonEndsRow ? "[];" : "[]", true);
    while (pieces.hasMoreTokens()) {
      String piece = pieces.nextToken();
      switch (piece) {
        case "[" -> depth++;
        case "]" -> {
          depth--;
          endRow();
        }
        case ";" -> endRow();
        default -> readEntries(line.with(piece));
      }
    }
  }

  private void readEntries(Line piece) {
    List<String> fields = piece.fields();
    // Bits may come in groups, but a 10 among single bits may be a ten or a lost separator.
    boolean grouped = fields.stream().filter(field -> field.length() == 1).count() < 2;
    for (String field : fields) {
      if (current == rows.size()) {
        rows.add(new StringBuilder());
        starts.add(piece);
      }
      open = true;
      if (field.equals("0") || field.equals("1") || (grouped && isRunOfBits(field))) {
        rows.get(current).append(field);
      } else {
        piece.check(
            !isRunOfBits(field),
            "the entry '%s' stands among single bits, and is neither 0 nor 1",
            Checks.excerpt(field));
        rows.get(current).append(piece.bit(field) ? '1' : '0');
      }
    }
  }

  private static boolean isRunOfBits(String field) {
    return field.length() > 1 && BITS.matcher(field).matches();
  }

  private void endRow() {
    current += open ? 1 : 0;
    open = false;
  }
}
