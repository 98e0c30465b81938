package arqlist.decoding;

import static arqlist.Fixtures.assertRefused;
import static arqlist.code.BitOrder.HIGH_BIT_FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import arqlist.Traffic;
import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.evaluation.internal.noise.UndetectedErrors;
import arqlist.input.CodeSpec;
import arqlist.input.FrameFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlarmTest {
  private static Alarm alarm(int keyBytes, double budget) {
    return Alarm.of(CodeSpec.bySize("CRC-16/XMODEM"), HIGH_BIT_FIRST, keyBytes, budget);
  }

  private static double scoreInFull(Alarm alarm, byte[] payload) {
    double own = alarm.logChance(payload);
    return Math.log(
        alarm.list(payload).stream()
            .skip(1)
            .mapToDouble(entry -> Math.exp(alarm.logChance(entry) - own))
            .sum());
  }

  private static Alarm after(List<byte[]> frames, Alarm alarm) {
    frames.forEach(alarm::learn);
    return alarm;
  }

  @ParameterizedTest
  @CsvSource({
    "CRC-16/XMODEM, HIGH_BIT_FIRST, 0",
    "CRC-16/XMODEM, HIGH_BIT_FIRST, 1",
    "CRC-8/MAXIM, LOW_BIT_FIRST, 2",
    "CRC-8/SMBUS, HIGH_BIT_FIRST, 5"
  })
  void theScoreIsThatOfScoringEveryEntryInFull(String crc, BitOrder order, int keyBytes) {
    Alarm alarm = Alarm.of(CodeSpec.bySize(crc), order, keyBytes, 0.01);
    Random random = new Random(1);
    for (byte[] frame : Traffic.bus(60, 1)) {
      List<byte[]> near = alarm.list(frame);
      for (byte[] payload : List.of(frame, near.get(random.nextInt(near.size())))) {
        assertThat(alarm.score(payload)).isCloseTo(scoreInFull(alarm, payload), within(1e-9));
      }
      alarm.learn(frame);
    }
  }

  /** The keys are one or two bits apart, so that errors lead from one kind to another. */
  @ParameterizedTest
  @CsvSource({
    "CRC-16/XMODEM, HIGH_BIT_FIRST, 41, 1",
    "CRC-10/GSM, LOW_BIT_FIRST, 45, 1",
    "CRC-5/USB, LOW_BIT_FIRST, 75, 1e-5"
  })
  void aLongFramesScoreIsCloseToThatOfItsList(String crc, BitOrder order, int size, double error) {
    List<byte[]> frames = Traffic.telemetry(41, size, 1);
    Alarm alarm = after(frames.subList(0, 40), Alarm.of(CodeSpec.bySize(crc), order, 1, 0.01));
    List<byte[]> near = alarm.list(frames.get(40));
    for (byte[] payload :
        List.of(near.get(0), near.get(1 + near.size() / 50), near.get(near.size() / 2))) {
      assertThat(alarm.score(payload)).isCloseTo(scoreInFull(alarm, payload), within(error));
    }
  }

  /** Before any frame is learnt all payloads are equally likely, so the sum is the list's size. */
  @ParameterizedTest
  @CsvSource({
    "CRC-16/MODBUS, 300, 4",
    "CRC-16/T10-DIF, 300, 3",
    "CRC-16/DNP, 300, 2",
    "'CRC(16,0x5935)', 17, 5",
    "CRC-16/DNP, 7, 6",
    "CRC-12/DECT, 254, 4",
    "CRC-10/ATM, 40, 4",
    "CRC-8/SMBUS, 300, 2",
    "CRC-3/GSM, 300, 2"
  })
  void everyCodewordOfWeightDIsSummedOnce(String crc, int size, int d) {
    LinearCode code = CodeSpec.bySize(crc).apply(size);
    assertThat(code.minimumDistance()).isEqualTo(d);
    Alarm alarm = Alarm.of(CodeSpec.bySize(crc), HIGH_BIT_FIRST, 2, 0.01);
    assertThat(Math.exp(alarm.score(new byte[size])))
        .isCloseTo(code.weights().count(d).doubleValue(), within(1e-3));
  }

  @Test
  void eachSizeIsPreparedOnceWhetherItIsGuardedOrNot() {
    List<Integer> prepared = new ArrayList<>();
    IntFunction<LinearCode> codes =
        size -> {
          prepared.add(size);
          return CodeSpec.bySize("CRC-16/XMODEM").apply(size);
        };
    Alarm alarm = Alarm.of(codes, HIGH_BIT_FIRST, 1, 0.01);
    List<Integer> sizes =
        Stream.concat(IntStream.rangeClosed(41, 301).boxed(), Stream.of(1506)).toList();
    for (int round = 0; round < 2; round++) {
      assertThat(sizes.stream().filter(size -> !alarm.guards(size))).containsExactly(301, 1506);
    }
    assertThat(prepared).isEqualTo(sizes);
    assertThat(alarm.guards(0)).isTrue();
    assertThat(alarm.guards(5000)).isFalse();
    assertRefused(() -> alarm.list(new byte[300]), "300 bytes", "million");
  }

  /**
   * The types come in no order, and each has its own drifting values. A counter follows the key.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theKeyEndsWhereTheMessageTypeDoes(int keyBytes) {
    Random random = new Random(1);
    List<byte[]> types = Traffic.random(8, 12, 1);
    List<byte[]> frames = new ArrayList<>();
    for (int t = 0; t < 400; t++) {
      int type = random.nextInt(types.size());
      byte[] frame = types.get(type);
      for (int j = keyBytes + 1; j < frame.length; j++) {
        frame[j] += (byte) (random.nextInt(3) - 1);
      }
      Arrays.fill(frame, 0, keyBytes, (byte) 0);
      frame[keyBytes - 1] = (byte) type;
      frame[keyBytes] = (byte) t;
      frames.add(frame.clone());
    }
    assertThat(Alarm.keyBytesFor(frames)).isEqualTo(keyBytes);
    assertThat(Alarm.keyBytesFor(List.of(new byte[0]))).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theChancesOfAllPayloadsSumToOne(int keyBytes) {
    Alarm alarm = alarm(keyBytes, 0.01);
    Random random = new Random(2);
    for (int t = 0; t < 300; t++) {
      alarm.learn(new byte[] {(byte) random.nextInt(3), (byte) (t + random.nextInt(2))});
    }
    double sum = 0;
    for (int bytes = 0; bytes < 1 << 16; bytes++) {
      sum += Math.exp(alarm.logChance(new byte[] {(byte) (bytes >> 8), (byte) bytes}));
    }
    assertThat(sum).isCloseTo(1, within(1e-9));
  }

  @Test
  void countersAndCyclesAreLearnt() {
    Alarm alarm = alarm(0, 0.01);
    double last = 0;
    for (int t = 0; t < 400; t++) {
      byte[] frame = {(byte) (3 * t), (byte) (t % 7 * (t % 7) * 19), 42};
      last = alarm.logChance(frame);
      alarm.learn(frame);
    }
    assertThat(Math.exp(last)).isGreaterThan(0.9);
  }

  @Test
  void doubtingChangesNothingAndPayloadsAreNotKept() {
    Alarm asked = alarm(1, 0.05);
    Alarm unasked = alarm(1, 0.05);
    List<byte[]> strays = Traffic.random(300, 6, 3);
    List<byte[]> frames = Traffic.bus(300, 3);
    for (int f = 0; f < frames.size(); f++) {
      asked.doubts(strays.get(f));
      assertThat(asked.score(frames.get(f))).isEqualTo(unasked.score(frames.get(f)));
      assertThat(asked.threshold()).isEqualTo(unasked.threshold());
      byte[] buffer = frames.get(f).clone();
      asked.learn(buffer);
      buffer[1]++;
      unasked.learn(frames.get(f));
    }
  }

  @Test
  void aScoreIsNeverStale() {
    Alarm alarm = alarm(1, 0.01);
    byte[] buffer = {1, 2, 3};
    double unlearnt = alarm.score(buffer);
    alarm.learn(buffer);
    double learnt = alarm.score(buffer);
    assertThat(learnt).isLessThan(unlearnt);
    double chance = alarm.logChance(buffer);
    alarm.learn(buffer);
    assertThat(alarm.logChance(buffer)).isGreaterThan(chance);
    buffer[2] ^= 1;
    assertThat(alarm.score(buffer)).isGreaterThan(learnt);
  }

  @Test
  void itKeepsToItsBudgetAsTheTrafficChanges() {
    List<byte[]> frames = new ArrayList<>(Traffic.bus(2000, 4));
    frames.addAll(Traffic.random(2000, 6, 4));
    frames.addAll(Traffic.bus(2000, 5));
    Alarm alarm = alarm(1, 0.02);
    int doubted = 0;
    for (byte[] frame : frames) {
      doubted += alarm.doubts(frame) ? 1 : 0;
      alarm.learn(frame);
    }
    assertThat(doubted).isBetween(60, 150); // The budget allows 120.
  }

  @Test
  void randomKeysPushOutOnlyTheKindsThatAreNotSeen() {
    Alarm alarm = Alarm.of(CodeSpec.bySize("CRC-24/OPENPGP"), HIGH_BIT_FIRST, 7, 0.01);
    byte[] regular = {1, 2, 3, 4, 5, 6, 7, 8};
    byte[] once = {8, 7, 6, 5, 4, 3, 2, 1};
    alarm.learn(once);
    List<byte[]> strays = Traffic.random(6000, 8, 6);
    for (int f = 0; f < strays.size(); f++) {
      alarm.learn(f % 10 == 0 ? regular : strays.get(f));
    }
    assertThat(alarm.toString()).contains("6001 frames", 32_768 / 8 + " kinds");
    assertThat(alarm.logChance(regular)).isGreaterThan(Math.log(0.05));
    assertThat(alarm.logChance(once)).isLessThan(-30);
  }

  @Test
  void emptyShortAndLongPayloadsAreJudged() {
    Alarm alarm = after(Traffic.bus(200, 7), alarm(4, 0.5));
    alarm.learn(new byte[0]);
    assertThat(alarm.doubts(new byte[0])).isFalse();
    assertThat(alarm.score(new byte[1])).isFinite();
    // The chance of a new payload of 400 bytes is 2^-3200, far below the least double.
    Alarm wide = Alarm.of(CodeSpec.bySize("CRC-32"), BitOrder.LOW_BIT_FIRST, 4, 0.01);
    byte[] payload = Traffic.random(1, 400, 7).get(0);
    assertThat(wide.score(payload))
        .isCloseTo(Math.log(wide.list(payload).size() - 1), within(1e-9));
  }

  @Test
  void badInputIsNamedAndLeavesTheAlarmAsItWas() {
    assertRefused(() -> alarm(4, 1), "budget 1.0", "0.01 for 1%");
    assertRefused(() -> alarm(4, Double.NaN), "budget NaN");
    assertRefused(() -> alarm(-1, 0.01), "key", "-1");
    Alarm inBits = Alarm.of(size -> CodeSpec.code("Modbus(" + size + ")"), HIGH_BIT_FIRST, 1, 0.01);
    assertRefused(() -> inBits.doubts(new byte[16]), "128 data bits", "has 16");
    Alarm alarm = after(Traffic.bus(9, 8), alarm(1, 0.01));
    assertRefused(() -> alarm.learn(new byte[1500]), "1500 bytes", "limit", "300", "unguarded");
    assertRefused(() -> alarm.learn(new byte[5000]), "4096", "5000");
    assertThat(alarm.toString()).contains("9 frames", "3 kinds");
  }

  /**
   * The packets are from the tests of CCSDSPy, by Daniel da Silva and contributors, under a BSD
   * licence. Each of 162 bytes in the second half is given one error.
   */
  @Tag("reference")
  @Test
  void realSpacePacketsOf162Bytes() {
    List<byte[]> log =
        FrameFile.read(Path.of(System.getProperty("reference"), "logs", "ccsds-ecm.txt"))
            .payloads();
    int half = log.size() / 2;
    Alarm alarm = after(log.subList(0, half), alarm(Alarm.keyBytesFor(log.subList(0, half)), 0.01));
    FrameLayout layout = new FrameLayout(CodeSpec.code("CRC-16/XMODEM(162 bytes)"), HIGH_BIT_FIRST);
    UndetectedErrors.Mixture errors = new UndetectedErrors(layout.code()).at(0);
    SplittableRandom random = new SplittableRandom(1);
    List<byte[]> counted = log.stream().skip(half).filter(frame -> frame.length == 162).toList();
    double passed = 0;
    double repeated = 0;
    for (byte[] frame : counted) {
      passed += alarm.doubts(layout.damaged(frame, errors.draw(random).orElseThrow())) ? 0 : 1;
      repeated += alarm.doubts(frame) ? 1 : 0;
      alarm.learn(frame);
    }
    assertThat(counted.size() / passed).isGreaterThan(9);
    assertThat(repeated / counted.size()).isLessThanOrEqualTo(0.015);
  }
}
