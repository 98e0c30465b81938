package arqlist.internal.search;

import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Every b-th check bit. A row's key is a linear hash of these, so a sum's is the sum of keys. */
final class Block {
  final Level level;
  final int bits;
  final long[] keys;
  // The first long of each folded row, and the others.
  final long[] heads;
  private final long[] tails;
  private final int[] columns;
  private final long[] mask;
  private final long[] bitKeys;
  final int allowance;

  /** Of 0 blocks, the only one is empty. */
  Block(Level level, int index, int blocks, int allowance) {
    this.level = level;
    this.allowance = allowance;
    long[][] rows = level.set.rows;
    bits = blocks == 0 ? 0 : (level.set.redundancy - index + blocks - 1) / blocks;
    bitKeys = new long[bits];
    columns = new int[bits];
    mask = new long[rows[0].length];
    SplittableRandom random = new SplittableRandom(0);
    for (int j = 0; j < bits; j++) {
      columns[j] = index + j * blocks;
      mask[columns[j] >> 6] |= 1L << columns[j];
      // The leading ones keep the hash one-to-one on the bits that a table's index has room for.
      bitKeys[j] = j < 64 ? (random.nextLong() | Long.MIN_VALUE) >>> (63 - j) : random.nextLong();
    }
    keys = new long[rows.length];
    heads = new long[rows.length];
    tails = new long[rows.length * (level.width - 1)];
    for (int i = 0; i < rows.length; i++) {
      read(i, rows[i]);
    }
  }

  private void read(int i, long[] row) {
    for (int j = 0; j < bits; j++) {
      keys[i] ^= bitKeys[j] & -(row[columns[j] >> 6] >>> columns[j] & 1);
    }
    for (int c = 0; c < row.length; c++) {
      if (c % level.width == 0) {
        heads[i] ^= row[c];
      } else {
        tails[i * (level.width - 1) + c % level.width - 1] ^= row[c];
      }
    }
  }

  /** Whether these check bits keep within the allowance here. */
  boolean allows(long[] checks) {
    int ones = 0;
    for (int c = 0; c < mask.length; c++) {
      ones += Long.bitCount(checks[c] & mask[c]);
    }
    return ones <= allowance;
  }

  /** Adds all but the first long of a folded row to those from an index on. */
  void addTail(int row, long[] sum, int from) {
    for (int c = 0, count = level.width - 1; c < count; c++) {
      sum[from + c] ^= tails[row * count + c];
    }
  }

  /** The low bits of the keys of all patterns within the allowance, each once. */
  long[] patterns(int lowBits) {
    LongStream.Builder all = LongStream.builder();
    addPatterns(all, 0, bits, allowance);
    return all.build().map(key -> key & ((1L << lowBits) - 1)).sorted().distinct().toArray();
  }

  private void addPatterns(LongStream.Builder all, long key, int below, int ones) {
    all.add(key);
    for (int j = 0; j < below && ones > 0; j++) {
      addPatterns(all, key ^ bitKeys[j], j, ones - 1);
    }
  }
}
