package arqlist.context;

/**
 * Working space with one number for each state. A step between two short lists takes far less time
 * than a new array of M numbers would, so each thread keeps one array for all its steps.
 */
final class Scratch {
  private static final ThreadLocal<double[]> KEPT = ThreadLocal.withInitial(() -> new double[0]);

  private Scratch() {}

  /** This thread's array. It holds leftovers, so set each entry that you mean to read. */
  static double[] forStates(int states) {
    double[] array = KEPT.get();
    if (array.length < states) {
      array = new double[states];
      KEPT.set(array);
    }
    return array;
  }
}
