package arqlist.notebook;

import arqlist.arq.Arq;
import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.context.TextSource;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.Assignment;
import arqlist.evaluation.Estimate;
import arqlist.evaluation.Simulation;
import arqlist.input.TextFile;
import arqlist.internal.text.Numbers;
import arqlist.notebook.Claim.Verdict;
import java.util.List;
import java.util.stream.IntStream;

/** Our findings on English characters: trained on 70% of the sample text, tested on the rest. */
final class TextClaims {
  private static final int SENTENCE_LENGTH = 20;
  private static final long SEED = 1;
  private static final int PASSES = 3;

  private final MarkovModel model;
  private final int[] test;
  private final List<LinearCode> codes = List.of(Codes.hamming(4), Codes.reedMuller(2, 4));

  TextClaims() {
    String text = TextFile.sample();
    int split = (int) (0.7 * text.length());
    TextSource source = TextSource.characters(text.substring(0, split));
    model = source.model();
    test = source.encode(text.substring(split));
  }

  List<Claim> decoding() {
    Codebook book = Codebook.random(codes.get(0), model.states(), SEED);
    double floor = Arq.of(book.code(), 0.1).errorRateWithList();
    Estimate clda = errors(book, 0.1, Decoder.CLDA);
    Estimate arq = errors(book, 0.1, Decoder.ARQ);
    Estimate aware = errors(book, 0.1, Decoder.CHANNEL_AWARE);
    return List.of(
        new Claim(
            "Proposition 2's error rate with lists, on English: Hamming(4), random codewords, p = 0.1",
            Claim.figures(floor),
            "CLDA " + Claim.figures(clda.value()) + "; plain ARQ " + Claim.figures(arq.value()),
            clda.low() > 1.1 * floor ? Verdict.OUT_OF_REACH : Verdict.HOLDS,
            Verdict.OUT_OF_REACH),
        Claim.target(
            "Ours: channel-aware decoding on that link",
            "below plain ARQ",
            aware.high() < arq.low(),
            Claim.figures(aware.value())),
        lowNoise(
            "random",
            codes.stream().map(code -> Codebook.random(code, model.states(), SEED)).toList()));
  }

  List<Claim> assignment() {
    List<Codebook> books =
        codes.stream().map(code -> Assignment.search(code, model, 0.1, SEED)).toList();
    double limit = 1.1 * Arq.of(codes.get(0), 0.1).errorRateWithList();
    double clda = errors(books.get(0), 0.1, Decoder.CLDA).value();
    double aware = errors(books.get(0), 0.1, Decoder.CHANNEL_AWARE).value();
    Estimate reedMuller = errors(books.get(1), 0.1, Decoder.CHANNEL_AWARE, 50);
    return List.of(
        Claim.target(
            "Ours: searched codewords come within 10% of the floor, Hamming(4), p = 0.1",
            "at most " + Claim.figures(limit),
            Math.max(clda, aware) <= limit,
            "CLDA " + Claim.figures(clda) + "; channel-aware " + Claim.figures(aware)),
        Claim.target(
            "Ours: searched codewords, channel-aware, RM(2,4), p = 0.1",
            "at most 0.003",
            reedMuller.value() <= 0.003,
            Claim.figures(reedMuller.value())
                + ", with the 95% interval "
                + Claim.figures(reedMuller.low())
                + " to "
                + Claim.figures(reedMuller.high())),
        lowNoise("searched", books));
  }

  private Claim lowNoise(String kind, List<Codebook> books) {
    List<Estimate> aware =
        books.stream().map(book -> errors(book, 0.01, Decoder.CHANNEL_AWARE)).toList();
    List<Estimate> arq = books.stream().map(book -> errors(book, 0.01, Decoder.ARQ)).toList();
    return Claim.target(
        "Ours: channel-aware at p = 0.01, " + kind + " codewords of Hamming(4) and RM(2,4)",
        "no worse than plain ARQ",
        IntStream.range(0, books.size()).allMatch(i -> aware.get(i).low() <= arq.get(i).value()),
        Numbers.fill(
            "{} and {} errors in {} symbols; plain ARQ {} and {}",
            aware.get(0).total(),
            aware.get(1).total(),
            aware.get(0).trials(),
            arq.get(0).total(),
            arq.get(1).total()));
  }

  private Estimate errors(Codebook book, double p, Decoder decoder) {
    return errors(book, p, decoder, PASSES);
  }

  /** Sends the test part so many times, with fresh noise, to narrow the interval. */
  private Estimate errors(Codebook book, double p, Decoder decoder, int passes) {
    int[] symbols =
        IntStream.range(0, passes * test.length).map(i -> test[i % test.length]).toArray();
    return Simulation.send(Link.of(book, model, p), decoder, symbols, SENTENCE_LENGTH, SEED)
        .symbolErrors();
  }
}
