package arqlist.decoding;

import static arqlist.internal.Checks.require;

import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.internal.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Receives one sentence, and keeps every frame, codeword or not. The likelihoods of a symbol's
 * copies multiply, which is Chase's code combining. It asks again until one state has a probability
 * of 1 - doubt, given those copies and the symbols before, which is Forney's rule. It is not in the
 * paper. A copy takes M n / 64 steps, and a symbol up to 28 M bytes. Use it from one thread.
 */
public final class Receiver {
  /** The answer to a frame. After any but {@code AGAIN}, the next frame is of the next symbol. */
  public enum Reply {
    AGAIN,
    SURE,
    /** Still in doubt, but the symbol has had all its copies. */
    CAPPED
  }

  private static final int MAX_COPIES = 1000;

  /** A state less likely than this share of the doubt is left out in predicting the next. */
  private static final double NEGLIGIBLE = 1e-6;

  private final Codebook codebook;
  private final MarkovModel model;
  private final double doubt;
  private final int maxCopies;
  private final int sign; // Past p = 1/2 it is -1, as the farthest codeword is the likeliest.
  private final double[] powers = new double[128]; // of the odds of a flipped bit
  private final int[] all;
  // For each symbol and state, the bits by which it fits the copies worse than the nearest state.
  private final List<int[]> misfits = new ArrayList<>();
  private final List<Integer> favourites = new ArrayList<>();
  private final double[] weights; // of the states of the latest symbol: expected times likelihood
  private double[] expected;
  private double total;
  private int copies;
  // The probability that all favourites are right, without and with the latest symbol.
  private double allRightBefore;
  private double allRight = 1;

  private Receiver(Codebook codebook, MarkovModel model, double p, double doubt, int maxCopies) {
    this.codebook = codebook;
    this.model = model;
    this.doubt = doubt;
    this.maxCopies = maxCopies;
    sign = p > 0.5 ? -1 : 1;
    double odds = Math.min(p, 1 - p) / Math.max(p, 1 - p);
    Arrays.setAll(powers, i -> i == 0 ? 1 : powers[i - 1] * odds);
    all = IntStream.range(0, model.states()).toArray();
    expected = new double[all.length];
    Arrays.setAll(expected, model::prior);
    weights = new double[all.length];
  }

  /** A receiver at the start of a sentence. It takes up to so many copies of a symbol. */
  public static Receiver of(
      Codebook codebook, MarkovModel model, double p, double doubt, int maxCopies) {
    Ranges.probability("p", p);
    codebook.checkFits(model);
    require(doubt > 0 && doubt <= 1, "The doubt %s must be above 0 and at most 1", doubt);
    Ranges.within("The cap on the copies", maxCopies, 1, MAX_COPIES);
    return new Receiver(codebook, model, p, doubt, maxCopies);
  }

  /** Takes a frame as it arrived, and says whether to ask for another copy of its symbol. */
  public Reply receive(Word frame) {
    int[] misfit = codebook.distancesOfAny(frame);
    if (copies == 0) {
      begin();
    }
    int[] sums = misfits.get(misfits.size() - 1);
    int least = Integer.MAX_VALUE;
    for (int state = 0; state < sums.length; state++) {
      sums[state] += sign * misfit[state];
      least = Math.min(least, sums[state]);
    }
    boolean sure = weigh(sums, least);
    copies = sure ? 0 : (copies + 1) % maxCopies;
    return sure ? Reply.SURE : copies == 0 ? Reply.CAPPED : Reply.AGAIN;
  }

  private void begin() {
    Trellis.checkRoom(misfits.size() + 1, 28L * all.length * (misfits.size() + 1));
    if (!misfits.isEmpty()) {
      int[] likely = new int[all.length];
      int count = 0;
      for (int state : all) {
        if (weights[state] > NEGLIGIBLE * doubt * total) {
          likely[count] = state;
          weights[count++] = weights[state] / total;
        }
      }
      expected = model.forward().plainSum(Arrays.copyOf(likely, count), weights, all);
    }
    misfits.add(new int[all.length]);
    favourites.add(0);
    allRightBefore = allRight;
  }

  /** Weighs the states of the latest symbol, and tells whether one is likely enough. */
  private boolean weigh(int[] misfit, int least) {
    int best = 0;
    double heaviest = 0;
    double others = 0;
    for (int state = 0; state < misfit.length; state++) {
      misfit[state] -= least;
      double weight = expected[state] * likelihood(misfit[state]);
      weights[state] = weight;
      if (weight > heaviest) {
        others += heaviest;
        heaviest = weight;
        best = state;
      } else {
        others += weight;
      }
    }
    if (heaviest == 0) { // The model allows nothing that fits, so the chain is cut.
      Arrays.fill(expected, 1);
      allRightBefore = 0;
      return weigh(misfit, 0);
    }
    total = heaviest + others;
    int j = misfits.size() - 1;
    favourites.set(j, best);
    double step = j == 0 ? model.prior(best) : model.transition(favourites.get(j - 1), best);
    allRight = allRightBefore * step * likelihood(misfit[best]) / total;
    return others <= doubt * total;
  }

  private double likelihood(int misfit) {
    return misfit < powers.length ? powers[misfit] : Math.pow(powers[1], misfit);
  }

  /** The likeliest state at each position so far, as {@link #posterior} has it. */
  public int[] sentence() {
    // A sentence that outweighs all others together wins at each position, with no backward pass.
    return allRight > 0.6
        ? favourites.stream().mapToInt(state -> state).toArray()
        : posterior().sentence();
  }

  /** The probabilities at each position, given every frame so far, earlier and later. */
  public Posterior posterior() {
    require(!misfits.isEmpty(), "The receiver has had no frame yet");
    Candidates[] columns = new Candidates[misfits.size()];
    Arrays.setAll(columns, j -> new Candidates(all, evidence(misfits.get(j)), false));
    return new Posterior(new Trellis(model, columns));
  }

  private double[] evidence(int[] misfit) {
    return Arrays.stream(misfit).mapToDouble(bits -> Math.log(likelihood(bits))).toArray();
  }
}
