package arqlist.internal;

import java.util.Arrays;

/** Arithmetic on weights that are held as natural logarithms. */
public final class Logs {
  private Logs() {}

  /** The first index of the largest value. There must be a value. */
  public static int indexOfMax(double[] values) {
    int best = 0;
    double largest = values[0];
    for (int i = 1; i < values.length; i++) {
      if (values[i] > largest) {
        largest = values[i];
        best = i;
      }
    }
    return best;
  }

  /** Shifts the values so that the largest is 0, unless all weights are 0. Returns that largest. */
  public static double normalise(double[] logs) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      largest = Math.max(largest, log);
    }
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
  public static double sum(double... logs) {
    double[] shifted = logs.clone();
    double largest = normalise(shifted);
    return largest + Math.log(Arrays.stream(shifted).map(Math::exp).sum());
  }

  /**
   * The log of p^w (1-p)^(n-w), the probability of one error pattern on the binary symmetric
   * channel.
   */
  public static double pattern(int length, int weight, double p) {
    // A factor that does not occur is 1, even where its probability is 0.
    double flipped = weight == 0 ? 0 : weight * Math.log(p);
    double kept = weight == length ? 0 : (length - weight) * Math.log1p(-p);
    return flipped + kept;
  }
}
