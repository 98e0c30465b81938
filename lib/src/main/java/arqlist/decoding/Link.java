package arqlist.decoding;

import static arqlist.internal.Checks.require;

import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.internal.Job;
import arqlist.internal.Ranges;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * All that a receiver knows: the codebook, the context model, the channel and the list radius. It
 * keeps up to 64 MB of the lists that it has found. Threads may share it.
 */
public final class Link {
  /** At p = 0 and p = 1 the log odds of a bit stop here, so that decoding gives the limit. */
  private static final double MAX_LOG_ODDS = 750;

  private static final long MAX_CACHED_BYTES = 64 << 20;

  private final Codebook codebook;
  private final MarkovModel model;
  private final double p;
  private final int radius;
  private final Candidates erasure;
  private final ListCache lists = new ListCache(MAX_CACHED_BYTES, this::findList);

  private Link(Codebook codebook, MarkovModel model, double p, int radius) {
    this.codebook = codebook;
    this.model = model;
    this.p = p;
    this.radius = radius;
    erasure = Candidates.erasure(model.states());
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
    Candidates list = lists.get(received);
    return list.erased() ? new int[0] : list.states().clone();
  }

  /** The probability of each list entry, by context and channel. */
  public Posterior posterior(List<Word> received) {
    return new Posterior(byContextAndChannel(received));
  }

  /** The k sentences with the highest context weight times channel likelihood, best first. */
  public List<RankedSentence> best(List<Word> received, int k) {
    return Ranking.best(byContextAndChannel(received), k);
  }

  /** Section V's assumption: whether a sentence outweighs every other in its own lists. */
  public boolean meetsAssumption(int... sentence) {
    if (model.logWeight(sentence) == Double.NEGATIVE_INFINITY) {
      return false;
    }
    List<RankedSentence> best = Ranking.best(byContext(codebook.encode(sentence)), 2);
    boolean comesFirst = best.get(0).states().equals(Arrays.stream(sentence).boxed().toList());
    boolean isTied = best.size() > 1 && best.get(1).logOdds() >= -Ties.TOLERANCE;
    return comesFirst && !isTied;
  }

  /** The trellis of the paper, in which every entry of a list fits the received word alike. */
  Trellis byContext(List<Word> received) {
    return trellis(received, word -> lists.get(word).withoutChannel());
  }

  Trellis byContextAndChannel(List<Word> received) {
    return trellis(received, lists::get);
  }

  private Trellis trellis(List<Word> received, Function<Word, Candidates> list) {
    Candidates[] columns = new Candidates[received.size()];
    int j = 0;
    for (Word word : received) {
      columns[j++] = list.apply(word);
    }
    return new Trellis(model, columns);
  }

  /** A state at the distance w has the likelihood (p / (1-p))^w, up to a constant. */
  private Candidates findList(Word received) {
    Job.stopIfInterrupted();
    int[] distances = codebook.distances(received);
    int[] states =
        IntStream.range(0, distances.length).filter(i -> distances[i] <= radius).toArray();
    if (states.length == 0) {
      return erasure;
    }
    double logOdds = Doubles.constrainToRange(Math.log(p / (1 - p)), -MAX_LOG_ODDS, MAX_LOG_ODDS);
    double[] logLikelihoods =
        Arrays.stream(states).mapToDouble(i -> distances[i] * logOdds).toArray();
    return Candidates.weighed(states, logLikelihoods);
  }

  @Override
  public String toString() {
    return model.states() + " states on " + codebook.code() + ", p = " + p + ", radius " + radius;
  }
}
