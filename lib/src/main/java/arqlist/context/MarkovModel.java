package arqlist.context;

import static arqlist.internal.Checks.require;

import arqlist.context.Transitions.Row;
import arqlist.internal.Job;
import arqlist.internal.Ranges;
import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The paper's context: an immutable Markov chain on the states 0 to M - 1. */
public final class MarkovModel {
  private static final double TOLERANCE = 1e-9;

  private final double[] prior;
  private final Transitions transitions;
  private final Supplier<Steps> backward;
  private final List<String> notes;

  MarkovModel(double[] prior, Transitions transitions) {
    this(prior, transitions, List.of());
  }

  private MarkovModel(double[] prior, Transitions transitions, List<String> notes) {
    this.notes = List.copyOf(notes);
    this.prior = prior;
    this.transitions = transitions;
    backward = Suppliers.memoize(() -> new Steps(transitions.transposed()));
  }

  /**
   * The chain with the prior Pi and the matrix P, whose row i holds the probabilities after state
   * i.
   */
  public static MarkovModel of(double[] prior, double[][] transitions) {
    double[][] rows = checkedCopy(transitions);
    return ofTable(checkedCopy("the prior", prior, rows.length), rows);
  }

  /** The chain that starts in its stationary distribution, which must be unique. */
  public static MarkovModel of(double[][] transitions) {
    double[][] rows = checkedCopy(transitions);
    return ofTable(Stationary.of(rows), rows);
  }

  private static MarkovModel ofTable(double[] prior, double[][] table) {
    int[] everyState = IntStream.range(0, table.length).toArray();
    Row[] rows = new Row[table.length];
    Arrays.setAll(rows, from -> new Row(everyState, table[from], 0));
    return new MarkovModel(prior, Transitions.withoutBackoff(rows));
  }

  /**
   * A chain whose rows map the possible next states to their probabilities, and take only that
   * room.
   */
  public static MarkovModel sparse(double[] prior, List<Map<Integer, Double>> rows) {
    int states = rows.size();
    double[] start = checkedCopy("the prior", prior, states);
    Row[] checked = new Row[states];
    for (int from = 0; from < states; from++) {
      SortedMap<Integer, Double> row = new TreeMap<>(rows.get(from));
      row.keySet().forEach(to -> Ranges.state(to, states));
      double[] chances = checkedCopy("row " + from, Doubles.toArray(row.values()), row.size());
      checked[from] = new Row(Ints.toArray(row.keySet()), chances, 0);
    }
    return new MarkovModel(start, Transitions.withoutBackoff(checked));
  }

  /** The chain without context: each state has its probability, whatever came before. */
  public static MarkovModel memoryless(double... chances) {
    double[] prior = checkedCopy("the prior", chances, chances.length);
    Row[] rows = new Row[prior.length];
    Arrays.fill(rows, Row.NOTHING_SEEN);
    return new MarkovModel(prior, new Transitions(rows, prior));
  }

  private static double[][] checkedCopy(double[][] rows) {
    require(rows.length > 0, "The transition matrix has no rows; a model needs a state");
    double[][] copy = new double[rows.length][];
    Arrays.setAll(copy, i -> checkedCopy("row " + i, rows[i], rows.length));
    return copy;
  }

  /** Refuses anything but so many probabilities that sum to 1. */
  private static double[] checkedCopy(String name, double[] chances, int size) {
    int given = chances.length;
    require(given == size, "There are %s states, but %s has %s entries", size, name, given);
    String entry = "In " + name + ", an entry";
    for (double chance : chances) {
      Ranges.probability(entry, chance);
    }
    double sum = Arrays.stream(chances).sum();
    require(Math.abs(sum - 1) <= TOLERANCE, "The entries of %s sum to %s, not to 1", name, sum);
    return chances.clone();
  }

  /** The same chain with these {@link #notes}. */
  public MarkovModel withNotes(List<String> sentences) {
    return new MarkovModel(prior, transitions, sentences);
  }

  /** Sentences on where the chain came from, such as what was read from its file. */
  public List<String> notes() {
    return notes;
  }

  /** The number of states: M. */
  public int states() {
    return prior.length;
  }

  /** The probability that a sentence starts in this state: pi_i. */
  public double prior(int state) {
    Ranges.state(state, states());
    return prior[state];
  }

  /** The probability of one state after another: P_ij. */
  public double transition(int from, int to) {
    Ranges.state(from, states());
    Ranges.state(to, states());
    return transitions.probability(from, to);
  }

  /** The natural logarithm of the sentence weight pi(i0) P(i0,i1) P(i1,i2) and so on. */
  public double logWeight(int... sentence) {
    Ranges.sentenceLength(sentence.length);
    double log = Math.log(prior(sentence[0]));
    for (int j = 1; j < sentence.length; j++) {
      Ranges.state(sentence[j], states());
      log += transitions.log(sentence[j - 1], sentence[j]);
    }
    return log;
  }

  /** For decoders: the steps of a trellis, from one list to the next. */
  public Steps forward() {
    return new Steps(transitions);
  }

  /** For decoders: the steps from one list to the list before it. */
  public Steps backward() {
    return backward.get();
  }

  /** Draws one sentence of the chain. */
  public int[] sample(int length, long seed) {
    Ranges.sentenceLength(length);
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    int[] sentence = new int[length];
    sentence[0] = Transitions.pick(prior, random.nextDouble());
    for (int j = 1; j < length; j++) {
      Job.stopIfInterrupted();
      sentence[j] = transitions.next(sentence[j - 1], random.nextDouble());
    }
    return sentence;
  }

  @Override
  public String toString() {
    return "Markov model of " + states() + " states";
  }
}
