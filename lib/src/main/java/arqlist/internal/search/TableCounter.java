package arqlist.internal.search;

/**
 * Counts the weights of words of up to 128 bits, each held as a low and a high long.
 *
 * <p>A table holds all sums of the first t rows. A block is one sum of the rows after row t, to
 * which each entry of the table is added. Adding row t to such a word gives a second word, its
 * twin. The two are counted together, with one load from the table and one increment of a counter,
 * since those take most of the time.
 */
final class TableCounter implements WeightCounter.Worker {
  static final int MAX_LENGTH = 2 * Long.SIZE;
  private static final int MAX_TABLE_BITS = 10;

  private final int length;
  private final int tableBits;
  private final long[] lowRows;
  private final long[] highRows;
  private final long[] lowTable;
  private final long[] highTable;
  // Entry 256 v + w counts the words of weight v whose twin has weight w.
  private final long[] pairs = new long[256 * 256];

  /** The basis has at least one row. */
  TableCounter(int length, long[][] basis) {
    this.length = length;
    tableBits = Math.min(MAX_TABLE_BITS, basis.length - 1);
    lowRows = new long[basis.length];
    highRows = new long[basis.length];
    for (int i = 0; i < basis.length; i++) {
      lowRows[i] = basis[i][0];
      highRows[i] = length > Long.SIZE ? basis[i][1] : 0;
    }
    lowTable = new long[1 << tableBits];
    highTable = new long[1 << tableBits];
    for (int message = 0; message < lowTable.length; message++) {
      lowTable[message] = sum(lowRows, message);
      highTable[message] = sum(highRows, message);
    }
  }

  /** The sum of the rows at which the message has a 1. */
  private static long sum(long[] rows, long message) {
    long sum = 0;
    for (long rest = message; rest != 0; rest &= rest - 1) {
      sum ^= rows[Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  @Override
  public int blockBits() {
    return tableBits + 1;
  }

  @Override
  public void countBlock(long block) {
    long message = block << blockBits();
    long low = sum(lowRows, message);
    long twinLow = low ^ lowRows[tableBits];
    if (length <= Long.SIZE) {
      countShort(low, twinLow);
    } else {
      long high = sum(highRows, message);
      countLong(low, high, twinLow, high ^ highRows[tableBits]);
    }
  }

  private void countShort(long word, long twin) {
    long[] tally = pairs;
    for (long entry : lowTable) {
      countPair(tally, Long.bitCount(entry ^ word), Long.bitCount(entry ^ twin));
    }
  }

  private void countLong(long low, long high, long twinLow, long twinHigh) {
    long[] tally = pairs;
    long[] lows = lowTable;
    long[] highs = highTable;
    for (int i = 0; i < lows.length; i++) {
      int weight = Long.bitCount(lows[i] ^ low) + Long.bitCount(highs[i] ^ high);
      int twinWeight = Long.bitCount(lows[i] ^ twinLow) + Long.bitCount(highs[i] ^ twinHigh);
      countPair(tally, weight, twinWeight);
    }
  }

  private static void countPair(long[] tally, int weight, int twinWeight) {
    // The mask changes no index, but it spares the JVM its check of the bounds.
    tally[(256 * weight + twinWeight) & (tally.length - 1)]++;
  }

  @Override
  public void addTo(long[] totals) {
    for (int v = 0; v <= length; v++) {
      for (int w = 0; w <= length; w++) {
        totals[v] += pairs[256 * v + w];
        totals[w] += pairs[256 * v + w];
      }
    }
  }
}
