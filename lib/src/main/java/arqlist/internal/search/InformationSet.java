package arqlist.internal.search;

import arqlist.internal.Bits;
import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * A code in systematic form: its generator matrix is (I | R), once the positions are put in a
 * certain order. The k positions of I are the information set, and the others are the check bits.
 * Only R is held. The sum of w rows is a codeword whose weight is w plus its ones in R.
 *
 * <p>Where every codeword is a shift of one with a 1 at position 0, as in a CRC, only those need to
 * be sought. Position 0 is then the <em>anchor</em>: its row is a part of every sum, and counts
 * neither among the rows to choose from nor among the positions. The k here is then one below the
 * code's.
 */
public final class InformationSet {
  /** The number of rows to choose from. */
  final int dimension;

  /** The number of check bits. */
  final int redundancy;

  /** The ones that every word has before any row is chosen: 1 with an anchor, and otherwise 0. */
  final int anchors;

  /** The rows of R, and after them the {@linkplain #startRow start row}. */
  final long[][] rows;

  // The position of each row's information bit, and then that of each check bit.
  private final int[] positions;

  private InformationSet(int[] positions, long[][] rows, int anchors) {
    this.positions = positions;
    this.rows = rows;
    this.anchors = anchors;
    dimension = rows.length - 1;
    redundancy = positions.length - dimension;
  }

  /**
   * The code with these rows of R, each of {@link #longsInRow} longs.
   *
   * @param positions those of the rows' information bits, and then those of the check bits
   */
  public static InformationSet of(int[] positions, long[][] rows) {
    long[][] withStart = new long[rows.length + 1][];
    System.arraycopy(rows, 0, withStart, 0, rows.length);
    withStart[rows.length] = new long[longsInRow(positions.length - rows.length)];
    return new InformationSet(positions, withStart, 0);
  }

  /** As {@link #of}, but the last row is the anchor's, whose position 0 is not listed. */
  public static InformationSet anchored(int[] positions, long[][] rows) {
    return new InformationSet(positions, rows, 1);
  }

  /**
   * The longs in a row of R: at least one, even without check bits, so that no loop has to allow
   * for an empty row.
   */
  public static int longsInRow(int redundancy) {
    return Math.max(1, Bits.longsFor(redundancy));
  }

  /** The number of positions, without any anchor. */
  int positionCount() {
    return positions.length;
  }

  /** The code's length n. */
  int length() {
    return positions.length + anchors;
  }

  /** The index of the row that every sum starts from: the anchor's, or else a row of zeros. */
  int startRow() {
    return dimension;
  }

  /** The k positions of the information bits. */
  BitSet informationPositions() {
    BitSet set = new BitSet();
    for (int row = 0; row < dimension; row++) {
      set.set(positions[row]);
    }
    return set;
  }

  /** The check bits of the sum of these rows. */
  long[] checksOf(int[] chosen) {
    long[] sum = rows[startRow()].clone();
    for (int row : chosen) {
      Bits.add(rows[row], sum);
    }
    return sum;
  }

  /** The positions of the ones, in no order, in the sum of these rows with these check bits. */
  int[] ones(int[] chosen, long[] checks) {
    int[] checkOnes = Bits.ones(checks);
    int[] ones = new int[anchors + chosen.length + checkOnes.length];
    int next = anchors; // An anchor's entry is left at 0, which is its position.
    for (int row : chosen) {
      ones[next++] = positions[row];
    }
    for (int check : checkOnes) {
      ones[next++] = positions[dimension + check];
    }
    return ones;
  }

  /** The number of codewords that a word found here stands for: itself and any shifts that fit. */
  public int copies(int[] ones) {
    return anchors == 0 ? 1 : length() - Ints.max(ones);
  }

  /** The share of ones in R, estimated from about 64 rows. */
  double density() {
    double ones = 0;
    double bits = 1; // Not 0, as there may be no rows or no check bits.
    for (int row = 0; row < dimension; row += 1 + dimension / 64) {
      ones += Bits.weight(rows[row]);
      bits += redundancy;
    }
    return ones / bits;
  }

  /** The same code, with about half of its information set drawn anew. */
  InformationSet shuffled(SplittableRandom random) {
    long[] coinTosses = random.longs(positions.length / Long.SIZE + 1).toArray();
    return avoiding(BitSet.valueOf(coinTosses), random);
  }

  /** About the cost of moving to another information set: min(k, n - k) exchanges of k rows. */
  long shuffleSteps() {
    // The constants stand for the overheads, which are most of the cost in a small code.
    return (dimension + 64L) * (Math.min(dimension, redundancy) + 64) * (rows[0].length + 4);
  }

  /**
   * The same code on a random information set that holds as few of these positions as can be. Each
   * row at such a position trades places with a check bit that is not to be avoided, if the row has
   * a 1 at any such bit.
   */
  InformationSet avoiding(BitSet avoided, SplittableRandom random) {
    BitSet welcome = new BitSet();
    for (int check = 0; check < redundancy; check++) {
      welcome.set(check, !avoided.get(positions[dimension + check]));
    }
    InformationSet moved = copy();
    // The rows take their turns from a random one on, round to the one before it.
    int firstRow = random.nextInt(dimension + 1);
    for (int turn = 0; turn < dimension && !welcome.isEmpty(); turn++) {
      int row = (firstRow + turn) % dimension;
      if (!avoided.get(positions[row])) {
        continue;
      }
      BitSet choices = BitSet.valueOf(moved.rows[row]);
      choices.and(welcome);
      if (!choices.isEmpty()) {
        int check = choices.nextSetBit(random.nextInt(choices.length()));
        moved.exchange(row, check);
        welcome.clear(check);
      }
    }
    return moved;
  }

  private InformationSet copy() {
    long[][] copied = new long[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      copied[row] = rows[row].clone();
    }
    return new InformationSet(positions.clone(), copied, anchors);
  }

  /**
   * One pivot step, in place: a check bit at which the row has a 1 becomes its information bit.
   * Adding the row clears that bit in the other rows, and gives them the old information bit, which
   * takes over the check bit's column.
   */
  private void exchange(int pivot, int check) {
    for (int row = 0; row < rows.length; row++) {
      if (row != pivot && Bits.get(rows[row], check)) {
        Bits.add(rows[pivot], rows[row]);
        Bits.set(rows[row], check);
      }
    }
    int position = positions[pivot];
    positions[pivot] = positions[dimension + check];
    positions[dimension + check] = position;
  }
}
