package arqlist.decoding;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * The k best sentences of a trellis, in k L N steps. Every sentence but the best leaves an earlier
 * one at some entry and takes the best way back from there, so only such detours are queued.
 */
final class Ranking {
  private static final long MAX_STATES = 20_000_000;

  /** What a sentence takes besides its states, counted in states. */
  private static final int OVERHEAD = 20;

  /**
   * A sentence that follows a ranked one from the end back to a position, and takes another entry
   * there.
   *
   * @param loss the log of the best sentence's weight over its own
   * @param number its place among all detours, which settles a tie
   * @param parent the rank of the sentence that it leaves
   */
  private record Detour(double loss, long number, int parent, int position, int entry) {}

  private final Trellis trellis;
  private final int wanted;
  private final List<int[]> paths = new ArrayList<>(); // The entries of each ranked sentence.
  private final TreeSet<Detour> queue =
      new TreeSet<>(Comparator.comparingDouble(Detour::loss).thenComparingLong(Detour::number));
  private long detours;

  private Ranking(Trellis trellis, int wanted) {
    this.trellis = trellis;
    this.wanted = wanted;
  }

  /** Sentences of weight 0 are left out, so there may be fewer than k. */
  static List<RankedSentence> best(Trellis trellis, int k) {
    require(k >= 1, "The number of sentences k = %s must be at least 1", k);
    double sentences = 1;
    for (Candidates list : trellis.lists) {
      sentences *= list.erased() ? 1 : list.states().length;
    }
    require(
        Math.min(k, sentences) * (trellis.length() + OVERHEAD) <= MAX_STATES,
        "%s sentences of length %s are past the limit of k (N + %s) = %s; ask for fewer",
        k,
        trellis.length(),
        OVERHEAD,
        MAX_STATES);
    trellis.begin();
    trellis.extend(trellis.model.forward()::max);
    return new Ranking(trellis, k).run();
  }

  private List<RankedSentence> run() {
    List<RankedSentence> ranked = new ArrayList<>();
    ranked.add(complete(new int[trellis.length()], trellis.length(), 0));
    while (ranked.size() < wanted && !queue.isEmpty()) {
      Job.stopIfInterrupted();
      Detour detour = queue.first();
      queue.remove(detour);
      int[] path = paths.get(detour.parent()).clone();
      path[detour.position()] = detour.entry();
      ranked.add(complete(path, detour.position(), detour.loss()));
    }
    return List.copyOf(ranked);
  }

  /** Takes the best way back from a position, and queues each other way that it passes. */
  private RankedSentence complete(int[] path, int from, double loss) {
    int rank = paths.size();
    for (int j = from; trellis.previous(j) >= 0; j = trellis.previous(j)) {
      int earlier = trellis.previous(j);
      double[] ways = trellis.waysInto(j == path.length ? 0 : path[j], j);
      int best = Ties.first(ways);
      path[earlier] = best;
      for (int other = 0; other < ways.length; other++) {
        if (other != best && ways[other] > Double.NEGATIVE_INFINITY) {
          double furtherLoss = Math.max(0, ways[best] - ways[other]); // A tie may round below 0.
          offer(new Detour(loss + furtherLoss, detours++, rank, earlier, other));
        }
      }
    }
    paths.add(path);
    double logOdds = loss == 0 ? 0 : -loss;
    return new RankedSentence(Arrays.stream(trellis.states(path)).boxed().toList(), logOdds);
  }

  /** The queue keeps only as many as are still wanted after the sentence in hand. */
  private void offer(Detour detour) {
    queue.add(detour);
    if (queue.size() > wanted - (paths.size() + 1)) {
      queue.pollLast();
    }
  }
}
