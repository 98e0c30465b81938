package arqlist.evaluation.internal.noise;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.decoding.internal.frames.FrameLayout;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * For a small n - k: draws bit by bit, each given that the remaining bits cancel the syndrome so
 * far. Its table has n 2^(n-k) entries, and a draw takes n steps.
 */
final class SyndromeNoise implements Noise {
  private static final double MAX_ENTRIES = 0x1p23;

  private final double p;
  private final int[] columns;

  /** rest[j][s] is the probability that the noise from position j on has the syndrome s. */
  private final double[][] rest;

  /** Past p = 1/2 the probability of a codeword could underflow. */
  static boolean suits(LinearCode code, double p) {
    int checks = code.redundancy();
    return p <= 0.5
        && checks < code.dimension()
        && code.length() * Math.pow(2, checks) <= MAX_ENTRIES;
  }

  SyndromeNoise(LinearCode code, double p) {
    this.p = p;
    int n = code.length();
    columns = Arrays.stream(FrameLayout.syndromes(code)).mapToInt(Math::toIntExact).toArray();
    rest = new double[n + 1][1 << code.redundancy()];
    rest[n][0] = 1;
    for (int j = n - 1; j >= 0; j--) {
      for (int s = 0; s < rest[j].length; s++) {
        rest[j][s] = (1 - p) * rest[j + 1][s] + p * rest[j + 1][s ^ columns[j]];
      }
    }
  }

  @Override
  public Delivery draw(UniformRandomProvider random) {
    int[] ones = new int[columns.length];
    int weight = 0;
    int syndrome = 0;
    for (int j = 0; j < columns.length; j++) {
      // Bayes' rule: of all ways to cancel the syndrome from here, the share that flip this bit.
      double flipChance = p * rest[j + 1][syndrome ^ columns[j]] / rest[j][syndrome];
      if (random.nextDouble() < flipChance) {
        ones[weight++] = j;
        syndrome ^= columns[j];
      }
    }
    Word pattern = Word.withOnes(columns.length, Arrays.copyOf(ones, weight));
    double accepted = rest[0][0];
    return new Delivery(pattern, Geometric.tries(accepted, random));
  }
}
