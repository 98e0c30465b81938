package arqlist.decoding;

import arqlist.internal.Logs;
import org.jspecify.annotations.Nullable;

/**
 * One position of a trellis: the states of its list, and what the channel says for each.
 *
 * @param evidence the log likelihood of each state, up to a constant; null to ignore the channel
 * @param erased no used codeword was near the received one, so every state stands in for it
 */
@SuppressWarnings("ArrayRecordComponent") // Lists are never compared.
record Candidates(int[] states, double @Nullable [] evidence, boolean erased) {
  /** Multiplies the weights by the likelihoods, in place. */
  double[] weigh(double[] logWeights) {
    return evidence == null ? logWeights : Logs.multiply(logWeights, evidence);
  }
}
