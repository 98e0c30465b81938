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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the best of all codebooks in which state 0 has the zero word. */
final class ExhaustiveSearch {
  private ExhaustiveSearch() {}

  static Codebook best(LinearCode code, MarkovModel model, double p, Decoder decoder, int length) {
    int states = model.states();
    double codebooks = 1;
    for (int used = 1; used < states; used++) {
      codebooks *= Math.pow(2, code.dimension()) - used;
    }
    Link any = Link.of(Codebook.random(code, states, 0), model, p);
    Average.checkSize(any, length, codebooks, "An exhaustive search");

    List<Codebook> books = oneOfEachShape(code, states, (int) codebooks);
    double[] averages = new double[books.size()];
    Job.forEach(
        "Trying " + books.size() + " codebooks",
        books.size(),
        i -> averages[i] = Average.exact(Link.of(books.get(i), model, p), decoder, length));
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

  /** All that the average depends on: how far the listed words lie from the word of each state. */
  private static Map<String, Long> shape(Codebook book) {
    return Average.receivable(book, book.code().minimumDistance()).stream()
        .collect(groupingBy(word -> Arrays.toString(book.distances(word)), counting()));
  }
}
