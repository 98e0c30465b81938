package arqlist.evaluation.internal.assignment;

import arqlist.internal.Job;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One run of simulated annealing on {@link PairCosts}. A move that raises the cost by x is taken
 * with the probability exp(-x / temperature), and the temperature falls stage by stage.
 */
final class Annealing {
  private static final int VISITS_PER_STAGE = 8;
  private static final int OFFERS_PER_VISIT = 64;

  // Each phase has so many stages, and cools by such a factor over all of them.
  private static final int PARTING_STAGES = 20;
  private static final double PARTING_COOLING = 1e-4;
  private static final int SETTLING_STAGES = 200;
  private static final double SETTLING_COOLING = 3e-4;

  /** At a temperature of so many times the largest cost of a pair, most moves are taken. */
  private static final double FREELY = 3;

  private final PairCosts costs;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;

  /** Every key once: first those of the symbols, and then the unused. */
  private final int[] keys;

  Annealing(PairCosts costs, UniformRandomProvider random) {
    this.costs = costs;
    this.random = random;
    exponential = ZigguratSampler.Exponential.of(random);
    keys = ArraySampler.shuffle(random, IntStream.range(0, costs.keys()).toArray());
  }

  /**
   * A short, hot phase parts the codewords at distance d. A long one then cools until even the
   * costs of rare symbols decide moves. Returns the keys, and advances the job by 1 in all.
   */
  int[] run(Job job) {
    double hot = FREELY * costs.largestIfClose();
    double hotter = costs.largestIfAdjacent();
    for (int stage = 0; stage < PARTING_STAGES; stage++) {
      stage(hot + hotter * Math.pow(PARTING_COOLING, (double) stage / PARTING_STAGES), job);
    }
    for (int stage = 0; stage < SETTLING_STAGES; stage++) {
      stage(hot * Math.pow(SETTLING_COOLING, (double) stage / SETTLING_STAGES), job);
    }
    return keys;
  }

  private void stage(double temperature, Job job) {
    for (int round = 0; round < VISITS_PER_STAGE; round++) {
      for (int a = 0; a < costs.symbols(); a++) {
        visit(a, temperature);
      }
    }
    job.advance(1.0 / (PARTING_STAGES + SETTLING_STAGES));
  }

  /** Offers a symbol another symbol's key in exchange, and then any keys until it takes one. */
  private void visit(int a, double temperature) {
    double cost = costs.ofSymbol(a, keys[a], keys);
    if (cost > 0 && offer(a, cost, random.nextInt(costs.symbols()), temperature)) {
      cost = costs.ofSymbol(a, keys[a], keys);
    }
    for (int offers = 1; offers < OFFERS_PER_VISIT && cost > 0; offers++) {
      if (offer(a, cost, random.nextInt(keys.length), temperature)) {
        return;
      }
    }
  }

  /**
   * Offers symbol a, which has this cost now, the key at place b. The rise that would be tolerated
   * is drawn first, so that most offers fail after a few pairs. Tells whether it was taken.
   */
  private boolean offer(int a, double cost, int b, double temperature) {
    double limit = cost + temperature * exponential.sample();
    if (b < costs.symbols()) {
      // In an exchange, a's cost may rise by as much as b's falls. The cost of the pair (a, b)
      // does not change, but it is in both old sums and in neither new one, so it is taken off.
      double saved = costs.ofSymbol(b, keys[b], keys) - costs.ofSymbol(b, keys[a], keys);
      limit += saved - 2 * costs.ofPair(a, b, keys);
    }
    boolean isTaken = costs.ofSymbolUpTo(limit, a, keys[b], keys) < limit;
    if (isTaken) {
      ArrayUtils.swap(keys, a, b);
    }
    return isTaken;
  }
}
