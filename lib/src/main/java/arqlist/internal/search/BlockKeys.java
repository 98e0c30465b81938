package arqlist.internal.search;

import arqlist.internal.Bits;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * A linear hash of the check bits in one block. Each bit has a random key, and the key of several
 * bits, of a row, or of a sum of rows, is the sum of their keys modulo 2.
 */
final class BlockKeys {
  final Block block;

  /** The key of each row. */
  final long[] ofRow;

  private final long[] ofBit;
  private final long[] mask;

  BlockKeys(Block block, long[][] rows) {
    this.block = block;
    ofBit = new long[block.bits()];
    mask = new long[rows[0].length];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < ofBit.length; i++) {
      Bits.set(mask, block.check(i));
      ofBit[i] = random.nextLong();
      if (i < Long.SIZE) {
        // Key i has its highest 1 at bit i, which makes the hash one-to-one on the first 64 bits.
        ofBit[i] = (ofBit[i] | Long.MIN_VALUE) >>> (Long.SIZE - 1 - i);
      }
    }
    ofRow = new long[rows.length];
    for (int row = 0; row < rows.length; row++) {
      ofRow[row] = keyOf(rows[row]);
    }
  }

  private long keyOf(long[] checks) {
    long key = 0;
    for (int i = 0; i < ofBit.length; i++) {
      long bit = Bits.get(checks, block.check(i)) ? 1 : 0;
      key ^= bit * ofBit[i]; // A branch on random bits would be slower.
    }
    return key;
  }

  /** Whether these check bits keep within the block's allowance. */
  boolean allows(long[] checks) {
    return Bits.commonOnes(checks, mask) <= block.allowance();
  }

  /** The keys of all patterns of ones within the allowance, cut to their low bits, each once. */
  long[] allowedPatterns(int lowBits) {
    LongStream.Builder keys = LongStream.builder();
    addPatterns(keys, 0, block.bits(), block.allowance());
    return keys.build().map(key -> key & ((1L << lowBits) - 1)).sorted().distinct().toArray();
  }

  /** Adds a pattern, and all that have up to so many further ones below a bit. */
  private void addPatterns(LongStream.Builder keys, long key, int below, int furtherOnes) {
    keys.add(key);
    for (int i = 0; i < below && furtherOnes > 0; i++) {
      addPatterns(keys, key ^ ofBit[i], i, furtherOnes - 1);
    }
  }
}
