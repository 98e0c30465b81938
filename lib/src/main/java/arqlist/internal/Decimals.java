package arqlist.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Probabilities as decimals, whose exponents reach far past a double's. */
public final class Decimals {
  private Decimals() {}

  /** A precision at which 1 - p still holds 50 digits of p, and the reverse. */
  public static MathContext contextFor(double p) {
    double smaller = Math.min(p, 1 - p);
    int leadingZeros = smaller == 0 ? 0 : (int) -Math.log10(smaller);
    return new MathContext(50 + leadingZeros);
  }

  /** The natural logarithm, accurate near 1 too. */
  public static double log(BigDecimal value) {
    BigDecimal rounded = value.round(MathContext.DECIMAL128);
    int exponent = rounded.precision() - rounded.scale() - 1; // The value is mantissa 10^exponent.
    boolean nearOne = value.signum() > 0 && (exponent == -1 || exponent == 0);
    if (nearOne) {
      return Math.log1p(value.subtract(BigDecimal.ONE).doubleValue());
    }
    double mantissa = rounded.scaleByPowerOfTen(-exponent).doubleValue();
    return Math.log(mantissa) + exponent * Math.log(10);
  }
}
