package arqlist.input;

import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Recognises the format of a binary matrix, and makes its code.
 *
 * @param name the code's name
 * @param letter G for a generator matrix, or H for a parity-check matrix
 */
record MatrixFile(String name, String letter) {
  private static final String TALL =
      "Read columns first, this alist has more rows than columns. If it lists its rows first, write %s:rows-first:%s, and if not, %1$s:columns-first:%2$s";
  private static final String MISNAMED =
      "The text calls this matrix %s, so this is the dual of its code. For the code itself, write %1$s:FILE";
  private static final String ONE_ROW =
      "The matrix has only one independent row. If you meant more, end each row with ; or a new line, and write out its zeros";
  private static final String DECIMAL_COMMAS =
      "The commas were read as decimal marks. If they separate bits, write spaces instead";
  private static final String SEMICOLONS =
      "Each semicolon was read as the end of a row. If a line is one row, write commas instead";
  private static final String STACKED =
      "Two blocks of rows were read as one square matrix. If they are G and H, put 'G =' and 'H =' above them";

  /** The code of a file or a typed matrix. The order of an alist's lists may be empty. */
  Loaded<LinearCode> read(String order, String fileOrMatrix) {
    Line text = Line.read(fileOrMatrix);
    Ledger ledger = new Ledger(text);
    List<Word> rows = new java.util.ArrayList<>();
    LinearCode code = read(order, fileOrMatrix, text, ledger, rows);
    code.warnings().forEach(ledger::warn);
    String shape = "a matrix of " + rows.size() + " rows and " + code.length() + " columns";
    Reading reading = ledger.reading(shape, rows);
    for (String note : reading.notes()) {
      code = code.withNote(note);
    }
    return new Loaded<>(code, reading);
  }

  private LinearCode read(
      String order, String fileOrMatrix, Line text, Ledger ledger, List<Word> asRead) {
    String source = text.source();
    Optional<Line> banner =
        text.lines()
            .limit(100)
            .filter(line -> line.text().matches("(?i)\\s*+%%MatrixMarket.*"))
            .findFirst();
    boolean alist =
        source.toLowerCase(Locale.ROOT).endsWith(".alist") || SparseMatrix.isAlist(text);
    require(alist || order.isEmpty(), "%s is no alist, so '%s' does not apply", source, order);
    if (banner.isPresent()) {
      text.uncommentedLines().forEach(ledger::use);
      asRead.addAll(SparseMatrix.matrixMarket(banner.get(), text));
      return code(asRead);
    }
    if (alist) {
      text.uncommentedLines().forEach(ledger::use);
      asRead.addAll(SparseMatrix.alist(text));
      return alist(asRead, order, fileOrMatrix);
    }
    return printed(Grammar.parse(source, text.lines()), ledger, asRead);
  }

  private LinearCode code(List<Word> rows) {
    return letter.equals("G")
        ? LinearCode.generatedBy(name, rows)
        : LinearCode.checkedBy(name, rows);
  }

  private int rank(LinearCode code) {
    return letter.equals("G") ? code.dimension() : code.redundancy();
  }

  /** Nothing in an alist says which lists come first, but few matrices are taller than wide. */
  private LinearCode alist(List<Word> rows, String order, String file) {
    int width = rows.get(0).length();
    if (order.isEmpty() ? rows.size() <= width : order.equalsIgnoreCase("columns-first")) {
      return code(rows);
    }
    IntFunction<Word> column = j -> Word.of(rows.size(), i -> rows.get(i).get(j));
    LinearCode rowsFirst = code(IntStream.range(0, width).mapToObj(column).toList());
    return !order.isEmpty() || rank(rowsFirst) == width
        ? rowsFirst
        : code(rows).withWarning(TALL.formatted(letter, file));
  }

  /** The one matrix in a text, which may be there twice, or the right one of G and H. */
  private LinearCode printed(List<Printout> all, Ledger ledger, List<Word> asRead) {
    String other = letter.equals("G") ? "H" : "G";
    List<Printout> wanted =
        all.stream().filter(one -> all.size() == 1 || !one.name.equals(other)).toList();
    List<List<Word>> matrices = wanted.stream().map(DenseMatrix::read).distinct().toList();
    Line last = all.get(all.size() - 1).rows.get(0);
    last.check(
        matrices.size() == 1
            && (all.size() == 1 || all.stream().anyMatch(one -> one.name.equals(letter))),
        "another matrix begins here. Keep one, or put 'G =' above one and 'H =' above the other");
    List<Word> rows = matrices.get(0);
    LinearCode code = code(rows);
    Printout one = wanted.get(0);
    one.rows.forEach(ledger::use);
    asRead.addAll(rows);
    if (one.name.equals(other)) {
      return code.withWarning(MISNAMED.formatted(other));
    }
    if (one.linesOfRows > 1 || (one.decimalCommas && rows.size() == 1)) {
      return code.withWarning(one.decimalCommas ? DECIMAL_COMMAS : SEMICOLONS);
    }
    if (rank(code) == 1 && (rows.size() > 1 || rows.get(0).weight() < code.length())) {
      return code.withWarning(ONE_ROW);
    }
    long gaps =
        IntStream.range(1, one.rows.size())
            .filter(i -> one.rows.get(i).number() > one.rows.get(i - 1).number() + 1)
            .count();
    return gaps == 1 && rows.size() == code.length() ? code.withWarning(STACKED) : code;
  }
}
