package arqlist.internal.search;

/** The fast Walsh-Hadamard transform, in place, modulo 2^64. */
final class WalshHadamard {
  private static final int CACHED_SIZE = 1 << 12;

  private WalshHadamard() {}

  /** Transforms a range whose size is a power of two, finishing each cache-sized piece first. */
  static void transform(long[] values, int from, int size) {
    if (size > CACHED_SIZE) {
      int quarter = size / 4;
      for (int i = 0; i < 4; i++) {
        transform(values, from + i * quarter, quarter);
      }
      twoStages(values, from, 1, quarter, quarter);
      return;
    }
    int stride = 1;
    for (; stride * 4 <= size; stride *= 4) {
      // The longer of the two loops goes inside.
      if (stride * stride * 4 < size) {
        for (int i = 0; i < stride; i++) {
          twoStages(values, from + i, 4 * stride, size / stride / 4, stride);
        }
      } else {
        for (int i = 0; i < size; i += 4 * stride) {
          twoStages(values, from + i, 1, stride, stride);
        }
      }
    }
    if (stride < size) {
      for (int i = from; i < from + stride; i++) {
        long a = values[i];
        values[i] = a + values[i + stride];
        values[i + stride] = a - values[i + stride];
      }
    }
  }

  /** So many four-point butterflies, {@code step} apart, whose points lie {@code stride} apart. */
  private static void twoStages(long[] values, int from, int step, int count, int stride) {
    for (int n = 0, i = from; n < count; n++, i += step) {
      long a = values[i];
      long b = values[i + stride];
      long c = values[i + 2 * stride];
      long d = values[i + 3 * stride];
      values[i] = (a + b) + (c + d);
      values[i + stride] = (a - b) + (c - d);
      values[i + 2 * stride] = (a + b) - (c + d);
      values[i + 3 * stride] = (a - b) - (c - d);
    }
  }
}
