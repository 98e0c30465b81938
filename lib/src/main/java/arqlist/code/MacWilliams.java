package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;

/**
 * A code's counts from its dual's: A_w = sum over j of B_j K_w(j) / |dual|. The Krawtchouk values
 * K_w advance one weight at a time, as far as needed. As K_{n-w}(j) = (-1)^j K_w(j), each step
 * yields a count at either end.
 */
final class MacWilliams {
  static final String NOT_LINEAR =
      "No linear code of length %s has these counts: its dual would have a fractional or negative number of words of weight %s";
  private static final double MAX_STORED_BITS = 0x1p29;

  private final int length;
  private final int dualDimension;
  private final int[] dualWeights;
  private final List<BigInteger> dualCounts;
  // lowest[w] is A_w and highest[w] is A_{n-w}.
  private final List<BigInteger> lowest = new ArrayList<>();
  private final List<BigInteger> highest = new ArrayList<>();
  // With w = lowest.size(), entry i holds K_w and K_{w-1} at dualWeights[i].
  private final BigInteger[] current;
  private final BigInteger[] previous;

  MacWilliams(int length, int dualDimension, SortedMap<Integer, BigInteger> dual) {
    this.length = length;
    this.dualDimension = dualDimension;
    dualWeights = dual.keySet().stream().mapToInt(Integer::intValue).toArray();
    dualCounts = List.copyOf(dual.values());
    current = new BigInteger[dual.size()];
    previous = new BigInteger[dual.size()];
    Arrays.fill(current, BigInteger.ONE);
    Arrays.fill(previous, BigInteger.ZERO);
  }

  synchronized BigInteger count(int weight) {
    int depth = Math.min(weight, length - weight);
    if (depth >= lowest.size()) {
      checkRoom(weight, depth);
      try (Job job = new Job("MacWilliams transform", depth + 1 - lowest.size())) {
        while (depth >= lowest.size()) {
          step();
          job.advance(1);
        }
      }
    }
    return (weight == depth ? lowest : highest).get(depth);
  }

  /** A count at this depth from either end has about log2 C(n, depth) bits, and n at most. */
  private void checkRoom(int weight, int depth) {
    // C(n, depth) <= (e n / depth)^depth
    double log = depth * Math.log(Math.E * length / Math.max(1, depth));
    double bits = Math.min(length, log / Math.log(2));
    require(
        depth * bits <= MAX_STORED_BITS,
        "The count of weight %s at n = %s needs %s integers of up to %s bits, past the limit of 2^29 bits in all; ask for a lower weight or radius",
        weight,
        length,
        depth,
        (long) bits);
  }

  /** Finds A_w and A_{n-w} for the next w. */
  private void step() {
    int w = lowest.size();
    BigInteger even = BigInteger.ZERO;
    BigInteger odd = BigInteger.ZERO;
    for (int i = 0; i < current.length; i++) {
      BigInteger term = dualCounts.get(i).multiply(current[i]);
      if (dualWeights[i] % 2 == 0) {
        even = even.add(term);
      } else {
        odd = odd.add(term);
      }
    }
    // Either may be refused, so both are found before anything changes.
    BigInteger low = overDualSize(even.add(odd), w);
    BigInteger high = overDualSize(even.subtract(odd), length - w);
    lowest.add(low);
    highest.add(high);
    advanceKrawtchouk(w);
  }

  /** (w + 1) K_{w+1}(j) = (n - 2j) K_w(j) - (n - w + 1) K_{w-1}(j). */
  private void advanceKrawtchouk(int w) {
    for (int i = 0; i < current.length; i++) {
      BigInteger next =
          current[i]
              .multiply(BigInteger.valueOf(length - 2L * dualWeights[i]))
              .subtract(previous[i].multiply(BigInteger.valueOf(length - w + 1L)))
              .divide(BigInteger.valueOf(w + 1L));
      previous[i] = current[i];
      current[i] = next;
    }
  }

  private BigInteger overDualSize(BigInteger sum, int weight) {
    boolean whole = sum.signum() == 0 || sum.getLowestSetBit() >= dualDimension;
    require(whole, NOT_LINEAR, length, weight);
    return sum.shiftRight(dualDimension);
  }
}
