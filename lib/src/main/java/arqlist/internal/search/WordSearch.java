package arqlist.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Brouwer and Zimmermann's search for all words up to a weight. A word that is heavy on each of
 * several nearly disjoint information sets is heavy in all. So a light word is the sum of a few
 * rows on at least one of them.
 */
public final class WordSearch {
  private static final int MAX_SETS = 64;
  private static final int MAX_OVERLAP = 24;
  private static final int MAX_TRIES = 24;
  private static final double SET_UP_STEPS = 0x1p29;
  private static final double TRIFLE = 0x1p22;

  /** An information set, its positions, and the number of them that earlier sets hold too. */
  private record Cover(InformationSet set, BitSet positions, int overlap) {}

  /** The first so many sets take turns to go one row deeper. */
  private record Plan(int sets, int turns, double cost) {
    int depth(int set) {
      return Math.floorDiv(turns - 1 - set, sets);
    }
  }

  private final InformationSet code;
  private final int divisor;
  private final List<Cover> covers;

  /** Chooses the information sets: the best of a few seeded tries. */
  public WordSearch(InformationSet code) {
    this.code = code;
    divisor = code.divisor();
    int most = (int) Math.min(MAX_SETS, 1 + SET_UP_STEPS / code.shuffleSteps());
    SplittableRandom random = new SplittableRandom(0);
    List<Cover> best = covers(code, most, random);
    for (int i = 1; i < MAX_TRIES && i * best.size() < most * 4 && overlap(best) > 0; i++) {
      List<Cover> other = covers(code.shuffled(random), most, random);
      best = other.size() >= best.size() && overlap(other) < overlap(best) ? other : best;
    }
    covers = best;
  }

  private static List<Cover> covers(InformationSet first, int most, SplittableRandom random) {
    List<Cover> covers = new ArrayList<>();
    BitSet taken = new BitSet();
    for (InformationSet set = first; ; set = set.avoiding(taken, random)) {
      BitSet positions = new BitSet();
      for (int i = 0; i < set.dimension; i++) {
        positions.set(set.positions[i]);
      }
      int before = taken.cardinality();
      taken.or(positions);
      int overlap = before + set.dimension - taken.cardinality();
      covers.add(new Cover(set, positions, overlap));
      int open = set.positions.length - taken.cardinality();
      if (covers.size() == most || open <= Math.max(0, set.dimension - MAX_OVERLAP)) {
        return covers;
      }
    }
  }

  /** The overlap of the sets that the length would have room for. */
  private int overlap(List<Cover> sets) {
    int room = Math.min(sets.size(), code.positions.length / Math.max(1, code.dimension));
    return sets.stream().limit(room).mapToInt(Cover::overlap).sum();
  }

  /** The code. */
  public InformationSet code() {
    return code;
  }

  /** The least weight from this one on that the code's divisibility allows. */
  int possibleWeight(int weight) {
    return (weight + divisor - 1) / divisor * divisor;
  }

  /** The expected steps of {@link #find}. */
  public double cost(int lightest, int heaviest) {
    return plan(lightest, heaviest).cost;
  }

  /**
   * How far the next search of a rising series should go: to a few times the cost of the least
   * step, within the budget and the ceiling. Below {@code lightest} if not even that step fits.
   */
  int reach(int lightest, int ceiling, Budget budget) {
    double allowed = Math.min((double) budget.left(), TRIFLE + 4 * cost(lightest, lightest));
    int reach = lightest - 1;
    for (int bit = Integer.highestOneBit(ceiling - reach); bit > 0; bit >>= 1) {
      reach += reach + bit <= ceiling && cost(lightest, reach + bit) <= allowed ? bit : 0;
    }
    return reach;
  }

  /**
   * Passes on the ones of each word with a weight in this range, once, and from one thread at a
   * time. If it returns false the budget ran out, and the words must be ignored.
   */
  public boolean find(int lightest, int heaviest, Budget budget, Consumer<int[]> found) {
    Plan plan = plan(lightest, heaviest);
    List<Runnable> parts = new ArrayList<>();
    for (int j = 0; j < plan.sets; j++) {
      int cover = j;
      Consumer<int[]> unseen =
          ones -> {
            if (!isFoundBefore(cover, plan, ones)) {
              synchronized (parts) {
                found.accept(ones);
              }
            }
          };
      for (int size = plan.depth(j); size >= fewestRows(lightest); size--) {
        parts.addAll(level(covers.get(j).set, size, lightest, heaviest).parts(budget, unseen));
      }
    }
    return budget.covers(parts);
  }

  /** Extends the counts of words by weight, as far as the budget allows. */
  public long[] countOn(long[] known, Budget budget) {
    int length = code.positions.length + code.anchors;
    long[] counts = known;
    while (counts.length <= length) {
      int lightest = counts.length;
      long[] more = Arrays.copyOf(counts, reach(lightest, length, budget) + 1);
      if (more.length == lightest
          || !find(
              lightest, more.length - 1, budget, ones -> more[ones.length] += code.copies(ones))) {
        break;
      }
      counts = more;
    }
    return counts;
  }

  private boolean isFoundBefore(int cover, Plan plan, int[] ones) {
    for (int j = 0; j < cover; j++) {
      int rows = 0;
      for (int position : ones) {
        rows += covers.get(j).positions.get(position) ? 1 : 0;
      }
      if (rows <= plan.depth(j)) {
        return true;
      }
    }
    return false;
  }

  /** Tries each number of sets, deepening them in turn until any word not found is too heavy. */
  private Plan plan(int lightest, int heaviest) {
    if (possibleWeight(lightest) > heaviest) {
      return new Plan(0, 0, 0);
    }
    int limit = heaviest - heaviest % divisor - code.anchors;
    List<Double> costs = new ArrayList<>();
    Plan best = new Plan(0, 0, Double.POSITIVE_INFINITY);
    for (int count = covers.size(); count > 0; count--) {
      double cost = 0;
      int unseen = 0;
      int turn = 0;
      for (; unseen <= limit && cost < best.cost; turn++) {
        int size = turn / count;
        if (size == costs.size()) {
          costs.add(size < fewestRows(lightest) ? 0 : level(code, size, lightest, heaviest).cost());
        }
        cost += costs.get(size);
        unseen +=
            size == code.dimension ? limit + 1 : size < covers.get(turn % count).overlap ? 0 : 1;
      }
      best = cost < best.cost ? new Plan(count, turn, cost) : best;
    }
    return best;
  }

  private int fewestRows(int lightest) {
    return Math.max(0, lightest - code.anchors - code.redundancy);
  }

  private Level level(InformationSet set, int size, int lightest, int heaviest) {
    int spent = size + code.anchors;
    return new Level(set, size, lightest - spent, heaviest - heaviest % divisor - spent);
  }
}
