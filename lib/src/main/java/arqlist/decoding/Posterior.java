package arqlist.decoding;

import arqlist.context.Steps;
import arqlist.internal.Checks;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The probability of each list entry, given the whole received sentence and that the lists hold the
 * sent one. It comes from the forward-backward algorithm, and is not in the paper.
 */
public final class Posterior {
  private final Trellis trellis;
  private final double[][] logs;

  Posterior(Trellis trellis) {
    this.trellis = trellis;
    trellis.begin();
    trellis.extend(trellis.model.forward()::sum);
    Candidates[] lists = trellis.lists;
    Steps backward = trellis.model.backward();
    logs = new double[lists.length][];
    double[] future = {};
    for (int j = lists.length - 1; j >= 0; j--) {
      Job.stopIfInterrupted();
      future =
          trellis.isCut(j + 1)
              ? new double[lists[j].states().length]
              : backward.sum(lists[j + 1].states(), lists[j + 1].weigh(future), lists[j].states());
      Logs.normalise(future);
      logs[j] = Logs.multiply(trellis.column(j), future);
    }
  }

  /** The likeliest state at each position, the lowest if several tie, or an erasure. */
  public int[] sentence() {
    return trellis.states(Arrays.stream(logs).mapToInt(Trellis::first).toArray());
  }

  /** The probability of each state in the list at a position; none at an erasure. */
  public SortedMap<Integer, Double> probabilities(int position) {
    Ranges.within("The position", position, 0, logs.length - 1);
    Candidates list = trellis.lists[position];
    double total = Logs.sum(logs[position]);
    SortedMap<Integer, Double> probabilities = new TreeMap<>();
    for (int i = 0; !list.erased() && i < list.states().length; i++) {
      probabilities.put(list.states()[i], Math.exp(logs[position][i] - total));
    }
    return probabilities;
  }

  /** The probability of the state that {@link #sentence} has at a position; 0 at an erasure. */
  public double confidence(int position) {
    return probabilities(position).values().stream().max(Comparator.naturalOrder()).orElse(0.0);
  }

  @Override
  public String toString() {
    return "Posterior, likeliest states " + Checks.excerpt(Arrays.toString(sentence()));
  }
}
