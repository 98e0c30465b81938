package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CombinationSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;

/**
 * Draws the error pattern of the transmission that is accepted: noise, given that it is a codeword.
 * Where k or n - k is small it is drawn directly, so the cost does not depend on the repeats.
 */
interface Noise {
  int MAX_TABLE_DIMENSION = 20;
  double MAX_TRELLIS_NODES = 0x1p23;
  double MAX_DRAWN_BITS = 1e11;

  /** The pattern that was accepted, and the transmissions up to and including it. */
  record Delivery(Word pattern, double transmissions) {}

  Delivery draw(UniformRandomProvider random);

  /** Refuses a link that delivers nothing. */
  static double checked(double logAccepted, LinearCode code, double p) {
    require(
        logAccepted > Double.NEGATIVE_INFINITY,
        "At p = %s no frame of %s ever arrives as a codeword; use a lower p",
        p,
        code.name());
    return logAccepted;
  }

  /** The quickest way to draw so many patterns. */
  static Noise of(LinearCode code, double p, int draws) {
    int n = code.length();
    int k = code.dimension();
    if (n - k < k && p <= 0.5 && Math.scalb((double) n, n - k) <= MAX_TRELLIS_NODES) {
      return bySyndrome(code, p);
    }
    boolean small = k <= MAX_TABLE_DIMENSION && Math.scalb((double) n, k) <= 0x1p32;
    return small ? byTable(code, p) : byMessage(code, p, draws);
  }

  /** Draws from the chances of all 2^k codewords. */
  static Noise byTable(LinearCode code, double p) {
    List<Word> words = code.codewords();
    double[] chances =
        words.stream().mapToDouble(word -> Logs.pattern(word.length(), word.weight(), p)).toArray();
    double logAccepted = checked(Logs.sum(chances), code, p);
    ToIntFunction<UniformRandomProvider> index = sampler(chances);
    return direct(Math.exp(logAccepted), random -> words.get(index.applyAsInt(random)));
  }

  /** Draws bit by bit, each given that the remaining bits cancel the syndrome so far. */
  static Noise bySyndrome(LinearCode code, double p) {
    int n = code.length();
    int[] columns = Arrays.stream(Syndromes.ofPositions(code)).mapToInt(Math::toIntExact).toArray();
    // rest[j][s] is the chance that the noise from position j on has the syndrome s.
    double[][] rest = new double[n + 1][1 << code.redundancy()];
    rest[n][0] = 1;
    for (int j = n - 1; j >= 0; j--) {
      for (int s = 0; s < rest[j].length; s++) {
        rest[j][s] = (1 - p) * rest[j + 1][s] + p * rest[j + 1][s ^ columns[j]];
      }
    }
    return direct(
        rest[0][0],
        random -> {
          int[] syndrome = {0};
          return Word.of(
              n,
              j -> {
                int flipped = syndrome[0] ^ columns[j];
                boolean flip =
                    random.nextDouble() < p * rest[j + 1][flipped] / rest[j][syndrome[0]];
                syndrome[0] = flip ? flipped : syndrome[0];
                return flip;
              });
        });
  }

  /** The number of repeats is geometric, and independent of the accepted pattern. */
  private static Noise direct(double accepted, Function<UniformRandomProvider, Word> patterns) {
    return random -> new Delivery(patterns.apply(random), 1 + failures(accepted, random));
  }

  /** The failures before a success. */
  private static double failures(double chance, UniformRandomProvider random) {
    return Math.floor(Math.log(1 - random.nextDouble()) / Math.log1p(-Math.min(1, chance)));
  }

  /**
   * Draws the noise on the message bits, and keeps its codeword by rejection. With j of them
   * flipped, the word weighs from max(j, d) to j + n - k, which bounds its chance. The share of all
   * transmissions that these bounds leave over can only fail, so they are counted and not drawn.
   */
  static Noise byMessage(LinearCode code, double p, int draws) {
    int n = code.length();
    int k = code.dimension();
    int d = code.distanceBounds().atLeast();
    double[] bounds = new double[k + 1];
    double[] shares = new double[k + 1];
    double logMessages = 0;
    for (int j = 0; j <= k; j++) {
      bounds[j] = Logs.pattern(n, j == 0 ? 0 : p > 0.5 ? j + n - k : Math.max(j, d), p);
      shares[j] = logMessages + bounds[j];
      logMessages += Math.log((k - j) / (j + 1.0));
    }
    double logDrawn = checked(Logs.sum(shares), code, p);
    // Without the weights, a bound: an intact frame passes, and up to p = 1/2 so does 1 in 2^(n-k).
    double logAccepted =
        code.hasQuickWeights()
            ? checked(Arq.of(code, p).logAccepted(), code, p)
            : Math.max(bounds[0], p > 0.5 ? bounds[0] : (k - n) * Math.log(2));
    double tries = Math.exp(logDrawn - logAccepted);
    String message =
        "%s at p = %s rejects so many transmissions that each of %s symbols takes up to %.3g draws, past the limit of 1e11 bits in all. Lower p, send less, or use a code with k <= 20 or n 2^(n-k) <= 2^23";
    require(tries * draws * n <= MAX_DRAWN_BITS, message, code.name(), p, draws, tries);
    ToIntFunction<UniformRandomProvider> flips = sampler(shares);
    return random -> {
      double transmissions = 0;
      while (true) {
        Job.stopIfInterrupted();
        transmissions += 1 + failures(Math.exp(logDrawn), random);
        int j = flips.applyAsInt(random);
        int[] flipped = j == 0 ? new int[0] : new CombinationSampler(random, k, j).sample();
        Word pattern = code.encode(Word.withOnes(k, flipped));
        if (random.nextDouble() < Math.exp(Logs.pattern(n, pattern.weight(), p) - bounds[j])) {
          return new Delivery(pattern, transmissions);
        }
      }
    };
  }

  /** Draws an index by these log weights, which it overwrites. */
  static ToIntFunction<UniformRandomProvider> sampler(double[] logWeights) {
    Logs.normalise(logWeights);
    Arrays.setAll(logWeights, i -> Math.exp(logWeights[i]));
    SharedStateDiscreteSampler table = GuideTableDiscreteSampler.of(() -> 0, logWeights);
    return random -> table.withUniformRandomProvider(random).sample();
  }
}
