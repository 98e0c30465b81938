package arqlist.code;

import arqlist.internal.Job;
import arqlist.internal.Limits;
import arqlist.internal.search.Budget;
import arqlist.internal.search.DistanceSearch;
import arqlist.internal.search.WordSearch;
import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.function.Supplier;

/**
 * Proves what a budget of steps allows about a code's distance and weights, once. It takes the
 * cheapest route: the code's structure, a count of all words, or a search for the light ones.
 */
final class Prover {
  /** A count this quick is not worth a search to avoid. */
  private static final double TRIFLING_STEPS = 0x1p24;

  /** A search is often far quicker than a count, so it may first spend this share of the count. */
  private static final double SHARE_BEFORE_COUNTING = 0.25;

  private final Analysis analysis;
  private final LinearCode code;
  private final double budget;
  private final Supplier<DistanceBounds> distance = Suppliers.memoize(this::boundDistance);
  private final Supplier<WeightBounds> weightBounds = Suppliers.memoize(this::boundWeights);

  Prover(Analysis analysis, double budget) {
    this.analysis = analysis;
    this.code = analysis.code;
    this.budget = budget;
  }

  /** The budget, in standard budgets. */
  double effort() {
    return budget / Budget.STANDARD;
  }

  /** The prover for so many standard budgets. */
  Prover withEffort(double effort) {
    double steps = Budget.steps(effort);
    return steps == budget ? this : new Prover(analysis, steps);
  }

  boolean hasQuickWeights() {
    return analysis.canCount() && analysis.weightSteps() <= budget;
  }

  DistanceBounds distance() {
    return distance.get();
  }

  WeightBounds weightBounds() {
    return weightBounds.get();
  }

  private DistanceBounds boundDistance() {
    if (code.dimension() == 0) {
      return new DistanceBounds(code.length() + 1, Integer.MAX_VALUE); // There is no nonzero word.
    }
    int singleton = code.redundancy() + 1;
    Structure structure = analysis.structure;
    DistanceBounds known =
        new DistanceBounds(structure.atLeast(), Math.min(structure.atMost(), singleton));
    if (known.isExact()) {
      return known;
    }
    try {
      return hasQuickWeights() || analysis.hasClosedForm() ? settle(known) : search(known, budget);
    } catch (CodeTooLargeException e) {
      // The code cannot be searched, but what its construction proves still holds.
      return known;
    }
  }

  /** The exact distance of a code whose weights are within reach. */
  private DistanceBounds settle(DistanceBounds known) {
    double countingSteps = analysis.weightSteps();
    if (countingSteps > TRIFLING_STEPS) {
      DistanceBounds searched = search(known, SHARE_BEFORE_COUNTING * countingSteps);
      if (searched.isExact()) {
        return searched;
      }
    }
    int d = analysis.weights().minimumDistance();
    return new DistanceBounds(d, d);
  }

  private DistanceBounds search(DistanceBounds known, double steps) {
    BigInteger generator = analysis.structure.generator();
    if (generator != null && code.length() > Limits.MAX_LENGTH) {
      // A CRC's frame that is too long to search still has the distance that its profile gives.
      DistanceBounds profiled = new CrcProfile(generator, budget).distance(code.dimension());
      return new DistanceBounds(Math.max(known.atLeast(), profiled.atLeast()), profiled.atMost());
    }
    try (Job job = new Job("Finding the distance of " + code.name(), steps)) {
      Budget allowed = new Budget(job, steps);
      DistanceSearch found =
          DistanceSearch.run(analysis.search(), known.atLeast(), known.atMost(), allowed);
      return new DistanceBounds(found.lower(), found.upper());
    }
  }

  private WeightBounds boundWeights() {
    if (hasQuickWeights()) {
      return WeightBounds.of(analysis.weights());
    }
    WordSearch words = analysis.search();
    DistanceBounds bounds = distance();
    long[] counts = new long[bounds.atLeast()]; // Below d there is the zero word alone.
    counts[0] = 1;
    // Where d is not settled, its search has gone as far as a count of low-weight codewords could.
    if (bounds.isExact()) {
      try (Job job = new Job("Counting the low-weight codewords of " + code.name(), budget)) {
        counts = words.countOn(counts, new Budget(job, budget));
      }
    }
    return new PartialWeights(code, bounds, counts, words.divisor(), words.checkSets());
  }
}
