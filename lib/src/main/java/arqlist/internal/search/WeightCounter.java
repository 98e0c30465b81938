package arqlist.internal.search;

import arqlist.internal.Job;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Counts the weights of all 2^k words of a space, in blocks, on all cores. */
public final class WeightCounter {
  private static final int WORDS_PER_PART_BITS = 20;

  /** Counts blocks of words for one thread at a time. */
  interface Worker {
    /** Each block has 2^blockBits() words. */
    int blockBits();

    void countBlock(long block);

    /** Adds the counts so far to the totals by weight. */
    void addTo(long[] totals);
  }

  private WeightCounter() {}

  /** About the steps, as {@link Budget} counts them, for a space of this size. */
  public static double steps(int length, int dimension) {
    return Math.pow(2, dimension) * (length <= TableCounter.MAX_LENGTH ? (length + 63) / 64 : 8);
  }

  /** The number of sums of these independent rows that have each weight. */
  public static long[] count(int length, long[][] basis) {
    int dimension = basis.length;
    long[] totals = new long[length + 1];
    if (dimension == 0) {
      totals[0] = 1;
      return totals;
    }
    Supplier<Worker> newWorker =
        () ->
            length <= TableCounter.MAX_LENGTH
                ? new TableCounter(length, basis)
                : new TransformCounter(length, basis);
    Queue<Worker> idle = new ConcurrentLinkedQueue<>(List.of(newWorker.get()));
    int blockBits = idle.element().blockBits();
    int partBits = Math.max(blockBits, Math.min(dimension, WORDS_PER_PART_BITS));
    Job.forEach(
        "Counting the weights of 2^" + dimension + " words",
        1 << (dimension - partBits),
        part -> {
          Worker worker = Objects.requireNonNullElseGet(idle.poll(), newWorker);
          long first = (long) part << (partBits - blockBits);
          LongStream.range(first, first + (1L << (partBits - blockBits)))
              .forEach(worker::countBlock);
          idle.add(worker);
        });
    idle.forEach(worker -> worker.addTo(totals));
    return totals;
  }
}
