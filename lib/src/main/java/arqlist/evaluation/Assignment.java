package arqlist.evaluation;

import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.internal.Job;
import arqlist.internal.Ranges;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Searches for the mapping from states to codewords that suits a receiver best. */
public final class Assignment {
  private static final int ANNEALED_SYMBOLS = 128;
  private static final int RESTARTS = 2;
  private static final int GREEDY_CHOICES = 64;

  // Where random words are confused this seldom, a search has nothing to gain.
  private static final double NEGLIGIBLE_SHARED_LISTS = 1e-9;
  private static final double NEGLIGIBLE_CONFUSIONS = 1e-6;

  // The costs need some noise to rank placements, whatever p is.
  private static final double LEAST_P = 1e-6;
  private static final double LEAST_BIT_VARIANCE = 1e-3;

  private Assignment() {}

  /**
   * A seeded local search for lists of radius d, for real alphabets. The 128 commonest states are
   * annealed so that those which swap easily in context lie apart. The others take, in turn, a word
   * with few used ones near it. It needs the code's words of weight d, and does not prove its
   * result the best.
   */
  public static Codebook search(LinearCode code, MarkovModel model, double p, long seed) {
    Ranges.probability("p", p);
    // Two random words share a list of L entries with a chance of at most L^2 / 2^k.
    double sharedLists =
        Math.scalb(Math.pow(listSize(code) * (model.states() - 1), 2), -code.dimension());
    if (sharedLists < NEGLIGIBLE_SHARED_LISTS) {
      return Codebook.random(code, model.states(), seed);
    }
    return searchAgainst(new Confusion.OfLists(), code, model, p, seed);
  }

  private static double listSize(LinearCode code) {
    int d = code.minimumDistance();
    if (code.hasQuickWeights()) {
      return 1 + code.weights().count(d).doubleValue();
    }
    return 1 + code.wordsOfWeight(d).size();
  }

  /**
   * The same search for {@link Combining}. By Bhattacharyya's bound, one copy confuses sentences of
   * weights a and b at distance w with a chance of at most sqrt(ab) z^w, z = 2 sqrt(p (1 - p)).
   */
  public static Codebook forCombining(LinearCode code, MarkovModel model, double p, long seed) {
    Ranges.probability("p", p);
    double z = 2 * Math.sqrt(Math.max(LEAST_BIT_VARIANCE, p * (1 - p)));
    // For two random words, z^w has the mean ((1 + z) / 2)^n.
    double confusions = model.states() * Math.pow((1 + z) / 2, code.length());
    if (confusions < NEGLIGIBLE_CONFUSIONS) {
      return Codebook.random(code, model.states(), seed);
    }
    return searchAgainst(new Confusion.OfCombining(z), code, model, p, seed);
  }

  /**
   * The codebook with the highest {@link Average#exact}, out of all there are. Adding one word to
   * every codeword changes nothing, so state 0 keeps the zero word. Only tiny cases are accepted.
   */
  public static Codebook exhaustive(
      LinearCode code, MarkovModel model, double p, Decoder decoder, int sentenceLength) {
    Ranges.sentenceLength(sentenceLength);
    return ExhaustiveSearch.best(code, model, p, decoder, sentenceLength);
  }

  /** The states are ranked from the commonest, and keys[rank] becomes the word of each. */
  private static Codebook searchAgainst(
      Confusion confusion, LinearCode code, MarkovModel model, double p, long seed) {
    int states = model.states();
    Codebook.random(code, states, seed); // It refuses a code that has too few words.
    UniformRandomProvider random = generator(seed);
    KeySpace space = new KeySpace(code, states, random);
    int[] ranked = IntStream.range(0, states).toArray();
    Ints.asList(ranked).sort(Comparator.comparingDouble(state -> -model.prior(state)));

    int[] commonest = Arrays.copyOf(ranked, Math.min(states, ANNEALED_SYMBOLS));
    double noise = Doubles.constrainToRange(p, LEAST_P, 0.5); // Light errors must be the likely.
    double odds = Math.pow(noise / (1 - noise), code.minimumDistance());
    int[] keys = anneal(new PairCosts(space, confusion, model, commonest, odds), random);
    double[] shares = Arrays.stream(ranked).mapToDouble(model::prior).toArray();
    placeRest(space, keys, commonest.length, shares, random);

    String[] codewords = new String[states];
    for (int rank = 0; rank < states; rank++) {
      codewords[ranked[rank]] = space.codeword(keys[rank]).toString();
    }
    return Codebook.of(code, List.of(codewords));
  }

  /** The keys of the cheapest of several runs. */
  private static int[] anneal(PairCosts costs, UniformRandomProvider random) {
    long[] seeds = random.longs(RESTARTS).toArray();
    int[][] runs = new int[RESTARTS][];
    try (Job job = new Job("Searching for an assignment", RESTARTS)) {
      job.inParallel(RESTARTS, i -> runs[i] = new Annealing(costs, generator(seeds[i])).run(job));
    }
    return Collections.min(Arrays.asList(runs), Comparator.comparingDouble(costs::total));
  }

  /** Gives each symbol after the placed ones the least crowded of some unused keys. */
  private static void placeRest(
      KeySpace space, int[] keys, int placed, double[] shares, UniformRandomProvider random) {
    int[] neighbours = space.neighbours();
    // For each key, the share of the symbols so far whose words are at the distance d from it.
    double[] crowding = new double[space.size()];
    for (int rank = 0; rank < shares.length; rank++) {
      Job.stopIfInterrupted();
      if (rank >= placed) {
        for (int choice = 0; choice < GREEDY_CHOICES; choice++) {
          int unused = random.nextInt(rank, keys.length);
          if (crowding[keys[unused]] < crowding[keys[rank]]) {
            ArrayUtils.swap(keys, rank, unused);
          }
        }
      }
      for (int neighbour : neighbours) {
        crowding[keys[rank] ^ neighbour] += shares[rank];
      }
    }
  }

  private static UniformRandomProvider generator(long seed) {
    return RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }
}
