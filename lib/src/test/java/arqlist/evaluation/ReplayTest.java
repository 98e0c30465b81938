package arqlist.evaluation;

import static arqlist.Fixtures.assertRefused;
import static arqlist.code.BitOrder.HIGH_BIT_FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import arqlist.Traffic;
import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.decoding.Alarm;
import arqlist.input.CodeSpec;
import arqlist.input.FrameFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
  private static final IntFunction<LinearCode> XMODEM = CodeSpec.bySize("CRC-16/XMODEM");
  private static final IntFunction<LinearCode> CRC_3 = CodeSpec.bySize("CRC-3/GSM");
  private static final List<byte[]> BUS = Traffic.bus(600, 1);
  private static final Replay QUIET = Replay.of(BUS, XMODEM, HIGH_BIT_FIRST, 1, 1);

  @Test
  void itAgreesWithAnAlarmThatIsGivenEveryErrorOfWeightD() {
    Alarm alarm = Alarm.of(XMODEM, HIGH_BIT_FIRST, 1, 0.03);
    double errors = 0;
    double passed = 0;
    double doubted = 0;
    for (int f = 0; f < BUS.size(); f++) {
      if (f >= BUS.size() / 2) {
        List<byte[]> list = alarm.list(BUS.get(f));
        errors += list.size() - 1;
        passed += list.stream().skip(1).filter(copy -> !alarm.doubts(copy)).count();
        doubted += alarm.doubts(BUS.get(f)) ? 1 : 0;
      }
      alarm.learn(BUS.get(f));
    }
    Catch caught = QUIET.alarm(0.03);
    assertThat(caught.repeats()).isPositive().isEqualTo(doubted / 300);
    assertThat(passed / errors).isBetween(caught.missed().low(), caught.missed().high());
    assertThat(caught.gain()).isEqualTo(1 / caught.missed().value()).isGreaterThan(5);
    assertThat(caught.toString()).contains("times fewer", "95% interval", "% of the frames");
  }

  @Test
  void theListBeatsThePlainThresholdAndNoiseLeaks() {
    assertThat(QUIET.alarm(0.03).gain()).isGreaterThan(1.5 * QUIET.plainThreshold(0.03).gain());
    List<Catch.Leak> leaks = QUIET.alarm(0.03).leaks();
    assertThat(leaks.get(0)).extracting("key", "size", "frames").containsExactly("20", 5, 100);
    assertThat(leaks.stream().mapToDouble(Catch.Leak::share).sum()).isCloseTo(1, within(1e-12));
  }

  /** The remainder of a frame by x^3 + x + 1. */
  private static int remainder(boolean[] bits) {
    int register = 0;
    for (boolean bit : bits) {
      register = register << 1 | (bit ? 1 : 0);
      register ^= register >= 8 ? 0b1011 : 0;
    }
    return register;
  }

  @Test
  void atANoisyPItAgreesWithFlippingBits() {
    double p = 0.04;
    Alarm alarm = Alarm.of(CRC_3, HIGH_BIT_FIRST, 1, 0.05);
    Random random = new Random(2);
    double wrong = 0;
    double passed = 0;
    double repeated = 0;
    for (int f = 0; f < BUS.size(); f++) {
      for (int delivered = 0; f >= BUS.size() / 2 && delivered < 200; ) {
        byte[] copy = BUS.get(f).clone();
        boolean[] noise = new boolean[8 * copy.length + 3];
        for (int i = 0; i < noise.length; i++) {
          noise[i] = random.nextDouble() < p;
          if (noise[i] && i / 8 < copy.length) {
            copy[i / 8] ^= (byte) (0x80 >> (i % 8));
          }
        }
        if (remainder(noise) == 0) {
          delivered++;
          boolean changed = !Arrays.equals(copy, BUS.get(f));
          wrong += changed ? 1 : 0;
          passed += changed && !alarm.doubts(copy) ? 1 : 0;
          repeated += alarm.doubts(copy) ? 1 : 0;
        }
      }
      alarm.learn(BUS.get(f));
    }
    Catch caught = Replay.of(BUS, CRC_3, HIGH_BIT_FIRST, 1, 2).at(p).alarm(0.05);
    Estimate missed = caught.missed();
    assertThat(caught.repeats()).isCloseTo(repeated / (200 * 300), within(0.01));
    assertThat(passed).isGreaterThan(200);
    assertThat(missed.value()).isCloseTo(passed / wrong, within(3.5 * Math.sqrt(passed) / wrong));
  }

  @Test
  void errorsOfWeightDAreTheStatedShareAtTheStatedP() {
    double p = QUIET.quietUpTo(0.9);
    double lightest = 0;
    double all = 0;
    for (byte[] frame : BUS.subList(0, 3)) {
      LinearCode code = XMODEM.apply(frame.length);
      for (int w = 4; w <= code.length(); w++) {
        double odds = code.weights().count(w).doubleValue() * Math.pow(p / (1 - p), w);
        all += odds;
        lightest += w == 4 ? odds : 0;
      }
    }
    assertThat(QUIET.distance()).isEqualTo(4);
    assertThat(lightest / all).isCloseTo(0.9, within(1e-3));
  }

  @Test
  void randomBytesGainNothing() {
    Catch caught = Replay.of(Traffic.random(3000, 6, 3), XMODEM, HIGH_BIT_FIRST, 4, 3).alarm(0.01);
    assertThat(caught.gain()).isBetween(1.0, 1.03);
    assertThat(caught.repeats()).isBetween(0.004, 0.016);
  }

  @Test
  void whereNoErrorPassesTheGainIsThatOfOneMiss() {
    List<byte[]> constant = Collections.nCopies(400, new byte[3]);
    Catch caught = Replay.of(constant, XMODEM, HIGH_BIT_FIRST, 1, 4).alarm(0.01);
    assertThat(caught.gain()).isCloseTo(100_000, within(1e-6));
    // The Clopper-Pearson limit for 0 of 100,000.
    assertThat(caught.missed().high()).isCloseTo(1 - Math.pow(0.025, 1e-5), within(1e-12));
    assertThat(caught.toString()).startsWith("at least 27000 times").contains("none of 100000");
    assertThat(caught.leaks()).isEmpty();
  }

  @Test
  void fewerMissesNeverRankLower() {
    for (double undrawn : new double[] {0, 0.002}) {
      List<Double> gains = new ArrayList<>();
      for (int passed = 5; passed >= 0; passed--) {
        List<Catch.Frame> frames =
            new ArrayList<>(Collections.nCopies(9, new Catch.Frame("", 1, false, 100, 0)));
        frames.add(new Catch.Frame("", 1, false, 100, passed));
        gains.add(new Catch(frames, 0.01, new Catch.Scope(20, 0, 0, 0, undrawn)).gain());
      }
      assertThat(gains).isSorted();
    }
  }

  @Test
  void noGainIsGivenWhereErrorsOutnumberTheBudget() {
    List<byte[]> frames = Traffic.telemetry(200, 2, 1);
    double errorRate = Arq.of(CRC_3.apply(2), 0.02).errorRate();
    Replay noisy = Replay.of(frames, CRC_3, HIGH_BIT_FIRST, 1, 1).at(0.02);
    assertThat(noisy.alarm(1.01 * errorRate).holds()).isTrue();
    Catch swamped = noisy.alarm(0.99 * errorRate);
    assertThat(swamped.holds()).isFalse();
    assertRefused(swamped::gain, "more than the budget", "lower p");
    assertThat(noisy.report(0.99 * errorRate))
        .contains("unknown gain")
        .doesNotContain("times fewer");
  }

  /** CRC-8/SMBUS has d = 4 up to 14 bytes and then d = 2. */
  @Test
  void itSaysWhatShareOfTheLogItCovers() {
    List<byte[]> frames = new ArrayList<>();
    for (int t = 0; t < 10; t++) {
      frames.addAll(List.of(new byte[2], new byte[2], new byte[2], new byte[15], new byte[5000]));
    }
    Replay quiet = Replay.of(frames, CodeSpec.bySize("CRC-8/SMBUS"), HIGH_BIT_FIRST, 1, 1);
    assertThat(quiet.alarm(0.1).coverage()).isEqualTo(0.2);
    assertThat(quiet.report(0.1))
        .contains(
            "unknown gain", "20.0% of the log's 50 frames", "10 frames are too long", "30 are of")
        .doesNotContain("times fewer");
    assertThat(quiet.at(1e-3).report(0.1)).contains("times fewer", "covers 80.0%");
    assertThat(Replay.of(frames, CRC_3, HIGH_BIT_FIRST, 1, 14, 1).alarm(0.1).coverage())
        .isEqualTo(0.6);
    assertRefused(() -> Replay.of(frames, CRC_3, HIGH_BIT_FIRST, 1, 1, 1), "too long", "2 bytes");
  }

  @Test
  void badInputIsNamed() {
    assertRefused(() -> Replay.of(List.of(), XMODEM, HIGH_BIT_FIRST, 1, 1), "2 frames");
    List<byte[]> empty = List.of(new byte[0], new byte[0]);
    assertRefused(() -> Replay.of(empty, XMODEM, HIGH_BIT_FIRST, 1, 1), "empty");
    assertRefused(() -> QUIET.at(2), "p = 2.0");
    assertRefused(() -> QUIET.alarm(5), "budget 5.0");
    assertRefused(() -> QUIET.quietUpTo(90), "share 90.0");
  }

  /** The captures are samples of canboat, by Kees Verruijt and contributors, under Apache 2.0. */
  @Tag("reference")
  @ParameterizedTest
  @CsvSource({
    "candumpSample1.txt, 6026, 18eeff0105a0be1c00a0a0c0, 20",
    "candumpSample2.txt, 402, 09f8027f00fcffff0000ffff, 20",
    "candumpSample3.txt, 2368, 09f112ccff725aff7fff7ffd, 500"
  })
  void realCaptures(String name, int frames, String first, double leastGain) {
    FrameFile log = FrameFile.read(Path.of(System.getProperty("reference"), "logs", name));
    assertThat(log.payloads()).hasSize(frames).first().isEqualTo(HexFormat.of().parseHex(first));
    Catch caught = Replay.of(log.payloads(), XMODEM, HIGH_BIT_FIRST, 4, 1).alarm(0.01);
    assertThat(1 / caught.missed().high()).isGreaterThan(leastGain);
    assertThat(caught.repeats()).isLessThanOrEqualTo(0.015);
  }
}
