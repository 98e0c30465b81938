package arqlist.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Narrows the bounds on a minimum distance. Complete searches raise the lower one. Before them,
 * Stern's search on random information sets looks for light words, which lower the other.
 */
public final class DistanceSearch {
  private static final double MOST_HALVES_IN_A_TRIAL = 0x1p19;

  private final SplittableRandom random = new SplittableRandom(1);
  private InformationSet trialSet;
  private int trialRows;
  private int lower;
  private int upper;

  /** Starts from bounds that are known, and spends up to the whole budget. */
  public DistanceSearch(WordSearch search, int atLeast, int atMost, Budget budget) {
    trialSet = search.code();
    lower = search.possibleWeight(atLeast);
    upper = atMost;
    Budget hunting = budget.split(0.25);
    // A lighter word makes the proof cheaper, so the hunt for one may cost a share of that proof.
    long start = hunting.left();
    for (int priced = 0; upper != priced && lower < upper; ) {
      priced = upper;
      double floor = Math.max(0, start - search.cost(lower, upper - 1) / 6);
      while (upper == priced && hunting.left() > floor) {
        hunt(hunting);
      }
    }
    while (lower < upper) {
      boolean inOneGo = search.cost(lower, upper - 1) <= budget.left() / 2.0;
      int reach = inOneGo ? upper - 1 : search.reach(lower, upper - 1, budget);
      AtomicInteger lightest = new AtomicInteger(upper);
      if (reach < lower || !search.find(lower, reach, budget, ones -> lower(lightest, ones))) {
        break;
      }
      upper = lightest.get();
      lower = Math.min(upper, search.possibleWeight(reach + 1));
    }
    while (lower < upper && hunting.left() > 0) {
      hunt(hunting);
    }
  }

  /** No nonzero word is lighter. */
  public int lower() {
    return lower;
  }

  /** Some nonzero word is no heavier. */
  public int upper() {
    return upper;
  }

  /** One trial: with one more row than the last, or afresh on another information set. */
  private void hunt(Budget budget) {
    trialRows++;
    int most = upper - 1 - trialRows - trialSet.anchors;
    double halves = trialRows > 2 ? Level.choose(trialSet.dimension, (trialRows + 1) / 2) : 0;
    if (trialRows > trialSet.dimension || most < 0 || halves > MOST_HALVES_IN_A_TRIAL) {
      trialRows = 0;
      if (budget.covers(List.of(() -> budget.spend(trialSet.shuffleSteps())))) {
        trialSet = trialSet.shuffled(random);
      }
    } else {
      Level trial = new Level(trialSet, trialRows, 0, most).sampled();
      AtomicInteger lightest = new AtomicInteger(upper);
      if (budget.covers(trial.parts(budget, ones -> lower(lightest, ones)))) {
        upper = lightest.get();
      }
    }
  }

  private static void lower(AtomicInteger lightest, int[] ones) {
    lightest.accumulateAndGet(ones.length, Math::min);
  }
}
