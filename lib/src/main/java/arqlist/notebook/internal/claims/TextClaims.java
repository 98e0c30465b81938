package arqlist.notebook.internal.claims;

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
import arqlist.evaluation.Simulation;
import arqlist.input.TextFile;

/**
 * Compares receivers with ideal selection on English. The model is trained on 70% of the sample
 * text, and the rest is sent.
 */
final class TextClaims {
  private static final String TEXT = TextFile.sample();
  private static final int SPLIT = (int) (0.7 * TEXT.length());
  private static final TextSource SOURCE = TextSource.characters(TEXT.substring(0, SPLIT));
  private static final MarkovModel MODEL = SOURCE.model();
  private static final int[] SENT = SOURCE.encode(TEXT.substring(SPLIT));
  private static final LinearCode CODE = Codes.hamming(4);
  private static final Codebook RANDOM = Codebook.random(CODE, MODEL.states(), 1);
  private static final Arq ARQ = Arq.of(CODE, 0.1);
  private static final double IDEAL = ARQ.errorRateWithList();

  static Claim decoding() {
    double clda = errors(RANDOM, Decoder.CLDA);
    double map = errors(RANDOM, Decoder.CHANNEL_AWARE);
    String ours = Claim.with("CLDA {}; MAP decoding {}; plain ARQ {}", clda, map, ARQ.errorRate());
    return besideIdeal("random mapping", "out of CLDA's reach here", clda > 1.5 * IDEAL, ours);
  }

  static Claim assignment() {
    double clda = errors(Assignment.search(CODE, MODEL, 0.1, 1), Decoder.CLDA);
    return besideIdeal(
        "optimised mapping", "reached", clda < 1.2 * IDEAL, Claim.with("CLDA {}", clda));
  }

  static Claim combining() {
    Combining.Run run = Combining.of(RANDOM, MODEL, 0.1, 1e-3).send(SENT, 20, 1);
    double errors = run.symbolErrorRate();
    String ours =
        Claim.with("Chase combining {} at {} transmissions", errors, run.transmissions().value());
    return besideIdeal("rejected frames kept", "no limit", errors < IDEAL / 10, ours);
  }

  private static Claim besideIdeal(String setting, String verdict, boolean stands, String ours) {
    String text = "Ideal selection on English, [15,11] Hamming code, p = 0.1, " + setting;
    String stated = Claim.with("{} at {} transmissions", IDEAL, ARQ.transmissions());
    return Claim.recorded(verdict, text, stated, stands, ours);
  }

  private static double errors(Codebook book, Decoder decoder) {
    return Simulation.send(Link.of(book, MODEL, 0.1), decoder, SENT, 20, 1).symbolErrorRate();
  }
}
