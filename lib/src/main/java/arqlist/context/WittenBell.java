package arqlist.context;

import arqlist.context.Transitions.Row;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Trains an interpolated bigram model. If state i was followed c(i) times by t(i) different states,
 * and c(i,j) times by state j, then
 *
 * <pre>
 * P(i,j) = (c(i,j) + t(i) f(j)) / (c(i) + t(i)),
 * </pre>
 *
 * <p>where f is the symbols' frequencies. Those in turn leave such a share to the unknown symbol,
 * so no transition has the probability 0.
 */
final class WittenBell {
  private WittenBell() {}

  /** The last state is the unknown symbol, and every other occurs in the text. */
  static MarkovModel train(int[] text, int states) {
    List<SortedMap<Integer, Integer>> successors = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      successors.add(new TreeMap<>());
    }
    for (int j = 1; j < text.length; j++) {
      successors.get(text[j - 1]).merge(text[j], 1, Integer::sum);
    }
    Row[] rows = successors.stream().map(WittenBell::row).toArray(Row[]::new);
    double[] frequencies = frequencies(text, states);
    return new MarkovModel(frequencies, new Transitions(rows, frequencies));
  }

  /** f. Each known symbol was new once, and so counts once for the unknown symbol too. */
  private static double[] frequencies(int[] text, int states) {
    double[] counts = new double[states];
    for (int state : text) {
      counts[state]++;
    }
    int knownSymbols = states - 1;
    counts[states - 1] += knownSymbols;
    double total = (double) text.length + knownSymbols;
    return Arrays.stream(counts).map(count -> count / total).toArray();
  }

  /** Row i, from c(i,j) for each j that followed. */
  private static Row row(SortedMap<Integer, Integer> counts) {
    if (counts.isEmpty()) {
      return Row.NOTHING_SEEN;
    }
    int[] followed = Ints.toArray(counts.values());
    int different = followed.length;
    double total = Arrays.stream(followed).asDoubleStream().sum() + different;
    double[] seen = Arrays.stream(followed).mapToDouble(count -> count / total).toArray();
    return new Row(Ints.toArray(counts.keySet()), seen, different / total);
  }
}
