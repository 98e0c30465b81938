package arqlist.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Narrows the bounds on a minimum distance. A <em>proof</em> is a complete search, which raises the
 * lower bound. A <em>hunt</em> is Stern's search on random information sets. It may miss words, but
 * it is far cheaper, and each light word that it finds lowers the upper bound.
 */
public final class DistanceSearch {
  private static final double SHARE_FOR_HUNTING = 0.25;
  private static final int PROOF_STEPS_PER_HUNTING_STEP = 6;
  private static final double MOST_HALVES_IN_A_TRIAL = 0x1p19;

  /** Keeps the least weight among the words that it is given. */
  private static final class Lightest implements Consumer<int[]> {
    private int weight = Integer.MAX_VALUE;

    @Override
    public synchronized void accept(int[] ones) {
      weight = Math.min(weight, ones.length);
    }

    synchronized int weight() {
      return weight;
    }
  }

  private final WordSearch search;
  private int lower;
  private int upper;

  // The hunt's latest trial took sums of trialRows rows of trialSet.
  private final SplittableRandom random = new SplittableRandom(1);
  private InformationSet trialSet;
  private int trialRows;

  private DistanceSearch(WordSearch search, int atLeast, int atMost) {
    this.search = search;
    lower = search.possibleWeight(atLeast);
    upper = atMost;
    trialSet = search.code();
  }

  /** Starts from bounds that are known, and goes on until they meet or the budget is spent. */
  public static DistanceSearch run(WordSearch search, int atLeast, int atMost, Budget budget) {
    DistanceSearch bounds = new DistanceSearch(search, atLeast, atMost);
    Budget hunting = budget.split(SHARE_FOR_HUNTING);
    bounds.huntBeforeProof(hunting);
    bounds.prove(budget);
    while (bounds.isOpen() && hunting.left() > 0) {
      bounds.nextTrial(hunting);
    }
    return bounds;
  }

  /** No nonzero word is lighter. */
  public int lower() {
    return lower;
  }

  /** Some nonzero word is no heavier. */
  public int upper() {
    return upper;
  }

  private boolean isOpen() {
    return lower < upper;
  }

  /**
   * Hunts for lighter words first, since each one that is found leaves fewer weights for the proof
   * to rule out. The hunt stops when it has spent a fixed share of the proof's expected cost
   * without finding one.
   */
  private void huntBeforeProof(Budget hunting) {
    long atStart = hunting.left();
    while (isOpen()) {
      int toBeat = upper;
      double worthSpending = search.cost(lower, upper - 1) / PROOF_STEPS_PER_HUNTING_STEP;
      double toKeep = Math.max(0, atStart - worthSpending);
      while (upper == toBeat && hunting.left() > toKeep) {
        nextTrial(hunting);
      }
      if (upper == toBeat) {
        return;
      }
    }
  }

  /**
   * Searches the whole gap if that is well within the budget, and otherwise its lower end first.
   */
  private void prove(Budget budget) {
    while (isOpen()) {
      boolean inOneGo = search.cost(lower, upper - 1) <= budget.left() / 2.0;
      int heaviest = inOneGo ? upper - 1 : search.reach(lower, upper - 1, budget);
      Lightest found = new Lightest();
      if (heaviest < lower || !search.find(lower, heaviest, budget, found)) {
        return;
      }
      upper = Math.min(upper, found.weight());
      lower = Math.min(upper, search.possibleWeight(heaviest + 1));
    }
  }

  /** Tries sums of one more row than the last time, or else moves to another information set. */
  private void nextTrial(Budget hunting) {
    trialRows++;
    int mostCheckOnes = upper - 1 - trialRows - trialSet.anchors;
    if (trialRows > trialSet.dimension || mostCheckOnes < 0 || isTrialTooLarge()) {
      trialRows = 0;
      if (hunting.runAll(List.of(() -> hunting.spend(trialSet.shuffleSteps())))) {
        trialSet = trialSet.shuffled(random);
      }
      return;
    }
    Level level = new Level(trialSet, trialRows, 0, mostCheckOnes);
    Lightest found = new Lightest();
    if (hunting.runAll(level.sternTrial(hunting, found))) {
      upper = Math.min(upper, found.weight());
    }
  }

  private boolean isTrialTooLarge() {
    int rowsInAHalf = (trialRows + 1) / 2;
    return rowsInAHalf > 1
        && Binomials.choose(trialSet.dimension, rowsInAHalf) > MOST_HALVES_IN_A_TRIAL;
  }
}
