package arqlist.context;

import arqlist.context.Transitions.Row;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Trains an interpolated bigram model. After a state that was seen c times with t different
 * successors, the chance t / (c + t) goes to the symbol frequencies. Those in turn leave such a
 * share to the unknown symbol, so no transition has the chance 0.
 */
final class WittenBell {
  /** The last state is the unknown symbol, and every other occurs in the text. */
  static MarkovModel train(int[] text, int states) {
    double[] frequencies = new double[states];
    Arrays.stream(text).forEach(state -> frequencies[state]++);
    frequencies[states - 1] += states - 1;
    Arrays.setAll(frequencies, i -> frequencies[i] / (text.length + states - 1.0));

    var pairs = Stream.generate(TreeMap<Integer, Integer>::new).limit(states).toList();
    for (int j = 1; j < text.length; j++) {
      pairs.get(text[j - 1]).merge(text[j], 1, Integer::sum);
    }
    Row[] rows =
        pairs.stream()
            .map(after -> row(Ints.toArray(after.keySet()), Ints.toArray(after.values())))
            .toArray(Row[]::new);
    return new MarkovModel(frequencies, new Transitions(rows, frequencies));
  }

  /** The chances after one context, from how often each target followed it. */
  static Row row(int[] targets, int[] counts) {
    long successors = Arrays.stream(counts).filter(count -> count > 0).count();
    double total = Arrays.stream(counts).asDoubleStream().sum() + successors;
    double[] seen = Arrays.stream(counts).mapToDouble(count -> count / total).toArray();
    return new Row(targets, seen, total == 0 ? 1 : successors / total);
  }
}
