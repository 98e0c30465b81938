package arqlist.internal.search;

/**
 * The index of a hash table whose buckets are runs of slots, laid out as in a counting sort. First
 * {@link #count} every key, then {@link #layOut}, and then {@link #claim} a slot for each.
 */
final class Buckets {
  private static final int FILTER_BITS_PER_BUCKET = 8;

  // Bucket b has the slots from bounds[2b] up to bounds[2b + 1]. Side by side, they cost one miss
  // of the cache. While keys are counted, bounds[2b] is the count. A probe reads them
  // directly, since each call costs time until it is compiled, and a notebook runs cold.
  final int[] bounds;
  // A set of the counted keys' low bits. It is small enough to turn most probes away in the cache.
  private final long[] filter;

  /** So many of a key's low bits name its bucket. */
  Buckets(int bits) {
    bounds = new int[2 << bits];
    filter = new long[Math.max(1, (FILTER_BITS_PER_BUCKET << bits) / Long.SIZE)];
  }

  /** The steps to set these buckets up. */
  int steps() {
    return bounds.length;
  }

  void count(long key) {
    bounds[of(key)]++;
    filter[filterIndex(key)] |= 1L << key;
  }

  /** Gives each bucket room for its count, and leaves it empty. */
  void layOut() {
    int start = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      int count = bounds[i];
      bounds[i] = start;
      bounds[i + 1] = start;
      start += count;
    }
  }

  /** The next free slot of a key's bucket. */
  int claim(long key) {
    return bounds[of(key) + 1]++;
  }

  /** False only if this very key was never counted. It looks at more bits than the bucket does. */
  boolean mayHold(long key) {
    return (filter[filterIndex(key)] & 1L << key) != 0;
  }

  /** The index in {@code bounds} of the start of a key's bucket. Its end comes next. */
  int of(long key) {
    return (int) (key << 1) & (bounds.length - 1);
  }

  private int filterIndex(long key) {
    return (int) (key >>> 6) & (filter.length - 1);
  }
}
