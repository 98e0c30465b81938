package arqlist.evaluation.internal.noise;

import static arqlist.internal.Checks.require;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CombinationSampler;

/**
 * For any code: proposes the noise on the k message bits, and keeps its codeword by rejection.
 *
 * <p>A codeword with j ones in its message has a weight from max(j, d) to j + n - k, so its
 * probability has a ceiling c_j. Each is proposed with the probability c_j, and kept with its true
 * probability over c_j. The ceilings add up to Q, the sum of C(k, j) c_j. The other 1 - Q of all
 * transmissions can only fail, so they are counted and not drawn.
 */
final class MessageNoise implements Noise {
  private static final double MAX_DRAWN_BITS = 1e11;

  private final LinearCode code;
  private final double p;
  private final double[] logCeilings; // c_j
  private final double logProposed; // Q
  private final WeightedChoice messageWeight;

  MessageNoise(LinearCode code, double p) {
    this.code = code;
    this.p = p;
    int k = code.dimension();
    logCeilings = new double[k + 1];
    double[] logTerms = new double[k + 1];
    double logBinomial = 0;
    for (int j = 0; j <= k; j++) {
      logCeilings[j] = Logs.pattern(code.length(), likeliestWeight(j), p);
      logTerms[j] = logBinomial + logCeilings[j];
      logBinomial += Math.log((k - j) / (j + 1.0));
    }
    logProposed = Logs.sum(logTerms);
    Noise.checkDelivers(logProposed, code, p);
    messageWeight = new WeightedChoice(logTerms);
  }

  /** Of the weights that a codeword with j ones in its message could have. */
  private int likeliestWeight(int j) {
    if (j == 0) {
      return 0;
    }
    return p > 0.5 ? j + code.redundancy() : Math.max(j, code.distanceBounds().atLeast());
  }

  /** Refuses too many draws. Each takes Q / P(accepted) proposals of n bits. */
  void checkWork(int draws) {
    double logAccepted = leastLogAccepted();
    Noise.checkDelivers(logAccepted, code, p);
    double proposals = Math.exp(logProposed - logAccepted);
    require(
        proposals * draws * code.length() <= MAX_DRAWN_BITS,
        "%s at p = %s rejects so many transmissions that each of %s symbols takes up to %.3g draws, past the limit of 1e11 bits in all. Lower p, send less, or use a code with k <= 20 or n 2^(n-k) <= 2^23",
        code.name(),
        p,
        draws,
        proposals);
  }

  /** Without the weights: an intact frame passes, and up to p = 1/2 so does 1 in 2^(n-k). */
  private double leastLogAccepted() {
    if (code.hasQuickWeights()) {
      return Arq.of(code, p).logAccepted();
    }
    double logIntact = logCeilings[0];
    return p > 0.5 ? logIntact : Math.max(logIntact, -code.redundancy() * Math.log(2));
  }

  /** A rough cost: it takes k steps to propose any word but zero. */
  double stepsPerTransmission() {
    return code.dimension() * (Math.exp(logProposed) - Math.exp(logCeilings[0]));
  }

  @Override
  public Delivery draw(UniformRandomProvider random) {
    int k = code.dimension();
    double transmissions = 0;
    while (true) {
      Job.stopIfInterrupted();
      transmissions += Geometric.tries(Math.exp(logProposed), random);
      int j = messageWeight.draw(random);
      int[] flipped = j == 0 ? new int[0] : new CombinationSampler(random, k, j).sample();
      Word pattern = code.encode(Word.withOnes(k, flipped));
      double logChance = Logs.pattern(code.length(), pattern.weight(), p);
      if (random.nextDouble() < Math.exp(logChance - logCeilings[j])) {
        return new Delivery(pattern, transmissions);
      }
    }
  }
}
