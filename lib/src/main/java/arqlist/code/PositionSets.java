package arqlist.code;

import arqlist.internal.Job;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;

/** Goes through the sets of positions whose syndromes sum to a value with given low bits. */
final class PositionSets {
  private static final int SETS_PER_REPORT = 1 << 14;

  private final long[] syndromes;
  private final int mask;
  // The ascending positions whose syndrome has each value of the low bits.
  private final int[][] positionsByLowBits;
  private final Job job;
  private int unreported;

  /** The low bits take {@code classes} values: a power of two. */
  PositionSets(long[] syndromes, int classes, Job job) {
    this.syndromes = syndromes;
    this.mask = classes - 1;
    this.job = job;
    positionsByLowBits =
        IntStream.range(0, classes)
            .mapToObj(
                bits ->
                    IntStream.range(0, syndromes.length)
                        .filter(i -> (syndromes[i] & mask) == bits)
                        .toArray())
            .toArray(int[][]::new);
  }

  /** Passes each set, ascending and in a reused array, with its syndrome. */
  void forEach(int size, int lowBits, ObjLongConsumer<int[]> action) {
    if (size > 0) {
      extend(new int[size], size - 1, 0, lowBits, action);
    } else if (lowBits == 0) {
      action.accept(new int[0], 0);
    }
  }

  /** Fills the set from its end. The first position is looked up, not searched for. */
  private void extend(
      int[] set, int index, long syndrome, int lowBits, ObjLongConsumer<int[]> action) {
    int end = index + 1 < set.length ? set[index + 1] : syndromes.length;
    if (index > 0) {
      for (int position = index; position < end; position++) {
        set[index] = position;
        extend(set, index - 1, syndrome ^ syndromes[position], lowBits, action);
      }
      return;
    }
    for (int position : positionsByLowBits[(int) (syndrome ^ lowBits) & mask]) {
      if (position >= end) {
        return;
      }
      set[0] = position;
      action.accept(set, syndrome ^ syndromes[position]);
      if (++unreported == SETS_PER_REPORT) {
        job.advance(unreported);
        unreported = 0;
      }
    }
  }
}
