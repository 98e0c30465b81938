package arqlist.evaluation.internal.assignment;

import arqlist.context.MarkovModel;
import arqlist.internal.Job;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An estimate of a codebook's errors, as a sum over pairs of symbols. The symbols are numbered from
 * 0, and keys[a] is the word of symbol a in a {@link KeySpace}.
 *
 * <p>Symbols a and b are confused between neighbours x and y as far as the weights u of xay and v
 * of xby overlap, and the channel does not tell them apart. With r for the odds of one error of
 * weight d against none, and sums over x and y:
 *
 * <pre>
 * swap = sum of overlap(u, v)
 * turn = sum of min(r u, v) + min(u, r v)
 * cost = closeness r swap, and turn + swap more if the words are at the distance d
 * </pre>
 *
 * <p>At that distance one word can turn into the other, and CLDA confuses them even without noise.
 */
final class PairCosts {
  /** Mixed into the prior, which may be 0 for symbols that occur later in a sentence. */
  private static final double EVEN_SHARE = 0.01;

  // By the difference of two keys. Adjacency is 1 at the distance d, and otherwise 0.
  private final double[] closeness;
  private final double[] adjacency;

  // By the pair of symbols: the factors of those two.
  private final double[][] ifClose;
  private final double[][] ifAdjacent;

  PairCosts(KeySpace space, Confusion confusion, MarkovModel model, int[] states, double odds) {
    closeness = confusion.closeness(space);
    closeness[0] = 0; // A symbol costs nothing against one whose key it would take.
    adjacency = new double[space.size()];
    for (int difference : space.neighbours()) {
      adjacency[difference] = 1;
    }

    int count = states.length;
    double[][] weights = new double[count][];
    Arrays.setAll(weights, a -> inEachContext(model, states, states[a], confusion.seesNext()));
    ifClose = new double[count][count];
    ifAdjacent = new double[count][count];
    for (int a = 0; a < count; a++) {
      Job.stopIfInterrupted();
      for (int b = 0; b < a; b++) {
        double swap = 0;
        double turn = 0;
        for (int context = 0; context < weights[a].length; context++) {
          double u = weights[a][context];
          double v = weights[b][context];
          swap += confusion.overlap(u, v);
          turn += Math.min(odds * u, v) + Math.min(u, odds * v);
        }
        ifClose[a][b] = odds * swap;
        ifClose[b][a] = ifClose[a][b];
        ifAdjacent[a][b] = turn + swap;
        ifAdjacent[b][a] = ifAdjacent[a][b];
      }
    }
  }

  /** The weight of x, middle, y for each x and y; or of x, middle if y is not seen. */
  private static double[] inEachContext(
      MarkovModel model, int[] states, int middle, boolean seesNext) {
    double[] onward = {1};
    if (seesNext) {
      onward = Arrays.stream(states).mapToDouble(y -> model.transition(middle, y)).toArray();
    }
    double[] weights = new double[states.length * onward.length];
    int context = 0;
    for (int x : states) {
      double into = (model.prior(x) + EVEN_SHARE / states.length) * model.transition(x, middle);
      for (double step : onward) {
        weights[context++] = into * step;
      }
    }
    return weights;
  }

  int symbols() {
    return ifClose.length;
  }

  int keys() {
    return closeness.length;
  }

  double largestIfClose() {
    return largest(ifClose);
  }

  double largestIfAdjacent() {
    return largest(ifAdjacent);
  }

  private static double largest(double[][] factors) {
    return Arrays.stream(factors).flatMapToDouble(Arrays::stream).max().orElse(0);
  }

  /** The cost of all pairs. */
  double total(int[] keys) {
    return IntStream.range(0, symbols()).mapToDouble(a -> ofSymbol(a, keys[a], keys)).sum() / 2;
  }

  double ofPair(int a, int b, int[] keys) {
    return cost(keys[a] ^ keys[b], ifClose[a][b], ifAdjacent[a][b]);
  }

  /** The cost of all pairs with symbol a, if it had this key and the others kept theirs. */
  double ofSymbol(int a, int key, int[] keys) {
    return ofSymbolUpTo(Double.POSITIVE_INFINITY, a, key, keys);
  }

  /** The same, but it stops adding once the limit is reached. */
  double ofSymbolUpTo(double limit, int a, int key, int[] keys) {
    double[] close = ifClose[a];
    double[] adjacent = ifAdjacent[a];
    double sum = 0;
    for (int b = 0; b < close.length && sum < limit; b++) {
      sum += cost(key ^ keys[b], close[b], adjacent[b]);
    }
    return sum;
  }

  private double cost(int difference, double close, double adjacent) {
    return closeness[difference] * close + adjacency[difference] * adjacent;
  }
}
