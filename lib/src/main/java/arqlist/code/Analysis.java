package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Limits;
import arqlist.internal.search.InformationSet;
import arqlist.internal.search.WeightCounter;
import arqlist.internal.search.WordSearch;
import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The costly facts of a code that depend on no budget. Each is found once, on first use, and is
 * shared by the code's copies under any name and effort. {@link Prover} has those that do depend.
 */
final class Analysis {
  private static final int MAX_COUNTED_DIMENSION = 40;

  final LinearCode code;
  final Structure structure;

  /** The words that {@link LightWords} has listed. */
  final Map<Integer, List<Word>> wordsByWeight = new ConcurrentHashMap<>();

  // The weights are counted in the code or its dual, whichever has this dimension.
  private final int smallerDimension;
  private final Supplier<WeightDistribution> weights = Suppliers.memoize(this::count);
  private final Supplier<WordSearch> search = Suppliers.memoize(this::prepareSearch);

  Analysis(LinearCode code, Structure structure) {
    this.code = code;
    this.structure = structure;
    smallerDimension = Math.min(code.dimension(), code.redundancy());
  }

  boolean hasClosedForm() {
    return structure.weights() != null;
  }

  /** Whether the {@link #weights} are within their limits. */
  boolean canCount() {
    return code.length() <= Limits.MAX_LENGTH
        && (hasClosedForm() || smallerDimension <= MAX_COUNTED_DIMENSION);
  }

  /** Refuses, under this name, a code whose length is within the limit but whose count is not. */
  void checkCanCount(String name) {
    require(
        canCount(),
        "This needs every weight of %s, and counting them takes 2^%s words where the limit is 2^%s. Use a smaller code, or notebook 09, which gives ranges instead (weightBounds) or takes a published table as weights:FILE",
        name,
        smallerDimension,
        MAX_COUNTED_DIMENSION);
  }

  /** About the cost of the {@link #weights}. */
  double weightSteps() {
    return hasClosedForm() ? 0 : WeightCounter.steps(code.length(), smallerDimension);
  }

  WeightDistribution weights() {
    return weights.get();
  }

  WordSearch search() {
    return search.get();
  }

  private WeightDistribution count() {
    Supplier<WeightDistribution> closedForm = structure.weights();
    if (closedForm != null) {
      return closedForm.get();
    }
    if (smallerDimension == code.dimension()) {
      return code.space().weights();
    }
    return code.space().dual().weights().dual();
  }

  private WordSearch prepareSearch() {
    code.checkLength();
    Echelon.checkSize(smallerDimension, code.length());
    BigInteger generator = structure.generator();
    InformationSet form =
        generator == null
            ? code.space().informationSet()
            : PolynomialCode.informationSet(generator, code.length());
    return new WordSearch(form);
  }
}
