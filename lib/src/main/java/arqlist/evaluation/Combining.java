package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.decoding.Receiver;
import arqlist.decoding.Receiver.Reply;
import arqlist.internal.Job;
import arqlist.internal.Ranges;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;

/**
 * A link whose {@link Receiver} keeps every copy, and asks again only while it is in doubt. If the
 * model and p are right, and the cap on a symbol's copies is not hit, the doubt bounds the error
 * rate.
 */
public record Combining(
    Codebook codebook, MarkovModel model, double p, double doubt, int maxCopies) {
  private static final int USUAL_MAX_COPIES = 64;

  /** Refuses values that a receiver would. */
  public Combining {
    Receiver.of(codebook, model, p, doubt, maxCopies);
  }

  /** The link that takes up to 64 copies of a symbol. */
  public static Combining of(Codebook codebook, MarkovModel model, double p, double doubt) {
    return new Combining(codebook, model, p, doubt, USUAL_MAX_COPIES);
  }

  /** The same link with another cap on the copies of a symbol, up to 1,000. */
  public Combining withMaxCopies(int maxCopies) {
    return new Combining(codebook, model, p, doubt, maxCopies);
  }

  /** A new receiver, to be fed the frames of one sentence. */
  public Receiver receiver() {
    return Receiver.of(codebook, model, p, doubt, maxCopies);
  }

  /**
   * Sends the states in sentences of N, each to a new receiver. The noise on a copy depends only on
   * its place, n, p and the seed. A sentence of probability 0 under the model is refused.
   */
  public Run send(int[] states, int sentenceLength, long seed) {
    return sendOver(p, states, sentenceLength, seed);
  }

  /** As {@link #send}, over a channel whose true p is not the one that the receiver believes. */
  public Run sendOver(double trueP, int[] states, int sentenceLength, long seed) {
    Ranges.probability("The true p", trueP);
    Sentences sentences = new Sentences(states.length, sentenceLength);
    int[] decoded = new int[states.length];
    short[] copies = new short[states.length];
    LongAdder capped = new LongAdder();
    long firstSeed = new SplittableRandom(seed).nextLong();
    sentences.forEach(
        "Combining",
        (start, end) -> {
          checkPossible(states, start, end);
          Receiver receiver = receiver();
          for (int i = start; i < end; i++) {
            Word word = codebook.codeword(states[i]);
            // Each symbol has its own stream of noise, whatever the others used of theirs.
            SplittableRandom noise = new SplittableRandom(firstSeed + ((long) i << 32));
            Reply reply;
            do {
              Job.stopIfInterrupted();
              reply = receiver.receive(transmit(word, trueP, noise));
              copies[i]++;
            } while (reply == Reply.AGAIN);
            if (reply == Reply.CAPPED) {
              capped.increment();
            }
          }
          System.arraycopy(receiver.sentence(), 0, decoded, start, end - start);
        });
    return new Run(
        decoded,
        sentences.perSymbol(i -> decoded[i] != states[i]),
        Estimators.copies(sentences.totals(i -> copies[i]), sentences.sizes(), maxCopies),
        capped.intValue());
  }

  private void checkPossible(int[] states, int start, int end) {
    require(
        model.logWeight(Arrays.copyOfRange(states, start, end)) > Double.NEGATIVE_INFINITY,
        "The sentence at symbol %s has probability 0 under the model, so no number of copies would make it likely. Smooth the model",
        start);
  }

  /** The word after a binary symmetric channel. */
  private static Word transmit(Word word, double p, SplittableRandom noise) {
    return Word.of(word.length(), bit -> word.get(bit) ^ (noise.nextDouble() < p));
  }

  /** The receiver's states, its errors and copies per symbol, and how often the cap stopped it. */
  @SuppressWarnings("ArrayRecordComponent") // States are an int[] everywhere.
  public record Run(int[] decoded, Estimate symbolErrors, Estimate transmissions, int capped) {
    /** The share of symbols that are wrong. */
    public double symbolErrorRate() {
      return symbolErrors.value();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Run run && parts().equals(run.parts());
    }

    @Override
    public int hashCode() {
      return parts().hashCode();
    }

    /** A record would compare its array by identity, and a list compares the states. */
    private List<Object> parts() {
      return List.of(Ints.asList(decoded), symbolErrors, transmissions, capped);
    }

    @Override
    public String toString() {
      return "Error rate " + symbolErrors + " at " + transmissions + " transmissions";
    }
  }
}
