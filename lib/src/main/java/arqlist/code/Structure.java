package arqlist.code;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a code's construction proves without any search, and what of that passes to derived codes.
 *
 * @param weights a closed form, if there is one
 * @param atLeast a lower bound on the minimum distance, as {@code atMost} is an upper
 * @param dualDistance the dual's minimum distance if both are known, and otherwise 0
 * @param generator a polynomial whose multiples are the codewords, if there is one
 */
record Structure(
    @Nullable Supplier<WeightDistribution> weights,
    int atLeast,
    int atMost,
    int dualDistance,
    @Nullable BigInteger generator) {
  // Even, so that a parity bit leaves it as it is.
  private static final int UNBOUNDED = Integer.MAX_VALUE - 1;
  private static final int UNKNOWN = 0;

  static final Structure NONE = ofBounds(1, UNBOUNDED);

  private static Structure ofBounds(int atLeast, int atMost) {
    return new Structure(null, atLeast, atMost, UNKNOWN, null);
  }

  /** The minimum distances of a code and of its dual. */
  static Structure ofDistances(int own, int dual) {
    return new Structure(null, own, own, dual, null);
  }

  /** The generator is itself a word. As it has the term 1, it divides no x^i unless it is 1. */
  static Structure ofMultiples(BigInteger generator) {
    int atLeast = generator.equals(BigInteger.ONE) ? 1 : 2;
    return new Structure(null, atLeast, generator.bitCount(), UNKNOWN, generator);
  }

  /** This, and further bounds on the minimum distance. */
  Structure withDistance(int least, int most) {
    return new Structure(
        weights, Math.max(atLeast, least), Math.min(atMost, most), dualDistance, generator);
  }

  /** This with another closed form, or with none. */
  Structure withWeights(@Nullable Supplier<WeightDistribution> form) {
    Supplier<WeightDistribution> once = form == null ? null : Suppliers.memoize(form::get);
    return new Structure(once, atLeast, atMost, dualDistance, generator);
  }

  Structure dual() {
    Structure distances = dualDistance == UNKNOWN ? NONE : ofDistances(dualDistance, atLeast);
    return distances.withWeights(changedWeights(WeightDistribution::dual));
  }

  /** A parity bit rounds an odd distance up. */
  Structure extended() {
    return ofBounds(atLeast + atLeast % 2, atMost + atMost % 2)
        .withWeights(changedWeights(WeightDistribution::extended));
  }

  /** Shortening only drops words, perhaps the lightest. Multiples remain multiples. */
  Structure shortened() {
    Structure kept = generator == null ? NONE : ofMultiples(generator);
    return kept.withDistance(atLeast, UNBOUNDED);
  }

  /** Each position takes at most 1 off a weight. If a word may vanish, nothing is known. */
  Structure punctured(int bits) {
    return bits < atLeast ? ofBounds(atLeast - bits, atMost) : NONE;
  }

  private @Nullable Supplier<WeightDistribution> changedWeights(
      UnaryOperator<WeightDistribution> change) {
    Supplier<WeightDistribution> form = weights;
    return form == null ? null : () -> change.apply(form.get());
  }
}
