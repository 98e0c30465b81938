package arqlist.internal.search;

/** The fast Walsh-Hadamard transform, in place, modulo 2^64. */
final class WalshHadamard {
  private static final int CACHED_SIZE = 1 << 12;

  /** Transforms a range whose size is a power of 8, finishing each cache-sized piece first. */
  static void transform(long[] values, int from, int size) {
    int stride = size > CACHED_SIZE ? size / 8 : 1;
    for (int piece = 0; size > CACHED_SIZE && piece < 8; piece++) {
      transform(values, from + piece * stride, stride);
    }
    for (; stride < size; stride *= 8) {
      for (int i = 0; i < size / 8; i++) {
        threeStages(values, from + 8 * (i & -stride) + (i & (stride - 1)), stride);
      }
    }
  }

  /** An eight-point butterfly. Having no loop, it is compiled early in a fresh JVM. */
  private static void threeStages(long[] values, int i, int stride) {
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
