package arqlist.evaluation.internal.assignment;

import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.internal.Job;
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

/** Anneals the codewords of the commonest states, and then places the others one by one. */
public final class LocalSearch {
  private static final int ANNEALED_SYMBOLS = 128;
  private static final int RESTARTS = 2;
  private static final int GREEDY_CHOICES = 64;
  private static final double LEAST_P = 1e-6; // Without noise every mapping would cost nothing.

  private LocalSearch() {}

  /** A codebook that seldom suffers this confusion. keys[r] is for the r-th commonest state. */
  public static Codebook against(
      Confusion confusion, LinearCode code, MarkovModel model, double p, long seed) {
    int states = model.states();
    Codebook.random(code, states, seed); // It refuses a code that has too few words.
    UniformRandomProvider random = generator(seed);
    KeySpace space = new KeySpace(code, states, random);
    int[] ranked = IntStream.range(0, states).toArray();
    Ints.asList(ranked).sort(Comparator.comparingDouble(state -> -model.prior(state)));

    int[] commonest = Arrays.copyOf(ranked, Math.min(states, ANNEALED_SYMBOLS));
    // The costs assume that errors of low weight are the likeliest, as they are up to p = 1/2.
    double noise = Doubles.constrainToRange(p, LEAST_P, 0.5);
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
