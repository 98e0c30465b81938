package arqlist.context;

import arqlist.internal.Job;
import java.util.Arrays;

/**
 * The stationary distribution pi = pi P of a chain, periodic or not, by the elimination of
 * Grassmann, Taksar and Heyman. It takes M^3 / 3 steps and never subtracts, so small probabilities
 * keep their digits.
 *
 * <p>Watch the chain only while it is in the states below m. That is again a Markov chain, with the
 * same pi up to a factor, and with
 *
 * <pre>
 * P'(i,j) = P(i,j) + visits(i,m) P(m,j),   visits(i,m) = P(i,m) / (sum over j &lt; m of P(m,j)).
 * </pre>
 *
 * <p>Here visits(i,m) is the mean number of turns spent in m between a turn in i and the next below
 * m. So the states are removed from the last down to state 1, and then put back, each with pi(m) =
 * the sum over i &lt; m of pi(i) visits(i,m).
 */
final class Stationary {
  /** A double holds the product of any two numbers between this and its inverse. */
  private static final double SAFE = 1e-150;

  private final Arithmetic arithmetic;
  // P. Once state m is removed, its column holds visits(i,m) above the diagonal.
  private final double[][] matrix;
  private final double[] pi;

  /** The distribution, which is 0 outside the closed class. Refuses a chain that has several. */
  static double[] of(double[][] transitions) {
    int[] closed = ClosedClass.onlyOneOf(transitions);
    Stationary solved = new Stationary(transitions, closed, Arithmetic.PLAIN);
    if (!solved.stayedSafe()) {
      // In a long chain, the way from one likely state to another can have a probability of 1e-400.
      solved = new Stationary(transitions, closed, Arithmetic.LOGARITHMIC);
    }
    double[] distribution = new double[transitions.length];
    for (int i = 0; i < closed.length; i++) {
      distribution[closed[i]] = solved.arithmetic.number(solved.pi[i]);
    }
    return distribution;
  }

  /** Solves the chain on these states, which all lead to each other. */
  private Stationary(double[][] transitions, int[] states, Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    int size = states.length;
    matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = arithmetic.hold(transitions[states[i]][states[j]]);
      }
    }
    try (Job job = new Job("Finding the stationary distribution", Math.pow(size, 3) / 3)) {
      for (int m = size - 1; m > 0; m--) {
        remove(m);
        job.advance((double) m * m);
      }
    }
    pi = new double[size];
    pi[0] = arithmetic.hold(1);
    for (int m = 1; m < size; m++) {
      putBack(m);
    }
  }

  private void remove(int m) {
    double zero = arithmetic.hold(0);
    double leaving = arithmetic.sum(matrix[m], m);
    for (int i = 0; i < m; i++) {
      double visits = arithmetic.divide(matrix[i][m], leaving);
      matrix[i][m] = visits;
      if (visits != zero) {
        arithmetic.addMultiple(visits, matrix[m], matrix[i], m);
      }
    }
  }

  /** Gives state m its share, and scales pi so that it again sums to 1. */
  private void putBack(int m) {
    pi[m] = arithmetic.hold(0);
    for (int i = 0; i < m; i++) {
      pi[m] = arithmetic.plus(pi[m], arithmetic.times(pi[i], matrix[i][m]));
    }
    double total = arithmetic.plus(arithmetic.hold(1), pi[m]);
    for (int i = 0; i <= m; i++) {
      pi[i] = arithmetic.divide(pi[i], total);
    }
  }

  /**
   * Whether plain arithmetic surely lost nothing to underflow. That can be told afterwards: each
   * factor that it multiplied is still in the matrix, or is in pi and has only shrunk since.
   */
  private boolean stayedSafe() {
    for (double[] row : matrix) {
      for (double entry : row) {
        if (entry != 0 && !isSafe(entry)) {
          return false;
        }
      }
    }
    return Arrays.stream(pi).allMatch(Stationary::isSafe);
  }

  private static boolean isSafe(double factor) {
    return factor >= SAFE && factor <= 1 / SAFE;
  }
}
