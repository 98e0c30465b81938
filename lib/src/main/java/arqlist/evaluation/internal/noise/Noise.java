package arqlist.evaluation.internal.noise;

import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws the error pattern of the transmission that ARQ accepts: noise, given that it is a codeword.
 * There are four ways, all exact, which suit different codes. Threads may share each.
 */
public interface Noise {
  /** The pattern that was accepted, and the transmissions up to and including it. */
  record Delivery(Word pattern, double transmissions) {}

  /** The delivery of one frame. */
  Delivery draw(UniformRandomProvider random);

  /** The quickest way to draw so many patterns. Refuses a run that would take too long. */
  static Noise of(LinearCode code, double p, int draws) {
    if (SyndromeNoise.suits(code, p)) {
      return new SyndromeNoise(code, p);
    }
    if (TableNoise.suits(code)) {
      return new TableNoise(code, p);
    }
    MessageNoise byMessage = new MessageNoise(code, p);
    byMessage.checkWork(draws);
    LiteralNoise literal = new LiteralNoise(code, p);
    return literal.stepsPerTransmission() < byMessage.stepsPerTransmission() ? literal : byMessage;
  }

  /** Refuses a link that delivers nothing. */
  static void checkDelivers(double logAccepted, LinearCode code, double p) {
    require(
        logAccepted > Double.NEGATIVE_INFINITY,
        "At p = %s no frame of %s ever arrives as a codeword; use a lower p",
        p,
        code.name());
  }
}
