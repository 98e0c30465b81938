package arqlist.decoding;

import arqlist.internal.Logs;
import org.jspecify.annotations.Nullable;

/** One position of a trellis: the states of its list, and what the channel says for each. */
final class Candidates {
  final int[] states;

  /** The log likelihood of each state, up to a constant; null if the channel is ignored. */
  final double @Nullable [] evidence;

  /** No used codeword was near the received one, so every state stands in for the lost one. */
  final boolean erased;

  Candidates(int[] states, double @Nullable [] evidence, boolean erased) {
    this.states = states;
    this.evidence = evidence;
    this.erased = erased;
  }

  Candidates withoutEvidence() {
    return new Candidates(states, null, erased);
  }

  /** Multiplies the weights by the likelihoods, in place. */
  double[] weigh(double[] logWeights) {
    return evidence == null ? logWeights : Logs.multiply(logWeights, evidence);
  }
}
