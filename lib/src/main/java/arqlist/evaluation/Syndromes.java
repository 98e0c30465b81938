package arqlist.evaluation;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import java.util.List;

/** The columns of a parity-check matrix. A word is a codeword if those of its ones cancel. */
final class Syndromes {
  static final int MAX_CHECK_BITS = Long.SIZE;

  private Syndromes() {}

  /** The syndrome of a single one at each position, for a code of up to 64 check bits. */
  static long[] ofPositions(LinearCode code) {
    long[] columns = new long[code.length()];
    List<Word> checks = code.dual().generator();
    for (int row = 0; row < checks.size(); row++) {
      for (int position : checks.get(row).ones()) {
        columns[position] |= 1L << row;
      }
    }
    return columns;
  }
}
