package arqlist.decoding;

import java.util.List;

/**
 * One of the best sentences in the lists.
 *
 * @param states the state at each position, or an erasure
 * @param logOdds the natural logarithm of its score over the best sentence's: 0 or less
 */
public record RankedSentence(List<Integer> states, double logOdds) {}
