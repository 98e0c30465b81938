package arqlist.evaluation;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Logs;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws noise, given that it is a nonzero codeword: a weight by its exact chance, and then a word.
 * One of weight d comes from the list. A heavier one is random positions, if one more can cancel
 * their syndrome. A weight at which that takes over a million tries is too heavy to draw.
 */
final class UndetectedErrors {
  static final int[] TOO_HEAVY = {};

  private static final double MAX_TRIES = 1e6;
  private static final int MAX_WEIGHT = 50;

  private final int d;
  private final List<Word> lightest;
  private final long[] syndromes;
  private final ListMultimap<Long, Integer> positions = ArrayListMultimap.create();
  private final int repeats; // The most positions that share a syndrome.
  private final double[] shares; // of each weight that can be drawn

  UndetectedErrors(LinearCode code, double p) {
    int n = code.length();
    d = code.minimumDistance();
    lightest = code.wordsOfWeight(d);
    syndromes = Noise.syndromes(code);
    for (int j = 0; j < n; j++) {
      positions.put(syndromes[j], j);
    }
    repeats = Arrays.stream(syndromes).mapToInt(s -> positions.get(s).size()).max().orElseThrow();
    double logAll = Arq.of(code, p).logUndetected();
    shares = new double[Math.min(n, Math.max(d, MAX_WEIGHT)) + 1];
    double ways = repeats / (double) n; // The choices of a try, over the orders of a word's ones.
    for (int w = 1; w < shares.length; w++) {
      ways *= (double) n / w;
      double count = code.weights().count(w).doubleValue();
      if (w == d || (ways <= MAX_TRIES * count && code.redundancy() <= Long.SIZE)) {
        shares[w] = count * Math.exp(Logs.pattern(n, w, p) - logAll);
      }
    }
  }

  /** The positions of an error's ones, or {@link #TOO_HEAVY}. */
  int[] draw(SplittableRandom random) {
    double rest = random.nextDouble();
    for (int w = d; w < shares.length; w++) {
      rest -= shares[w];
      if (rest < 0) {
        return w == d ? lightest.get(random.nextInt(lightest.size())).ones() : heavier(w, random);
      }
    }
    return TOO_HEAVY;
  }

  private int[] heavier(int weight, SplittableRandom random) {
    int[] ones = new int[weight];
    while (true) {
      long syndrome = 0;
      for (int i = 1; i < ones.length; i++) {
        ones[i] = random.nextInt(syndromes.length);
        syndrome ^= syndromes[ones[i]];
      }
      ones[0] = Iterables.get(positions.get(syndrome), random.nextInt(repeats), -1);
      if (ones[0] >= 0 && Arrays.stream(ones).distinct().count() == ones.length) {
        return ones;
      }
    }
  }
}
