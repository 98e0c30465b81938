package arqlist.input.internal.log;

import static arqlist.code.BitOrder.HIGH_BIT_FIRST;
import static arqlist.code.BitOrder.LOW_BIT_FIRST;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import arqlist.code.BitOrder;
import arqlist.input.CodeSpec;
import arqlist.input.FrameFile;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TrailingCrcTest {
  private static final HexFormat HEX = HexFormat.of();

  /** The usual shift-left routine. */
  private static int left(byte[] data, int width, int constant, int initial) {
    int crc = initial;
    for (byte value : data) {
      crc ^= (value & 255) << (width - 8);
      for (int i = 0; i < 8; i++) {
        crc = (crc << 1) ^ (crc >> (width - 1) == 1 ? 1 << width | constant : 0);
      }
    }
    return crc;
  }

  /** Modbus sends its CRC's low byte first. */
  private static String modbus(byte[] data) {
    int crc = 0xFFFF;
    for (byte value : data) {
      crc ^= value & 255;
      for (int i = 0; i < 8; i++) {
        crc = (crc >> 1) ^ (crc % 2 == 1 ? 0xA001 : 0);
      }
    }
    return "%02x%02x".formatted(crc & 255, crc >> 8);
  }

  /** PNG stores this CRC against its bit order. */
  private static String png(byte[] data) {
    CRC32 crc = new CRC32();
    crc.update(data);
    return "%08x".formatted(crc.getValue());
  }

  private static Arguments crc(
      Function<byte[], String> crc, String check, String name, BitOrder order) {
    return Arguments.of(crc, check, name, order);
  }

  /** With the catalogue's check values. */
  static Stream<Arguments> routines() {
    return Stream.of(
        crc(TrailingCrcTest::modbus, "374b", "CRC-16/MODBUS", LOW_BIT_FIRST),
        crc(TrailingCrcTest::png, "cbf43926", "CRC-32/ISO-HDLC", LOW_BIT_FIRST),
        crc(
            data -> "%04x".formatted(left(data, 16, 0x1021, 0xFFFF)),
            "29b1",
            "CRC-16/IBM-3740",
            HIGH_BIT_FIRST),
        crc(
            data -> "%02x".formatted(left(data, 8, 0x1D, 0xFF) ^ 0xFF),
            "4b",
            "CRC-8/SAE-J1850",
            HIGH_BIT_FIRST));
  }

  private static List<byte[]> payloads(int seed) {
    Random random = new Random(seed);
    List<byte[]> payloads = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      byte[] payload = new byte[4 + random.nextInt(3)];
      payload[0] = (byte) random.nextInt(3);
      payload[3] = (byte) random.nextInt();
      payloads.add(payload);
    }
    return payloads;
  }

  private static String log(List<byte[]> payloads, Function<byte[], String> crc) {
    return payloads.stream()
        .map(payload -> HEX.formatHex(payload) + crc.apply(payload) + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("routines")
  void aCrcIsNoticedAndTakenOff(
      Function<byte[], String> crc, String check, String name, BitOrder order) {
    assertThat(crc.apply("123456789".getBytes(US_ASCII))).isEqualTo(check);
    List<byte[]> payloads = payloads(1);
    String damaged = "ff000000" + crc.apply(new byte[4]) + "\n";
    FrameFile log = FrameFile.parse("log", log(payloads, crc) + damaged);
    assertThat(log.payloads()).containsExactlyElementsOf(payloads);
    assertThat(log.bitOrder()).contains(order);
    assertThat(log.skipped()).containsOnly(entry("fails its CRC", List.of(61)));
    assertThat(log.toString()).contains("taken off", name);
    assertThat(log.checkedBy(name).warnings()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("routines")
  void cutAndJoinedFramesFailThoughTheyAgreeWithEachOther(Function<byte[], String> crc) {
    List<byte[]> payloads = payloads(4).stream().filter(payload -> payload.length == 6).toList();
    List<String> frames = log(payloads, crc).lines().toList();
    String cut = frames.get(0).substring(0, frames.get(0).length() - 2);
    String joined = frames.get(1) + frames.get(2) + "\n" + frames.get(3) + frames.get(4);
    byte[] rare = HEX.parseHex("a1b2c3d4e5f60718");
    String text = cut + "\n" + joined + "\n" + log(payloads, crc) + log(List.of(rare), crc);
    FrameFile log = FrameFile.parse("log", text);
    assertThat(log.skipped()).containsOnly(entry("fails its CRC", List.of(1, 2, 3)));
    assertThat(log.payloads()).hasSize(payloads.size() + 1).endsWith(rare);
  }

  @Test
  void twoLengthsTieTheOthersUnderAnyInitialValue() {
    Function<byte[], String> crc = data -> "%04x".formatted(left(data, 16, 0x1021, 0x1D0F));
    assertThat(crc.apply("123456789".getBytes(US_ASCII))).isEqualTo("e5cc"); // CRC-16/SPI-FUJITSU
    byte[] rare = HEX.parseHex("a1b2c3d4e5f60718");
    String first = log(List.of(rare), crc) + "a1b2c3d4e5f6071829aabb\n" + "a1b2c3d4e5f6aabb\n";
    FrameFile log = FrameFile.parse("log", first + log(payloads(5), crc));
    assertThat(log.skipped()).containsOnly(entry("fails its CRC", List.of(2, 3)));
    assertThat(log.payloads()).hasSize(61).startsWith(rare);

    List<byte[]> oneLength = payloads(5).stream().filter(payload -> payload.length == 6).toList();
    assertThat(FrameFile.parse("log", first + log(oneLength, crc)).skipped())
        .containsOnly(entry("fails its CRC", List.of(1, 2, 3)));
  }

  @Test
  void aChecksumInACanFrameStaysInIt() {
    List<byte[]> payloads = payloads(6);
    String lines = log(payloads, TrailingCrcTest::modbus);
    FrameFile log = FrameFile.parse("log", lines.replaceAll("(?m)^", "can0 123#"));
    assertThat(log.checkedBy("Modbus").bitOrder()).isEmpty();
    assertThat(log.payloads().stream().map(HEX::formatHex))
        .containsExactlyElementsOf(lines.lines().map(line -> "00000123" + line).toList());
  }

  @Test
  void aNamedCrcThatDividesTheFoundOneDoesNotReplaceIt() {
    // x^16 + 1 is a multiple of x^8 + 1.
    String text = log(payloads(7), data -> "%04x".formatted(left(data, 16, 1, 0)));
    FrameFile log = FrameFile.parse("log", text).checkedBy("CRC(x^16+1)");
    assertThat(log.checkedBy("CRC(x^8+1)").payloads()).containsExactlyElementsOf(payloads(7));
  }

  @Test
  void framesWithoutACrcStayWhole() {
    for (int seed = 0; seed < 30; seed++) {
      List<byte[]> payloads = payloads(seed).subList(0, 2 + 2 * seed);
      FrameFile log = FrameFile.parse("log", "0x" + log(payloads, payload -> "").repeat(5));
      assertThat(log.bitOrder()).isEmpty();
      assertThat(log.payloads()).startsWith(payloads.toArray(byte[][]::new));
    }
  }

  @Test
  void anUncataloguedCrcIsTakenOffOnceItIsNamed() {
    List<byte[]> payloads = payloads(2);
    String text = log(payloads, data -> "%04x".formatted(left(data, 16, 0x2F15, 7)));
    assertThat(FrameFile.parse("log", text).bitOrder()).isEmpty();
    assertThat(FrameFile.parse("log", text).checkedBy("CRC(16,0x2F15)").payloads())
        .containsExactlyElementsOf(payloads);
  }

  @Test
  void anotherCrcThanTheNamedOneGetsAWarningWithItsSpec() {
    FrameFile log = FrameFile.parse("log", log(payloads(3), TrailingCrcTest::modbus));
    assertThat(log.checkedBy("CRC-16/XMODEM").warnings().get(0))
        .contains("CRC(16,reflected:0xA001)");
    assertThat(log.checkedBy("CRC(16,reflected:0xA001)").warnings()).isEmpty();
    assertThat(CodeSpec.bySize("CRC(16,reflected:0xA001)").apply(6).generator())
        .isEqualTo(CodeSpec.code("Modbus(6 bytes)").generator());
  }
}
