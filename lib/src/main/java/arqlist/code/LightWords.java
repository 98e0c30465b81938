package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Job;
import arqlist.internal.Lazy;
import arqlist.internal.search.Budget;
import arqlist.internal.search.WordSearch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Lists a code's words by weight, within limits on the work and on their number. */
final class LightWords {
  private static final double MAX_STEPS = 32 * Budget.STANDARD;
  private static final int MAX_WORDS = 5_000_000;
  private static final int MAX_ONES = 50_000_000;
  private static final double STEPS_TO_COUNT_FIRST = 0x1p28;
  private static final String TOO_LONG =
      "Finding the %s is past the limit of about five minutes' work; use a lower weight or a shorter code";

  private final LinearCode code;
  private final Analysis analysis;

  LightWords(LinearCode code, Analysis analysis) {
    this.analysis = analysis;
    this.code = code;
  }

  List<Word> ofWeight(int weight) {
    return analysis.wordsByWeight.computeIfAbsent(weight, this::find);
  }

  /** The words up to a weight, lightest first, each added to the centre. */
  List<Word> around(Word centre, int radius) {
    // Each weight's limits are checked first, so that a refusal comes before any work.
    IntStream.rangeClosed(1, radius)
        .filter(w -> !analysis.wordsByWeight.containsKey(w))
        .forEach(this::cost);
    TreeMap<Integer, List<Word>> shells = new TreeMap<>(); // by the index of their first word
    int size = 0;
    for (int w = 0; w <= radius; w++) {
      shells.put(size, ofWeight(w));
      size += ofWeight(w).size();
    }
    return Lazy.list(
        size, i -> shells.floorEntry(i).getValue().get(i - shells.floorKey(i)).plus(centre));
  }

  private List<Word> find(int weight) {
    List<int[]> found = new ArrayList<>(weight == 0 ? List.of(new int[0]) : List.of());
    double cost = weight == 0 ? 0 : cost(weight);
    if (cost > 0) {
      WordSearch search = analysis.search.get();
      try (Job job = new Job("Finding the " + name(weight), cost)) {
        Consumer<int[]> keep = ones -> keep(ones, search.code().copies(ones), found);
        boolean finished = search.find(weight, weight, new Budget(job, MAX_STEPS), keep);
        require(finished, TOO_LONG, name(weight));
      }
    }
    found.sort(Arrays::compare);
    return Lazy.list(found.size(), i -> Word.withOnes(code.length(), found.get(i)));
  }

  private void keep(int[] ones, int shifts, List<int[]> found) {
    checkCount(found.size() + shifts, "more", ones.length);
    Arrays.sort(ones);
    for (int shift = 0; shift < shifts; shift++) {
      int by = shift;
      found.add(Arrays.stream(ones).map(position -> position + by).toArray());
    }
  }

  /** The expected steps, or 0 if there is known to be no such word. Refuses past the limits. */
  private double cost(int weight) {
    if (weight > code.length() || weight < analysis.known.atLeast()) {
      return 0;
    }
    if (analysis.weightSteps() <= STEPS_TO_COUNT_FIRST) {
      BigInteger count = code.weights().count(weight);
      checkCount(count.doubleValue(), Checks.excerpt(count), weight);
      if (count.signum() == 0) {
        return 0;
      }
    }
    double cost = analysis.search.get().cost(weight, weight);
    require(cost <= MAX_STEPS, TOO_LONG, name(weight));
    return cost;
  }

  private void checkCount(double count, String inWords, int weight) {
    int limit = Math.min(MAX_WORDS, MAX_ONES / weight);
    if (count > limit) {
      throw Checks.refusal(
          "There are %s %s, past the limit of %s; use a smaller radius, or the weight distribution for their number",
          inWords, name(weight), limit);
    }
  }

  private String name(int weight) {
    return "words of weight " + weight + " in " + code.name();
  }
}
