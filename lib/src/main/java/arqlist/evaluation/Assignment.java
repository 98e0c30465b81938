package arqlist.evaluation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.internal.assignment.Confusion;
import arqlist.evaluation.internal.assignment.LocalSearch;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Searches for the mapping from states to codewords that suits a receiver best. */
public final class Assignment {
  // Where random codewords are confused this seldom, a search has nothing to gain.
  private static final double NEGLIGIBLE_SHARED_LISTS = 1e-9;
  private static final double NEGLIGIBLE_CONFUSIONS = 1e-6;

  // Without noise every mapping would cost nothing, so p (1 - p) is taken to be at least this.
  private static final double LEAST_BIT_VARIANCE = 1e-3;

  private Assignment() {}

  /**
   * A seeded local search for lists of radius d, for real alphabets. The 128 commonest states are
   * annealed so that those which swap easily in context lie apart. The others take, in turn, a word
   * with few used ones near it. It needs the code's words of weight d, and does not prove its
   * result the best.
   */
  public static Codebook search(LinearCode code, MarkovModel model, double p, long seed) {
    Ranges.probability("p", p);
    // Two random words share a list of L entries with a probability of at most L^2 / 2^k.
    double sharedLists =
        Math.scalb(Math.pow(listSize(code) * (model.states() - 1), 2), -code.dimension());
    if (sharedLists < NEGLIGIBLE_SHARED_LISTS) {
      return Codebook.random(code, model.states(), seed);
    }
    return LocalSearch.against(new Confusion.OfLists(), code, model, p, seed);
  }

  private static double listSize(LinearCode code) {
    int d = code.minimumDistance();
    if (code.hasQuickWeights()) {
      return 1 + code.weights().count(d).doubleValue();
    }
    return 1 + code.wordsOfWeight(d).size();
  }

  /**
   * The same search for {@link Combining}. By Bhattacharyya's bound, one copy confuses sentences of
   * weights a and b at distance w with a probability of at most sqrt(ab) z^w, z = 2 sqrt(p (1 -
   * p)).
   */
  public static Codebook forCombining(LinearCode code, MarkovModel model, double p, long seed) {
    Ranges.probability("p", p);
    double z = 2 * Math.sqrt(Math.max(LEAST_BIT_VARIANCE, p * (1 - p)));
    // For two random words, z^w has the mean ((1 + z) / 2)^n.
    double confusions = model.states() * Math.pow((1 + z) / 2, code.length());
    if (confusions < NEGLIGIBLE_CONFUSIONS) {
      return Codebook.random(code, model.states(), seed);
    }
    return LocalSearch.against(new Confusion.OfCombining(z), code, model, p, seed);
  }

  /**
   * The codebook with the highest {@link Average#exact}, out of all there are. Adding one word to
   * every codeword changes nothing, so state 0 keeps the zero word. Only tiny cases are accepted.
   */
  public static Codebook exhaustive(
      LinearCode code, MarkovModel model, double p, Decoder decoder, int sentenceLength) {
    Ranges.sentenceLength(sentenceLength);
    int states = model.states();
    double codebooks = 1;
    for (int used = 1; used < states; used++) {
      codebooks *= Math.pow(2, code.dimension()) - used;
    }
    Link any = Link.of(Codebook.random(code, states, 0), model, p);
    Average.checkSize(any, sentenceLength, codebooks, "An exhaustive search");

    List<Codebook> books = oneOfEachShape(code, states, (int) codebooks);
    double[] averages = new double[books.size()];
    Job.forEach(
        "Trying " + books.size() + " codebooks",
        books.size(),
        i -> averages[i] = Average.exact(Link.of(books.get(i), model, p), decoder, sentenceLength));
    return books.get(Logs.indexOfMax(averages));
  }

  private static List<Codebook> oneOfEachShape(LinearCode code, int states, int codebooks) {
    Map<Map<String, Long>, Codebook> byShape = new LinkedHashMap<>();
    for (int number = 0; number < codebooks; number++) {
      Job.stopIfInterrupted();
      Codebook book = numbered(number, code, states);
      byShape.putIfAbsent(shape(book), book);
    }
    return List.copyOf(byShape.values());
  }

  /** The number has a digit for each state after the first, which picks among the unused words. */
  private static Codebook numbered(int number, LinearCode code, int states) {
    List<Word> unused = new ArrayList<>(code.codewords());
    List<String> chosen = new ArrayList<>();
    chosen.add(unused.remove(0).toString());
    int rest = number;
    while (chosen.size() < states) {
      int choices = unused.size();
      chosen.add(unused.remove(rest % choices).toString());
      rest /= choices;
    }
    return Codebook.of(code, chosen);
  }

  /** A codebook's average depends only on the distances from the listed words to each state's. */
  private static Map<String, Long> shape(Codebook book) {
    return Average.receivable(book, book.code().minimumDistance()).stream()
        .collect(groupingBy(word -> Arrays.toString(book.distances(word)), counting()));
  }
}
