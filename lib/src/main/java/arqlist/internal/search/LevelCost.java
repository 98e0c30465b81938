package arqlist.internal.search;

import java.util.List;

/**
 * Estimates the steps of a {@link Level}, to choose its blocks. Each block needs a table of its
 * own, but the fewer the blocks, the larger their allowances and the more probes they need. Taking
 * the check bits as independent, one block costs
 *
 * <pre>
 * table + probes * (patterns within the allowance) + sums * P(within the allowance) * pair.
 * </pre>
 */
final class LevelCost {
  private static final double HOPELESS_SUMS = 1e26;
  private static final int MAX_ALLOWANCE = 3;

  /** Blocks that make a search complete, and its expected steps. */
  record Choice(List<Block> blocks, double steps) {}

  private final Level level;
  private final double sums;
  private final double chanceOfOne;
  private final double tableSteps;
  private final double probeSteps;
  private final double pairSteps;

  static Choice cheapest(Level level) {
    if (Binomials.choose(level.set().dimension, level.rows()) >= HOPELESS_SUMS) {
      return new Choice(List.of(Block.EMPTY), Double.POSITIVE_INFINITY);
    }
    return new LevelCost(level).cheapest();
  }

  private LevelCost(Level level) {
    this.level = level;
    InformationSet set = level.set();
    sums = Binomials.choose(set.dimension, level.rows());
    // The sum of w bits that are each 1 with probability p is 1 with probability
    // (1 - (1 - 2p)^w) / 2.
    chanceOfOne = (1 - Math.pow(1 - 2 * Math.min(0.5, set.density()), level.rows())) / 2;

    double storing = 0;
    double probing = 0;
    List<Split> splits = level.splits();
    for (Split split : splits) {
      int passBits = Prices.passBits(split.stored());
      int access = Prices.access(split.stored());
      // A stored half is walked to twice, to count it and to store it.
      double walks = 2 * Prices.walk(split.stored(), passBits);
      storing += split.stored().count() * (3 * access + walks + Prices.copy(level.width()));
      probing += split.probing().count() * (access + Prices.walk(split.probing(), passBits));
    }
    tableSteps = storing + splits.size() * Prices.join(set.dimension);
    probeSteps = probing;

    double falseHits =
        level.isFolded() ? Binomials.atMost(level.most(), Long.SIZE * level.width(), 0.5) : 0;
    pairSteps = Prices.pair(level.width()) + Prices.HIT * falseHits;
  }

  private Choice cheapest() {
    int redundancy = level.set().redundancy;
    Choice best = new Choice(List.of(Block.EMPTY), steps(List.of(Block.EMPTY)));
    int bestCount = 0;
    // Blocks turn nothing away unless the sums sought are lighter than a random one.
    if (level.most() < redundancy / 2) {
      for (int allowance = 0; allowance <= MAX_ALLOWANCE; allowance++) {
        int count = level.most() / (allowance + 1) + 1;
        List<Block> blocks = Block.deal(redundancy, count, level.most());
        double steps = steps(blocks);
        if (steps < best.steps) {
          best = new Choice(blocks, steps);
          bestCount = count;
        }
      }
    }
    return new Choice(best.blocks, best.steps + hitSteps(bestCount));
  }

  /** The formula above, summed over the blocks. */
  private double steps(List<Block> blocks) {
    double steps = blocks.size() * tableSteps;
    for (Block block : blocks) {
      for (int ones = 0; ones <= block.allowance(); ones++) {
        steps += probeSteps * Binomials.choose(block.bits(), ones);
      }
      steps += sums * Binomials.atMost(block.allowance(), block.bits(), chanceOfOne) * pairSteps;
    }
    return steps;
  }

  /**
   * The steps to check the sums that are light. Each is met again on about a third of the blocks.
   */
  private double hitSteps(int blocks) {
    int bits = level.set().redundancy;
    double light =
        Binomials.atMost(level.most(), bits, chanceOfOne)
            - Binomials.atMost(level.least() - 1, bits, chanceOfOne);
    return sums * light * Prices.HIT * (1 + blocks / 3.0);
  }
}
