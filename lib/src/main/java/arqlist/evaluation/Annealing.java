package arqlist.evaluation;

import arqlist.context.MarkovModel;
import arqlist.internal.Job;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Places the commonest symbols by simulated annealing on an estimate of the errors, pair by pair.
 *
 * <p>Symbols a and b are confused between neighbours x and y when the lighter of xay and xby is
 * sent and the channel does not tell them apart. So a pair costs the sum of those lighter weights,
 * times the chance of an error that lands equally near both words. Words within distance d of each
 * other cost more: one can turn into the other, and CLDA confuses them even without noise.
 */
final class Annealing {
  private static final int MOVES_PER_SYMBOL = 30_000;
  private static final int STAGES = 200;

  /** How much CLDA's noise-free confusions count, beside the channel-aware decoder's errors. */
  private static final double CLDA_SHARE = 0.02;

  private final KeySpace space;
  private final int count;
  private final byte[] adjacent;
  private final double[][] ifShared;
  private final double[][] ifAdjacent;

  /** The odds are those of one error pattern of weight d against no error. */
  Annealing(KeySpace space, MarkovModel model, int[] symbols, double odds) {
    this.space = space;
    count = symbols.length;
    adjacent = new byte[space.size];
    Arrays.stream(space.neighbours).forEach(key -> adjacent[key] = 1);
    double[][] contexts = new double[count][];
    Arrays.setAll(contexts, a -> contextWeights(model, symbols, symbols[a]));
    ifShared = new double[count][count];
    ifAdjacent = new double[count][count];
    for (int a = 0; a < count; a++) {
      Job.stopIfInterrupted();
      for (int b = 0; b < a; b++) {
        double swap = overlap(contexts[a], 1, contexts[b]);
        double turn =
            overlap(contexts[a], odds, contexts[b]) + overlap(contexts[b], odds, contexts[a]);
        ifShared[a][b] = ifShared[b][a] = odds * swap;
        ifAdjacent[a][b] = ifAdjacent[b][a] = turn + CLDA_SHARE * swap;
      }
    }
  }

  private static double[] contextWeights(MarkovModel model, int[] symbols, int middle) {
    double[] after = Arrays.stream(symbols).mapToDouble(y -> model.transition(middle, y)).toArray();
    // An even share is mixed in, as the prior may be 0 for symbols that occur later.
    return Arrays.stream(symbols)
        .mapToDouble(x -> (model.prior(x) + 0.01 / symbols.length) * model.transition(x, middle))
        .flatMap(before -> Arrays.stream(after).map(weight -> before * weight))
        .toArray();
  }

  private static double overlap(double[] scaled, double factor, double[] other) {
    double sum = 0;
    for (int i = 0; i < other.length; i++) {
      sum += Math.min(factor * scaled[i], other[i]);
    }
    return sum;
  }

  /** Returns every key once, beginning with those of the symbols. */
  int[] run(UniformRandomProvider random, Job job) {
    int[] keys = ArraySampler.shuffle(random, IntStream.range(0, space.size).toArray());
    // From where the commonest pair moves freely to where a rare pair's cost tells.
    double hot = Arrays.stream(ifShared).flatMapToDouble(Arrays::stream).max().orElse(0) * 2;
    for (int stage = 0; stage < STAGES; stage++) {
      double temperature = hot * Math.pow(1e-3, (double) stage / (STAGES - 1));
      for (int move = 0; move < count * (MOVES_PER_SYMBOL / STAGES); move++) {
        int a = random.nextInt(count);
        int b = random.nextInt(move % 4 == 0 ? count : keys.length);
        double change = cost(keys, a, keys[b], b) - cost(keys, a, keys[a], b);
        if (b < count) {
          change += cost(keys, b, keys[a], a) - cost(keys, b, keys[b], a);
        }
        if (change < -temperature * Math.log(random.nextDouble())) {
          swap(keys, a, b);
        }
      }
      job.advance(1.0 / STAGES);
    }
    return keys;
  }

  double cost(int[] keys) {
    return IntStream.range(0, count).mapToDouble(a -> cost(keys, a, keys[a], a)).sum() / 2;
  }

  /** The cost of giving symbol a this key, against all other symbols but one. */
  private double cost(int[] keys, int a, int key, int except) {
    double[] shared = ifShared[a];
    double[] near = ifAdjacent[a];
    double cost = 0;
    for (int b = 0; b < count; b++) {
      if (b != except) {
        int difference = key ^ keys[b];
        cost += space.shared[difference] * shared[b] + adjacent[difference] * near[b];
      }
    }
    return cost;
  }

  static void swap(int[] keys, int a, int b) {
    int key = keys[a];
    keys[a] = keys[b];
    keys[b] = key;
  }
}
