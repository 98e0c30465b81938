package arqlist.internal;

import com.google.common.primitives.Doubles;
import java.util.Arrays;

/** Arithmetic on weights that are held as natural logarithms. */
public final class Logs {
  private Logs() {}

  /** The first index of the largest value. */
  public static int indexOfMax(double[] values) {
    return Doubles.indexOf(values, Doubles.max(values));
  }

  /** Shifts the values so that the largest is 0, unless all weights are 0. Returns that largest. */
  public static double normalise(double[] logs) {
    double largest = Doubles.max(logs);
    if (largest > Double.NEGATIVE_INFINITY) {
      for (int i = 0; i < logs.length; i++) {
        logs[i] -= largest;
      }
    }
    return largest;
  }

  /** Adds the second array to the first, which multiplies the weights. Returns the first. */
  public static double[] multiply(double[] logs, double[] factors) {
    for (int i = 0; i < logs.length; i++) {
      logs[i] += factors[i];
    }
    return logs;
  }

  /** The log of the sum of the weights. */
  public static double sum(double[] logs) {
    double[] shifted = logs.clone();
    return normalise(shifted) + Math.log(Arrays.stream(shifted).map(Math::exp).sum());
  }

  /** The log of the chance of one error pattern on the binary symmetric channel. */
  public static double pattern(int length, int weight, double p) {
    return (weight == 0 ? 0 : weight * Math.log(p))
        + (weight == length ? 0 : (length - weight) * Math.log1p(-p));
  }
}
