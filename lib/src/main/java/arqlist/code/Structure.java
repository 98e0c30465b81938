package arqlist.code;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a code's construction proves, without any search.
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
  static final Structure NONE = new Structure(null, 1, UNBOUNDED, 0, null);

  static Structure ofDistances(int own, int other) {
    return new Structure(null, own, own, other, null);
  }

  Structure withWeights(@Nullable Supplier<WeightDistribution> form) {
    Supplier<WeightDistribution> once = form == null ? null : Suppliers.memoize(form::get);
    return new Structure(once, atLeast, atMost, dualDistance, generator);
  }

  Structure dual() {
    return (dualDistance == 0 ? NONE : ofDistances(dualDistance, atLeast))
        .withWeights(changed(WeightDistribution::dual));
  }

  Structure extended() {
    return new Structure(
        changed(WeightDistribution::extended), atLeast + atLeast % 2, atMost + atMost % 2, 0, null);
  }

  Structure shortened() {
    return new Structure(
        null, atLeast, generator == null ? UNBOUNDED : generator.bitCount(), 0, generator);
  }

  Structure punctured(int bits) {
    return bits < atLeast ? new Structure(null, atLeast - bits, atMost, 0, null) : NONE;
  }

  private @Nullable Supplier<WeightDistribution> changed(UnaryOperator<WeightDistribution> change) {
    Supplier<WeightDistribution> form = weights;
    return form == null ? null : () -> change.apply(form.get());
  }
}
