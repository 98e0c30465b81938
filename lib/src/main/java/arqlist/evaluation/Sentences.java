package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** So many symbols, cut into sentences of one length. The last may be shorter. */
record Sentences(int symbols, int length) {
  Sentences {
    Ranges.sentenceLength(length);
    require(symbols > 0, "There are no symbols to send");
  }

  /** Work on the symbols from a start up to, and without, an end. */
  interface Work {
    void on(int start, int end);
  }

  int count() {
    return (symbols - 1) / length + 1;
  }

  private int start(int sentence) {
    return sentence * length;
  }

  private int size(int sentence) {
    return Math.min(length, symbols - start(sentence));
  }

  /** Does the work on each sentence, on all cores. */
  void forEach(String verb, Work work) {
    Job.forEach(
        verb + " " + symbols + " symbols", count(), s -> work.on(start(s), start(s) + size(s)));
  }

  /** The share of the positions at which something holds. */
  Estimate perSymbol(IntPredicate event) {
    return Estimators.clusteredShare(events(event), sizes());
  }

  /** The share of the sentences in which it holds anywhere. */
  Estimate withAny(IntPredicate event) {
    int struck = (int) Arrays.stream(events(event)).filter(events -> events > 0).count();
    return Estimators.share(struck, count());
  }

  private int[] events(IntPredicate event) {
    return totals(position -> event.test(position) ? 1 : 0);
  }

  /** The symbols in each sentence. */
  int[] sizes() {
    int[] sizes = new int[count()];
    Arrays.setAll(sizes, this::size);
    return sizes;
  }

  /** For each sentence, the sum of an amount over its positions. */
  int[] totals(IntUnaryOperator amount) {
    int[] totals = new int[count()];
    for (int s = 0; s < totals.length; s++) {
      for (int i = start(s); i < start(s) + size(s); i++) {
        totals[s] = Math.addExact(totals[s], amount.applyAsInt(i));
      }
    }
    return totals;
  }
}
