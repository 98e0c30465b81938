package arqlist.internal;

import java.util.function.IntPredicate;

/** Binary search over a range of integers. */
public final class Bisection {
  private Bisection() {}

  /**
   * The largest number up to {@code most} that passes a test, or {@code least} if none above it
   * does. Whatever lies below a number that passes should pass too.
   */
  public static int largest(int least, int most, IntPredicate passes) {
    int largest = least;
    for (int step = Integer.highestOneBit(most - least); step > 0; step /= 2) {
      if (step <= most - largest && passes.test(largest + step)) {
        largest += step;
      }
    }
    return largest;
  }
}
