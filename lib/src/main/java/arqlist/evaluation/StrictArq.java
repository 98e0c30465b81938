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
    double[] shares = new double[codebook.size()];
    for (int state : states) {
      Ranges.state(state, shares.length);
      shares[state] += 1.0 / states.length;
    }
    double[] errors = new double[shares.length];
    double[] transmissions = new double[shares.length];
    Job.forEach(
        "Comparing codewords",
        shares.length,
        state -> {
          if (shares[state] > 0) {
            StrictArq one = ofState(codebook, p, state);
            errors[state] = shares[state] * one.errorRate;
            transmissions[state] = shares[state] * one.transmissions;
          }
        });
    return new StrictArq(Arrays.stream(errors).sum(), Arrays.stream(transmissions).sum());
  }

  /**
   * Proposition 2, with the used words in place of the code. If B_w of them lie at the distance w
   * from this state's, P_ue is the sum of B_w p^w (1-p)^(n-w).
   */
  private static StrictArq ofState(Codebook codebook, double p, int state) {
    int n = codebook.code().length();
    int[] used = new int[n + 1];
    for (int distance : codebook.distances(codebook.codeword(state))) {
      used[distance]++;
    }
    double[] logTerms =
        IntStream.rangeClosed(1, n)
            .filter(w -> used[w] > 0)
            .mapToDouble(w -> Math.log(used[w]) + Logs.pattern(n, w, p))
            .toArray();
    double logUndetected = Logs.sum(logTerms);
    double logAccepted = Logs.sum(Logs.pattern(n, 0, p), logUndetected);
    return new StrictArq(Math.exp(logUndetected - logAccepted), Math.exp(-logAccepted));
  }
}
