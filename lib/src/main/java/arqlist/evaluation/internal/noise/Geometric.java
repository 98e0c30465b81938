package arqlist.evaluation.internal.noise;

import org.apache.commons.rng.UniformRandomProvider;

/** Draws how long a wait is. It is a double, as it can pass the range of a long. */
final class Geometric {
  private Geometric() {}

  /**
   * The failures before a success of this probability q: floor(log u / log(1 - q)), for a uniform
   * u.
   */
  static double failures(double chance, UniformRandomProvider random) {
    return Math.floor(Math.log(1 - random.nextDouble()) / Math.log1p(-Math.min(1, chance)));
  }

  /** The tries up to and including the success. */
  static double tries(double chance, UniformRandomProvider random) {
    return 1 + failures(chance, random);
  }
}
