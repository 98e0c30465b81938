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

  /** logs[j][i] is the weight of all sentences through entry i of list j, up to a constant. */
  private final double[][] logs;

  /** That weight is the past, of all ways into the entry, times the future, of all ways on. */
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
      if (trellis.isCut(j + 1)) {
        future = new double[lists[j].states().length]; // Nothing later tells the entries apart.
      } else {
        Candidates next = lists[j + 1];
        future = backward.sum(next.states(), next.weigh(future), lists[j].states());
      }
      Logs.normalise(future);
      double[] past = trellis.column(j);
      logs[j] = Logs.multiply(past, future);
    }
  }

  /** The likeliest state at each position, the lowest if several tie, or an erasure. */
  public int[] sentence() {
    return trellis.states(Arrays.stream(logs).mapToInt(Ties::first).toArray());
  }

  /** The probability of each state in the list at a position; none at an erasure. */
  public SortedMap<Integer, Double> probabilities(int position) {
    Ranges.within("The position", position, 0, logs.length - 1);
    Candidates list = trellis.lists[position];
    SortedMap<Integer, Double> probabilities = new TreeMap<>();
    if (list.erased()) {
      return probabilities;
    }
    double total = Logs.sum(logs[position]);
    for (int i = 0; i < list.states().length; i++) {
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
