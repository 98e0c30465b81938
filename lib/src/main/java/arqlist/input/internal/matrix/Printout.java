package arqlist.input.internal.matrix;

import arqlist.input.internal.table.Row;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Token;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * One matrix or list, as the {@link Grammar} finds it in a text. Its entries are not yet checked.
 *
 * @param above what the titles and comments before it say
 * @param decimalCommas whether commas in its rows were read as decimal marks
 * @param lines the numbers of the lines that gave entries
 * @param below the titles between it and the next printout, or the end
 */
record Printout(
    Preamble above,
    List<PrintedRow> rows,
    Enclosure enclosure,
    boolean decimalCommas,
    BitSet lines,
    List<Line> below) {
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
      List<String> cells = fields();
      label.ifPresent(token -> cells.add(0, Row.plain(token.text())));
      return new Row(line, cells);
    }

    PrintedRow withEntries(String others) {
      return new PrintedRow(line, label, others);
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
}
