package arqlist.internal.search;

import arqlist.internal.Bits;

/**
 * What each act of a {@link Pass} costs, in the steps of a {@link Budget}. The figures are fitted
 * to timings. {@link LevelCost} plans with them and the pass pays them, so they decide how far a
 * search gets, but never whether it is right.
 */
final class Prices {
  /** To add one row to a half that is being built. */
  static final int WALK = 12;

  /** To check in full a sum that looks light. */
  static final int HIT = 400;

  /** A table of so many halves fits the cache. */
  private static final int CACHED_HALVES = 1 << 15;

  private static final int MOST_HALVES_IN_A_PASS = 1 << 20;

  private Prices() {}

  /** To set a join up, on a code with so many rows. */
  static double join(int dimension) {
    return 4000 + 16.0 * dimension;
  }

  /** To copy so many longs. */
  static long copy(int longs) {
    return 8L * longs;
  }

  /** To weigh the sum of two halves that are folded to so many longs. */
  static int pair(int width) {
    return width == 1 ? 1 : 4 * width;
  }

  /** To reach a bucket in one pass's table of these halves. It grows as that leaves the cache. */
  static int access(Half stored) {
    double caches = Math.scalb(stored.count() / CACHED_HALVES, -passBits(stored));
    return 32 + 16 * Bits.length((int) caches);
  }

  /**
   * The walking for each half, in 2^passBits passes. Every pass walks through all choices of a
   * half's rows but one, and there are about size / extent times as many of those as of halves.
   */
  static double walk(Half half, int passBits) {
    return WALK * Math.scalb((double) half.size() / (half.extent() + 1), passBits);
  }

  /**
   * These halves are best stored in 2^passBits passes: enough for each table to fit the cache. But
   * with more passes than rows, most walks would find no half that belongs to their pass, so there
   * are that many only where a table would not fit the memory.
   */
  static int passBits(Half stored) {
    double forCache = stored.count() / CACHED_HALVES;
    double worthWalking = stored.extent() / (stored.size() + 1.0);
    double forMemory = stored.count() / MOST_HALVES_IN_A_PASS;
    return Bits.length((int) Math.max(Math.min(forCache, worthWalking), forMemory));
  }
}
