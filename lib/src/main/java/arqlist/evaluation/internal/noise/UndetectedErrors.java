package arqlist.evaluation.internal.noise;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.internal.Decimals;
import arqlist.internal.Logs;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Draws the errors that a code lets through, which are its nonzero codewords. Each is given as the
 * positions of its ones. Threads may share it.
 *
 * <p>One of weight w is found by trying: take w - 1 positions at random, and see whether one more
 * cancels their syndrome. Those of weight d come from the paper's list, unless it is long and the
 * syndromes are few, when a try soon succeeds.
 */
public final class UndetectedErrors {
  private static final double MAX_TRIES = 1e6;
  private static final int MAX_WEIGHT = 50;
  private static final int LONG_LIST = 100_000;

  private final LinearCode code;
  private final int d;
  private final List<Word> lightest; // Empty if they are found by trying.
  private final long[] syndromes;
  private final ListMultimap<Long, Integer> positionsBySyndrome = ArrayListMultimap.create();

  /** The most positions that share one syndrome. It is 1 unless d is 2 or less. */
  private final int slots;

  /** The errors of this code. */
  public UndetectedErrors(LinearCode code) {
    this.code = code;
    d = code.minimumDistance();
    boolean isTried = FrameLayout.hasFewChecks(code) && FrameLayout.countErrors(code) > LONG_LIST;
    lightest = isTried ? List.of() : code.wordsOfWeight(d);
    syndromes = FrameLayout.syndromes(code);
    for (int position = 0; position < syndromes.length; position++) {
      positionsBySyndrome.put(syndromes[position], position);
    }
    slots =
        positionsBySyndrome.asMap().values().stream()
            .mapToInt(Collection::size)
            .max()
            .orElseThrow();
  }

  /** Whether errors of this weight exist and can be found. Above d it needs the code's weights. */
  boolean canDraw(int weight) {
    if (weight <= d) {
      return weight == d;
    }
    return weight <= Math.min(code.length(), MAX_WEIGHT)
        && code.redundancy() <= Long.SIZE
        && expectedTries(weight) <= MAX_TRIES;
  }

  /** A try has slots n^(w-1) outcomes, and each of the A_w words is w! of them. */
  private double expectedTries(int weight) {
    double n = code.length();
    double triesForOneWord = slots / n;
    for (int i = 1; i <= weight; i++) {
      triesForOneWord *= n / i;
    }
    return triesForOneWord / code.weights().count(weight).doubleValue();
  }

  /** One error of a weight that {@link #canDraw} allows. All of that weight are equally likely. */
  int[] draw(int weight, SplittableRandom random) {
    if (weight == d && !lightest.isEmpty()) {
      return lightest.get(random.nextInt(lightest.size())).ones();
    }
    int[] ones = new int[weight];
    while (true) {
      long syndrome = 0;
      for (int i = 1; i < weight; i++) {
        ones[i] = random.nextInt(syndromes.length);
        syndrome ^= syndromes[ones[i]];
      }
      // Each syndrome gets the same number of slots, and an empty slot fails the try. Choosing
      // among a syndrome's own positions would favour the syndromes that few positions have.
      List<Integer> cancelling = positionsBySyndrome.get(syndrome);
      int slot = random.nextInt(slots);
      if (slot < cancelling.size()) {
        ones[0] = cancelling.get(slot);
        if (Arrays.stream(ones).distinct().count() == weight) {
          return ones;
        }
      }
    }
  }

  /** The errors of all weights, in their proportions at this p. It needs the code's weights. */
  public Mixture at(double p) {
    return new Mixture(p);
  }

  /** The undetected errors of a channel with one crossover probability. */
  public final class Mixture {
    private final double p;
    private final double logUndetected;

    /** By weight: its share if it can be drawn, and otherwise 0. */
    private final double[] drawnShares;

    private final double undrawnShare;

    private Mixture(double p) {
      this.p = p;
      Arq arq = Arq.of(code, p);
      logUndetected = arq.logUndetected();
      int heaviest = Math.min(code.length(), Math.max(d, MAX_WEIGHT));
      drawnShares = new double[heaviest + 1];
      // A sum of what is left out, as 1 less the others would round a small share away.
      double undrawn = shareAbove(heaviest, arq);
      for (int weight = d; weight <= heaviest; weight++) {
        if (canDraw(weight)) {
          drawnShares[weight] = share(weight);
        } else {
          undrawn += share(weight);
        }
      }
      undrawnShare = undrawn;
    }

    /** The share of the errors that have a weight w from 1 to n: A_w p^w (1-p)^(n-w) / P_ue. */
    double share(int weight) {
      if (logUndetected == Double.NEGATIVE_INFINITY) {
        return weight == d ? 1 : 0; // There are no errors. This is the limit as p nears 0.
      }
      double logCount = Decimals.log(new BigDecimal(code.weights().count(weight)));
      return Math.exp(logCount + Logs.pattern(code.length(), weight, p) - logUndetected);
    }

    /** The share of the errors above a weight: those that a list of that radius would miss. */
    private static double shareAbove(int weight, Arq arq) {
      double errorRate = arq.errorRate();
      return errorRate == 0 ? 0 : arq.withRadius(weight).errorRateWithList() / errorRate;
    }

    /** The share of the errors that are too heavy to draw. */
    public double undrawnShare() {
      return undrawnShare;
    }

    /** A weight by its share, and then an error of it. Empty if that is too heavy to draw. */
    public Optional<int[]> draw(SplittableRandom random) {
      double rest = random.nextDouble();
      for (int weight = d; weight < drawnShares.length; weight++) {
        rest -= drawnShares[weight];
        if (rest < 0) {
          return Optional.of(UndetectedErrors.this.draw(weight, random));
        }
      }
      return Optional.empty();
    }
  }
}
