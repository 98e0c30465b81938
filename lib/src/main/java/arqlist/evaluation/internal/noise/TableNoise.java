package arqlist.evaluation.internal.noise;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Logs;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * For a small k: draws from a table of all 2^k codewords, each with its probability p^w
 * (1-p)^(n-w).
 */
final class TableNoise implements Noise {
  private static final int MAX_DIMENSION = 20;
  private static final double MAX_BITS = 0x1p32;

  private final List<Word> words;
  private final WeightedChoice choice;
  private final double accepted;

  static boolean suits(LinearCode code) {
    int k = code.dimension();
    return k <= MAX_DIMENSION && code.length() * Math.pow(2, k) <= MAX_BITS;
  }

  TableNoise(LinearCode code, double p) {
    words = code.codewords();
    double[] logChances =
        words.stream().mapToDouble(word -> Logs.pattern(word.length(), word.weight(), p)).toArray();
    double logAccepted = Logs.sum(logChances);
    Noise.checkDelivers(logAccepted, code, p);
    accepted = Math.exp(logAccepted);
    choice = new WeightedChoice(logChances);
  }

  /** The number of transmissions is independent of the pattern that ends them. */
  @Override
  public Delivery draw(UniformRandomProvider random) {
    return new Delivery(words.get(choice.draw(random)), Geometric.tries(accepted, random));
  }
}
