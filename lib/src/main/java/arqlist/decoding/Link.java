package arqlist.decoding;

import static arqlist.internal.Checks.require;

import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.internal.Job;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** All that a receiver knows: the codebook, the context model, the channel and the list radius. */
public final class Link {
  /** At p = 0 and p = 1 the log odds of a bit stop here, so that decoding gives the limit. */
  private static final double MAX_LOG_ODDS = 750;

  private static final long MAX_CACHED_BYTES = 64 << 20;

  private final Codebook codebook;
  private final MarkovModel model;
  private final double p;
  private final int radius;
  private final Candidates erasure;
  private final Map<Word, Candidates> lists = new ConcurrentHashMap<>();

  private Link(Codebook codebook, MarkovModel model, double p, int radius) {
    this.codebook = codebook;
    this.model = model;
    this.p = p;
    this.radius = radius;
    erasure = new Candidates(IntStream.range(0, model.states()).toArray(), null, true);
  }

  /** The link with crossover probability p and the paper's radius, d. */
  public static Link of(Codebook codebook, MarkovModel model, double p) {
    Ranges.probability("p", p);
    codebook.checkFits(model);
    return new Link(codebook, model, p, codebook.code().minimumDistance());
  }

  /** The same link with lists of another radius. */
  public Link withRadius(int radius) {
    require(radius >= 0, "A radius cannot be %s", radius);
    return new Link(codebook, model, p, radius);
  }

  /** The codeword of each state. */
  public Codebook codebook() {
    return codebook;
  }

  /** The context model. */
  public MarkovModel model() {
    return model;
  }

  /** The channel's crossover probability. */
  public double p() {
    return p;
  }

  /** The radius of the lists. */
  public int radius() {
    return radius;
  }

  /** The states whose codewords lie within the radius of a received one, ascending. */
  public int[] list(Word received) {
    Candidates list = candidates(received);
    return list.erased() ? new int[0] : list.states().clone();
  }

  /** The probability of each list entry, by context and channel. */
  public Posterior posterior(List<Word> received) {
    return new Posterior(trellis(received, true));
  }

  /** The k sentences with the highest context weight times channel likelihood, best first. */
  public List<RankedSentence> best(List<Word> received, int k) {
    return Ranking.best(trellis(received, true), k);
  }

  /** Section V's assumption: whether a sentence outweighs every other in its own lists. */
  public boolean meetsAssumption(int... sentence) {
    if (model.logWeight(sentence) == Double.NEGATIVE_INFINITY) {
      return false;
    }
    List<RankedSentence> best = Ranking.best(trellis(codebook.encode(sentence), false), 2);
    return best.get(0).states().equals(Arrays.stream(sentence).boxed().toList())
        && (best.size() == 1 || best.get(1).logOdds() < -Trellis.TIE);
  }

  Trellis trellis(List<Word> received, boolean weighChannel) {
    Candidates[] columns = new Candidates[received.size()];
    int j = 0;
    for (Word word : received) {
      Candidates list = candidates(word);
      columns[j++] = weighChannel ? list : new Candidates(list.states(), null, list.erased());
    }
    return new Trellis(model, columns);
  }

  private Candidates candidates(Word received) {
    Candidates list = lists.get(received);
    if (list == null) {
      list = scan(received);
      long bytes = 150 + received.length() / 8 + (list.erased() ? 0 : 12L * list.states().length);
      if (lists.size() * bytes > MAX_CACHED_BYTES) {
        lists.clear();
      }
      lists.put(received, list);
    }
    return list;
  }

  private Candidates scan(Word received) {
    Job.stopIfInterrupted();
    int[] distances = codebook.distances(received);
    int[] states =
        IntStream.range(0, distances.length).filter(i -> distances[i] <= radius).toArray();
    if (states.length == 0) {
      return erasure;
    }
    double logOdds = Math.max(-MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, Math.log(p / (1 - p))));
    return new Candidates(
        states, Arrays.stream(states).mapToDouble(i -> distances[i] * logOdds).toArray(), false);
  }

  @Override
  public String toString() {
    return model.states() + " states on " + codebook.code() + ", p = " + p + ", radius " + radius;
  }
}
