package arqlist.book;

import static arqlist.English.MODEL;
import static arqlist.English.SOURCE;
import static arqlist.English.SPLIT;
import static arqlist.English.TEXT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import arqlist.arq.Arq;
import arqlist.arq.ArqBounds;
import arqlist.code.LinearCode;
import arqlist.context.ByteModel;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.FrameCheck;
import arqlist.decoding.Link;
import arqlist.evaluation.Assignment;
import arqlist.evaluation.Combining;
import arqlist.evaluation.Screening;
import arqlist.evaluation.Simulation;
import arqlist.input.CodeSpec;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The results that the "Things to try" of chapters 9 to 13 and 15 state. Each test makes its
 * chapter's library calls, some on a shorter message or with fewer drawn errors.
 */
class LaterExercisesTest {
  private static final int[] SENT = SOURCE.encode(TEXT.substring(SPLIT));
  private static final LinearCode HAMMING = CodeSpec.code("Hamming(4)");
  private static final String SHORT_FRAME = "CRC-8/SMBUS(8 bytes)";
  private static final int N = 20;
  private static final int DRAWS = 1000;

  @Test
  void chapter9AnEthernetFrameHasDistance4() {
    assertThat(CodeSpec.code("CRC-32(12112)").minimumDistance()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BCH(127,64)", "CRC-64/XZ(512)"})
  void chapter9AVeryLargeCodeHasOnlyBounds(String code) {
    assertThat(ArqBounds.of(CodeSpec.weightBounds(code, 0.01), 0.01).errorRate().isExact())
        .isFalse();
  }

  @Test
  void chapter10CldaMiscorrectsWherePlainArqIsNearlyFreeOfErrors() {
    Link link = Link.of(random(HAMMING, 1), MODEL, 0.01);
    assertThat(Simulation.send(link, Decoder.ARQ, SENT, N, 1).symbolErrorRate()).isLessThan(1e-4);
    assertThat(Simulation.send(link, Decoder.CLDA, SENT, N, 1).spoiled().value())
        .isBetween(0.015, 0.025);
  }

  @Test
  void chapter11OnTheHammingCodeCldaComesWithinATenthOfIdealSelection() {
    assertThat(cldaErrors(Assignment.search(HAMMING, MODEL, 0.1, 1), 1))
        .isCloseTo(Arq.of(HAMMING, 0.1).errorRateWithList(), withinPercentage(10));
  }

  @Test
  void chapter11AnotherSeedFavoursTheOptimisedMappingToo() {
    LinearCode code = CodeSpec.code("RM(2,4)");
    assertThat(cldaErrors(random(code, 2), 2))
        .isGreaterThan(50 * cldaErrors(Assignment.search(code, MODEL, 0.1, 2), 2));
  }

  @Test
  void chapter12UnderACrcCombiningSeldomNeedsASecondCopy() {
    LinearCode code = CodeSpec.code("CRC-16/CCITT(16)");
    assertThat(Arq.of(code, 0.1).transmissions()).isBetween(28.5, 29.5);
    Combining.Run run = Combining.of(random(code, 1), MODEL, 0.1, 1e-3).send(SENT, N, 1);
    assertThat(run.transmissions().high()).isLessThan(1.1);
  }

  @Test
  void chapter12AtALowPThereIsLittleToSave() {
    assertThat(Arq.of(HAMMING, 0.01).transmissions()).isLessThan(1.2);
  }

  @Test
  void chapter13MoreContextMissesFewerErrorsAndRaisesMoreFalseAlarms() {
    Screening.Run one = new Frames(TEXT.getBytes(UTF_8), SHORT_FRAME, 1, 0.02).byList();
    Screening.Run two = new Frames(TEXT.getBytes(UTF_8), SHORT_FRAME, 2, 0.02).byList();
    assertThat(two.errorRate().high()).isLessThan(one.errorRate().low());
    assertThat(two.falseAlarms().low()).isGreaterThan(one.falseAlarms().high());
  }

  @Test
  void chapter13OnALongFrameTheThresholdMissesTenTimesAsManyErrors() {
    Frames frames = new Frames(TEXT.getBytes(UTF_8), "CRC-16/MODBUS(32 bytes)", 1, 0.005);
    Screening.Run list = frames.byList();
    Screening.Run threshold = frames.byThreshold((int) list.falseAlarms().total());
    assertThat(threshold.errorRate().value() / list.errorRate().value()).isBetween(7.0, 14.0);
  }

  @Test
  void chapter13MostErrorsInZippedDataGetThrough() throws IOException {
    try (InputStream zip =
        new DeflaterInputStream(new ByteArrayInputStream(TEXT.getBytes(UTF_8)))) {
      assertThat(new Frames(zip.readAllBytes(), SHORT_FRAME, 1, 0.02).byList().errorRate().low())
          .isGreaterThan(Arq.of(CodeSpec.code(SHORT_FRAME), 0.02).errorRate() / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void chapter15OnALargeCodeCldaIsNearIdealSelectionAtEveryRate(int b) {
    LinearCode code = CodeSpec.code("RM(3,5)");
    assertThat(outerCodeErrors(code, b, 0.1, Decoder.CLDA))
        .isCloseTo(Arq.of(code, 0.1).errorRateWithList(), withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void chapter15AtALowPCldaIsWorseThanPlainArqAtEveryRate(int b) {
    double plain = outerCodeErrors(HAMMING, b, 0.01, Decoder.ARQ);
    assertThat(plain).isLessThan(2e-4);
    assertThat(outerCodeErrors(HAMMING, b, 0.01, Decoder.CLDA)).isGreaterThan(plain);
  }

  private static Codebook random(LinearCode code, long seed) {
    return Codebook.random(code, MODEL.states(), seed);
  }

  private static double cldaErrors(Codebook book, long seed) {
    Link link = Link.of(book, MODEL, 0.1);
    return Simulation.send(link, Decoder.CLDA, SENT, N, seed).symbolErrorRate();
  }

  /** The symbol error rate where the source is a register of 8 bits that takes in b at a time. */
  private static double outerCodeErrors(LinearCode code, int b, double p, Decoder decoder) {
    int states = 256;
    double[][] transitions = new double[states][states];
    for (int state = 0; state < states; state++) {
      for (int input = 0; input < 1 << b; input++) {
        transitions[state][((state << b) + input) % states] = 1.0 / (1 << b);
      }
    }
    double[] prior = new double[states];
    Arrays.fill(prior, 1.0 / states);
    MarkovModel register = MarkovModel.of(prior, transitions);
    Link link = Link.of(Codebook.random(code, states, 1), register, p);
    return Simulation.send(link, decoder, register.sample(10_000, 1), N, 1).symbolErrorRate();
  }

  /** Chapter 13's link: a model of the first 70% of the data, and the rest sent as frames. */
  private static final class Frames {
    private final ByteModel model;
    private final byte[] sent;
    private final FrameCheck check;

    Frames(byte[] data, String code, int context, double p) {
      int split = (int) (0.7 * data.length);
      model = ByteModel.train(Arrays.copyOf(data, split), context);
      sent = Arrays.copyOfRange(data, split, data.length);
      check = FrameCheck.of(CodeSpec.code(code), CodeSpec.bitOrder(code), model, p);
    }

    Screening.Run byList() {
      return Screening.of(check, 0.01).send(sent, DRAWS, 1);
    }

    Screening.Run byThreshold(int falseAlarms) {
      int size = check.code().dimension() / Byte.SIZE;
      double[] logProbabilities = new double[sent.length / size];
      for (int f = 0; f < logProbabilities.length; f++) {
        byte[] before = Arrays.copyOfRange(sent, Math.max(0, f * size - 2), f * size);
        byte[] payload = Arrays.copyOfRange(sent, f * size, (f + 1) * size);
        logProbabilities[f] = model.logChance(before, payload);
      }
      Arrays.sort(logProbabilities);
      double least = logProbabilities[falseAlarms];
      return Screening.asking(check, (before, copy) -> model.logChance(before, copy) < least)
          .send(sent, DRAWS, 1);
    }
  }
}
