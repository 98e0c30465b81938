package arqlist.decoding;

import arqlist.internal.Logs;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One position of a trellis: the states of its list, and what the channel says for each.
 *
 * @param logLikelihoods of each state, up to a constant; null where the channel is not heard
 * @param erased no used codeword was near the received one, so every state stands in for it
 */
@SuppressWarnings("ArrayRecordComponent") // Lists are never compared.
record Candidates(int[] states, double @Nullable [] logLikelihoods, boolean erased) {
  /** A list as the paper has it, in which only the context tells the states apart. */
  static Candidates of(int[] states) {
    return new Candidates(states, null, false);
  }

  static Candidates weighed(int[] states, double[] logLikelihoods) {
    return new Candidates(states, logLikelihoods, false);
  }

  /** An empty list, for a model of so many states. */
  static Candidates erasure(int states) {
    return new Candidates(IntStream.range(0, states).toArray(), null, true);
  }

  Candidates withoutChannel() {
    return new Candidates(states, null, erased);
  }

  /** Multiplies the weights by the likelihoods, in place, and returns them. */
  double[] weigh(double[] logWeights) {
    return logLikelihoods == null ? logWeights : Logs.multiply(logWeights, logLikelihoods);
  }
}
