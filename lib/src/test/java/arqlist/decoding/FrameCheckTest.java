package arqlist.decoding;

import static arqlist.Fixtures.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import arqlist.code.BitOrder;
import arqlist.context.ByteModel;
import arqlist.input.CodeSpec;
import arqlist.input.TextFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameCheckTest {
  private static final byte[] TEXT = TextFile.sample().getBytes(UTF_8);
  private static final ByteModel MODEL = ByteModel.train(TEXT, 1);

  private static FrameCheck check(String spec, ByteModel model, double p) {
    return FrameCheck.of(CodeSpec.code(spec), CodeSpec.bitOrder(spec), model, p);
  }

  private static long zip(byte[] data) {
    CRC32 crc = new CRC32();
    crc.update(data);
    return crc.getValue();
  }

  private static long modbus(byte[] data) {
    int crc = 0xFFFF;
    for (byte value : data) {
      crc ^= value & 255;
      for (int i = 0; i < 8; i++) {
        crc = crc % 2 == 1 ? (crc >> 1) ^ 0xA001 : crc >> 1;
      }
    }
    return crc;
  }

  private static long smbus(byte[] data) {
    int crc = 0;
    for (byte value : data) {
      crc ^= value & 255;
      for (int i = 0; i < 8; i++) {
        crc = crc >= 128 ? (crc << 1) ^ 0x107 : crc << 1;
      }
    }
    return crc;
  }

  /** With the catalogue's check values, and each frame's d. */
  static Stream<Arguments> routines() {
    return Stream.of(
        Arguments.of("CRC-8/SMBUS", 8, (ToLongFunction<byte[]>) FrameCheckTest::smbus, 0xF4L, 4),
        Arguments.of("Modbus", 32, (ToLongFunction<byte[]>) FrameCheckTest::modbus, 0x4B37L, 4),
        Arguments.of("CRC-32", 400, (ToLongFunction<byte[]>) FrameCheckTest::zip, 0xCBF43926L, 4));
  }

  @ParameterizedTest
  @MethodSource("routines")
  void eachEntryWithItsTrueCrcLiesAtDistanceD(
      String name, int bytes, ToLongFunction<byte[]> crc, long checkValue, int d) {
    assertThat(crc.applyAsLong("123456789".getBytes(UTF_8))).isEqualTo(checkValue);
    byte[] payload = new byte[bytes];
    new Random(1).nextBytes(payload);
    List<byte[]> list = check(name + "(" + bytes + " bytes)", MODEL, 0.01).list(payload);
    assertThat(list.get(0)).isEqualTo(payload);
    assertThat(list.stream().map(ByteBuffer::wrap)).hasSizeGreaterThan(100).doesNotHaveDuplicates();
    for (byte[] entry : list.subList(1, list.size())) {
      BitSet flips = BitSet.valueOf(entry);
      flips.xor(BitSet.valueOf(payload));
      int inCrc = Long.bitCount(crc.applyAsLong(entry) ^ crc.applyAsLong(payload));
      assertThat(flips.cardinality() + inCrc).isEqualTo(d);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void scoringTheChangesEqualsScoringWholePayloads(int context) {
    ByteModel model = ByteModel.train(TEXT, context);
    FrameCheck check = check("CRC-8/MAXIM(5 bytes)", model, 0.03);
    for (int earlier = 0; earlier < 4; earlier++) {
      byte[] before = Arrays.copyOfRange(TEXT, 50 - earlier, 50);
      byte[] payload = check.list(Arrays.copyOfRange(TEXT, 50, 55)).get(100 * earlier);
      List<byte[]> list = check.list(payload);
      double[] weights =
          list.stream().mapToDouble(entry -> Math.exp(model.logChance(before, entry))).toArray();
      weights[0] *= Math.pow(0.97 / 0.03, 4);
      double total = Arrays.stream(weights).sum();
      double[] chances = check.chances(before, payload);
      for (int i = 0; i < weights.length; i++) {
        assertThat(chances[i]).isCloseTo(weights[i] / total, withinPercentage(1e-9));
      }
      assertThat(check.intact(before, payload)).isEqualTo(chances[0]);
    }
  }

  @Test
  void aDoubtTooSmallToShowInTheChanceOfBeingIntactIsAccurate() {
    FrameCheck check = check("CRC-8/SMBUS(8 bytes)", MODEL, 1e-7);
    byte[] before = new byte[0];
    byte[] payload = Arrays.copyOf(TEXT, 8);
    double own = MODEL.logChance(before, payload);
    double neighbours =
        check.list(payload).stream()
            .skip(1)
            .mapToDouble(entry -> Math.exp(MODEL.logChance(before, entry) - own))
            .sum();
    assertThat(check.intact(before, payload)).isEqualTo(1);
    assertThat(check.doubt(before, payload)).isCloseTo(1e-28 * neighbours, withinPercentage(1e-3));
  }

  @Test
  void aCheckSaysWhatItIs() {
    assertThat(check("CRC-8/SMBUS(8 bytes)", ByteModel.train(new byte[5], 2), 0.02).toString())
        .contains("CRC(8,0x7,64)", "p = 0.02", "2 bytes of context", "5 bytes");
  }

  @Test
  void badInputIsNamed() {
    assertRefused(() -> check("CRC-8(60)", MODEL, 0.1), "60 data bits", "whole bytes");
    assertRefused(() -> check("CRC-16/ARC(1500 bytes)", MODEL, 0.1), "a million", "shorter frames");
    assertRefused(
        () -> check("CRC-8(8 bytes)", MODEL, 0.1).intact(new byte[0], new byte[9]),
        "8 bytes, not 9");
    assertRefused(() -> check("CRC-8(8 bytes)", MODEL, 2), "p = 2");
    BitOrder order = BitOrder.HIGH_BIT_FIRST;
    assertRefused(
        () -> FrameCheck.of(CodeSpec.code("H:110000000"), order, MODEL, 0.1), "checks last");
  }
}
