package arqlist.code;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Job;
import arqlist.internal.Lazy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the codewords of one weight: by a Gray-code walk through a small code, and otherwise by
 * matching the syndromes of the first and second halves of a word's ones.
 */
final class LowWeightSearch {
  private static final double MAX_STEPS = 0x1p31;
  private static final int MAX_WORDS = 5_000_000;
  private static final int MAX_ONES = 50_000_000;
  private static final int HALVES_PER_PASS = 1 << 19;
  private static final int STEPS_PER_REPORT = 1 << 16;

  private final String name;
  private final Subspace space;
  private final int weight;
  private final boolean knownEmpty;
  private final double walkSteps;
  private final double matchSteps;
  private final List<int[]> found = new ArrayList<>();

  /** Checks the limits, with the help of the number of words if that is known. */
  LowWeightSearch(String code, Subspace space, int weight, @Nullable BigInteger count) {
    this.name = "words of weight " + weight + " in " + code;
    this.space = space;
    this.weight = weight;
    knownEmpty = weight > space.length() || BigInteger.ZERO.equals(count);
    walkSteps = Math.pow(2, space.dimension()) * Math.ceil(space.length() / 256.0);
    matchSteps = knownEmpty ? 0 : subsets(weight - weight / 2) + subsets(weight / 2);
    if (count != null) {
      require(
          count.doubleValue() <= maxWords(),
          "There are %s %s, past the limit of %s; use a smaller radius, or the weight distribution for their number",
          Checks.excerpt(count),
          name,
          maxWords());
    }
    require(
        Math.min(walkSteps, matchSteps) <= MAX_STEPS,
        "Finding the %s takes about %s steps, past the limit of 2^31; use a lower weight or a shorter code",
        name,
        (float) Math.min(walkSteps, matchSteps));
  }

  List<Word> run() {
    int length = space.length();
    if (weight == 0) {
      return List.of(Word.withOnes(length));
    }
    if (knownEmpty) {
      return List.of();
    }
    if (walkSteps <= Math.min(MAX_STEPS, 16 * matchSteps)) {
      walk();
    } else {
      match();
    }
    found.sort(Arrays::compare);
    return Lazy.list(found.size(), i -> Word.withOnes(length, found.get(i)));
  }

  private void walk() {
    List<Word> basis = List.copyOf(space.basis());
    long[] word = Word.emptyBlocks(space.length());
    long words = 1L << basis.size();
    try (Job job = new Job("Finding the " + name, (double) words)) {
      for (long step = 1; step < words; step++) {
        basis.get(Long.numberOfTrailingZeros(step)).addTo(word);
        int ones = 0;
        for (long block : word) {
          ones += Long.bitCount(block);
        }
        if (ones == weight) {
          keep(BitSet.valueOf(word).stream().toArray());
        }
        if (step % STEPS_PER_REPORT == 0) {
          job.advance(STEPS_PER_REPORT);
        }
      }
    }
  }

  /** To bound the memory, each pass takes only the halves whose syndromes end in its number. */
  private void match() {
    int firstSize = weight / 2;
    int passes = Integer.highestOneBit((int) (2 * subsets(firstSize) / HALVES_PER_PASS) | 1);
    boolean exact = space.length() - space.dimension() <= Long.SIZE;
    try (Job job = new Job("Finding the " + name, matchSteps)) {
      PositionSets sets = new PositionSets(syndromes(), passes, job);
      for (int pass = 0; pass < passes; pass++) {
        Map<Long, List<int[]>> firstHalves = new HashMap<>();
        sets.forEach(
            firstSize,
            pass,
            (first, syndrome) ->
                firstHalves.computeIfAbsent(syndrome, s -> new ArrayList<>(1)).add(first.clone()));
        sets.forEach(
            weight - firstSize,
            pass,
            (second, syndrome) -> {
              for (int[] first : firstHalves.getOrDefault(syndrome, List.of())) {
                if (firstSize == 0 || first[firstSize - 1] < second[0]) {
                  int[] ones = Arrays.copyOf(first, weight);
                  System.arraycopy(second, 0, ones, firstSize, second.length);
                  if (exact || space.contains(Word.withOnes(space.length(), ones))) {
                    keep(ones);
                  }
                }
              }
            });
      }
    }
  }

  /**
   * Each position's syndrome under up to 64 independent checks. Check i is row i plus a random
   * choice of later rows, which spreads even a sparse matrix's syndromes evenly over the passes.
   */
  private long[] syndromes() {
    Subspace dual = space.dual();
    SplittableRandom random = new SplittableRandom(0);
    return Word.columns(
        space.length(),
        IntStream.range(0, Math.min(Long.SIZE, dual.dimension()))
            .mapToObj(
                i ->
                    dual.encode(
                        Word.of(dual.dimension(), j -> j == i || (j > i && random.nextBoolean()))))
            .toList());
  }

  private void keep(int[] ones) {
    if (found.size() >= maxWords()) {
      throw refusal(
          "There are more %s than the limit of %s; use a smaller radius", name, maxWords());
    }
    found.add(ones);
  }

  private int maxWords() {
    return Math.min(MAX_WORDS, MAX_ONES / Math.max(1, weight));
  }

  private double subsets(int size) {
    double count = 1;
    for (int i = 0; i < size && Double.isFinite(count); i++) {
      count *= (space.length() - i) / (i + 1.0);
    }
    return count;
  }
}
