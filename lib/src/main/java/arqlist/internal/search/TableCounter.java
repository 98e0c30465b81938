package arqlist.internal.search;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Counts the weights of words of up to 128 bits: each is an entry of a table of low combinations,
 * plus a high part. Two words share each load and each increment, which are the slow part.
 */
final class TableCounter implements WeightCounter.Worker {
  static final int MAX_LENGTH = 128;
  private static final int MAX_TABLE_BITS = 10;

  private final int length;
  // The first and second halves of each row, and of each sum of the first tableBits rows.
  private final long[][] rows = new long[2][];
  private final long[][] table = new long[2][];
  private final int tableBits;
  // Entry 256 v + w counts the pairs of words with weights v and w.
  private final long[] pairs = new long[1 << 16];

  /** The basis has at least one row. */
  TableCounter(int length, long[][] basis) {
    this.length = length;
    tableBits = Math.min(MAX_TABLE_BITS, basis.length - 1);
    for (int half = 0; half < 2; half++) {
      int h = half;
      rows[h] = Arrays.stream(basis).mapToLong(row -> Arrays.copyOf(row, 2)[h]).toArray();
      table[h] =
          LongStream.range(0, 1 << tableBits).map(message -> sum(rows[h], message)).toArray();
    }
  }

  @Override
  public int blockBits() {
    return tableBits + 1;
  }

  @Override
  public void countBlock(long block) {
    long first = sum(rows[0], block << blockBits());
    if (length <= Long.SIZE) {
      count(first, first ^ rows[0][tableBits]);
    } else {
      long second = sum(rows[1], block << blockBits());
      count(first, first ^ rows[0][tableBits], second, second ^ rows[1][tableBits]);
    }
  }

  private void count(long a, long b) {
    long[] tally = pairs;
    for (long low : table[0]) {
      tally[((Long.bitCount(low ^ a) << 8) + Long.bitCount(low ^ b)) & (tally.length - 1)]++;
    }
  }

  private void count(long a0, long b0, long a1, long b1) {
    long[] tally = pairs;
    long[] firsts = table[0];
    long[] seconds = table[1];
    for (int i = 0; i < firsts.length; i++) {
      int v = Long.bitCount(firsts[i] ^ a0) + Long.bitCount(seconds[i] ^ a1);
      int w = Long.bitCount(firsts[i] ^ b0) + Long.bitCount(seconds[i] ^ b1);
      tally[((v << 8) + w) & (tally.length - 1)]++; // The mask spares the bounds check.
    }
  }

  @Override
  public void addTo(long[] totals) {
    for (int v = 0; v <= length; v++) {
      for (int w = 0; w <= length; w++) {
        totals[v] += pairs[(v << 8) + w];
        totals[w] += pairs[(v << 8) + w];
      }
    }
  }

  private static long sum(long[] rows, long message) {
    long sum = 0;
    for (long rest = message; rest != 0; rest &= rest - 1) {
      sum ^= rows[Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }
}
