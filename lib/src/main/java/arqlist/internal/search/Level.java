package arqlist.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Plans the search for the sums of w rows that have at most t ones among their check bits.
 *
 * <p>The check bits are dealt out to b blocks, so some block has fewer than (t + 1) / b ones. For
 * each block, a {@link Join} then meets only the pairs of half sums that nearly agree on it.
 *
 * <p>A sum's left half is its rows 1 to a, where a is the last j whose j-th row lies below cut j.
 * The cuts descend, so that a half has many rows only if they are drawn from a short range.
 */
final class Level {
  private static final double HOPELESS_SUMS = 1e26;
  private static final int JOIN_STEPS = 4000;
  private static final int MOST_ONES_IN_A_BLOCK = 3;

  final InformationSet set;
  final int least;
  final int most;
  // A sum's check bits are folded into so many longs for a first look. That cannot add weight.
  final int width;
  private final int size;
  private final int[] cuts;
  private double stored;
  private double storeSteps;
  private double probeSteps;
  // With 0 blocks, all pairs meet. The blocks' allowances, each plus 1, sum to the shares.
  private int blocks;
  private int shares;
  private int searchedBlocks = 1;
  private double cost = Double.POSITIVE_INFINITY;

  /** Finds every sum of {@code size} rows with from {@code least} to {@code most} check ones. */
  Level(InformationSet set, int size, int least, int most) {
    this.set = set;
    this.size = size;
    this.least = least;
    this.most = most;
    width = Math.min(set.rows[0].length, 1 + most / 16);
    cuts = new int[size + 2];
    shares = most + 1;
    if (choose(set.dimension, size) < HOPELESS_SUMS) {
      cut();
      chooseBlocks();
    }
  }

  /** Stern's search: finds only the sums that are 0 on one block, for far fewer steps. */
  Level sampled() {
    blocks = stored < 4 ? 0 : (int) Math.ceil(set.redundancy * Math.log(2) / Math.log(stored));
    shares = blocks == 0 ? most + 1 : blocks;
    searchedBlocks = 1;
    return this;
  }

  boolean isFolded() {
    return width < set.rows[0].length;
  }

  /** The expected steps. */
  double cost() {
    return cost;
  }

  /** Each cut minimises the total size of the two lists of halves that it bounds. */
  private void cut() {
    int k = set.dimension;
    cuts[0] = k;
    for (int j = 1; j <= size; j++) {
      for (int bit = Integer.highestOneBit(k); bit > 0; bit >>= 1) {
        int m = cuts[j] + bit;
        cuts[j] = m <= cuts[j - 1] && choose(m - 1, j - 1) < choose(k - m, size - j) ? m : cuts[j];
      }
    }
    for (int a = 0; a <= size; a++) {
      boolean left = half(a, true).count() <= half(a, false).count();
      Join.Half fewer = half(a, left);
      Join.Half more = half(a, !left);
      int passBits = fewer.passBits();
      stored += fewer.count();
      storeSteps +=
          fewer.count() * (3 * fewer.accessSteps() + 2 * fewer.walkSteps(passBits) + 8 * width);
      probeSteps += more.count() * (fewer.accessSteps() + more.walkSteps(passBits));
    }
  }

  private void chooseBlocks() {
    double sums = choose(set.dimension, size);
    double one = (1 - Math.pow(1 - 2 * Math.min(0.5, set.density()), size)) / 2;
    double found = chance(set.redundancy, one, most) - chance(set.redundancy, one, least - 1);
    double misled = isFolded() ? chance(64 * width, 0.5, most) : 0;
    double perPair = Join.pairSteps(width) + Join.HIT_STEPS * misled;
    double perBlock = storeSteps + (size + 1.0) * (JOIN_STEPS + 16.0 * set.dimension);
    cost = perBlock + probeSteps + sums * perPair;
    for (int ones = 0; ones <= MOST_ONES_IN_A_BLOCK && most < set.redundancy / 2; ones++) {
      int count = (most + ones + 1) / (ones + 1);
      double steps = count * perBlock;
      for (int block = 0; block < count; block++) {
        int bits = (set.redundancy - block + count - 1) / count;
        for (int i = 0; i <= allowance(block, count); i++) {
          steps += probeSteps * choose(bits, i);
        }
        steps += sums * chance(bits, one, allowance(block, count)) * perPair;
      }
      if (steps < cost) {
        cost = steps;
        blocks = count;
        searchedBlocks = count;
      }
    }
    cost += sums * found * Join.HIT_STEPS * (1 + blocks / 3.0);
  }

  private int allowance(int block, int count) {
    return (shares - block - 1) / count;
  }

  /** The work, in parts that can run side by side. Each word's ones are passed on once. */
  List<Runnable> parts(Budget budget, Consumer<int[]> found) {
    List<Runnable> parts = new ArrayList<>();
    Block[] all = new Block[searchedBlocks];
    for (int index = 0; index < all.length; index++) {
      Block block = new Block(this, index, blocks, allowance(index, Math.max(1, blocks)));
      all[index] = block;
      for (int a = 0; a <= size; a++) {
        if (half(a, true).count() > 0 && half(a, false).count() > 0) {
          Join join = new Join(block, half(a, true), half(a, false));
          Consumer<int[]> hits = chosen -> check(chosen, all, block, found);
          for (int pass = 0; pass < join.passes; pass++) {
            int number = pass;
            parts.add(() -> join.new Pass(number, budget, hits).run());
          }
        }
      }
    }
    return parts;
  }

  /** The left or right halves of the sums whose left half has a rows. */
  private Join.Half half(int a, boolean left) {
    return left
        ? new Join.Half(a, cuts[a], 0, 1)
        : new Join.Half(size - a, set.dimension - cuts[a + 1], set.dimension - 1, -1);
  }

  /** A sum belongs to the first block that keeps within its allowance. */
  private void check(int[] chosen, Block[] all, Block block, Consumer<int[]> found) {
    long[] sum = set.rows[set.dimension].clone();
    for (int row : chosen) {
      InformationSet.add(set.rows[row], sum);
    }
    int weight = InformationSet.weight(sum);
    for (int i = 0; i < all.length && weight >= least && weight <= most; i++) {
      if (all[i].allows(sum)) {
        if (all[i] == block) {
          found.accept(set.ones(chosen, sum));
        }
        return;
      }
    }
  }

  static double choose(int n, int k) {
    double count = k < 0 || k > n ? 0 : 1;
    for (int i = 0; i < Math.min(k, n - k) && Double.isFinite(count); i++) {
      count = count * (n - i) / (i + 1);
    }
    return count;
  }

  /** The chance of at most so many ones among independent bits; 0 where that underflows. */
  private static double chance(int bits, double one, int ones) {
    double sum = 0;
    double term = Math.pow(1 - one, bits);
    for (int i = 0; i <= Math.min(ones, bits) && term > 0; i++) {
      sum += term;
      term *= (bits - i) / (i + 1.0) * one / (1 - one);
    }
    return sum;
  }
}
