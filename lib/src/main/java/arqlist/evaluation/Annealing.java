package arqlist.evaluation;

import arqlist.context.MarkovModel;
import arqlist.internal.Job;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Places the commonest symbols by simulated annealing on an estimate of the errors, pair by pair.
 *
 * <p>Symbols a and b are confused between neighbours x and y as far as the weights of xay and xby
 * overlap, and the channel does not tell them apart. So a pair costs the sum of those overlaps,
 * times the closeness of their words. Words within distance d of each other cost more: one can turn
 * into the other, and CLDA confuses them even without noise.
 */
final class Annealing {
  /**
   * What confuses a receiver: the closeness of two words by their difference, the overlap of two
   * weights, and whether it has seen y when it decides.
   */
  record Confusion(
      Function<KeySpace, double[]> closeness, DoubleBinaryOperator overlap, boolean seesNext) {}

  private static final int VISITS_PER_STAGE = 8;
  private static final int OFFERS_PER_VISIT = 64;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final int PARTING_STAGES = 20;
  private static final int STAGES = 200;

  private final int count;
  private final double[] closeness; // by the difference of two keys
  private final double[] adjacent;
  private final double[][] ifClose;
  private final double[][] ifAdjacent;

  /** The odds are those of one error pattern of weight d against no error. */
  Annealing(KeySpace space, Confusion confusion, MarkovModel model, int[] symbols, double odds) {
    closeness = confusion.closeness().apply(space);
    closeness[0] = 0;
    count = symbols.length;
    adjacent = new double[space.size];
    Arrays.stream(space.neighbours).forEach(key -> adjacent[key] = 1);
    double[][] contexts = new double[count][];
    Arrays.setAll(contexts, a -> contextWeights(model, symbols, symbols[a], confusion.seesNext()));
    ifClose = new double[count][count];
    ifAdjacent = new double[count][count];
    for (int a = 0; a < count; a++) {
      Job.stopIfInterrupted();
      for (int b = 0; b < a; b++) {
        double swap = sum(contexts[a], contexts[b], confusion.overlap());
        double turn =
            sum(contexts[a], contexts[b], (u, v) -> Math.min(odds * u, v) + Math.min(u, odds * v));
        ifClose[a][b] = ifClose[b][a] = odds * swap;
        ifAdjacent[a][b] = ifAdjacent[b][a] = turn + swap;
      }
    }
  }

  private static double[] contextWeights(
      MarkovModel model, int[] symbols, int middle, boolean seesNext) {
    double[] after =
        seesNext
            ? Arrays.stream(symbols).mapToDouble(y -> model.transition(middle, y)).toArray()
            : new double[] {1};
    // An even share is mixed in, as the prior may be 0 for symbols that occur later.
    return Arrays.stream(symbols)
        .mapToDouble(x -> (model.prior(x) + 0.01 / symbols.length) * model.transition(x, middle))
        .flatMap(before -> Arrays.stream(after).map(weight -> before * weight))
        .toArray();
  }

  private static double sum(double[] one, double[] other, DoubleBinaryOperator term) {
    double sum = 0;
    for (int i = 0; i < other.length; i++) {
      sum += term.applyAsDouble(one[i], other[i]);
    }
    return sum;
  }

  /** Returns every key once, beginning with those of the symbols. */
  int[] run(UniformRandomProvider random, Job job) {
    int[] keys = ArraySampler.shuffle(random, IntStream.range(0, closeness.length).toArray());
    // A short first phase parts neighbours. The second starts where the commonest pair still moves
    // freely, and ends where a rare pair's cost tells.
    double hot = 3 * largest(ifClose);
    for (int stage = -PARTING_STAGES; stage < STAGES; stage++) {
      double temperature =
          stage < 0
              ? largest(ifAdjacent) * Math.pow(1e-4, 1 + (double) stage / PARTING_STAGES) + hot
              : hot * Math.pow(3e-4, (double) stage / STAGES);
      for (int visit = 0; visit < count * VISITS_PER_STAGE; visit++) {
        move(keys, visit % count, temperature, random);
      }
      job.advance(1.0 / (PARTING_STAGES + STAGES));
    }
    return keys;
  }

  private static double largest(double[][] costs) {
    return Arrays.stream(costs).flatMapToDouble(Arrays::stream).max().orElse(0);
  }

  /** Offers a symbol another symbol's key in exchange, then random keys until it takes one. */
  private void move(int[] keys, int a, double temperature, UniformRandomProvider random) {
    ZigguratSampler.Exponential slack = ZigguratSampler.Exponential.of(random);
    double now = cost(keys, a, keys[a], NO_LIMIT);
    for (int offer = 0; offer < OFFERS_PER_VISIT && now > 0; offer++) {
      int b = random.nextInt(offer == 0 ? count : keys.length);
      double limit = now + temperature * slack.sample();
      if (b < count) { // An exchange leaves the cost of the pair itself as it is.
        limit +=
            cost(keys, b, keys[b], NO_LIMIT)
                - cost(keys, b, keys[a], NO_LIMIT)
                - 2 * term(keys[a] ^ keys[b], ifClose[a][b], ifAdjacent[a][b]);
      }
      if (cost(keys, a, keys[b], limit) < limit) {
        ArrayUtils.swap(keys, a, b);
        if (offer > 0) {
          return;
        }
        now = cost(keys, a, keys[a], NO_LIMIT);
      }
    }
  }

  double cost(int[] keys) {
    return IntStream.range(0, count).mapToDouble(a -> cost(keys, a, keys[a], NO_LIMIT)).sum() / 2;
  }

  /** The cost of this key for symbol a, against those at other keys. It stops at the limit. */
  private double cost(int[] keys, int a, int key, double limit) {
    double[] close = ifClose[a];
    double[] near = ifAdjacent[a];
    double cost = 0;
    for (int b = 0; b < close.length && cost < limit; b++) {
      cost += term(key ^ keys[b], close[b], near[b]);
    }
    return cost;
  }

  private double term(int difference, double ifClose, double ifAdjacent) {
    return closeness[difference] * ifClose + adjacent[difference] * ifAdjacent;
  }
}
