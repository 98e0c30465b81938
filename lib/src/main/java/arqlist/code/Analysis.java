package arqlist.code;

import arqlist.internal.Job;
import arqlist.internal.Limits;
import arqlist.internal.search.Budget;
import arqlist.internal.search.DistanceSearch;
import arqlist.internal.search.InformationSet;
import arqlist.internal.search.WeightCounter;
import arqlist.internal.search.WordSearch;
import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Takes the cheapest route to a code's weights and distance, once: structure, count or search. */
final class Analysis {
  static final int MAX_ENUMERATED_DIMENSION = 40;
  private static final double TRIFLING_STEPS = 0x1p24;

  final Supplier<WeightDistribution> weights = Suppliers.memoize(this::count);
  final Supplier<WordSearch> search = Suppliers.memoize(() -> new WordSearch(informationSet()));
  final Supplier<DistanceBounds> distance = Suppliers.memoize(this::boundDistance);
  final Supplier<WeightBounds> weightBounds = Suppliers.memoize(this::boundWeights);
  final Map<Integer, List<Word>> wordsByWeight = new ConcurrentHashMap<>();
  final Structure known;
  final double budget;
  private final LinearCode code;
  private final int smaller;

  Analysis(LinearCode code, Structure known, double budget) {
    this.code = code;
    this.known = known;
    this.budget = budget;
    smaller = Math.min(code.dimension(), code.redundancy());
  }

  double effort() {
    return budget / Budget.STANDARD;
  }

  /** About the cost of the weights. */
  double weightSteps() {
    return known.weights() != null ? 0 : WeightCounter.steps(code.length(), smaller);
  }

  boolean hasQuickWeights() {
    return canCount() && weightSteps() <= budget;
  }

  boolean canCount() {
    return code.length() <= Limits.MAX_LENGTH
        && (known.weights() != null || smaller <= MAX_ENUMERATED_DIMENSION);
  }

  private WeightDistribution count() {
    if (known.weights() != null) {
      return known.weights().get();
    }
    return smaller == code.dimension()
        ? code.space().weights()
        : code.space().dual().weights().dual();
  }

  private DistanceBounds boundDistance() {
    if (code.dimension() == 0) {
      return new DistanceBounds(code.length() + 1, Integer.MAX_VALUE);
    }
    int singleton = code.redundancy() + 1;
    DistanceBounds bounds =
        new DistanceBounds(known.atLeast(), Math.min(known.atMost(), singleton));
    try {
      boolean quick = hasQuickWeights() || known.weights() != null;
      if (!bounds.isExact() && (!quick || weightSteps() > TRIFLING_STEPS)) {
        bounds = narrow(bounds, quick ? weightSteps() / 4 : budget);
      }
      if (quick && !bounds.isExact()) {
        int d = weights.get().minimumDistance();
        return new DistanceBounds(d, d);
      }
    } catch (IllegalArgumentException pastTheLimitsOfAMatrix) {
      return bounds;
    }
    return bounds;
  }

  private DistanceBounds narrow(DistanceBounds bounds, double steps) {
    BigInteger generator = known.generator();
    if (generator != null && code.length() > Limits.MAX_LENGTH) {
      DistanceBounds profiled = new CrcProfile(generator, budget).distance(code.dimension());
      return new DistanceBounds(Math.max(bounds.atLeast(), profiled.atLeast()), profiled.atMost());
    }
    try (Job job = new Job("Finding the distance of " + code.name(), steps)) {
      DistanceSearch found =
          new DistanceSearch(
              search.get(), bounds.atLeast(), bounds.atMost(), new Budget(job, steps));
      return new DistanceBounds(found.lower(), found.upper());
    }
  }

  /** Counts ever heavier words. Where d is not settled, its search has gone as far already. */
  private WeightBounds boundWeights() {
    if (hasQuickWeights()) {
      return WeightBounds.of(weights.get());
    }
    WordSearch words = search.get();
    DistanceBounds bounds = distance.get();
    long[] counts = new long[bounds.atLeast()];
    counts[0] = 1;
    if (bounds.isExact()) {
      try (Job job = new Job("Counting the light words of " + code.name(), budget)) {
        counts = words.countOn(counts, new Budget(job, budget));
      }
    }
    return new WeightBounds(code, bounds, counts, words.code().divisor(), words.code().checkSets());
  }

  private InformationSet informationSet() {
    code.checkLength();
    Subspace.checkSize(smaller, code.length());
    BigInteger generator = known.generator();
    return generator == null
        ? code.space().informationSet()
        : InformationSet.ofMultiples(generator, code.length());
  }
}
