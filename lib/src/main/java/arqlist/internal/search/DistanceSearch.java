package arqlist.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Narrows the bounds on a minimum distance. Complete searches raise the lower one. Between them,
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
    while (lower < upper) {
      hunt(hunting, Math.min((double) budget.left(), search.cost(lower, lower)) / 8);
      int reach = search.reach(lower, upper - 1, budget);
      AtomicInteger lightest = new AtomicInteger(upper);
      if (reach < lower || !search.find(lower, reach, budget, ones -> lower(lightest, ones))) {
        break;
      }
      upper = lightest.get();
      lower = Math.min(upper, search.possibleWeight(reach + 1));
    }
    hunt(hunting, Double.POSITIVE_INFINITY);
  }

  /** No nonzero word is lighter. */
  public int lower() {
    return lower;
  }

  /** Some nonzero word is no heavier. */
  public int upper() {
    return upper;
  }

  /** Trials with ever more rows, and then again on another information set. */
  private void hunt(Budget budget, double steps) {
    double floor = Math.max(0, budget.left() - steps);
    while (lower < upper && budget.left() > floor) {
      int k = trialSet.dimension;
      trialRows++;
      int most = upper - 1 - trialRows - trialSet.anchors;
      if (trialRows > k || most < 0 || isTooLarge(k, trialRows)) {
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
  }

  private static boolean isTooLarge(int k, int rows) {
    return rows > 2 && Level.choose(k, (rows + 1) / 2) > MOST_HALVES_IN_A_TRIAL;
  }

  private static void lower(AtomicInteger lightest, int[] ones) {
    lightest.accumulateAndGet(ones.length, Math::min);
  }
}
