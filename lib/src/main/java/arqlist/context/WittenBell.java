package arqlist.context;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Trains an interpolated bigram model. After a state that was seen c times with t different
 * successors, the chance t / (c + t) goes to the symbol frequencies. Those in turn leave such a
 * share to the unknown symbol, so no transition has the chance 0.
 */
final class WittenBell {
  private WittenBell() {}

  /** The last state is the unknown symbol, and every other occurs in the text. */
  static MarkovModel train(int[] text, int states) {
    double[] frequencies = new double[states];
    Arrays.stream(text).forEach(state -> frequencies[state]++);
    frequencies[states - 1] += states - 1;
    Arrays.setAll(frequencies, i -> frequencies[i] / (text.length + states - 1.0));

    Map<Long, Long> counts =
        IntStream.range(1, text.length)
            .mapToObj(j -> SparseTransitions.pair(text[j - 1], text[j]))
            .collect(Collectors.groupingBy(pair -> pair, TreeMap::new, Collectors.counting()));
    double[] successors = new double[states];
    double[] totals = new double[states];
    counts.forEach(
        (pair, count) -> {
          successors[SparseTransitions.source(pair)]++;
          totals[SparseTransitions.source(pair)] += count + 1.0;
        });
    long[] pairs = counts.keySet().stream().mapToLong(Long::longValue).toArray();
    double[] seen =
        counts.entrySet().stream()
            .mapToDouble(
                entry -> entry.getValue() / totals[SparseTransitions.source(entry.getKey())])
            .toArray();
    double[] backoff = new double[states];
    Arrays.setAll(backoff, i -> totals[i] == 0 ? 1 : successors[i] / totals[i]);
    return new MarkovModel(frequencies, new SparseTransitions(pairs, seen, backoff, frequencies));
  }
}
