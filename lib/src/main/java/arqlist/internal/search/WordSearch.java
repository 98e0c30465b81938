package arqlist.internal.search;

import arqlist.internal.Bisection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Brouwer and Zimmermann's search for all words up to a weight. Search an information set to depth
 * w, that is, try all sums of up to w of its rows. A word that was missed has more than w ones in
 * that set. So a word that was missed on several nearly disjoint sets has the weight
 *
 * <pre>
 * at least the sum over the sets of max(0, depth + 1 - overlap),
 * </pre>
 *
 * <p>and the search is complete once that sum passes the heaviest weight that is sought.
 */
public final class WordSearch {
  private static final double TRIFLING_STEPS = 0x1p22;

  /** The first so many sets take turns to go one row deeper, at this expected cost. */
  private record Plan(int sets, int turns, double cost) {
    /**
     * The most rows in the sums that are tried on a set. A set's first turn tries the sum of no
     * rows, so the depth of a set that had no turn is -1.
     */
    int depth(int set) {
      return Math.floorDiv(turns - 1 - set, sets);
    }
  }

  private final InformationSet code;
  private final int divisor;
  private final List<Cover> covers;

  /** Prepares to search this code, by choosing its information sets. */
  public WordSearch(InformationSet code) {
    this.code = code;
    divisor = WeightFacts.divisor(code);
    covers = Cover.choose(code);
  }

  /** The code. */
  public InformationSet code() {
    return code;
  }

  /** The largest of 1, 2 and 4 that is known to divide every weight. */
  public int divisor() {
    return divisor;
  }

  /** There are at least so many disjoint sets of positions that could each be the check bits. */
  public int checkSets() {
    return WeightFacts.checkSets(code);
  }

  /** The least weight from this one on that the divisor allows. */
  int possibleWeight(int weight) {
    return (weight + divisor - 1) / divisor * divisor;
  }

  /** The expected steps of {@link #find}. */
  public double cost(int lightest, int heaviest) {
    return plan(lightest, heaviest).cost;
  }

  /**
   * The heaviest weight that the next search of a rising series should seek. It may cost a few
   * times as much as seeking the lightest alone. The result is below {@code lightest} if the budget
   * is too small even for that.
   */
  int reach(int lightest, int ceiling, Budget budget) {
    double allowed =
        Math.min((double) budget.left(), TRIFLING_STEPS + 4 * cost(lightest, lightest));
    return Bisection.largest(lightest - 1, ceiling, weight -> cost(lightest, weight) <= allowed);
  }

  /**
   * Passes on the ones of each word with a weight in this range, once, and from one thread at a
   * time. If it returns false the budget ran out, and the words must be ignored.
   */
  public boolean find(int lightest, int heaviest, Budget budget, Consumer<int[]> found) {
    Plan plan = plan(lightest, heaviest);
    Object oneAtATime = new Object();
    List<Runnable> parts = new ArrayList<>();
    for (int set = 0; set < plan.sets; set++) {
      int earlierSets = set;
      Consumer<int[]> ifNew =
          ones -> {
            if (!isFoundOnAny(earlierSets, plan, ones)) {
              synchronized (oneAtATime) {
                found.accept(ones);
              }
            }
          };
      for (int rows = plan.depth(set); rows >= fewestRows(lightest); rows--) {
        Level level = level(covers.get(set).set(), rows, lightest, heaviest);
        parts.addAll(level.completeSearch(budget, ifNew));
      }
    }
    return budget.runAll(parts);
  }

  private boolean isFoundOnAny(int sets, Plan plan, int[] ones) {
    for (int set = 0; set < sets; set++) {
      if (covers.get(set).rowsIn(ones) <= plan.depth(set)) {
        return true;
      }
    }
    return false;
  }

  /** Extends the counts A_0, A_1, ... of words by weight, as far as the budget allows. */
  public long[] countOn(long[] known, Budget budget) {
    long[] counts = known;
    while (counts.length <= code.length()) {
      int lightest = counts.length;
      int heaviest = reach(lightest, code.length(), budget);
      if (heaviest < lightest) {
        break;
      }
      long[] more = Arrays.copyOf(counts, heaviest + 1);
      if (!find(lightest, heaviest, budget, ones -> more[ones.length] += code.copies(ones))) {
        break;
      }
      counts = more;
    }
    return counts;
  }

  /**
   * The cheapest complete search, over each number of sets. Every set is assumed to cost as much to
   * search as the first one.
   */
  private Plan plan(int lightest, int heaviest) {
    if (possibleWeight(lightest) > heaviest) {
      return new Plan(0, 0, 0);
    }
    int mostOnes = mostOnes(heaviest);
    List<Double> costByRows = new ArrayList<>();
    Plan best = new Plan(0, 0, Double.POSITIVE_INFINITY);
    for (int sets = covers.size(); sets > 0; sets--) {
      int turns = 0;
      double cost = 0;
      int onesIfMissed = 0; // The sum in the formula above.
      while (onesIfMissed <= mostOnes && cost < best.cost) {
        int rows = turns / sets;
        if (rows == costByRows.size()) {
          costByRows.add(levelCost(rows, lightest, heaviest));
        }
        cost += costByRows.get(rows);
        if (rows == code.dimension) {
          onesIfMissed = Integer.MAX_VALUE; // Every sum has been tried.
        } else if (rows >= covers.get(turns % sets).overlap()) {
          onesIfMissed++;
        }
        turns++;
      }
      if (cost < best.cost) {
        best = new Plan(sets, turns, cost);
      }
    }
    return best;
  }

  private double levelCost(int rows, int lightest, int heaviest) {
    return rows < fewestRows(lightest) ? 0 : level(code, rows, lightest, heaviest).cost();
  }

  /** The sums of so many rows that have a weight in this range. */
  private Level level(InformationSet set, int rows, int lightest, int heaviest) {
    return new Level(set, rows, lightest - code.anchors - rows, mostOnes(heaviest) - rows);
  }

  /** The most ones, apart from any anchor, of a word up to this weight. */
  private int mostOnes(int heaviest) {
    return heaviest - heaviest % divisor - code.anchors;
  }

  /** A sum of fewer rows is too light even if all its check bits are 1. */
  private int fewestRows(int lightest) {
    return Math.max(0, lightest - code.anchors - code.redundancy);
  }
}
