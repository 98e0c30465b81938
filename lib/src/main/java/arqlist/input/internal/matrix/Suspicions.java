package arqlist.input.internal.matrix;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.input.internal.matrix.Printout.Enclosure;
import arqlist.input.internal.matrix.Printout.PrintedRow;
import arqlist.input.internal.text.Line;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Looks for signs that a matrix which was read without a fault is not the one that was meant.
 *
 * @param letter G for a generator matrix, or H for a parity-check matrix
 * @param rank how many of the rows are independent
 */
record Suspicions(String letter, List<Word> rows, int rank) {
  static final String TRANSPOSED =
      "It is probably transposed, with %s in its columns, or its rows are wrapped over several lines. Write each whole row on one line";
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
  private static final String MESSAGES =
      "This looks like a table of messages beside their codewords, and the %s message bits were read as part of the code. Delete them, or put 'message,codeword' above the two columns";

  static Suspicions of(String letter, List<Word> rows, LinearCode code) {
    return new Suspicions(letter, rows, letter.equals("G") ? code.dimension() : code.redundancy());
  }

  /** The most likely reason to think that a printed matrix was misread, if there is one. */
  Optional<String> about(Printout printout) {
    String name = nameOf(printout);
    if (!name.isEmpty() && !name.equals(letter)) {
      return Optional.of(MISNAMED.formatted(name));
    }
    if (printout.decimalCommas() && rows.size() == 1) {
      return Optional.of(DECIMAL_COMMAS);
    }
    if (printout.enclosure() == Enclosure.BARE && sharedLines(printout.rows()) > 1) {
      return Optional.of(SEMICOLONS);
    }
    boolean repetition = rows.size() == 1 && rows.get(0).weight() == width();
    if (rank == 1 && !repetition) {
      return Optional.of(ONE_ROW);
    }
    if (rows.size() == width() && gaps(printout.rows()) == 1) {
      return Optional.of(STACKED);
    }
    if (hasMessages(printout)) {
      return Optional.of(MESSAGES.formatted(rank));
    }
    return aboutShape();
  }

  /** A matrix with more rows than columns is probably transposed, unless it lists a whole code. */
  Optional<String> aboutShape() {
    if (aboutDimension().isEmpty() && rows.size() > width() && !listsEveryCodeword()) {
      return Optional.of(shape() + ", and only " + rank + " rows are independent. " + transposed());
    }
    return aboutDimension();
  }

  /** A code with k = n detects no error, so it is seldom the one that was meant. */
  Optional<String> aboutDimension() {
    if (letter.equals("G") && rank == width()) {
      return Optional.of(
          shape() + " and gives k = n, a code that detects no error. " + transposed());
    }
    if (rank == 0) {
      return Optional.of("The matrix is all zeros and gives k = n, a code that detects no error");
    }
    return Optional.empty();
  }

  private String shape() {
    return "The matrix has " + rows.size() + " rows and " + width() + " columns";
  }

  private String transposed() {
    return TRANSPOSED.formatted(letter.equals("G") ? "the codewords" : "the checks");
  }

  /** The name from above, or else from a caption below, such as {@code Table 1: check matrix}. */
  private static String nameOf(Printout printout) {
    String name = printout.above().name();
    Optional<Line> caption = printout.below().stream().findFirst().filter(Line::isCaption);
    return name.isEmpty() ? caption.map(Preamble::nameIn).orElse("") : name;
  }

  /** How many lines hold several rows, as {@code 1,1;0,1} does. */
  private static long sharedLines(List<PrintedRow> printed) {
    Multiset<Integer> lines =
        HashMultiset.create(Lists.transform(printed, row -> row.line().number()));
    return lines.entrySet().stream().filter(line -> line.getCount() > 1).count();
  }

  private static long gaps(List<PrintedRow> printed) {
    return IntStream.range(1, printed.size())
        .filter(i -> printed.get(i).line().number() > printed.get(i - 1).line().number() + 1)
        .count();
  }

  /**
   * Whether rows such as {@code 01 01011} are messages beside their codewords. A systematic code
   * has its messages at one end too, so two of three signs are needed: every codeword is listed,
   * the first k bits are set apart by a space or a title, and they come again in the rest of the
   * row.
   */
  private boolean hasMessages(Printout printout) {
    if (rank < 2 || 2 * rank >= width()) {
      return false;
    }
    List<String> groups = printout.rows().get(0).fields();
    boolean titled = hasTitle(printout, "(?i)(?=.*(message|data|info|input)).*code.?word.*");
    if (!titled && hasTitle(printout, "(?i).*(parity|check)(?!.*matrix).*")) {
      return false; // Below "data parity", the two parts make one codeword.
    }
    boolean firstApart = groups.size() > 1 && groups.get(0).length() == rank;
    boolean lastApart = groups.size() == 2 && groups.get(1).length() == rank;
    int signs = 0;
    signs += listsEveryCodeword() ? 1 : 0;
    signs += firstApart || titled ? 1 : 0;
    signs += comesAgain(0) || (lastApart && comesAgain(width() - rank)) ? 1 : 0;
    return signs >= 2;
  }

  private static boolean hasTitle(Printout printout, String regex) {
    return printout.above().titles.stream().anyMatch(title -> title.text().matches(regex));
  }

  /** Whether each of the k columns from this one on is equal to a column outside them. */
  private boolean comesAgain(int from) {
    IntPredicate isRepeated =
        column ->
            IntStream.range(0, width())
                .filter(other -> other < from || other >= from + rank)
                .anyMatch(
                    other -> rows.stream().allMatch(row -> row.get(column) == row.get(other)));
    return IntStream.range(from, from + rank).allMatch(isRepeated);
  }

  /** Whether the rows are all 2^k codewords, perhaps without the zero codeword. */
  private boolean listsEveryCodeword() {
    return rank < 21 && rows.size() >= (1 << rank) - 1 && Set.copyOf(rows).size() >= rows.size();
  }

  private int width() {
    return rows.get(0).length();
  }
}
