package arqlist.code;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Limits;
import arqlist.internal.Ranges;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exact numbers A_w of codewords of each weight w. A distribution obtained from its dual's
 * computes only the counts that are asked for, so the low weights of a long frame are cheap.
 */
public final class WeightDistribution {
  private static final int CHECKED_DUAL_WEIGHTS = 128;
  private static final int PRINTED_COUNTS = 6;

  private final int length;
  private final int dimension;
  // The nonzero counts of the code, or else of its dual.
  private final SortedMap<Integer, BigInteger> table;
  // Turns the dual's table into the code's counts. It is null if the table is the code's own.
  private final @Nullable MacWilliams transform;

  private WeightDistribution(int length, SortedMap<Integer, BigInteger> table, boolean ofDual) {
    int tableDimension = total(table).bitLength() - 1;
    this.length = length;
    this.dimension = ofDual ? length - tableDimension : tableDimension;
    this.table = table;
    this.transform = ofDual ? new MacWilliams(length, tableDimension, table) : null;
  }

  /**
   * A distribution from a table of weight and count. Refuses counts that cannot be a linear code's:
   * A_0 must be 1, the sum a power of two, and the dual's counts whole and not negative.
   */
  public static WeightDistribution of(int length, Map<Integer, BigInteger> counts) {
    Ranges.within("The length n", length, 1, Limits.MAX_LENGTH);
    counts.forEach(
        (weight, count) -> {
          Ranges.within("With n = " + length + ", a weight", weight, 0, length);
          require(count.signum() >= 0, "The count %s of weight %s is negative", count, weight);
        });
    require(
        BigInteger.ONE.equals(counts.get(0)), "Weight 0 must have the count 1, for the zero word");
    BigInteger total = total(counts);
    require(
        total.bitCount() == 1,
        "The counts sum to %s, which is not a power of two",
        Checks.excerpt(total));
    WeightDistribution weights = trusted(length, counts);
    WeightDistribution dual = weights.dual();
    for (int w = 0; w <= Math.min(length, CHECKED_DUAL_WEIGHTS); w++) {
      require(dual.count(w).signum() >= 0, MacWilliams.NOT_LINEAR, length, w);
    }
    return weights;
  }

  /** For counts that are known to be a linear code's. */
  static WeightDistribution trusted(int length, Map<Integer, BigInteger> counts) {
    SortedMap<Integer, BigInteger> table = new TreeMap<>(counts);
    table.values().removeIf(count -> count.signum() == 0);
    return new WeightDistribution(length, table, false);
  }

  private static BigInteger total(Map<Integer, BigInteger> counts) {
    return counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The code's length n. */
  public int length() {
    return length;
  }

  /** The code's dimension k: the counts sum to 2^k. */
  public int dimension() {
    return dimension;
  }

  /** The number of check bits: n - k. */
  public int redundancy() {
    return length - dimension;
  }

  /**
   * A_w, the number of codewords of weight w. Past n = 32,768 the counts far from both ends would
   * fill the memory, and are refused.
   */
  public BigInteger count(int weight) {
    Ranges.notNegative("A weight", weight);
    if (weight > length) {
      return BigInteger.ZERO;
    }
    return transform == null
        ? table.getOrDefault(weight, BigInteger.ZERO)
        : transform.count(weight);
  }

  BigDecimal decimalCount(int weight) {
    return new BigDecimal(count(weight));
  }

  /** The weights that occur, ascending from 0. The stream is lazy: limit it on a long frame. */
  public IntStream weights() {
    return hasOwnTable()
        ? table.keySet().stream().mapToInt(Integer::intValue)
        : IntStream.rangeClosed(0, length).filter(w -> count(w).signum() > 0);
  }

  /** The least weight of a nonzero codeword: d. */
  public int minimumDistance() {
    return weights()
        .skip(1)
        .findFirst()
        .orElseThrow(() -> refusal("A code with k = 0 has no minimum distance"));
  }

  /** The number of codewords within this distance of any one: L = A_d + 1 at radius d. */
  public BigInteger listSize(int radius) {
    Ranges.notNegative("A radius", radius);
    if (radius >= length) {
      return BigInteger.ONE.shiftLeft(dimension);
    }
    BigInteger size = BigInteger.ZERO;
    for (int w = 0; w <= radius; w++) {
      size = size.add(count(w));
    }
    return size;
  }

  /**
   * The probability that the noise of a binary symmetric channel is a codeword with a weight in
   * this range, both ends included. From 0 to n it is the paper's A(1-p, p). It is right to 20
   * digits.
   */
  public BigDecimal probability(double p, int lightest, int heaviest) {
    Ranges.probability("p", p);
    Ranges.notNegative("A weight", lightest);
    if (lightest > Math.min(heaviest, length)) {
      return BigDecimal.ZERO;
    }
    Enumerator enumerator = new Enumerator(length, p);
    if (hasOwnTable()) {
      return enumerator.sum(
          weights().filter(w -> w >= lightest && w <= heaviest), this::decimalCount);
    }
    return heaviest < length
        ? enumerator.sum(IntStream.rangeClosed(lightest, heaviest), this::decimalCount)
        : enumerator.tail(this, lightest);
  }

  /** The distribution of the dual code, by the MacWilliams identity. */
  public WeightDistribution dual() {
    return new WeightDistribution(length, table, hasOwnTable());
  }

  /** A parity bit rounds odd weights up. To the dual it adds the complement of every word. */
  WeightDistribution extended() {
    SortedMap<Integer, BigInteger> longer = new TreeMap<>();
    table.forEach(
        (w, count) -> {
          if (hasOwnTable()) {
            longer.merge(w + w % 2, count, BigInteger::add);
          } else {
            longer.merge(w, count, BigInteger::add);
            longer.merge(length + 1 - w, count, BigInteger::add);
          }
        });
    return new WeightDistribution(length + 1, longer, !hasOwnTable());
  }

  private boolean hasOwnTable() {
    return transform == null;
  }

  /** Two distributions are equal if they have the same length and the same count at each weight. */
  @Override
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof WeightDistribution other)
        || length != other.length
        || dimension != other.dimension) {
      return false;
    }
    if (hasOwnTable() == other.hasOwnTable()) {
      return table.equals(other.table);
    }
    // Both sets of counts sum to 2^k, so it is enough to compare them where one has a table entry.
    WeightDistribution tabled = hasOwnTable() ? this : other;
    return tabled.weights().allMatch(w -> count(w).equals(other.count(w)));
  }

  @Override
  public int hashCode() {
    return 31 * length + dimension;
  }

  @Override
  public String toString() {
    List<String> counts =
        weights().limit(PRINTED_COUNTS).mapToObj(w -> "A" + w + " = " + count(w)).toList();
    String more = weights().skip(PRINTED_COUNTS).findAny().isPresent() ? ", ..." : "";
    return "[n = " + length + ", k = " + dimension + "] " + String.join(", ", counts) + more;
  }
}
