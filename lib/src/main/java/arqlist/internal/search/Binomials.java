package arqlist.internal.search;

/** Rough binomial figures for planning a search. They never fail, however large the arguments. */
final class Binomials {
  private Binomials() {}

  /** C(n, k): 0 for a k outside 0 to n, and infinite where a double overflows. */
  static double choose(int n, int k) {
    if (k < 0 || k > n) {
      return 0;
    }
    double count = 1;
    for (int i = 0; i < Math.min(k, n - k) && Double.isFinite(count); i++) {
      count = count * (n - i) / (i + 1);
    }
    return count;
  }

  /**
   * The probability of at most so many ones among bits that are each 1 with probability p. It is 0
   * on underflow.
   */
  static double atMost(int ones, int bits, double p) {
    double sum = 0;
    double term = Math.pow(1 - p, bits);
    for (int i = 0; i <= Math.min(ones, bits) && term > 0; i++) {
      sum += term;
      term *= (bits - i) / (i + 1.0) * p / (1 - p);
    }
    return sum;
  }
}
