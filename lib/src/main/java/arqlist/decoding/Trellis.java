package arqlist.decoding;

import static arqlist.internal.Checks.refusal;

import arqlist.context.MarkovModel;
import arqlist.context.Steps;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The weights that every decoder builds, the paper's T: one column for each list. It takes L^2 N
 * steps at most, and 8 L N bytes. Columns are logarithms, each shifted so that its largest is 0,
 * which keeps them in range and keeps rounding from growing with N.
 *
 * <p>Where the model gives every continuation the weight 0, the chain is cut and begins anew.
 */
final class Trellis {
  /**
   * From one column to the next: {@link Steps#max} for the heaviest sentence, {@link Steps#sum} for
   * all.
   */
  interface Step {
    double[] apply(int[] from, double[] logWeights, int[] to);
  }

  private static final int BYTES_PER_COLUMN = 32;
  private static final long SURELY_FITS = 1 << 20;
  private static final double USABLE_HEAP = 0.9;
  private static final int COLUMNS_PER_REPORT = 256;

  final MarkovModel model;
  final Candidates[] lists;
  // log t(i,j) = columns[j][i] + shifts[j]
  private final double[][] columns;
  private final double[] shifts;
  private final BitSet cuts = new BitSet(0);

  Trellis(MarkovModel model, Candidates[] lists) {
    Ranges.sentenceLength(lists.length);
    this.model = model;
    this.lists = lists;
    long bytes = 0;
    for (Candidates list : lists) {
      bytes += BYTES_PER_COLUMN + (long) Double.BYTES * list.states().length;
    }
    checkRoom(lists.length, bytes);
    columns = new double[lists.length][];
    shifts = new double[lists.length];
  }

  /** Refuses a sentence that needs more bytes than the heap has. */
  static void checkRoom(int length, long bytes) {
    if (bytes > SURELY_FITS && bytes > USABLE_HEAP * Runtime.getRuntime().maxMemory()) {
      throw refusal(
          "A sentence of N = %s needs %s MB for its trellis, more than the heap has; use shorter sentences, or raise -Xmx",
          length, bytes >> 20);
    }
  }

  /** Fills the first column from the prior. */
  void begin() {
    double[] priors = new double[lists[0].states().length];
    Arrays.setAll(priors, i -> Math.log(model.prior(lists[0].states()[i])));
    store(0, priors);
  }

  /** Fills each further column from the one before it. */
  void extend(Step step) {
    try (Job job = new Job("Decoding", length())) {
      for (int j = 1; j < length(); j++) {
        store(j, step.apply(lists[j - 1].states(), columns[j - 1], lists[j].states()));
        if (j % COLUMNS_PER_REPORT == 0) {
          job.advance(COLUMNS_PER_REPORT);
        }
      }
    }
  }

  /** Takes the weights by context, multiplies in the channel, and shifts them. */
  private void store(int j, double[] column) {
    columns[j] = lists[j].weigh(column);
    double shift = Logs.normalise(column);
    if (shift == Double.NEGATIVE_INFINITY) {
      cuts.set(j); // Every entry begins anew with the weight 1.
      Arrays.fill(column, 0);
      shift = Logs.normalise(lists[j].weigh(column));
    }
    shifts[j] = shift + (j == 0 ? 0 : shifts[j - 1]);
  }

  int length() {
    return lists.length;
  }

  /** A copy of column j, shifted. */
  double[] column(int j) {
    return columns[j].clone();
  }

  double logWeight(int entry, int j) {
    return columns[j][entry] + shifts[j];
  }

  /** The first position at which the chain was cut, or -1. */
  int firstCut() {
    return cuts.nextSetBit(0);
  }

  /** Whether position j does not depend on those before it. The end, N, is such a position. */
  boolean isCut(int j) {
    return j == length() || cuts.get(j);
  }

  /** The last position before j that is not erased, or -1. */
  int previous(int j) {
    int earlier = j - 1;
    while (earlier >= 0 && lists[earlier].erased()) {
      earlier--;
    }
    return earlier;
  }

  /**
   * The weight of the best way into entry i of list j, through each entry k of the previous list:
   * t(k,j-1) P(l(k,j-1), l(i,j)). The end, j = N, counts as a list whose one entry follows
   * anything.
   */
  double[] waysInto(int i, int j) {
    int at = j - 1;
    // onward[k] is the best weight from entry k of the list at this position, on to the entry i.
    double[] onward;
    if (isCut(j)) {
      onward = new double[columns[at].length];
    } else {
      onward = model.forward().into(lists[at].states(), lists[j].states()[i]);
    }
    while (lists[at].erased()) {
      onward = model.backward().max(lists[at].states(), onward, lists[at - 1].states());
      at--;
    }
    return Logs.multiply(onward, columns[at]);
  }

  /** The states at these entries of the lists. */
  int[] states(int[] path) {
    int[] states = new int[length()];
    Arrays.setAll(states, j -> lists[j].erased() ? Codebook.ERASURE : lists[j].states()[path[j]]);
    return states;
  }
}
