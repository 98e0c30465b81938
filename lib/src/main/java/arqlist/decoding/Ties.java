package arqlist.decoding;

import com.google.common.primitives.Doubles;
import java.util.stream.IntStream;

/** Picks the heaviest of some log weights, so that rounding decides nothing. */
final class Ties {
  /** Log weights this close are equal: their difference is rounding. */
  static final double TOLERANCE = 1e-11;

  private Ties() {}

  /** The earliest entry that ties with the heaviest. */
  static int first(double[] logWeights) {
    double least = Doubles.max(logWeights) - TOLERANCE;
    int entry = 0;
    while (logWeights[entry] < least) {
      entry++;
    }
    return entry;
  }

  /** One of the entries that tie with the heaviest: the choice counts through them, and wraps. */
  static int pick(double[] logWeights, int choice) {
    if (choice == 0) {
      return first(logWeights);
    }
    double least = Doubles.max(logWeights) - TOLERANCE;
    int[] tied =
        IntStream.range(0, logWeights.length).filter(i -> logWeights[i] >= least).toArray();
    return tied[Math.floorMod(choice, tied.length)];
  }
}
