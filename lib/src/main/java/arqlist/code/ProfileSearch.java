package arqlist.code;

import arqlist.internal.Job;
import arqlist.internal.Limits;
import arqlist.internal.search.Budget;
import arqlist.internal.search.WordSearch;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Finds the entries of a {@link CrcProfile}. A message keeps the distance d until the first
 * multiple of the generator that is lighter than d fits into its frame.
 */
final class ProfileSearch {
  private static final int LONGEST_PERIOD_BITS = 40;

  /** So many data bits keep a distance. If it is exact no more do, and otherwise more may. */
  record Entry(long dataBits, boolean exact) {}

  private final BigInteger generator;
  private final int width;

  ProfileSearch(BigInteger generator) {
    this.generator = generator;
    width = Polynomials.degree(generator);
  }

  /**
   * Entry d is for the distance d, from 3 up to one past the generator's weight. The search goes
   * from large distances to small, as each then starts at the length where the last one ended.
   */
  Entry[] entries(double steps) {
    int weight = generator.bitCount();
    Entry[] entries = new Entry[weight + 2];
    entries[weight + 1] = new Entry(0, true);
    // A generator of even weight has no odd multiple. What keeps an odd d then keeps d + 1 too.
    int stride = weight % 2 == 0 ? 2 : 1;
    double unspent = steps;
    try (Job job = new Job("Finding the distances of a CRC", steps)) {
      for (int d = weight + 1 - stride; d >= 3; d -= stride) {
        // The searches still to come share equally. That for d = 3 costs next to nothing.
        int sharing = Math.max(1, (d - 3) / stride);
        Budget budget = new Budget(job, unspent / sharing);
        unspent -= (double) budget.left();
        if (d == 3 && width <= Long.SIZE) {
          entries[d] = longestWithoutWeightTwo();
        } else {
          int start = (int) Math.max(1, entries[d + stride].dataBits);
          entries[d] = longestWithout(d - 1, start, budget);
        }
        if (stride == 2) {
          entries[d + 1] = entries[d];
        }
        unspent += (double) budget.left();
      }
    }
    return entries;
  }

  /** Lengthens a message that has no word up to this weight, until it has some. */
  private Entry longestWithout(int weight, int start, Budget budget) {
    int cleared = start;
    while (cleared < Limits.MAX_LENGTH) {
      int dataBits = nextLength(cleared, weight);
      WordSearch search =
          new WordSearch(PolynomialCode.informationSet(generator, dataBits + width));
      // Each word found starts at position 0, so its last 1 tells the shortest frame that holds it.
      AtomicInteger earliestEnd = new AtomicInteger(Integer.MAX_VALUE);
      Consumer<int[]> found = ones -> earliestEnd.accumulateAndGet(Ints.max(ones), Math::min);
      if (search.cost(2, weight) > budget.left() || !search.find(2, weight, budget, found)) {
        break;
      }
      if (earliestEnd.get() < Integer.MAX_VALUE) {
        int longestFrameWithout = earliestEnd.get();
        return new Entry(longestFrameWithout - width, true);
      }
      cleared = dataBits;
    }
    return new Entry(cleared, false);
  }

  /** The cost grows like a power of the length that rises with the weight, so the steps shrink. */
  private static int nextLength(int dataBits, int weight) {
    int step = 1 + 3 * dataBits / (weight * weight / 2 + 2);
    return Math.min(Limits.MAX_LENGTH, dataBits + step);
  }

  /** The first word of weight 2 is x^period + 1, and the period is below 2^width. */
  private Entry longestWithoutWeightTwo() {
    int squareRoot = 1 << Math.min((width + 1) / 2, LONGEST_PERIOD_BITS / 2);
    long period = Polynomials.period(generator, squareRoot);
    if (period == 0) {
      return new Entry((long) squareRoot * squareRoot - width, false);
    }
    return new Entry(period - width, true);
  }
}
