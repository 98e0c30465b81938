package arqlist.input.internal.matrix;

import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Loaded;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Recognises the format of a binary matrix, and makes its code. */
public final class MatrixFile {
  private static final String TALL =
      "Read columns first, this alist has more rows than columns. If it lists its rows first, write %s:rows-first:%s, and if not, %1$s:columns-first:%2$s";

  private final String name;
  private final String letter;
  private final String fileOrMatrix;
  private final Ledger ledger;
  private final Line text;

  /**
   * Opens a file, or takes a typed matrix.
   *
   * @param name the code's name
   * @param letter G for a generator matrix, or H for a parity-check matrix
   */
  public MatrixFile(String name, String letter, String fileOrMatrix) {
    this.name = name;
    this.letter = letter;
    this.fileOrMatrix = fileOrMatrix;
    ledger = new Ledger(Line.read(fileOrMatrix));
    text = ledger.text();
  }

  /** The order of an alist's lists is rows-first, columns-first or empty. */
  public Loaded<LinearCode> read(String order) {
    String source = text.source();
    boolean alist =
        source.toLowerCase(Locale.ROOT).endsWith(".alist") || SparseMatrix.isAlist(text);
    require(alist || order.isEmpty(), "%s is no alist, so '%s' does not apply", source, order);
    Optional<Line> banner = SparseMatrix.matrixMarketBanner(text);
    if (banner.isPresent()) {
      List<Word> rows = SparseMatrix.matrixMarket(banner.get(), text, ledger);
      return loaded(rows, code(rows), Suspicions::aboutShape);
    }
    return alist ? alist(SparseMatrix.alist(text, ledger), order) : printed();
  }

  /** Nothing in an alist says which lists come first, but few matrices are taller than wide. */
  private Loaded<LinearCode> alist(List<Word> columnsFirst, String order) {
    int width = columnsFirst.get(0).length();
    if (order.isEmpty() ? columnsFirst.size() <= width : order.equalsIgnoreCase("columns-first")) {
      return loaded(columnsFirst, code(columnsFirst), Suspicions::aboutDimension);
    }
    IntFunction<Word> column = j -> Word.of(columnsFirst.size(), i -> columnsFirst.get(i).get(j));
    List<Word> rowsFirst = IntStream.range(0, width).mapToObj(column).toList();
    LinearCode code = code(rowsFirst);
    if (!order.isEmpty() || Suspicions.of(letter, rowsFirst, code).rank() == width) {
      ledger.remark("It is an alist that lists its rows first.");
      return loaded(rowsFirst, code, Suspicions::aboutDimension);
    }
    return loaded(
        columnsFirst,
        code(columnsFirst),
        tall -> Optional.of(TALL.formatted(letter, fileOrMatrix)));
  }

  /** The one matrix in a text, which may be there twice, or the right one of G and H. */
  private Loaded<LinearCode> printed() {
    List<Blocks> all = Blocks.group(Grammar.parse(text.source(), text::lines));
    String other = letter.equals("G") ? "H" : "G";
    List<Printout> wanted = new ArrayList<>();
    for (Blocks blocks : all) {
      if (all.size() == 1 || !blocks.first().name().equals(other)) {
        wanted.add(blocks.joined(ledger));
      }
    }
    List<List<Word>> matrices =
        wanted.stream().map(one -> DenseMatrix.read(one, text)).distinct().toList();
    all.get(all.size() - 1).below().forEach(Titles::checkMayClose);
    boolean named = all.stream().anyMatch(blocks -> blocks.first().name().equals(letter));
    Line last = all.get(all.size() - 1).first().rows().get(0).line();
    last.check(
        matrices.size() == 1 && (all.size() == 1 || named),
        "another matrix begins here. Keep one, or put 'G =' above one and 'H =' above the other. If these rows go on with the matrix above, delete the title between them");
    List<Word> rows = matrices.get(0);
    return loaded(rows, code(rows), suspicions -> suspicions.about(wanted.get(0)));
  }

  private LinearCode code(List<Word> rows) {
    if (letter.equals("G")) {
      return LinearCode.generatedBy(name, rows);
    }
    int width = rows.get(0).length();
    if (rows.size() > width && rows.stream().anyMatch(row -> row.weight() > 0)) {
      require(
          LinearCode.generatedBy(name, rows).dimension() < width,
          "%s has %s rows and %s columns, and leaves the zero word only: k = 0. %s",
          name,
          rows.size(),
          width,
          Suspicions.TRANSPOSED.formatted("the checks"));
    }
    return LinearCode.checkedBy(name, rows);
  }

  /** The code, with the warning that the doubt gives. */
  private Loaded<LinearCode> loaded(
      List<Word> rows, LinearCode code, Function<Suspicions, Optional<String>> doubt) {
    doubt.apply(Suspicions.of(letter, rows, code)).ifPresent(ledger::warn);
    String kind = letter.equals("G") ? "generator" : "parity-check";
    String shape = "a " + kind + " matrix of shape " + rows.size() + " x " + code.length();
    return ledger.loaded(code, shape, rows);
  }
}
