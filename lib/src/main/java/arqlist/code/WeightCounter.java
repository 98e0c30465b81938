package arqlist.code;

import arqlist.internal.Job;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Counts the weights of all 2^k words of a space, in blocks, on all cores. */
final class WeightCounter {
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

  static WeightDistribution count(Subspace space) {
    int dimension = space.dimension();
    int length = space.length();
    if (dimension == 0) {
      return WeightDistribution.trusted(length, Map.of(0, BigInteger.ONE));
    }
    List<Word> basis = List.copyOf(space.basis());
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
    long[] totals = new long[length + 1];
    idle.forEach(worker -> worker.addTo(totals));
    Map<Integer, BigInteger> counts = new HashMap<>();
    IntStream.range(0, totals.length)
        .filter(w -> totals[w] > 0)
        .forEach(w -> counts.put(w, BigInteger.valueOf(totals[w])));
    return WeightDistribution.trusted(length, counts);
  }
}
