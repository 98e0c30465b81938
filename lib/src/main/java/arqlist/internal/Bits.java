package arqlist.internal;

/** Rows of bits, packed into longs: bit i of a row is bit i % 64 of its long i / 64. */
public final class Bits {
  private Bits() {}

  /** The number of longs that hold so many bits. */
  public static int longsFor(int bits) {
    return (int) ((bits + 63L) / 64);
  }

  /** Whether a bit is 1. */
  public static boolean get(long[] row, int bit) {
    return (row[bit >> 6] >>> bit & 1) == 1; // Java takes the distance of a shift modulo 64.
  }

  /** Sets a bit to 1. */
  public static void set(long[] row, int bit) {
    row[bit >> 6] |= 1L << bit;
  }

  /** Sets a bit to 1 if the condition holds, with no branch for random data to mispredict. */
  public static void setIf(boolean condition, long[] row, int bit) {
    row[bit >> 6] |= (condition ? 1L : 0L) << bit;
  }

  /** Adds a row to the sum, modulo 2. */
  public static void add(long[] row, long[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= row[i];
    }
  }

  /** The number of ones. */
  public static int weight(long[] row) {
    int ones = 0;
    for (long bits : row) {
      ones += Long.bitCount(bits);
    }
    return ones;
  }

  /** The places of the ones, ascending. */
  public static int[] ones(long[] row) {
    int[] places = new int[weight(row)];
    int next = 0;
    for (int i = 0; i < row.length; i++) {
      // Each turn clears the lowest 1.
      for (long rest = row[i]; rest != 0; rest &= rest - 1) {
        places[next++] = Long.SIZE * i + Long.numberOfTrailingZeros(rest);
      }
    }
    return places;
  }

  /** The number of places at which two rows differ. */
  public static int distance(long[] a, long[] b) {
    int differences = 0;
    for (int i = 0; i < a.length; i++) {
      differences += Long.bitCount(a[i] ^ b[i]);
    }
    return differences;
  }

  /** The number of places at which both rows have a 1. */
  public static int commonOnes(long[] a, long[] b) {
    int common = 0;
    for (int i = 0; i < a.length; i++) {
      common += Long.bitCount(a[i] & b[i]);
    }
    return common;
  }

  /** Whether the inner product modulo 2 is 1. */
  public static boolean dot(long[] a, long[] b) {
    long products = 0;
    for (int i = 0; i < a.length; i++) {
      products ^= a[i] & b[i];
    }
    return Long.bitCount(products) % 2 == 1;
  }

  /** The number of binary digits of a number that is not negative: 0 for 0, and 3 for 4 to 7. */
  public static int length(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }
}
