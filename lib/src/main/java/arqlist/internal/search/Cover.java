package arqlist.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One of a series of information sets of a code, which are as nearly disjoint as can be.
 *
 * @param positions those of its information bits
 * @param overlap how many of them the earlier sets hold too
 */
record Cover(InformationSet set, BitSet positions, int overlap) {
  private static final int MAX_SETS = 64;
  private static final int MAX_TRIES = 24;
  private static final double STEPS_FOR_ONE_TRY = 0x1p29;

  /**
   * A set raises the lower bound only once the sums of as many rows as its overlap have been tried,
   * and no search can afford the sums of this many rows.
   */
  private static final int USELESS_OVERLAP = 24;

  /**
   * The series with the least overlap among a few seeded tries. Together the tries make at most
   * about four times as many sets as the longest series may have.
   */
  static List<Cover> choose(InformationSet code) {
    int mostSets = (int) Math.min(MAX_SETS, 1 + STEPS_FOR_ONE_TRY / code.shuffleSteps());
    SplittableRandom random = new SplittableRandom(0);
    List<Cover> best = series(code, mostSets, random);
    for (int tries = 1; tries < MAX_TRIES && tries * best.size() < 4 * mostSets; tries++) {
      if (avoidableOverlap(best) == 0) {
        break;
      }
      List<Cover> other = series(code.shuffled(random), mostSets, random);
      if (other.size() >= best.size() && avoidableOverlap(other) < avoidableOverlap(best)) {
        best = other;
      }
    }
    return best;
  }

  /** Each further set avoids the positions of those before it. */
  private static List<Cover> series(InformationSet first, int mostSets, SplittableRandom random) {
    List<Cover> covers = new ArrayList<>();
    BitSet taken = new BitSet();
    InformationSet set = first;
    while (true) {
      BitSet positions = set.informationPositions();
      int takenBefore = taken.cardinality();
      taken.or(positions);
      int fresh = taken.cardinality() - takenBefore;
      covers.add(new Cover(set, positions, set.dimension - fresh));

      int untaken = set.positionCount() - taken.cardinality();
      int leastNextOverlap = set.dimension - untaken;
      if (covers.size() == mostSets || untaken == 0 || leastNextOverlap >= USELESS_OVERLAP) {
        return covers;
      }
      set = set.avoiding(taken, random);
    }
  }

  /** The overlap among the first n / k sets, which the length would allow to be disjoint. */
  private static int avoidableOverlap(List<Cover> covers) {
    InformationSet code = covers.get(0).set;
    int room = code.positionCount() / Math.max(1, code.dimension);
    int overlap = 0;
    for (Cover cover : covers.subList(0, Math.min(room, covers.size()))) {
      overlap += cover.overlap;
    }
    return overlap;
  }

  /** The number of this set's rows that sum to the word with these ones. */
  int rowsIn(int[] ones) {
    int rows = 0;
    for (int position : ones) {
      rows += positions.get(position) ? 1 : 0;
    }
    return rows;
  }
}
