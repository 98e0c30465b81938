/**
 * Counts a code's words by weight, or finds its low-weight codewords without going through them
 * all.
 *
 * <p>{@link WeightCounter} goes through all words: short ones with {@link TableCounter}, and long
 * ones with {@link TransformCounter}.
 *
 * <p>The search is best read from the top down. {@link DistanceSearch} narrows the bounds on d by
 * asking {@link WordSearch} for the words up to some weight. That takes each such word as the sum
 * of a few rows of one {@link InformationSet} or another. A {@link Level} is the sums of one number
 * of rows. It cuts them into two {@link Half} sums, and a {@link Join} meets the halves that nearly
 * agree on a {@link Block} of check bits, one {@link Pass} at a time. All draw on a {@link Budget}.
 */
package arqlist.internal.search;
