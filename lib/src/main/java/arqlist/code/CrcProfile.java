package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.search.Budget;
import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The longest message for which a CRC keeps each minimum distance. The search has a budget of about
 * ten seconds; an entry that it does not settle is known only from below.
 */
public final class CrcProfile {
  private final BigInteger generator;
  private final double steps;
  private final Supplier<ProfileSearch.Entry[]> entries;

  CrcProfile(BigInteger generator, double steps) {
    this.generator = generator;
    this.steps = steps;
    entries = Suppliers.memoize(() -> new ProfileSearch(generator).entries(steps));
  }

  /** The profile of a whole polynomial, bit i for x^i: 0x11021 for CRC-16/CCITT. */
  public static CrcProfile of(BigInteger generator) {
    Codes.crc(generator, 1); // Refuses what is no CRC's polynomial.
    return new CrcProfile(generator, Budget.STANDARD);
  }

  /** The same profile, searched {@linkplain LinearCode#withEffort with this effort}. */
  public CrcProfile withEffort(double factor) {
    double wanted = Budget.steps(factor);
    return wanted == steps ? this : new CrcProfile(generator, wanted);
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
        "The longest message with d >= %s is past the search's budget; it has at least %s data bits. Raise the effort (withEffort), or ask for atLeast(%1$s)",
        distance,
        atLeast(distance));
    return atLeast(distance);
  }

  /** A number of data bits that is proven to keep this distance. It is the most, if exact. */
  public long atLeast(int distance) {
    return entry(distance).dataBits();
  }

  /** Whether one more bit than {@link #atLeast} is proven to lose this distance. */
  public boolean isExact(int distance) {
    return entry(distance).exact();
  }

  /** The entry in words, such as "91607" or "at least 1203". */
  public String text(int distance) {
    if (distance <= 2) {
      return "any";
    }
    return (isExact(distance) ? "" : "at least ") + atLeast(distance);
  }

  /** What the entries prove of the distance on so many data bits. */
  public DistanceBounds distance(long dataBits) {
    require(dataBits >= 1, "A CRC needs at least 1 data bit, not %s", dataBits);
    int kept = 2;
    while (atLeast(kept + 1) >= dataBits) {
      kept++;
    }
    // A greater distance is known to be lost only where its entry is exact.
    int lost = kept + 1;
    while (!isExact(lost)) {
      lost++;
    }
    return new DistanceBounds(kept, lost - 1);
  }

  private ProfileSearch.Entry entry(int distance) {
    require(distance >= 1, "A minimum distance cannot be %s", distance);
    return distance <= 2
        ? new ProfileSearch.Entry(Long.MAX_VALUE, true)
        : entries.get()[Math.min(distance, largestDistance() + 1)];
  }

  @Override
  public String toString() {
    return IntStream.rangeClosed(3, Math.max(3, largestDistance()))
        .mapToObj(d -> "d >= " + d + ": " + text(d))
        .collect(Collectors.joining(", ", "Longest message in bits, for ", ""));
  }
}
