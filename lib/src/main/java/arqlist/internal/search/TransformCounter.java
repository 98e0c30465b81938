package arqlist.internal.search;

import com.google.common.primitives.Ints;

/**
 * Counts the weights of long words, at a cost per word that hardly depends on n.
 *
 * <p>The word of message u has weight (n - F(u)) / 2, where F(u) sums (-1)^(u.c) over the columns c
 * of the basis: F is the Walsh-Hadamard transform of the columns' histogram. A message is split in
 * three. Its high bits choose a block, its low bits an entry of a table that fits the cache, and
 * the bits between them a lane of that entry. As the transform only adds and subtracts, one long
 * carries four lanes of 16 bits, or two of 32 when 2n does not fit 16.
 */
final class TransformCounter implements WeightCounter.Worker {
  // Short loops in methods of their own are optimised sooner in a fresh JVM, and only once.
  private static final int RUN = 64;
  private static final int MIN_TABLE_BITS = 12;
  private static final int MAX_TABLE_BITS = 18;

  private final int length;
  private final int laneBits;
  private final int tableBits;
  // Column j adds lanes[j] to table[entries[j]], negated if its highBits meet the block's oddly.
  private final int[] entries;
  private final long[] lanes;
  private final long[] highBits;
  // All 0 between blocks, as the tally clears it.
  private final long[] table;
  // One counter per weight and lane, so that neighbouring increments do not wait for each other.
  private final long[] tally;

  /** The basis has at least one row. */
  TransformCounter(int length, long[][] basis) {
    this.length = length;
    laneBits = length < 1 << 15 && basis.length > 1 ? 2 : 1;
    int wanted = Math.max(MIN_TABLE_BITS, 35 - Integer.numberOfLeadingZeros(length));
    tableBits = Ints.min(wanted, MAX_TABLE_BITS, basis.length - laneBits) / 3 * 3;
    entries = new int[length];
    lanes = new long[length];
    highBits = new long[length];
    for (int j = 0; j < length; j++) {
      long column = column(basis, j);
      entries[j] = (int) (column & ((1 << tableBits) - 1));
      lanes[j] = signs(column >>> tableBits);
      highBits[j] = column >>> blockBits();
    }
    table = new long[1 << tableBits];
    tally = new long[(length + 1) << laneBits];
  }

  @Override
  public int blockBits() {
    return tableBits + laneBits;
  }

  @Override
  public void countBlock(long block) {
    // A constant at entry 0 reaches every output, which makes them n - F: twice the weight.
    table[0] = length * signs(0);
    for (int j = 0; j < length; j += RUN) {
      addColumns(j, Math.min(length, j + RUN), block);
    }
    WalshHadamard.transform(table, 0, table.length);
    for (int i = 0; i < table.length; i += RUN) {
      if (laneBits == 2) {
        tallyFourLanes(i, Math.min(table.length, i + RUN));
      } else {
        tallyTwoLanes(i, Math.min(table.length, i + RUN));
      }
    }
  }

  private void addColumns(int from, int to, long block) {
    for (int j = from; j < to; j++) {
      long odd = Long.bitCount(block & highBits[j]) & 1;
      table[entries[j]] -= (lanes[j] ^ -odd) + odd;
    }
  }

  @Override
  public void addTo(long[] totals) {
    for (int i = 0; i < tally.length; i++) {
      totals[i >> laneBits] += tally[i];
    }
  }

  private static long column(long[][] rows, int j) {
    long column = 0;
    for (int i = 0; i < rows.length; i++) {
      column |= (rows[i][j >> 6] >>> j & 1) << i;
    }
    return column;
  }

  /** (-1)^(lane.bits) in every lane. */
  private long signs(long bits) {
    long packed = 0;
    for (int lane = 0; lane < 1 << laneBits; lane++) {
      packed += (Long.bitCount(lane & bits) % 2 == 0 ? 1L : -1L) << (lane * (64 >> laneBits));
    }
    return packed;
  }

  private void tallyFourLanes(int from, int to) {
    for (int i = from; i < to; i++) {
      long doubled = table[i];
      table[i] = 0;
      tally[(int) (doubled & 0xFFFF) * 2]++;
      tally[(int) (doubled >>> 16 & 0xFFFF) * 2 + 1]++;
      tally[(int) (doubled >>> 32 & 0xFFFF) * 2 + 2]++;
      tally[(int) (doubled >>> 48) * 2 + 3]++;
    }
  }

  private void tallyTwoLanes(int from, int to) {
    for (int i = from; i < to; i++) {
      long doubled = table[i];
      table[i] = 0;
      tally[(int) doubled]++;
      tally[(int) (doubled >>> 32) + 1]++;
    }
  }
}
