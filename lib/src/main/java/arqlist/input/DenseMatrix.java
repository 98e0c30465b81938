package arqlist.input;

import arqlist.code.Word;
import arqlist.internal.Checks;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the bits of a printout, and holds them to every shape that it states. */
final class DenseMatrix {
  private static final String FIELD = "\\((?:[A-Za-z]\\w*(?:\\(2\\))? *, *)?";
  private static final String WORDS =
      "(?i:the|parity|check|generator|matrix|size|shape|[GH]|is|of)";
  private static final String BY = "(#) ?(?:rows )?(?:[x\u00D7]|by) ?(#)";
  private static final String KIND =
      "(?! *+(?!dense|sparse|bi|array|col|logical|double|" + WORDS + ")[a-z])";

  /** The groups of each are the rows and the columns. An empty one leaves that figure open. */
  private static final List<Pattern> SHAPES =
      Stream.of(
              "(?:[Mm]atrix|Space)" + FIELD + "(#), *(#) *[,)]", // Sage, Magma and SymPy
              "(?:\\bm|[^:]= *M)atrix" + FIELD + "(#), *()\\[", // Sage
              ":= *Matrix" + FIELD + "()(#), *\\[", // Magma
              "shape[ =:]*\\(+(#), *(#)", // NumPy
              "^(?:\\W|" + WORDS + "){0,20}+" + BY + KIND) // As in 3 x 7 dense matrix
          .map(shape -> Pattern.compile(shape.replace("#", "[1-9]\\d{0,6}+")))
          .toList();

  private static final Pattern COMPUTED =
      Pattern.compile("ranspose\\W|\\^\\W*(T|top)\\b|]\\.?'|hstack|concat|GF\\((?!2\\))\\d+");
  private static final Pattern CELL = Pattern.compile("[\\p{L}\\d][^,;\t]*+");
  private static final Pattern EMPTY_CELL = Pattern.compile("\\d *+([,;]) *+\\1[ ,;]*+\\d");
  private static final Pattern COMMA_BETWEEN_WORDS =
      Pattern.compile("(?<=[01]{3})[\"']?, *+(?=[\"']?[01]{3})");

  private DenseMatrix() {}

  static List<Word> read(Printout printout) {
    List<Line> body = printout.body;
    Line header = printout.header;
    int named = header == null ? 0 : readHeader(header, body);
    long lists = printout.count("[");
    boolean strings = lists == 1 && body.get(0).text().matches(".*[\"'].*");
    if ((strings || (lists < 2 && body.size() == 1)) && printout.count(";") == 0) {
      body.replaceAll(line -> line.with(COMMA_BETWEEN_WORDS.matcher(line.text()).replaceAll(";")));
    }
    // GAP prints its zeros as dots. Beside real zeros, dots are an ellipsis.
    boolean dots = body.stream().noneMatch(line -> line.text().contains("0"));
    List<Row> rows = shaped(printout, printout.rows(piece -> bits(piece, dots)));
    Row first = rows.get(0);
    int width = first.entries().length();
    for (Row row : rows) {
      int length = row.entries().length();
      String uneven = "this row has %s entries, but the row at line %s has %s";
      row.start().check(length == width, uneven, length, first.start().number(), width);
    }
    if (header != null && named > 0) {
      header.check(named == width, "the header has %s columns, but the rows have %s", named, width);
    }
    return rows.stream().map(row -> Word.of(width, i -> row.entries().charAt(i) == '1')).toList();
  }

  /** Drops any labels from the rows, and gives the number of columns named, or 0 for a title. */
  private static int readHeader(Line header, List<Line> body) {
    Matcher columns = Printout.COLUMNS.matcher(header.text());
    if (columns.matches()) {
      return figure(columns.group(1));
    }
    List<String> names = header.fields();
    boolean series =
        names.size() > 2
            && Stream.of("\\d+", "[a-zA-Z_]+\\d+", "[a-zA-Z]")
                .anyMatch(form -> names.stream().allMatch(name -> name.matches(form)));
    List<String> third = body.get(Math.min(2, body.size() - 1)).fields(); // Its index is no bit.
    if (header.text().matches("(\"\")?[,;].*|\t.*\\S\t.*")) { // An empty cell heads the labels.
      body.replaceAll(line -> line.with(line.text().replaceFirst("[^,;\t]*", "")));
    } else if (series && third.size() == names.size() + 1 && !Line.isBits(third.get(0))) {
      body.replaceAll(line -> line.with(line.text().replaceFirst("\\W*\\w+", "")));
    }
    // Over bits in groups, a header may name the groups; and a title has fewer cells than a row.
    List<String> row = body.get(0).fields();
    int cells = (int) CELL.matcher(header.text()).results().count();
    boolean grouped = row.stream().anyMatch(field -> field.length() > 1 && Line.isBits(field));
    boolean spreadsheet = body.get(0).text().matches("(?!.*\\[).*\\d[,;\t].*");
    return grouped ? 0 : series ? names.size() : spreadsheet && cells > row.size() ? cells : 0;
  }

  private static int figure(String digits) {
    return digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }

  private static List<Row> shaped(Printout printout, List<Row> found) {
    boolean flat =
        printout.count("[") == 1
            && printout.body.stream().anyMatch(line -> line.text().strip().endsWith(","));
    List<Row> rows = found;
    for (Line note : printout.notes) {
      boolean program =
          note.number() >= printout.body.get(0).number() || note.text().contains("Space(");
      note.check(
          !program || !COMPUTED.matcher(note.withoutComment().text()).find(),
          "the matrix is transposed, joined or not over GF(2); print the binary matrix itself");
      for (Pattern pattern : SHAPES) {
        Matcher shape = pattern.matcher(note.text());
        if (shape.find()) {
          rows = fit(rows, flat, note, figure(shape.group(1)), figure(shape.group(2)));
        }
      }
    }
    if (printout.size == null) {
      return rows;
    }
    int n = figure(printout.size.fields().get(0));
    int k = figure(printout.size.fields().get(1));
    if (n <= k || rows.get(0).entries().length() == k) { // Then they are rows and columns.
      return fit(rows, flat, printout.size, n, k);
    }
    boolean checks = rows.size() == n - k && !printout.name.equals("G");
    return fit(rows, flat, printout.size, checks ? n - k : k, n);
  }

  /** Cuts a flat list into the stated rows, and refuses rows of another shape. 0 fits any. */
  private static List<Row> fit(List<Row> rows, boolean flat, Line note, int height, int width) {
    int total = rows.stream().mapToInt(row -> row.entries().length()).sum();
    int columns = width > 0 ? width : Math.max(1, total / height);
    int count = height > 0 ? height : total / width;
    int found = rows.get(0).entries().length();
    if (rows.size() == count && found == columns) {
      return rows;
    }
    note.check(
        (flat || rows.size() == 1) && total == (long) count * columns,
        "the stated shape is %s by %s, but %s entries follow, in rows of %s",
        count,
        columns,
        total,
        found);
    String bits = rows.stream().map(Row::entries).collect(Collectors.joining());
    return IntStream.range(0, count)
        .mapToObj(
            i -> new Row(note, new StringBuilder(bits.substring(i * columns, (i + 1) * columns))))
        .toList();
  }

  private static String bits(Line piece, boolean dots) {
    piece.check(
        !piece.text().contains("..."),
        "'...' stands for entries that were left out; print the matrix in full");
    piece.check(
        !EMPTY_CELL.matcher(piece.text()).find(), "an entry is missing between two separators");
    List<String> fields = piece.fields();
    // Bits may come in groups, but a 10 among single bits may be a ten or a lost separator.
    boolean grouped = fields.stream().filter(field -> field.length() == 1).count() < 2;
    StringBuilder bits = new StringBuilder();
    for (String field : fields) {
      if (!Line.isBits(field)) {
        bits.append((dots && field.equals(".")) || !piece.bit(field) ? '0' : '1');
      } else if (grouped || field.length() == 1) {
        bits.append(field);
      } else {
        throw piece.error("the entry '%s' stands among single bits", Checks.excerpt(field));
      }
    }
    return bits.toString();
  }
}
