package arqlist.internal.claims;

import arqlist.arq.Arq;
import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.context.TextSource;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.Assignment;
import arqlist.evaluation.Combining;
import arqlist.evaluation.Estimate;
import arqlist.evaluation.Simulation;
import arqlist.evaluation.StrictArq;
import arqlist.input.TextFile;
import arqlist.internal.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Our findings on English characters: trained on 70% of the sample text, tested on the rest. */
final class TextClaims {
  private static final int SENTENCE_LENGTH = 20;
  private static final long SEED = 1;
  private static final String TEXT = TextFile.sample();
  private static final int SPLIT = (int) (0.7 * TEXT.length());
  private static final TextSource SOURCE = TextSource.characters(TEXT.substring(0, SPLIT));
  private static final MarkovModel MODEL = SOURCE.model();
  private static final int[] TEST = SOURCE.encode(TEXT.substring(SPLIT));
  private static final LinearCode HAMMING = Codes.hamming(4);
  private static final LinearCode REED_MULLER = Codes.reedMuller(2, 4);
  private static final Arq ARQ = Arq.of(HAMMING, 0.1);

  private TextClaims() {}

  static List<Claim> decoding() {
    Codebook book = Codebook.random(HAMMING, MODEL.states(), SEED);
    Estimate clda = errors(book, 0.1, Decoder.CLDA, 3);
    Estimate arq = errors(book, 0.1, Decoder.ARQ, 3);
    Estimate aware = errors(book, 0.1, Decoder.CHANNEL_AWARE, 3);
    return List.of(
        Claim.recorded(
            "out of CLDA's reach here",
            "Proposition 2's error rate with lists, on English: Hamming(4), random codewords, p = 0.1",
            Numbers.roughly(ARQ.errorRateWithList()),
            clda.low() > 1.1 * ARQ.errorRateWithList(),
            Claim.with("CLDA {}; plain ARQ {}", clda.value(), arq.value())),
        Claim.target(
            "channel-aware decoding on that link",
            "below plain ARQ",
            aware.high() < arq.low(),
            Numbers.roughly(aware.value())),
        lowNoise("random", book, Codebook.random(REED_MULLER, MODEL.states(), SEED)));
  }

  static List<Claim> assignment() {
    Codebook hamming = Assignment.search(HAMMING, MODEL, 0.1, SEED);
    Codebook reedMuller = Assignment.search(REED_MULLER, MODEL, 0.1, SEED);
    double limit = 1.1 * ARQ.errorRateWithList();
    double clda = errors(hamming, 0.1, Decoder.CLDA, 3).value();
    double aware = errors(hamming, 0.1, Decoder.CHANNEL_AWARE, 3).value();
    StrictArq strict = StrictArq.of(hamming, 0.1, TEST);
    Estimate narrow = errors(reedMuller, 0.1, Decoder.CHANNEL_AWARE, 20);
    return List.of(
        Claim.target(
            "searched codewords come within 10% of the floor, Hamming(4), p = 0.1",
            "at most " + Numbers.roughly(limit),
            Math.max(clda, aware) <= limit,
            Claim.with("CLDA {}; channel-aware {}", clda, aware)),
        Claim.holding(
            "Strict ARQ on those codewords, with no context",
            Claim.with(
                "far below the floor, {} at {}", ARQ.errorRateWithList(), ARQ.transmissions()),
            strict.errorRate() < ARQ.errorRateWithList() / 10,
            Claim.with("{} at {} transmissions", strict.errorRate(), strict.transmissions())),
        Claim.target(
            "searched codewords, channel-aware, RM(2,4), p = 0.1",
            "at most 0.003",
            narrow.value() <= 0.003,
            Numbers.format(narrow)),
        lowNoise("searched", hamming, reedMuller));
  }

  static List<Claim> combining() {
    return List.of(
        combining("random", Codebook.random(HAMMING, MODEL.states(), SEED), 1e-3, 4e-4, 1.9),
        combining("searched", Assignment.forCombining(HAMMING, MODEL, 0.1, SEED), 3e-4, 1e-4, 1.5));
  }

  private static Claim combining(
      String kind, Codebook book, double doubt, double errors, double transmissions) {
    Combining.Run run = Combining.of(book, MODEL, 0.1, doubt).send(text(5), SENTENCE_LENGTH, SEED);
    return Claim.target(
        Numbers.fill("combining, {} codewords of Hamming(4), p = 0.1, doubt {}", kind, doubt),
        Numbers.fill("at most {} at {} transmissions", errors, transmissions),
        run.symbolErrorRate() <= errors && run.transmissions().value() <= transmissions,
        Numbers.format(run.symbolErrors()) + Claim.with(" at {}", run.transmissions().value()));
  }

  private static Claim lowNoise(String kind, Codebook... books) {
    List<Estimate> aware =
        Stream.of(books).map(book -> errors(book, 0.01, Decoder.CHANNEL_AWARE, 3)).toList();
    List<Estimate> arq = Stream.of(books).map(book -> errors(book, 0.01, Decoder.ARQ, 3)).toList();
    return Claim.target(
        "channel-aware at p = 0.01, " + kind + " codewords of Hamming(4) and RM(2,4)",
        "no worse than plain ARQ",
        IntStream.range(0, books.length).allMatch(i -> aware.get(i).low() <= arq.get(i).value()),
        Numbers.fill(
            "{} and {} errors in {} symbols; plain ARQ {} and {}",
            aware.get(0).total(),
            aware.get(1).total(),
            aware.get(0).trials(),
            arq.get(0).total(),
            arq.get(1).total()));
  }

  private static Estimate errors(Codebook book, double p, Decoder decoder, int passes) {
    return Simulation.send(Link.of(book, MODEL, p), decoder, text(passes), SENTENCE_LENGTH, SEED)
        .symbolErrors();
  }

  /** The test part so many times over. Each pass meets fresh noise, which narrows the interval. */
  private static int[] text(int passes) {
    return IntStream.range(0, passes * TEST.length).map(i -> TEST[i % TEST.length]).toArray();
  }
}
