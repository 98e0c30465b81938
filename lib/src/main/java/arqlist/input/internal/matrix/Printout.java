package arqlist.input.internal.matrix;

import arqlist.input.internal.table.Row;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One matrix or list, as the {@link Grammar} finds it in a text. Its entries are not yet judged.
 *
 * @param above what the titles and comments before it say
 * @param body its rows
 * @param below the titles between it and the next printout, or the end
 */
record Printout(Preamble above, Body body, List<Line> below) {
  /**
   * What a text says of a printout.
   *
   * @param titles the titles and targets, without their comments
   * @param name G or H if the text calls it so, and otherwise empty
   */
  record Preamble(List<Line> titles, String name, List<Shape> shapes) {
    Optional<Line> lastTitle() {
      return titles.isEmpty() ? Optional.empty() : Optional.of(titles.get(titles.size() - 1));
    }
  }

  /** Rows and columns as a line states them, or perhaps n and k. 0 leaves a figure open. */
  record Shape(Line line, int height, int width, boolean mayBeOfCode) {}

  /**
   * The rows, and how they were written.
   *
   * @param lines the numbers of the lines that gave entries
   */
  record Body(List<PrintedRow> rows, Enclosure enclosure, Set<Guess> guesses, BitSet lines) {}

  /**
   * One row. A large matrix has millions of entries, so they stay in one string.
   *
   * @param line where it starts
   * @param label what stands before the entries, if anything does
   * @param entries each entry after a space, or after a comma if it had a separator
   */
  record PrintedRow(Line line, Optional<Token> label, String entries) {
    List<String> fields() {
      return line.with(entries).fields();
    }

    /** The label and the entries, as the cells of a table. */
    Row cells() {
      List<String> cells = new ArrayList<>();
      label.ifPresent(token -> cells.add(Row.plain(token.text())));
      cells.addAll(fields());
      return new Row(line, cells);
    }

    PrintedRow followedBy(PrintedRow rest) {
      return new PrintedRow(line, label, entries + rest.entries);
    }
  }

  /** The brackets around the entries. */
  enum Enclosure {
    /** None. */
    BARE,
    /** One pair, in which each line is a row. */
    LIST,
    /** One pair, in which lines end in commas and so need not be rows. */
    FLAT_LIST,
    /** A pair for each row, or one pair in which semicolons end the rows. */
    ROWS
  }

  /** A choice that the grammar made where a text could mean two things. */
  enum Guess {
    COMMAS_ARE_DECIMAL,
    SEMICOLONS_END_ROWS
  }

  List<PrintedRow> rows() {
    return body.rows();
  }

  Enclosure enclosure() {
    return body.enclosure();
  }

  String name() {
    return above.name();
  }
}
