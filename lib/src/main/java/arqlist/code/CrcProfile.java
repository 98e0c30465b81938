package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import arqlist.internal.Limits;
import arqlist.internal.search.Budget;
import arqlist.internal.search.InformationSet;
import arqlist.internal.search.WordSearch;
import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The longest message for which a CRC keeps each minimum distance. The search has a budget of about
 * ten seconds; an entry that it does not settle is known only from below.
 */
public final class CrcProfile {
  private static final int LONGEST_PERIOD_BITS = 40;

  /** No longer message keeps the distance if it is exact, and otherwise one may. */
  private record Entry(long dataBits, boolean exact) {}

  private final BigInteger generator;
  private final int width;
  // Entry d is for distance d, from 3 up to one past the generator's weight.
  private final Supplier<Entry[]> entries;

  CrcProfile(BigInteger generator, double steps) {
    this.generator = generator;
    width = generator.bitLength() - 1;
    entries = Suppliers.memoize(() -> search(steps));
  }

  private Entry[] search(double steps) {
    int weight = generator.bitCount();
    Entry[] entries = new Entry[weight + 2];
    entries[weight + 1] = new Entry(0, true);
    int stride = weight % 2 == 0 ? 2 : 1; // A generator of even weight has no odd multiple.
    double left = steps;
    try (Job job = new Job("Finding the distances of a CRC", steps)) {
      for (int d = weight + 1 - stride; d >= 3; d -= stride) {
        // The largest distances end on short messages, and leave their share to the others.
        Budget budget = new Budget(job, left / Math.max(1, (d - 3) / stride));
        left -= (double) budget.left();
        long kept = Math.max(1, entries[d + stride].dataBits);
        entries[d] =
            d == 3 && width <= Long.SIZE ? beforeWeightTwo() : before(d - 1, (int) kept, budget);
        entries[d + stride - 1] = entries[d];
        left += (double) budget.left();
      }
    }
    return entries;
  }

  /** The profile of a whole polynomial, bit i for x^i: 0x11021 for CRC-16/CCITT. */
  public static CrcProfile of(BigInteger generator) {
    Codes.crc(generator, 1); // Refuses what is no CRC's polynomial.
    return new CrcProfile(generator, Budget.STANDARD);
  }

  /** The same profile, searched {@linkplain LinearCode#withEffort with this effort}. */
  public CrcProfile withEffort(double factor) {
    return new CrcProfile(generator, Budget.steps(factor));
  }

  /** Lengthens a message that has no word up to this weight, until it has some. */
  private Entry before(int weight, int dataBits, Budget budget) {
    int kept = dataBits;
    while (kept < Limits.MAX_LENGTH) {
      int next = Math.min(Limits.MAX_LENGTH, kept + 1 + 3 * kept / (weight * weight / 2 + 2));
      WordSearch search = new WordSearch(InformationSet.ofMultiples(generator, next + width));
      AtomicInteger last = new AtomicInteger(Integer.MAX_VALUE);
      Consumer<int[]> found = ones -> last.accumulateAndGet(NumberUtils.max(ones), Math::min);
      if (search.cost(2, weight) > budget.left() || !search.find(2, weight, budget, found)) {
        break;
      }
      if (last.get() < Integer.MAX_VALUE) {
        return new Entry(last.get() - width, true);
      }
      kept = next;
    }
    return new Entry(kept, false);
  }

  /** The first word of weight 2 is x^period + 1. */
  private Entry beforeWeightTwo() {
    long searched = 1L << Math.min(width + width % 2, LONGEST_PERIOD_BITS);
    long period = Polynomials.period(generator, (int) Math.sqrt((double) searched));
    return new Entry((period > 0 ? period : searched) - width, period > 0);
  }

  /** The distance on a message of one bit, which no longer message exceeds. */
  public int largestDistance() {
    return generator.bitCount();
  }

  /**
   * The most data bits at which the minimum distance is at least d: 0 if there are none, and {@link
   * Long#MAX_VALUE} for d up to 2, which every length has. Refuses an entry that is not exact.
   */
  public long longestMessage(int distance) {
    require(
        isExact(distance),
        "The longest message with d >= %s is past the search's budget; it has at least %s data bits. Use withEffort(10), or ask for atLeast(%1$s)",
        distance,
        atLeast(distance));
    return atLeast(distance);
  }

  /** A number of data bits that is proven to keep this distance. It is the most, if exact. */
  public long atLeast(int distance) {
    return entry(distance).dataBits;
  }

  /** Whether one more bit than {@link #atLeast} is proven to lose this distance. */
  public boolean isExact(int distance) {
    return entry(distance).exact;
  }

  /** The entry in words, such as "91607" or "at least 1203". */
  public String text(int distance) {
    return distance <= 2 ? "any" : (isExact(distance) ? "" : "at least ") + atLeast(distance);
  }

  /** What the entries prove of the distance on so many data bits. */
  public DistanceBounds distance(long dataBits) {
    require(dataBits >= 1, "A CRC needs at least 1 data bit, not %s", dataBits);
    int atLeast = 2;
    while (atLeast(atLeast + 1) >= dataBits) {
      atLeast++;
    }
    int atMost = atLeast;
    while (!isExact(atMost + 1)) {
      atMost++;
    }
    return new DistanceBounds(atLeast, atMost);
  }

  private Entry entry(int distance) {
    require(distance >= 1, "A minimum distance cannot be %s", distance);
    return distance <= 2
        ? new Entry(Long.MAX_VALUE, true)
        : entries.get()[Math.min(distance, largestDistance() + 1)];
  }

  @Override
  public String toString() {
    return IntStream.rangeClosed(3, Math.max(3, largestDistance()))
        .mapToObj(d -> "d >= " + d + ": " + text(d))
        .collect(Collectors.joining(", ", "Longest message in bits, for ", ""));
  }
}
