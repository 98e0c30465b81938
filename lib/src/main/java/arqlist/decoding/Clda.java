package arqlist.decoding;

import static arqlist.internal.Checks.require;

import arqlist.context.MarkovModel;
import arqlist.internal.Ranges;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;

/**
 * Algorithm 1, the context list decoding algorithm: the heaviest sentence that takes one state from
 * each list. It takes L^2 N steps at most, and works in logarithms, so any N is safe.
 *
 * <p>Weights that agree to a part in 10^11 count as tied, so rounding decides nothing.
 */
public final class Clda {
  /** Breaks each tie for the earliest entry. */
  static final IntBinaryOperator EARLIEST = (i, j) -> 0;

  private Clda() {}

  /**
   * Selects a sentence, given one row of states for each position. Of tied entries the earliest in
   * its list wins. Refuses lists in which every sentence has weight 0.
   */
  public static Selection select(MarkovModel model, int[][] lists) {
    return checked(model, lists, EARLIEST);
  }

  /** Selects with ties broken at random, as in the paper. */
  public static Selection select(MarkovModel model, int[][] lists, long seed) {
    // Each entry of D has its own draw, so it is the same whenever it is asked for.
    long base = new SplittableRandom(seed).nextLong();
    IntBinaryOperator draw = (i, j) -> new SplittableRandom(base + ((long) j << 32) + i).nextInt();
    return checked(model, lists, draw);
  }

  /**
   * The four steps. With likelihoods in the trellis they are MAP decoding.
   *
   * @param tieChoice for entry i of list j, the number that picks among its tied ways
   */
  static Selection run(Trellis trellis, IntBinaryOperator tieChoice) {
    // Step 1. The first column of T is the prior.
    trellis.begin();

    // Step 2. t(i,j) is the largest t(k,j-1) P(l(k,j-1), l(i,j)), and D holds that k.
    // Only N entries of D are needed, so each is worked out when it is asked for.
    trellis.extend(trellis.model.forward()::max);
    IntBinaryOperator jump =
        (i, j) -> Ties.pick(trellis.waysInto(i, j), tieChoice.applyAsInt(i, j));

    // Step 3. R ends at the largest entry of the last column, and follows D back from there.
    int[] path = new int[trellis.length()];
    int entry = 0;
    for (int j = trellis.length(); trellis.previous(j) >= 0; j = trellis.previous(j)) {
      entry = jump.applyAsInt(entry, j);
      path[trellis.previous(j)] = entry;
    }

    // Step 4. F is the states that R points at.
    return new Selection(trellis, jump, path, trellis.states(path));
  }

  private static Selection checked(MarkovModel model, int[][] lists, IntBinaryOperator tieChoice) {
    require(lists.length > 0, "There are no lists; a sentence needs at least one");
    Candidates[] candidates = new Candidates[lists.length];
    for (int j = 0; j < lists.length; j++) {
      require(lists[j].length > 0, "List %s is empty; each list needs a state", j);
      for (int state : lists[j]) {
        Ranges.state(state, model.states());
      }
      candidates[j] = Candidates.of(lists[j].clone());
    }
    Trellis trellis = new Trellis(model, candidates);
    Selection selection = run(trellis, tieChoice);
    require(
        trellis.firstCut() < 0,
        "Every sentence in the lists has weight 0: the model allows no way into list %s. Smooth the model, or widen the lists",
        trellis.firstCut());
    return selection;
  }
}
