package arqlist.context;

/** A square matrix of transition probabilities, and its products with the weights of a list. */
interface Transitions {
  double probability(int from, int to);

  double log(int from, int to);

  /** For each target, the largest log weight plus log transition over the sources. */
  double[] max(int[] from, double[] logWeights, int[] to);

  /** For each target, the sum of weight times transition over the sources. */
  double[] sum(int[] from, double[] weights, int[] to);

  /** The next state, for a number drawn uniformly from [0, 1). */
  int next(int from, double uniform);

  /** The index in a range at which the running sum passes the amount, or the last positive one. */
  static int pick(double[] values, int start, int end, double amount) {
    int picked = start;
    double rest = amount;
    for (int i = start; i < end && rest >= 0; i++) {
      picked = values[i] > 0 ? i : picked;
      rest -= values[i];
    }
    return picked;
  }

  /** The transposed matrix. */
  Transitions reversed();
}
