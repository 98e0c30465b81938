package arqlist.internal.search;

/**
 * The hash table in which one {@link Pass} keeps its stored halves. Each half has a slot, and the
 * slots of a bucket lie side by side, as after a counting sort. First {@link #count} the key of
 * every half, then {@link #layOut} the buckets, and then {@link #store} the halves.
 */
final class HalfTable {
  private static final int FILTER_BITS_PER_BUCKET = 8;

  private final FoldedRows folded;
  private final int rowsInAHalf;

  // Bucket b has the slots from bounds[2b] up to bounds[2b + 1], so one miss of the cache fetches
  // both ends. While the keys are being counted, bounds[2b] holds the bucket's count instead.
  private final int[] bounds;
  // The set of the counted keys' low bits. It fits the cache, and turns most probes away.
  private final long[] filter;

  // For each slot, the head and tail of the half's folded check bits, and the half's rows.
  private int slots;
  private long[] heads = {};
  private long[] tails = {};
  private int[] rows = {};

  /** An empty table, in which the lowest {@code bucketBits} bits of a key name its bucket. */
  HalfTable(int bucketBits, FoldedRows folded, int rowsInAHalf) {
    this.folded = folded;
    this.rowsInAHalf = rowsInAHalf;
    bounds = new int[2 << bucketBits];
    filter = new long[Math.max(1, (FILTER_BITS_PER_BUCKET << bucketBits) / Long.SIZE)];
  }

  /** The steps that it takes to set the buckets up. */
  int setUpSteps() {
    return bounds.length;
  }

  /** About the memory, in longs, that the halves counted so far will take. */
  long longsNeeded() {
    return (long) slots * (1 + folded.tailLength + rowsInAHalf / 2);
  }

  void count(long key) {
    slots++;
    bounds[boundsIndex(key)]++;
    filter[filterIndex(key)] |= 1L << key;
  }

  /** Gives each bucket room for the keys that were counted in it, and leaves it empty. */
  void layOut() {
    int start = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      int count = bounds[i];
      bounds[i] = start;
      bounds[i + 1] = start;
      start += count;
    }
    heads = new long[slots];
    tails = new long[slots * folded.tailLength];
    rows = new int[slots * rowsInAHalf];
  }

  /** Puts the half whose rows begin {@code chosen} into the next free slot of its bucket. */
  void store(long key, long head, int[] chosen) {
    int slot = bounds[boundsIndex(key) + 1]++;
    heads[slot] = head;
    for (int i = 0; i < rowsInAHalf; i++) {
      rows[slot * rowsInAHalf + i] = chosen[i];
      folded.addTail(chosen[i], tails, slot * folded.tailLength);
    }
  }

  /** Copies the rows of the half in a slot to the beginning of {@code chosen}. */
  void copyRows(int slot, int[] chosen) {
    System.arraycopy(rows, slot * rowsInAHalf, chosen, 0, rowsInAHalf);
  }

  /** False only if this very key was never counted. It looks at more bits than the bucket does. */
  boolean mayHold(long key) {
    return (filter[filterIndex(key)] & 1L << key) != 0;
  }

  /** The first slot of a key's bucket. */
  int start(long key) {
    return bounds[boundsIndex(key)];
  }

  /** The slot after the last one that has been filled in a key's bucket. */
  int end(long key) {
    return bounds[boundsIndex(key) + 1];
  }

  /**
   * Whether the head in each of these slots, added to another head, has more than {@code most}
   * ones. A long search spends nearly all its time here, so the loop has no branch: {@code most}
   * minus a heavy sum's weight is negative, and the sign bit survives only if every sum is heavy.
   */
  boolean areAllHeavy(int from, int to, long head, int most) {
    long[] stored = heads;
    int signs = -1;
    for (int slot = from; slot < to; slot++) {
      signs &= most - Long.bitCount(stored[slot] ^ head);
    }
    return signs < 0;
  }

  /** The number of ones in the sum of a slot's folded check bits and those of another half. */
  int onesInSum(int slot, long head, long[] tail) {
    int ones = Long.bitCount(heads[slot] ^ head);
    for (int i = 0; i < tail.length; i++) {
      ones += Long.bitCount(tails[slot * tail.length + i] ^ tail[i]);
    }
    return ones;
  }

  private int boundsIndex(long key) {
    return (int) (key << 1) & (bounds.length - 1);
  }

  private int filterIndex(long key) {
    return (int) (key >>> 6) & (filter.length - 1);
  }
}
