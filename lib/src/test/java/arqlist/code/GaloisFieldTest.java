package arqlist.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class GaloisFieldTest {
  /** The period of x, by taking one power after another. */
  private static int period(int modulus) {
    int period = 0;
    int power = 1;
    do {
      power <<= 1;
      power = Math.min(power, power ^ modulus);
      period++;
    } while (power != 1);
    return period;
  }

  @Test
  void theLeastPrimitivePolynomialIsTheFirstOfFullPeriod() {
    for (int m = 2; m <= 18; m++) {
      int first = (1 << m) + 1;
      while (period(first) != (1 << m) - 1) {
        first += 2;
      }
      assertThat(GaloisField.leastPrimitive(m)).isEqualTo(first);
    }
  }

  @Test
  void theLargeOnesHaveFullPeriodByBabyAndGiantSteps() {
    for (int m = 19; m <= 30; m++) {
      BigInteger polynomial = BigInteger.valueOf(GaloisField.leastPrimitive(m));
      assertThat(Polynomials.period(polynomial, 1 << 15)).isEqualTo((1 << m) - 1);
    }
  }
}
