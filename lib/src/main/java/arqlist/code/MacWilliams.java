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
      double bits =
          Math.min(length, depth * Math.log(Math.E * length / Math.max(1, depth)) / Math.log(2));
      String message =
          "The count of weight %s at n = %s needs %s integers of up to %s bits, past the limit of 2^29 bits in all; ask for a lower weight or radius";
      require(depth * bits <= MAX_STORED_BITS, message, weight, length, depth, (long) bits);
      try (Job job = new Job("MacWilliams transform", depth + 1 - lowest.size())) {
        while (depth >= lowest.size()) {
          step();
          job.advance(1);
        }
      }
    }
    return (weight == depth ? lowest : highest).get(depth);
  }

  private void step() {
    int w = lowest.size();
    BigInteger[] byParity = {BigInteger.ZERO, BigInteger.ZERO};
    for (int i = 0; i < current.length; i++) {
      int parity = dualWeights[i] % 2;
      byParity[parity] = byParity[parity].add(dualCounts.get(i).multiply(current[i]));
    }
    BigInteger low = divide(byParity[0].add(byParity[1]), w);
    highest.add(divide(byParity[0].subtract(byParity[1]), length - w));
    lowest.add(low);
    // (w + 1) K_{w+1}(j) = (n - 2j) K_w(j) - (n - w + 1) K_{w-1}(j)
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

  private BigInteger divide(BigInteger sum, int weight) {
    require(
        sum.signum() == 0 || sum.getLowestSetBit() >= dualDimension, NOT_LINEAR, length, weight);
    return sum.shiftRight(dualDimension);
  }
}
