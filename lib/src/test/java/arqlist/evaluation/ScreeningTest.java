package arqlist.evaluation;

import static arqlist.Fixtures.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.ByteModel;
import arqlist.decoding.FrameCheck;
import arqlist.input.CodeSpec;
import arqlist.input.TextFile;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreeningTest {
  private static final byte[] TEXT = TextFile.sample().getBytes(UTF_8);
  private static final byte[] TRAINING = Arrays.copyOf(TEXT, (int) (0.7 * TEXT.length));
  private static final byte[] HELD_OUT = Arrays.copyOfRange(TEXT, TRAINING.length, TEXT.length);
  private static final byte[] NOTHING = {};

  private static FrameCheck check(String spec, int context, double p) {
    ByteModel model = ByteModel.train(TRAINING, context);
    return FrameCheck.of(CodeSpec.code(spec), CodeSpec.bitOrder(spec), model, p);
  }

  @ParameterizedTest
  @CsvSource({"1, 7e-5, 1.03", "2, 2e-5, 1.05"})
  void theAlarmBeatsThePapersFloorOnEnglish(int context, double errorRate, double cost) {
    Screening.Run run =
        Screening.of(check("CRC-8/SMBUS(8 bytes)", context, 0.02), 0.01).send(HELD_OUT, 1);
    assertThat(run.errorRate().high()).isLessThan(errorRate);
    assertThat(run.cost().high()).isLessThan(cost);
  }

  /**
   * Flips each bit of each transmission by itself, drops the frames that fail their CRC, and gives
   * the receiver what it has delivered.
   */
  @ParameterizedTest
  @CsvSource({
    "'CRC(4,0x3,16)', 0.1, alarm",
    "'CRC(5,0x15,8)', 0.25, alarm",
    "'CRC(4,0x3,16)', 0.1, channel-aware",
    "'CRC(4,0x3,8)', 0.1, context alone"
  })
  void theEstimateAgreesWithALiteralSimulation(String spec, double p, String rule) {
    FrameCheck check = check(spec, 1, p);
    Screening receiver =
        switch (rule) {
          case "alarm" -> Screening.of(check, 0.05);
          case "channel-aware" -> Screening.choosing(check, check::likeliest);
          default -> Screening.choosing(check, check(spec, 1, 0.5)::likeliest);
        };
    LinearCode code = check.code();
    int size = code.dimension() / 8;
    SplittableRandom random = new SplittableRandom(2);
    AtomicInteger transmissions = new AtomicInteger();
    int frames = 4 * (HELD_OUT.length / size);
    int wrong = 0;
    byte[] delivered = NOTHING;
    for (int f = 0; f < frames; f++) {
      int start = f % (frames / 4) * size;
      byte[] sent = Arrays.copyOfRange(HELD_OUT, start, start + size);
      Supplier<byte[]> link =
          () -> {
            Word noise;
            do {
              transmissions.incrementAndGet();
              noise = Word.of(code.length(), i -> random.nextDouble() < p);
            } while (!code.contains(noise));
            return check.damaged(sent, noise.ones());
          };
      delivered = receiver.receive(delivered, link);
      wrong += Arrays.equals(delivered, sent) ? 0 : 1;
    }
    Screening.Run run = receiver.send(HELD_OUT, 100_000, 1);
    double share = (double) wrong / frames;
    double cost = transmissions.get() / Arq.of(code, p).transmissions() / frames;
    assertThat(run.errorRate().value()).isCloseTo(share, within(4 * Math.sqrt(2 * share / frames)));
    assertThat(run.cost().value()).isCloseTo(cost, within(0.015 * cost));
  }

  @Test
  void withoutAnAlarmItIsPlainArq() {
    FrameCheck check = check("CRC-16/MODBUS(32 bytes)", 0, 1e-3);
    Screening.Run run = Screening.asking(check, (before, payload) -> false).send(HELD_OUT, 500, 1);
    assertThat(run.errorRate().value())
        .isCloseTo(Arq.of(check.code(), 1e-3).errorRate(), within(1e-20));
    assertThat(run.cost().value()).isCloseTo(1, within(1e-12));
    int frames = HELD_OUT.length / 32;
    assertThat(run.errorRate().total())
        .isCloseTo(frames * Arq.of(check.code(), 1e-3).errorRate(), withinPercentage(1e-6));
  }

  /**
   * An alarm that doubts everything errs only where two wrong copies agree, which has a chance
   * below e^2, here 1e-17.
   */
  @Test
  void errorsTooHeavyToDrawRaiseOnlyTheUpperEnd() {
    FrameCheck check = check("CRC-32(4 bytes)", 0, 0.05);
    double e = Arq.of(check.code(), 0.05).errorRate();
    Screening.Run run = Screening.asking(check, (before, payload) -> true).send(HELD_OUT, 200, 1);
    assertThat(run.errorRate().value()).isZero();
    assertThat(run.errorRate().covers(e * e)).isTrue();
    assertThat(run.errorRate().isBound()).isTrue();
    assertThat(run.undrawn()).isCloseTo(1 - Arq.of(check.code(), 0.05).benefit(), within(1e-9));
    assertThat(run.toString()).contains("Error rate at most", "too heavy to draw");

    // Without an alarm every error gets through, and the upper end must allow for that.
    Screening plain = Screening.asking(check, (before, payload) -> false);
    assertThat(plain.send(HELD_OUT, 200, 1).errorRate().high()).isCloseTo(e, within(1e-9 * e));
  }

  /** With the sent bytes for context it would spoil every other frame. */
  @Test
  void aRuleSeesTheBytesThatWereDelivered() {
    BinaryOperator<byte[]> repeating =
        (before, payload) -> before.length == 0 ? payload : new byte[] {before[before.length - 1]};
    byte[] data = "aabb".repeat(250).getBytes(UTF_8);
    data[0] = 'z';
    Screening.Run run =
        Screening.choosing(check("CRC-8/SMBUS(1 byte)", 1, 0), repeating).send(data, 1);
    assertThat(run.errorRate().total()).isEqualTo(999);
  }

  @Test
  void aDoubtTooSmallToTakeFromOneStillRings() {
    FrameCheck check = check("CRC-16/MODBUS(4 bytes)", 0, 1e-8);
    byte[] payload = "the ".getBytes(UTF_8);
    ByteModel model = ByteModel.train(TRAINING, 0);
    double doubt = 0;
    for (byte[] entry : check.list(payload).subList(1, check.list(payload).size())) {
      double context = model.logChance(NOTHING, entry) - model.logChance(NOTHING, payload);
      doubt += Math.exp(context) * Math.pow(1e-8, check.code().minimumDistance());
    }
    assertThat(doubt).isBetween(1e-40, 1e-20);
    assertThat(Screening.of(check, doubt / 2).send(payload, 2, 1).falseAlarms().total()).isOne();
    assertThat(Screening.of(check, doubt * 2).send(payload, 2, 1).falseAlarms().total()).isZero();
  }

  @Test
  void copiesThatNeverAgreeAreRefused() {
    Screening alarm = Screening.asking(check("CRC-8/SMBUS(4 bytes)", 0, 0.01), (b, p) -> true);
    AtomicInteger counter = new AtomicInteger();
    assertRefused(
        () -> alarm.receive(NOTHING, () -> Ints.toByteArray(counter.incrementAndGet())),
        "1000 copies",
        "no two agreed");
    assertThat(counter).hasValue(1000);
  }

  @Test
  void aReceiverSaysWhatItIs() {
    assertThat(Screening.of(check("CRC-8/SMBUS(4 bytes)", 0, 0.02), 0.01).toString())
        .contains("doubt of 0.01", "CRC(8,0x7,32)", "p = 0.02");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void unusualDataCostsOneRepeatAndIsNeverChanged(boolean random) {
    byte[] data = "\u0417\u0434\u0440\u0430\u0432\u043E 0x7F;".repeat(100).getBytes(UTF_8);
    if (random) {
      new Random(4).nextBytes(data);
    }
    Screening alarm = Screening.of(check("CRC-8/SMBUS(8 bytes)", 2, 0.02), 0.01);
    for (int start = 0; start + 8 <= data.length; start += 8) {
      byte[] sent = Arrays.copyOfRange(data, start, start + 8);
      Iterator<byte[]> twoCopies = List.of(sent.clone(), sent.clone()).iterator();
      assertThat(alarm.receive(NOTHING, twoCopies::next)).isEqualTo(sent);
    }
    assertThat(alarm.send(data, 200, 1).cost().value()).isBetween(1.5, 2.01);
  }

  @Test
  void theResultDependsOnTheSeedAlone() {
    Screening alarm = Screening.of(check("CRC-8/SMBUS(4 bytes)", 1, 0.05), 0.01);
    Screening.Run alone = new ForkJoinPool(1).submit(() -> alarm.send(HELD_OUT, 2000, 7)).join();
    assertThat(alarm.send(HELD_OUT, 2000, 7)).isEqualTo(alone);
    assertThat(alarm.send(HELD_OUT, 2000, 8)).isNotEqualTo(alone);
  }

  @Test
  void aSilentChannelHasNoErrorsAndBadInputIsNamed() {
    FrameCheck check = check("CRC-8/SMBUS(4 bytes)", 1, 0);
    assertThat(Screening.of(check, 0.01).send(HELD_OUT, 10, 1).errorRate().high()).isZero();
    assertRefused(() -> Screening.of(check, 2), "The doubt = 2");
    Screening swamped = Screening.of(check("CRC-8/SMBUS(4 bytes)", 1, 0.4), 0.01);
    assertRefused(() -> swamped.send(HELD_OUT, 1), "p = 0.4", "lower p");
    assertRefused(() -> Screening.of(check, 0.1).send(new byte[3], 1), "3 bytes", "takes 4");
  }
}
