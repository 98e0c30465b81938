package arqlist.input.internal.matrix;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.input.internal.matrix.Printout.Guess;
import arqlist.input.internal.matrix.Printout.PrintedRow;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Looks at a matrix that was read without a fault, for signs that another was meant.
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

  /** The likeliest cause to doubt a matrix that was written out in full. */
  Optional<String> about(Printout printout) {
    String name = nameOf(printout);
    Set<Guess> guesses = printout.body().guesses();
    if (!name.isEmpty() && !name.equals(letter)) {
      return Optional.of(MISNAMED.formatted(name));
    }
    boolean semicolons = guesses.contains(Guess.SEMICOLONS_END_ROWS);
    if (guesses.contains(Guess.COMMAS_ARE_DECIMAL) && (semicolons || rows.size() == 1)) {
      return Optional.of(DECIMAL_COMMAS);
    }
    if (semicolons) {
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

  /** More rows than columns are needless, unless they list a whole code. */
  Optional<String> aboutShape() {
    if (aboutDimension().isEmpty() && rows.size() > width() && !listsEveryWord()) {
      return Optional.of(shape() + ", and only " + rank + " rows are independent. " + transposed());
    }
    return aboutDimension();
  }

  /** A code with k = n checks nothing. */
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

  /** The name from above, or else from a caption right below. */
  private static String nameOf(Printout printout) {
    if (printout.name().isEmpty()
        && !printout.below().isEmpty()
        && printout.below().get(0).isCaption()) {
      return PreambleBuilder.nameIn(printout.below().get(0));
    }
    return printout.name();
  }

  private static long gaps(List<PrintedRow> printed) {
    return IntStream.range(1, printed.size())
        .filter(i -> printed.get(i).line().number() > printed.get(i - 1).line().number() + 1)
        .count();
  }

  /**
   * A systematic code's own list of words also has its messages at one end. So two of three signs
   * must be there: every word is listed; k bits are set apart at an end; they come again in the
   * rest.
   */
  private boolean hasMessages(Printout printout) {
    if (rank < 2 || 2 * rank >= width()) {
      return false;
    }
    List<String> groups = printout.rows().get(0).fields();
    boolean titled = hasTitle(printout, "(?i)(?=.*(message|data|info|input)).*code.?word.*");
    if (!titled && hasTitle(printout, "(?i).*(parity|check)(?!.*matrix).*")) {
      return false; // The two parts are the data and the check bits of one word.
    }
    boolean firstApart = groups.size() > 1 && groups.get(0).length() == rank;
    boolean lastApart = groups.size() == 2 && groups.get(1).length() == rank && !firstApart;
    int signs = 0;
    signs += listsEveryWord() ? 1 : 0;
    signs += firstApart || titled ? 1 : 0;
    signs += comesAgain(0) || (lastApart && comesAgain(width() - rank)) ? 1 : 0;
    return signs >= 2;
  }

  private static boolean hasTitle(Printout printout, String regex) {
    return printout.above().titles().stream().anyMatch(title -> title.text().matches(regex));
  }

  /** Whether each of k columns from this one on has a twin outside them. */
  private boolean comesAgain(int from) {
    return IntStream.range(from, from + rank)
        .allMatch(
            column ->
                IntStream.range(0, width())
                    .filter(other -> other < from || other >= from + rank)
                    .anyMatch(
                        other -> rows.stream().allMatch(row -> row.get(column) == row.get(other))));
  }

  /** Whether the rows are all 2^k words of their span, perhaps without the zero word. */
  private boolean listsEveryWord() {
    return rank < 21 && rows.size() >= (1 << rank) - 1 && Set.copyOf(rows).size() >= rows.size();
  }

  private int width() {
    return rows.get(0).length();
  }
}
