package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.decoding.Codebook;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The fair rival of a spread-out codebook: ARQ that also asks again when an unused codeword
 * arrives. It spends the same spare redundancy on detection, and pays in throughput.
 *
 * @param errorRate the expected share of wrong symbols
 * @param transmissions the expected transmissions per symbol
 */
public record StrictArq(double errorRate, double transmissions) {
  /** The exact expectations for sending these states. No sampling is involved. */
  public static StrictArq of(Codebook codebook, double p, int[] states) {
    Ranges.probability("p", p);
    require(p < 1, "At p = 1 some words never arrive as used codewords; use a lower p");
    require(states.length > 0, "There are no symbols to send");
    int n = codebook.code().length();
    double[] shares = new double[codebook.size()];
    for (int state : states) {
      Ranges.state(state, shares.length);
      shares[state] += 1.0 / states.length;
    }
    // Each pattern's chance over that of no noise.
    double[] odds =
        IntStream.rangeClosed(0, n).mapToDouble(w -> Math.pow(p / (1 - p), w)).toArray();
    double[] errors = new double[shares.length];
    double[] repeats = new double[shares.length];
    Job.forEach(
        "Comparing codewords",
        shares.length,
        state -> {
          if (shares[state] > 0) {
            double wrong = 0;
            for (int distance : codebook.distances(codebook.codeword(state))) {
              wrong += distance == 0 ? 0 : odds[distance];
            }
            errors[state] = shares[state] / (1 + 1 / wrong);
            repeats[state] = shares[state] * Math.exp(-Logs.pattern(n, 0, p) - Math.log1p(wrong));
          }
        });
    return new StrictArq(Arrays.stream(errors).sum(), Arrays.stream(repeats).sum());
  }
}
