package arqlist.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * What stands behind a {@link WeightBounds}: a whole distribution, or {@link PartialWeights}. The
 * methods are those of that class, which has checked their arguments.
 */
sealed interface KnownWeights permits KnownWeights.Whole, PartialWeights {
  int length();

  int dimension();

  DistanceBounds distance();

  int exactUpTo();

  BigInteger count(int weight);

  BigInteger listSizeAtMost(int radius);

  /** The weights that are not known to have no word, ascending. */
  IntStream possibleWeights();

  BigDecimal probabilityAtLeast(double p, int lightest, int heaviest);

  BigDecimal probabilityAtMost(double p, int lightest, int heaviest);

  /** Every count is known, so each bound is the value itself. */
  record Whole(WeightDistribution weights, DistanceBounds distance) implements KnownWeights {
    @Override
    public int length() {
      return weights.length();
    }

    @Override
    public int dimension() {
      return weights.dimension();
    }

    @Override
    public int exactUpTo() {
      return weights.length();
    }

    @Override
    public BigInteger count(int weight) {
      return weights.count(weight);
    }

    @Override
    public BigInteger listSizeAtMost(int radius) {
      return weights.listSize(radius);
    }

    @Override
    public IntStream possibleWeights() {
      return weights.weights();
    }

    @Override
    public BigDecimal probabilityAtLeast(double p, int lightest, int heaviest) {
      return weights.probability(p, lightest, heaviest);
    }

    @Override
    public BigDecimal probabilityAtMost(double p, int lightest, int heaviest) {
      return weights.probability(p, lightest, heaviest);
    }
  }
}
