package arqlist.evaluation.internal.noise;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Job;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** For a long frame with few flips: the link as it really runs, until the noise is a codeword. */
record LiteralNoise(LinearCode code, double p) implements Noise {
  private static final int STEPS_PER_WORD = 500;
  private static final int STEPS_PER_FLIP = 30;

  /** A rough cost, to set beside that of {@link MessageNoise}. */
  double stepsPerTransmission() {
    return STEPS_PER_WORD + STEPS_PER_FLIP * p * code.length();
  }

  @Override
  public Delivery draw(UniformRandomProvider random) {
    for (long transmissions = 1; ; transmissions++) {
      Job.stopIfInterrupted();
      Word pattern = transmit(random);
      if (code.contains(pattern)) {
        return new Delivery(pattern, transmissions);
      }
    }
  }

  /** Goes from flip to flip, so that the bits between them cost nothing. */
  private Word transmit(UniformRandomProvider random) {
    IntStream.Builder flips = IntStream.builder();
    double position = Geometric.failures(p, random);
    while (position < code.length()) {
      flips.add((int) position);
      position += Geometric.tries(p, random);
    }
    return Word.withOnes(code.length(), flips.build().toArray());
  }
}
