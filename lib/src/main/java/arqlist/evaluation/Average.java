package arqlist.evaluation;

import static arqlist.internal.Checks.refusal;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.internal.noise.Noise;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Section V's P_average: the probability that a sentence drawn from the model is decoded whole. */
public final class Average {
  private static final double MAX_STEPS = 2e10;
  private static final int STEPS_PER_LIST = 60;
  private static final int STEPS_PER_LISTED_WORD = 200;
  private static final int SENTENCES_PER_PART = 2048;

  private final Link link;
  private final Decoder decoder;
  private final int length;
  private final List<Word> receivable;
  private final double logAccepted;

  private Average(Link link, Decoder decoder, int length) {
    this.link = link;
    this.decoder = decoder;
    this.length = length;
    logAccepted = arq(link).logAccepted();
    receivable = receivable(link.codebook(), link.radius());
  }

  /** The words in some state's list. Any other received word is an erasure, and so an error. */
  static List<Word> receivable(Codebook book, int radius) {
    return IntStream.range(0, book.size())
        .boxed()
        .flatMap(state -> book.code().list(book.codeword(state), radius).stream())
        .distinct()
        .toList();
  }

  /**
   * The exact average for sentences of N words. The paper sums over ordered sent sentences. Summing
   * instead over received sentences, each decoded once, gives the same value for any decoder in
   * about 2^(kN) N L^2 steps. More than 2 x 10^10 steps are refused.
   */
  public static double exact(Link link, Decoder decoder, int sentenceLength) {
    Ranges.sentenceLength(sentenceLength);
    if (decoder == Decoder.ARQ) {
      return Math.exp(sentenceLength * logIntact(arq(link)));
    }
    checkSize(link, sentenceLength, 1, "The exact average");
    return new Average(link, decoder, sentenceLength).sum();
  }

  /** The log of 1 - P_e^ARQ, in the form that does not cancel. */
  private static double logIntact(Arq arq) {
    if (arq.errorRate() < 0.5) {
      return Math.log1p(-arq.errorRate());
    }
    return arq.logCorrect() - arq.logAccepted();
  }

  private static Arq arq(Link link) {
    Arq arq = Arq.of(link.codebook().code(), link.p());
    Noise.checkDelivers(arq.logAccepted(), link.codebook().code(), link.p());
    return arq;
  }

  /** Refuses if so many averages on links like this one cannot finish. */
  static void checkSize(Link link, int length, double averages, String work) {
    LinearCode code = link.codebook().code();
    int states = link.model().states();
    double list = code.weights().listSize(link.radius()).doubleValue();
    double words = Math.min(Math.pow(2, code.dimension()), states * list);
    double usedInList = Math.min(states, list);
    double decoding = Math.pow(words, length) * length * (usedInList * usedInList + STEPS_PER_LIST);
    double listing = words * states + STEPS_PER_LISTED_WORD * states * list;
    double steps = averages * (decoding + listing);
    if (steps > MAX_STEPS) {
      String each = String.format(Locale.ROOT, " for each of %.3g codebooks", averages);
      String about = String.format(Locale.ROOT, "about %.0e", steps);
      throw refusal(
          "%s for %s states on %s with N = %s goes through %.0f^%s received sentences%s: %s steps, past the limit of 2e10. Use a smaller case, or Simulation.send",
          work,
          states,
          code.name(),
          length,
          words,
          length,
          averages == 1 ? "" : each,
          Double.isFinite(steps) ? about : "over 1e308");
    }
  }

  private double sum() {
    long sentences = Math.round(Math.pow(receivable.size(), length));
    double[] parts = new double[(int) ((sentences - 1) / SENTENCES_PER_PART + 1)];
    Job.forEach(
        "Decoding " + sentences + " sentences",
        parts.length,
        part -> {
          long first = (long) part * SENTENCES_PER_PART;
          parts[part] =
              LongStream.range(first, Math.min(sentences, first + SENTENCES_PER_PART))
                  .mapToDouble(this::chanceOfBeingRight)
                  .sum();
        });
    return Math.min(1, Arrays.stream(parts).sum());
  }

  /**
   * The probability that the received sentence r has this number, and that its decoding s was sent:
   * the weight of s, times the product over j of P(r_j | s_j) / (P_c + P_ue).
   */
  private double chanceOfBeingRight(long number) {
    List<Word> received = numbered(number);
    int[] sent = decoder.decode(link, received);
    double log = link.model().logWeight(sent);
    for (int j = 0; j < length; j++) {
      Word word = link.codebook().codeword(sent[j]);
      log += Logs.pattern(word.length(), word.distance(received.get(j)), link.p()) - logAccepted;
    }
    return Math.exp(log);
  }

  /** The number has a digit for each position, which picks one of the receivable words. */
  private List<Word> numbered(long number) {
    List<Word> sentence = new ArrayList<>(length);
    long rest = number;
    for (int j = 0; j < length; j++) {
      sentence.add(receivable.get((int) (rest % receivable.size())));
      rest /= receivable.size();
    }
    return sentence;
  }
}
