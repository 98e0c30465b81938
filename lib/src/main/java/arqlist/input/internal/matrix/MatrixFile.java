package arqlist.input.internal.matrix;

import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Ledger.Loaded;
import arqlist.input.internal.text.Line;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Recognises the format of a binary matrix, and makes its code.
 *
 * @param name the code's name
 * @param letter G for a generator matrix, or H for a parity-check matrix
 */
public record MatrixFile(String name, String letter, Ledger ledger) {
  private static final String TALL =
      "Read columns first, this alist has more rows than columns. If it lists its rows first, write %s:rows-first:%s, and if not, %1$s:columns-first:%2$s";
  private static final String NO_CODEWORDS =
      "%s has %s rows and %s columns, and leaves only the zero codeword: k = 0. %s";

  /** The order of an alist's lists is rows-first, columns-first, or empty if it was not given. */
  public Loaded<LinearCode> read(String order) {
    Line text = ledger.text();
    String source = text.source();
    boolean alist =
        source.toLowerCase(Locale.ROOT).endsWith(".alist") || SparseMatrix.isAlist(text);
    require(alist || order.isEmpty(), "%s is no alist, so '%s' does not apply", source, order);
    Optional<Line> banner = SparseMatrix.matrixMarketBanner(text);
    if (banner.isPresent()) {
      List<Word> rows = SparseMatrix.matrixMarket(banner.get(), text, ledger);
      return loaded(rows, code(rows), Suspicions::aboutShape);
    }
    return alist ? alist(text, order) : printed(text);
  }

  /** Nothing in an alist says which lists come first, but few matrices are taller than wide. */
  private Loaded<LinearCode> alist(Line text, String order) {
    List<Word> columnsFirst = SparseMatrix.alist(text, ledger);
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
    String warning = TALL.formatted(letter, text.source());
    return loaded(columnsFirst, code(columnsFirst), tall -> Optional.of(warning));
  }

  /** The only matrix in a text, which may be printed twice, or the one that is called G or H. */
  private Loaded<LinearCode> printed(Line text) {
    List<Blocks> all = Blocks.group(Grammar.parse(text.source(), text::lines));
    String other = letter.equals("G") ? "H" : "G";
    List<Printout> wanted = new ArrayList<>();
    for (Blocks blocks : all) {
      if (all.size() == 1 || !blocks.name().equals(other)) {
        wanted.add(blocks.joined(ledger));
      }
    }
    List<List<Word>> matrices =
        wanted.stream().map(one -> new DenseMatrix(one, text).read()).distinct().toList();
    boolean named = all.stream().anyMatch(blocks -> blocks.name().equals(letter));
    Line last = Iterables.getLast(all).firstLine();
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
      int rank = LinearCode.generatedBy(name, rows).dimension();
      String remedy = Suspicions.TRANSPOSED.formatted("the checks");
      require(rank < width, NO_CODEWORDS, name, rows.size(), width, remedy);
    }
    return LinearCode.checkedBy(name, rows);
  }

  /** The code, with any warning that the function finds for its matrix. */
  private Loaded<LinearCode> loaded(
      List<Word> rows, LinearCode code, Function<Suspicions, Optional<String>> warning) {
    warning.apply(Suspicions.of(letter, rows, code)).ifPresent(found -> ledger.warn("%s", found));
    String kind = letter.equals("G") ? "generator" : "parity-check";
    String shape = "a " + kind + " matrix of shape " + rows.size() + " x " + code.length();
    return ledger.loaded(code, shape, rows);
  }
}
