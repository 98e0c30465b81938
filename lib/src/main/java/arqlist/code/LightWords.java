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
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Lists a code's words by weight, within limits on the work and on their number. */
final class LightWords {
  private static final double MAX_STEPS = 32 * Budget.STANDARD;
  private static final int MAX_WORDS = 5_000_000;
  private static final int MAX_ONES = 50_000_000;

  /** Weights this quick are counted first, to refuse too many words before they are sought. */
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
    for (int w = 1; w <= radius; w++) {
      if (!analysis.wordsByWeight.containsKey(w)) {
        checkedCost(w);
      }
    }
    // A shell is the words of one weight. An empty one is overwritten by the next.
    NavigableMap<Integer, List<Word>> shellsByFirstIndex = new TreeMap<>();
    int size = 0;
    for (int w = 0; w <= radius; w++) {
      List<Word> shell = ofWeight(w);
      shellsByFirstIndex.put(size, shell);
      size += shell.size();
    }
    return Lazy.list(size, index -> wordAt(index, shellsByFirstIndex).plus(centre));
  }

  private static Word wordAt(int index, NavigableMap<Integer, List<Word>> shellsByFirstIndex) {
    Map.Entry<Integer, List<Word>> shell = shellsByFirstIndex.floorEntry(index);
    return shell.getValue().get(index - shell.getKey());
  }

  /** A word is kept as the positions of its ones, which in a long frame takes far less room. */
  private List<Word> find(int weight) {
    if (weight == 0) {
      return List.of(Word.withOnes(code.length()));
    }
    double cost = checkedCost(weight);
    if (cost == 0) {
      return List.of();
    }
    WordSearch search = analysis.search();
    List<int[]> found = new ArrayList<>();
    try (Job job = new Job("Finding the " + name(weight), cost)) {
      Consumer<int[]> keep = ones -> addShifts(ones, search.code().copies(ones), found);
      boolean finished = search.find(weight, weight, new Budget(job, MAX_STEPS), keep);
      require(finished, TOO_LONG, name(weight));
    }
    found.sort(Arrays::compare);
    return Lazy.list(found.size(), i -> Word.withOnes(code.length(), found.get(i)));
  }

  /** Adds the word shifted by 0, 1, and so on: so many copies in all. */
  private void addShifts(int[] ones, int copies, List<int[]> found) {
    checkCount(found.size() + copies, "more", ones.length);
    Arrays.sort(ones);
    for (int shift = 0; shift < copies; shift++) {
      int[] shifted = ones.clone();
      for (int i = 0; i < shifted.length; i++) {
        shifted[i] += shift;
      }
      found.add(shifted);
    }
  }

  /** The expected steps, or 0 if there is known to be no such word. Refuses past the limits. */
  private double checkedCost(int weight) {
    if (weight > code.length() || weight < analysis.structure.atLeast()) {
      return 0;
    }
    if (analysis.weightSteps() <= STEPS_TO_COUNT_FIRST) {
      BigInteger count = code.weights().count(weight);
      checkCount(count.doubleValue(), Checks.excerpt(count), weight);
      if (count.signum() == 0) {
        return 0;
      }
    }
    double cost = analysis.search().cost(weight, weight);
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
