package arqlist.internal.search;

import arqlist.internal.Job;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Counts the weights of all 2^k words of a space, in blocks, on all cores. */
public final class WeightCounter {
  private static final int WORDS_PER_PART_BITS = 20;

  /** Counts blocks of words for one thread at a time. */
  interface Worker {
    /** Each block has 2^blockBits() words. */
    int blockBits();

    /** Counts the words whose messages have this number in their high bits. */
    void countBlock(long block);

    /** Adds the counts so far to the totals by weight. */
    void addTo(long[] totals);
  }

  private WeightCounter() {}

  /** About the steps, as {@link Budget} counts them, for a space of this size. */
  public static double steps(int length, int dimension) {
    double words = Math.pow(2, dimension);
    if (length <= Long.SIZE) {
      return words / 2;
    }
    return length <= TableCounter.MAX_LENGTH ? words : 4 * words;
  }

  /** The number of sums of these independent rows that have each weight. */
  public static long[] count(int length, long[][] basis) {
    int dimension = basis.length;
    long[] totals = new long[length + 1];
    if (dimension == 0) {
      totals[0] = 1;
      return totals;
    }
    // A worker is costly to set up, so each part borrows an idle one if it can.
    Queue<Worker> idle = new ConcurrentLinkedQueue<>(List.of(worker(length, basis)));
    int blockBits = idle.element().blockBits();
    int partBits = Math.max(blockBits, Math.min(dimension, WORDS_PER_PART_BITS));
    int blocksPerPart = 1 << (partBits - blockBits);
    int parts = 1 << (dimension - partBits);
    Job.forEach(
        "Counting the weights of 2^" + dimension + " words",
        parts,
        part -> {
          Worker reused = idle.poll();
          Worker worker = reused != null ? reused : worker(length, basis);
          for (int i = 0; i < blocksPerPart; i++) {
            worker.countBlock((long) part * blocksPerPart + i);
          }
          idle.add(worker);
        });
    idle.forEach(worker -> worker.addTo(totals));
    return totals;
  }

  private static Worker worker(int length, long[][] basis) {
    return length <= TableCounter.MAX_LENGTH
        ? new TableCounter(length, basis)
        : new TransformCounter(length, basis);
  }
}
