package arqlist.decoding.internal.traffic;

import arqlist.decoding.internal.frames.Factors;

/** One way in which a payload may have arisen: the chance of that way, and of each byte in it. */
record Term(double weight, Factors factors) {
  /** The log of the weight times the factors of the payload with these windows. */
  double logChance(int[] windows) {
    double log = Math.log(weight);
    for (int j = 0; j < windows.length; j++) {
      log += Math.log(factors.chance(j, windows[j]));
    }
    return log;
  }
}
