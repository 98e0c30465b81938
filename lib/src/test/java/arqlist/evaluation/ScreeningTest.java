package arqlist.evaluation;

import static arqlist.Fixtures.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.ByteModel;
import arqlist.decoding.FrameCheck;
import arqlist.input.CodeSpec;
import arqlist.input.TextFile;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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

  /** Flips each bit of each transmission by itself, and drops the frames that fail their CRC. */
  @ParameterizedTest
  @CsvSource({
    "'CRC(4,0x3,16)', 0.1, true",
    "'CRC(5,0x15,8)', 0.25, true",
    "'CRC(4,0x3,16)', 0.1, false"
  })
  void theEstimateAgreesWithALiteralSimulation(String spec, double p, boolean asks) {
    FrameCheck check = check(spec, 1, p);
    Screening receiver =
        asks ? Screening.of(check, 0.05) : Screening.choosing(check, check::likeliest);
    LinearCode code = check.code();
    int size = code.dimension() / 8;
    SplittableRandom random = new SplittableRandom(2);
    AtomicInteger transmissions = new AtomicInteger();
    int frames = 4 * (HELD_OUT.length / size);
    int wrong = 0;
    for (int f = 0; f < frames; f++) {
      int start = f / 4 * size;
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
      byte[] before = Arrays.copyOfRange(HELD_OUT, Math.max(0, start - 1), start);
      wrong += Arrays.equals(receiver.receive(before, link), sent) ? 0 : 1;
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
  }

  @Test
  void errorsAreDrawnByTheirChancesUnlessTooHeavy() {
    LinearCode code = CodeSpec.code("CRC-32(3 bytes)"); // Only its list can be drawn from.
    UndetectedErrors errors = new UndetectedErrors(code, 0.03);
    SplittableRandom random = new SplittableRandom(3);
    List<int[]> drawn =
        IntStream.range(0, 4000)
            .mapToObj(i -> errors.draw(random))
            .filter(ones -> ones.length > 0)
            .toList();
    assertThat(drawn).allMatch(ones -> code.contains(Word.withOnes(code.length(), ones)));
    assertThat(drawn.size() / 4000.0).isCloseTo(Arq.of(code, 0.03).benefit(), within(0.03));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void unusualDataCostsOneRepeatAndIsNeverChanged(boolean random) {
    byte[] data = "\u0417\u0434\u0440\u0430\u0432\u043E 0x7F;".repeat(100).getBytes(UTF_8);
    if (random) {
      new Random(4).nextBytes(data);
    }
    Screening alarm = Screening.of(check("CRC-8(8 bytes)", 2, 0.02), 0.01);
    for (int start = 0; start + 8 <= data.length; start += 8) {
      byte[] sent = Arrays.copyOfRange(data, start, start + 8);
      Iterator<byte[]> twoCopies = List.of(sent.clone(), sent.clone()).iterator();
      assertThat(alarm.receive(NOTHING, twoCopies::next)).isEqualTo(sent);
    }
    assertThat(alarm.send(data, 200, 1).cost().value()).isBetween(1.5, 2.01);
  }

  @Test
  void theResultDependsOnTheSeedAlone() {
    Screening alarm = Screening.of(check("CRC-8(4 bytes)", 1, 0.05), 0.01);
    Screening.Run alone = new ForkJoinPool(1).submit(() -> alarm.send(HELD_OUT, 2000, 7)).join();
    assertThat(alarm.send(HELD_OUT, 2000, 7)).isEqualTo(alone);
    assertThat(alarm.send(HELD_OUT, 2000, 8)).isNotEqualTo(alone);
  }

  @Test
  void aSilentChannelHasNoErrorsAndBadInputIsNamed() {
    FrameCheck check = check("CRC-8(4 bytes)", 1, 0);
    assertThat(Screening.of(check, 0.01).send(HELD_OUT, 10, 1).errorRate().high()).isZero();
    assertRefused(() -> Screening.of(check, 2), "The doubt = 2");
    Screening swamped = Screening.of(check("CRC-8(4 bytes)", 1, 0.4), 0.01);
    assertRefused(() -> swamped.send(HELD_OUT, 1), "p = 0.4", "lower p");
    assertRefused(() -> Screening.of(check, 0.1).send(new byte[3], 1), "3 bytes", "takes 4");
  }
}
