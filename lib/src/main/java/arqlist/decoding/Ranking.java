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

  private final Trellis trellis;
  private final TreeSet<Detour> queue =
      new TreeSet<>(Comparator.comparingDouble(Detour::loss).thenComparingLong(Detour::number));
  private final List<int[]> paths = new ArrayList<>();
  private final int wanted;
  private long detours;

  private record Detour(double loss, long number, int parent, int position, int entry) {}

  private Ranking(Trellis trellis, int wanted) {
    this.trellis = trellis;
    this.wanted = wanted;
  }

  /** Sentences of weight 0 are left out, so there may be fewer than k. */
  static List<RankedSentence> best(Trellis trellis, int k) {
    require(k >= 1, "The number of sentences k = %s must be at least 1", k);
    double all =
        Arrays.stream(trellis.lists)
            .mapToDouble(list -> list.erased() ? 1 : list.states().length)
            .reduce(1, (a, b) -> a * b);
    require(
        Math.min(k, all) * (trellis.length() + 20) <= MAX_STATES,
        "%s sentences of length %s are past the limit of k (N + 20) = %s; ask for fewer",
        k,
        trellis.length(),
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
    for (int j = from; trellis.before(j) >= 0; j = trellis.before(j)) {
      int earlier = trellis.before(j);
      double[] ways = trellis.ways(j == path.length ? 0 : path[j], j);
      path[earlier] = Trellis.first(ways);
      for (int i = 0; i < ways.length; i++) {
        if (i != path[earlier] && ways[i] > Double.NEGATIVE_INFINITY) {
          double extra = Math.max(0, ways[path[earlier]] - ways[i]);
          queue.add(new Detour(loss + extra, detours++, paths.size(), earlier, i));
          if (queue.size() >= wanted - paths.size()) {
            queue.pollLast();
          }
        }
      }
    }
    paths.add(path);
    return new RankedSentence(Arrays.stream(trellis.states(path)).boxed().toList(), 0 - loss);
  }
}
