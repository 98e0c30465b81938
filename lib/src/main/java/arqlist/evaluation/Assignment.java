package arqlist.evaluation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Searches for the mapping from states to codewords that suits a receiver best. */
public final class Assignment {
  private static final int ANNEALED_SYMBOLS = 128;
  private static final int RESTARTS = 2;
  private static final int GREEDY_CHOICES = 64;

  private Assignment() {}

  /**
   * A seeded local search for lists of radius d, for real alphabets. The 128 commonest states are
   * annealed so that those which swap easily in context lie apart. The others take, in turn, a word
   * with few used ones near it. It needs the code's words of weight d, and does not prove its
   * result the best.
   */
  public static Codebook search(LinearCode code, MarkovModel model, double p, long seed) {
    Ranges.probability("p", p);
    int d = code.minimumDistance();
    Number lightest =
        code.hasQuickWeights() ? code.weights().count(d) : code.wordsOfWeight(d).size();
    double sharingPairs = Math.pow((1 + lightest.doubleValue()) * (model.states() - 1), 2);
    // The lighter sentence loses, after an error that lands equally near both words.
    var confusion = new Annealing.Confusion(space -> space.shared, Math::min, true);
    return sharingPairs < Math.scalb(1e-9, code.dimension())
        ? Codebook.random(code, model.states(), seed) // No two random words will share a list.
        : anneal(code, model, p, seed, confusion);
  }

  /**
   * The same search for {@link Combining}. By Bhattacharyya's bound, one copy confuses sentences of
   * weights a and b at distance w with a chance of at most sqrt(ab) z^w, z = 2 sqrt(p (1 - p)).
   */
  public static Codebook forCombining(LinearCode code, MarkovModel model, double p, long seed) {
    Ranges.probability("p", p);
    double z = 2 * Math.sqrt(Math.max(1e-3, p * (1 - p)));
    var confusion =
        new Annealing.Confusion(space -> space.powers(z), (a, b) -> Math.sqrt(a * b), false);
    return model.states() * Math.pow((1 + z) / 2, code.length()) < 1e-6
        ? Codebook.random(code, model.states(), seed) // One copy tells random words apart.
        : anneal(code, model, p, seed, confusion);
  }

  private static Codebook anneal(
      LinearCode code, MarkovModel model, double p, long seed, Annealing.Confusion confusion) {
    int states = model.states();
    Codebook.random(code, states, seed); // It refuses a code that has too few words.
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    KeySpace space = new KeySpace(code, states, random);
    int[] order = IntStream.range(0, states).toArray();
    Ints.asList(order).sort(Comparator.comparingDouble(state -> -model.prior(state)));
    int annealed = Math.min(states, ANNEALED_SYMBOLS);
    // The cost needs noise to rank placements, and assumes that light errors are the likely ones.
    double noise = Math.max(1e-6, Math.min(0.5, p));
    double odds = Math.pow(noise / (1 - noise), code.minimumDistance());
    Annealing annealing =
        new Annealing(space, confusion, model, Arrays.copyOf(order, annealed), odds);
    long[] seeds = random.longs(RESTARTS).toArray();
    int[][] runs = new int[RESTARTS][];
    try (Job job = new Job("Searching for an assignment", RESTARTS)) {
      job.inParallel(
          RESTARTS,
          i -> runs[i] = annealing.run(RandomSource.XO_RO_SHI_RO_128_PP.create(seeds[i]), job));
    }
    int[] keys = Collections.min(Arrays.asList(runs), Comparator.comparingDouble(annealing::cost));
    placeRest(
        space, keys, annealed, Arrays.stream(order).mapToDouble(model::prior).toArray(), random);
    String[] codewords = new String[states];
    for (int rank = 0; rank < states; rank++) {
      codewords[order[rank]] = space.codeword(keys[rank]).toString();
    }
    return Codebook.of(code, List.of(codewords));
  }

  private static void placeRest(
      KeySpace space, int[] keys, int placed, double[] shares, UniformRandomProvider random) {
    double[] crowding = new double[space.size];
    for (int rank = 0; rank < shares.length; rank++) {
      Job.stopIfInterrupted();
      for (int choice = 0; rank >= placed && choice < GREEDY_CHOICES; choice++) {
        int other = random.nextInt(rank, keys.length);
        if (crowding[keys[other]] < crowding[keys[rank]]) {
          ArrayUtils.swap(keys, rank, other);
        }
      }
      for (int neighbour : space.neighbours) {
        crowding[keys[rank] ^ neighbour] += shares[rank];
      }
    }
  }

  /**
   * The codebook with the highest {@link Average#exact}, out of all there are. Adding one word to
   * every codeword changes nothing, so state 0 keeps the zero word. Only tiny cases are accepted.
   */
  public static Codebook exhaustive(
      LinearCode code, MarkovModel model, double p, Decoder decoder, int sentenceLength) {
    Ranges.sentenceLength(sentenceLength);
    int states = model.states();
    double codebooks =
        IntStream.range(1, states)
            .mapToDouble(i -> Math.pow(2, code.dimension()) - i)
            .reduce(1, (a, b) -> a * b);
    Link any = Link.of(Codebook.random(code, states, 0), model, p);
    Average.checkSize(any, sentenceLength, codebooks, "An exhaustive search");
    List<Word> words = code.codewords();
    IntFunction<Codebook> numbered =
        number -> {
          List<Word> unused = new ArrayList<>(words);
          List<String> chosen = new ArrayList<>(List.of(unused.remove(0).toString()));
          for (int rest = number; chosen.size() < states; rest /= unused.size() + 1) {
            chosen.add(unused.remove(rest % unused.size()).toString());
          }
          return Codebook.of(code, chosen);
        };
    Map<Map<String, Long>, Codebook> byShape = new LinkedHashMap<>();
    IntStream.range(0, (int) codebooks)
        .mapToObj(numbered)
        .forEach(book -> byShape.putIfAbsent(shape(book), book));
    List<Codebook> books = List.copyOf(byShape.values());
    double[] averages = new double[books.size()];
    Job.forEach(
        "Trying " + averages.length + " codebooks",
        averages.length,
        i -> averages[i] = Average.exact(Link.of(books.get(i), model, p), decoder, sentenceLength));
    return books.get(Logs.indexOfMax(averages));
  }

  /** All that the average depends on: how far the listed words lie from the word of each state. */
  private static Map<String, Long> shape(Codebook book) {
    Job.stopIfInterrupted();
    return Average.receivable(book, book.code().minimumDistance()).stream()
        .collect(groupingBy(word -> Arrays.toString(book.distances(word)), counting()));
  }
}
