package arqlist.internal.search;

/**
 * The fast Walsh-Hadamard transform, in place and modulo 2^64: entry u becomes the sum over c of
 * (-1)^(u.c) times entry c. For each bit of the index in turn, every two entries a and b that
 * differ only in that bit become a + b and a - b. Three bits at a time save trips to memory.
 */
final class WalshHadamard {
  private static final int CACHED_SIZE = 1 << 12;

  private WalshHadamard() {}

  /** The number of values is a power of 8. */
  static void transform(long[] values) {
    transform(values, 0, values.length);
  }

  private static void transform(long[] values, int from, int size) {
    if (size <= CACHED_SIZE) {
      for (int stride = 1; stride < size; stride *= 8) {
        threeBits(values, from, size, stride);
      }
      return;
    }
    // Each eighth is finished while it is in the cache. That leaves the highest three bits.
    int eighth = size / 8;
    for (int piece = 0; piece < 8; piece++) {
      transform(values, from + piece * eighth, eighth);
    }
    threeBits(values, from, size, eighth);
  }

  /** Deals with the index bits that are worth 1, 2 and 4 times the stride. */
  private static void threeBits(long[] values, int from, int size, int stride) {
    for (int group = 0; group < size / 8; group++) {
      // A group's first index is its number, with three zeros let in at those bits.
      int below = group & (stride - 1);
      int above = group & -stride;
      butterfly(values, from + 8 * above + below, stride);
    }
  }

  /** The transform of eight entries. Having no loop, it is compiled early in a fresh JVM. */
  private static void butterfly(long[] values, int i, int stride) {
    long a = values[i] + values[i + stride];
    long b = values[i] - values[i + stride];
    long c = values[i + 2 * stride] + values[i + 3 * stride];
    long d = values[i + 2 * stride] - values[i + 3 * stride];
    long e = values[i + 4 * stride] + values[i + 5 * stride];
    long f = values[i + 4 * stride] - values[i + 5 * stride];
    long g = values[i + 6 * stride] + values[i + 7 * stride];
    long h = values[i + 6 * stride] - values[i + 7 * stride];
    values[i] = (a + c) + (e + g);
    values[i + stride] = (b + d) + (f + h);
    values[i + 2 * stride] = (a - c) + (e - g);
    values[i + 3 * stride] = (b - d) + (f - h);
    values[i + 4 * stride] = (a + c) - (e + g);
    values[i + 5 * stride] = (b + d) - (f + h);
    values[i + 6 * stride] = (a - c) - (e - g);
    values[i + 7 * stride] = (b - d) - (f - h);
  }
}
