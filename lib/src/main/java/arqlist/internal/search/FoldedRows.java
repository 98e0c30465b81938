package arqlist.internal.search;

/**
 * Rows of check bits, folded into a few longs for a first look: long i is added to long i % width.
 * That is linear and cannot add weight, so a sum that looks too heavy is too heavy.
 *
 * <p>The first long of a folded row is its <em>head</em>, and any others are its <em>tail</em>.
 * Most searches need the head alone.
 */
final class FoldedRows {
  final long[] heads;
  final int tailLength;
  // The tails of all rows, one after the other.
  private final long[] tails;

  FoldedRows(long[][] rows, int width) {
    tailLength = width - 1;
    heads = new long[rows.length];
    tails = new long[rows.length * tailLength];
    for (int row = 0; row < rows.length; row++) {
      for (int i = 0; i < rows[row].length; i++) {
        if (i % width == 0) {
          heads[row] ^= rows[row][i];
        } else {
          tails[row * tailLength + i % width - 1] ^= rows[row][i];
        }
      }
    }
  }

  /** Adds a row's tail to the longs from an index on. */
  void addTail(int row, long[] sum, int from) {
    for (int i = 0; i < tailLength; i++) {
      sum[from + i] ^= tails[row * tailLength + i];
    }
  }
}
