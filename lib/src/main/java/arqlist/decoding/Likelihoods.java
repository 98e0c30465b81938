package arqlist.decoding;

import java.util.Arrays;

/**
 * What the copies of one symbol say for each state. A state's misfit m is the number of bits by
 * which it fits them worse than the best state does, and its likelihood is then odds^m. Misfits are
 * whole numbers, so combining any number of copies rounds nothing.
 */
final class Likelihoods {
  private static final int TABLED_MISFITS = 128;

  /** Past p = 1/2 it is -1, as the farthest codeword then fits best. */
  private final int sign;

  /** The probability of the rarer of a flip and no flip, over that of the other. */
  private final double odds;

  private final double[] powers = new double[TABLED_MISFITS];

  Likelihoods(double p) {
    sign = p > 0.5 ? -1 : 1;
    odds = Math.min(p, 1 - p) / Math.max(p, 1 - p);
    powers[0] = 1;
    for (int m = 1; m < powers.length; m++) {
      powers[m] = powers[m - 1] * odds;
    }
  }

  /** Adds a copy to the misfits, given its distance from the word of each state. */
  void combine(int[] misfits, int[] distances) {
    int least = Integer.MAX_VALUE;
    for (int state = 0; state < misfits.length; state++) {
      misfits[state] += sign * distances[state];
      least = Math.min(least, misfits[state]);
    }
    for (int state = 0; state < misfits.length; state++) {
      misfits[state] -= least;
    }
  }

  double of(int misfit) {
    return misfit < powers.length ? powers[misfit] : Math.pow(odds, misfit);
  }

  double[] logs(int[] misfits) {
    return Arrays.stream(misfits).mapToDouble(misfit -> Math.log(of(misfit))).toArray();
  }
}
