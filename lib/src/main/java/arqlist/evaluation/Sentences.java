package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** So many symbols, cut into sentences of one length. The last may be shorter. */
record Sentences(int symbols, int length) {
  Sentences {
    Ranges.sentenceLength(length);
    require(symbols > 0, "There are no symbols to send");
  }

  /** Gives the start and the end of each sentence to the work, on all cores. */
  void forEach(String verb, BiConsumer<Integer, Integer> work) {
    Job.forEach(
        verb + " " + symbols + " symbols",
        (symbols - 1) / length + 1,
        i -> work.accept(i * length, (int) Math.min(symbols, (i + 1L) * length)));
  }

  /** The share of the positions at which something holds. */
  Estimate perSymbol(IntPredicate event) {
    return Estimators.clusteredShare(totals(i -> event.test(i) ? 1 : 0), totals(i -> 1));
  }

  /** The share of the sentences in which it holds anywhere. */
  Estimate withAny(IntPredicate event) {
    int[] any = Arrays.stream(totals(i -> event.test(i) ? 1 : 0)).map(Integer::signum).toArray();
    return Estimators.clusteredShare(any, totals(i -> i % length == 0 ? 1 : 0));
  }

  int[] totals(IntUnaryOperator count) {
    int[] totals = new int[(symbols - 1) / length + 1];
    for (int i = 0; i < symbols; i++) {
      totals[i / length] = Math.addExact(totals[i / length], count.applyAsInt(i));
    }
    return totals;
  }
}
