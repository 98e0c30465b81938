package arqlist.internal.search;

import arqlist.internal.Bits;
import com.google.common.primitives.Ints;

/**
 * Counts the weights of long words, at a cost per word that hardly depends on n.
 *
 * <p>Bit j of the word of a message u is the inner product u.c, where c is column j of the basis.
 * So
 *
 * <pre>
 * 2 weight(u) = n - the sum over the columns c of (-1)^(u.c).
 * </pre>
 *
 * <p>For all u at once, that sum is the Walsh-Hadamard transform of a table that counts the
 * columns. A table of 2^k entries would not fit the cache, so u is cut into three parts, and c
 * likewise:
 *
 * <pre>
 * u = block | lane | entry      (-1)^(u.c) = (-1)^(block.high) (-1)^(lane.middle) (-1)^(entry.low)
 * c = high | middle | low
 * </pre>
 *
 * <p>Each block takes one small transform, over the last factor alone. The first factor is a sign
 * with which a column enters the table. So is the second, in each of the {@link Lanes} of an entry.
 */
final class TransformCounter implements WeightCounter.Worker {
  private static final int MIN_ENTRY_BITS = 12;
  private static final int MAX_ENTRY_BITS = 18;

  /** Long loops go in runs of this length, as a fresh JVM optimises a short method sooner. */
  private static final int RUN = 64;

  /**
   * A long as several numbers side by side. The transform only adds and subtracts, so it works on
   * them all at once. Borrows between lanes cancel in the end, when every lane is from 0 to 2n.
   */
  private enum Lanes {
    TWO_OF_32_BITS(1),
    FOUR_OF_16_BITS(2);

    /** The bits of a message that choose its lane. */
    final int bits;

    Lanes(int bits) {
      this.bits = bits;
    }

    int count() {
      return 1 << bits;
    }

    /** (-1)^(lane.middle) in every lane. */
    long signs(long middle) {
      int laneWidth = Long.SIZE / count();
      long packed = 0;
      for (int lane = 0; lane < count(); lane++) {
        long sign = Long.bitCount(lane & middle) % 2 == 0 ? 1 : -1;
        packed += sign << (lane * laneWidth);
      }
      return packed;
    }
  }

  private final int length;
  private final Lanes lanes;
  private final int entryBits;

  // The three parts of each column. The middle one is held as its signs.
  private final long[] high;
  private final long[] middleSigns;
  private final int[] low;

  // Every entry is 0 between blocks, because the tally clears each entry that it reads.
  private final long[] table;
  // The words counted, at index weight * lanes + lane. Each lane has its own counters, so that
  // neighbouring increments do not wait for each other.
  private final long[] tally;

  /** The basis has at least one row. */
  TransformCounter(int length, long[][] basis) {
    this.length = length;
    // Four lanes need 2n to fit 16 bits, and two bits of the message to tell them apart.
    boolean fourFit = 2 * length < 1 << 16 && basis.length >= Lanes.FOUR_OF_16_BITS.bits;
    lanes = fourFit ? Lanes.FOUR_OF_16_BITS : Lanes.TWO_OF_32_BITS;
    entryBits = entryBits(length, basis.length - lanes.bits);
    table = new long[1 << entryBits];
    tally = new long[(length + 1) * lanes.count()];

    high = new long[length];
    middleSigns = new long[length];
    low = new int[length];
    for (int j = 0; j < length; j++) {
      long column = column(basis, j);
      high[j] = column >>> blockBits();
      middleSigns[j] = lanes.signs((column >>> entryBits) % lanes.count());
      low[j] = (int) (column % table.length);
    }
  }

  /**
   * Every block enters all n columns, so the table should have several times n entries, as far as
   * the cache and the message's bits allow. The transform needs a power of 8.
   */
  private static int entryBits(int length, int available) {
    int wanted = Math.max(MIN_ENTRY_BITS, Bits.length(length) + 3);
    int bits = Ints.min(wanted, MAX_ENTRY_BITS, available);
    return bits - bits % 3;
  }

  /** Column j as a number, with the first row in its lowest bit. */
  private static long column(long[][] basis, int j) {
    long column = 0;
    for (int row = 0; row < basis.length; row++) {
      column |= (Bits.get(basis[row], j) ? 1L : 0L) << row;
    }
    return column;
  }

  @Override
  public int blockBits() {
    return entryBits + lanes.bits;
  }

  @Override
  public void countBlock(long block) {
    // The transform adds entry 0 to every output, so this is the formula's n, in every lane.
    table[0] = length * lanes.signs(0);
    for (int j = 0; j < length; j += RUN) {
      subtractColumns(j, Math.min(length, j + RUN), block);
    }
    WalshHadamard.transform(table);
    for (int entry = 0; entry < table.length; entry += RUN) {
      int end = Math.min(table.length, entry + RUN);
      if (lanes == Lanes.FOUR_OF_16_BITS) {
        tallyFourLanes(entry, end);
      } else {
        tallyTwoLanes(entry, end);
      }
    }
  }

  private void subtractColumns(int from, int to, long block) {
    for (int j = from; j < to; j++) {
      long sign = 1 - 2L * (Long.bitCount(block & high[j]) & 1); // (-1)^(block.high)
      table[low[j]] -= sign * middleSigns[j];
    }
  }

  /** A lane holds 2 weight, and the counter's index is 4 weight + lane. */
  private void tallyFourLanes(int from, int to) {
    for (int entry = from; entry < to; entry++) {
      long packed = table[entry];
      table[entry] = 0;
      tally[2 * (int) (packed & 0xFFFF)]++;
      tally[2 * (int) (packed >>> 16 & 0xFFFF) + 1]++;
      tally[2 * (int) (packed >>> 32 & 0xFFFF) + 2]++;
      tally[2 * (int) (packed >>> 48) + 3]++;
    }
  }

  /** A lane holds 2 weight, and the counter's index is 2 weight + lane. */
  private void tallyTwoLanes(int from, int to) {
    for (int entry = from; entry < to; entry++) {
      long packed = table[entry];
      table[entry] = 0;
      tally[(int) packed]++;
      tally[(int) (packed >>> 32) + 1]++;
    }
  }

  @Override
  public void addTo(long[] totals) {
    for (int i = 0; i < tally.length; i++) {
      totals[i >> lanes.bits] += tally[i];
    }
  }
}
