package arqlist.decoding;

import static arqlist.Fixtures.assertRefused;
import static arqlist.code.BitOrder.HIGH_BIT_FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import arqlist.Traffic;
import arqlist.code.BitOrder;
import arqlist.input.CodeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlarmTest {
  private static Alarm alarm(int keyBytes, double budget) {
    return Alarm.of(CodeSpec.bySize("CRC-16/XMODEM"), HIGH_BIT_FIRST, keyBytes, budget);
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
        double own = alarm.logChance(payload);
        double sum =
            alarm.list(payload).stream()
                .skip(1)
                .mapToDouble(entry -> Math.exp(alarm.logChance(entry) - own))
                .sum();
        assertThat(alarm.score(payload)).isCloseTo(Math.log(sum), within(1e-9));
      }
      alarm.learn(frame);
    }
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
    assertRefused(() -> alarm.learn(new byte[1500]), "limit", "frames");
    assertRefused(() -> alarm.learn(new byte[5000]), "4096", "5000");
    assertThat(alarm.toString()).contains("9 frames", "3 kinds");
  }
}
