package arqlist.decoding;

import static arqlist.internal.Checks.refusal;

import arqlist.context.MarkovModel;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The weights that every decoder builds: one column for each list. It takes L^2 N steps at most,
 * and 8 L N bytes. Columns are logarithms, each shifted so that its largest is 0, which keeps them
 * in range and keeps rounding from growing with N.
 *
 * <p>Where the model gives every continuation the weight 0, the chain is cut and begins anew.
 */
final class Trellis {
  /** {@link Steps#max} for the heaviest sentence, {@link Steps#sum} for all together. */
  interface Step {
    double[] apply(int[] from, double[] logWeights, int[] to);
  }

  /** Log weights this close are equal: their difference is rounding. */
  static final double TIE = 1e-11;

  final MarkovModel model;
  final Candidates[] lists;
  private final double[][] columns;
  private final double[] shifts;
  private final BitSet cuts = new BitSet(0);

  Trellis(MarkovModel model, Candidates[] lists) {
    Ranges.sentenceLength(lists.length);
    this.model = model;
    this.lists = lists;
    long bytes = 0;
    for (Candidates list : lists) {
      bytes += 32 + 8L * list.states().length;
    }
    checkRoom(lists.length, bytes);
    columns = new double[lists.length][];
    shifts = new double[lists.length];
  }

  static void checkRoom(int length, long bytes) {
    if (bytes > 1 << 20 && bytes > Runtime.getRuntime().maxMemory() * 0.9) {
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
        if (j % 256 == 0) {
          job.advance(256);
        }
      }
    }
  }

  private void store(int j, double[] column) {
    columns[j] = lists[j].weigh(column);
    double shift = Logs.normalise(column);
    if (shift == Double.NEGATIVE_INFINITY) {
      cuts.set(j);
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
  int before(int j) {
    int earlier = j - 1;
    while (earlier >= 0 && lists[earlier].erased()) {
      earlier--;
    }
    return earlier;
  }

  /** The weight of the best way to an entry of list j, through each entry of list before(j). */
  double[] ways(int entry, int j) {
    int at = j - 1;
    double[] rest =
        isCut(j)
            ? new double[columns[at].length]
            : model.forward().into(lists[at].states(), lists[j].states()[entry]);
    for (; lists[at].erased(); at--) {
      rest = model.backward().max(lists[at].states(), rest, lists[at - 1].states());
    }
    return Logs.multiply(rest, columns[at]);
  }

  /** The states at these entries of the lists. */
  int[] states(int[] path) {
    int[] states = new int[length()];
    Arrays.setAll(states, j -> lists[j].erased() ? Codebook.ERASURE : lists[j].states()[path[j]]);
    return states;
  }

  /** The earliest entry that ties with the heaviest. */
  static int first(double[] logWeights) {
    return tied(logWeights, 0);
  }

  /** One of the entries that tie with the heaviest: the choice counts through them, and wraps. */
  static int tied(double[] logWeights, int choice) {
    double least = Doubles.max(logWeights) - TIE;
    long ties = choice == 0 ? 1 : Arrays.stream(logWeights).filter(w -> w >= least).count();
    long skip = Math.floorMod(choice, ties);
    int entry = 0;
    while (logWeights[entry] < least || skip-- > 0) {
      entry++;
    }
    return entry;
  }
}
