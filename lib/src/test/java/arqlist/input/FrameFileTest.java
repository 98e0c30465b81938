package arqlist.input;

import static arqlist.Fixtures.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameFileTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("log.txt"), text);
  }

  private static List<String> hex(FrameFile log) {
    return log.payloads().stream().map(HexFormat.of()::formatHex).toList();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String someHex(int seed, int bytes, String separator) {
    byte[] frame = new byte[bytes];
    new Random(seed * 7919L).nextBytes(frame);
    return HexFormat.ofDelimiter(separator).formatHex(frame);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fa0b1c\n0d2e\n",
        "FA 0B 1C\r\n\r\n0D  2E",
        "fa:0b:1c\n0d:2e\n",
        "FA-0B-1C\n0D-2E\n",
        "0xfa0b1c\n0X0D2E\n",
        "{0xfa, 0xb, 0x1c},\n{0xd, 0x2e},\n",
        "fa,0b,1c\n0d,2e,\n",
        "D1;D2;D3\nfa;0b;1c\n0d;2e;\n",
        "# taken on Monday\nfa 0b 1c  # the first\n0d 2e // the second\n",
        "frame\n\"fa 0b 1c\"\n\"0d 2e\"\n",
        "time,frame,note\n0.5,fa0b1c,\"a, b\"\n0.7,0d2e,\n",
        "Export of Monday\n\n#;Zeit;Paket\n1;0,5;\"fa,0b,1c\"\n2;0,7;\"0d,2e\"\n",
        "1700000000\tfa 0b 1c\n1700000001\t0d 2e\n",
        "ticks,frame\n0x00a0,fa0b1c\n0x00b0,0d2e\n",
        "0x00a0,fa0b1c\n0x00b0,0d2e\n"
      })
  void hexAsPeopleWriteIt(String text) throws IOException {
    assertThat(hex(FrameFile.read(file(text)))).containsExactly("fa0b1c", "0d2e");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1700000000.000100) can0 1ABCDE01#0A60\n(1700000000.000200) can0 123#",
        "(1700000000.000100) can0 1ABCDE01##10A60 R\n(1700000000.000200) can0 123##0 T\n",
        "1ABCDE01#0A.60\n123#\n",
        "  can0  1ABCDE01   [2]  0A 60\n  can0       123   [0] \n",
        "  can0  1ABCDE01  [02]  0A 60\n  can0       123  [00] \n",
        " (2026-01-02 10:11:12.000100)  can0  1ABCDE01   [2]  0A 60\n (000.5)  can0  123   [0]\n",
        "  can0  RX - -  1ABCDE01   [2]  0A 60\n  can0  TX B E  123   [0]\n",
        "  can0  1ABCDE01   [2]  0A 60                     '.`'\n  can0  123   [0]      ''\n",
        "  \033[1m\033[31mcan0\033[0m  1ABCDE01   [2]  0A 60\033[0m\n  can0  123   [0]\n",
        "  can0  1ABCDE01   [2]  00001010 01100000\n  can0  123   [0]\n",
        "  can0  1ABCDE01   [2]  60`0A         ``.`\n  can0  123   [0]\n",
        "interface = can0, family = 29\n<0x1abcde01> [2] 0a 60 \n<0x123> [0] \n"
      })
  void candumpsForms(String text) throws IOException {
    assertThat(hex(FrameFile.read(file(text)))).containsExactly("1abcde010a60", "00000123");
  }

  @Test
  void anElevenBitIdentifierIsCompactedToTwoBytes() {
    FrameFile log = FrameFile.parse("log", "can0 123#0A\ncan0 00000123#0B\ncan0 1ABCDE01#0C\n");
    assertThat(log.compactPayloads().stream().map(HexFormat.of()::formatHex))
        .containsExactly("01230a", "000001230b", "1abcde010c");
    assertThat(hex(log)).containsExactly("000001230a", "000001230b", "1abcde010c");
  }

  @Test
  void severalInterfacesAreNamed() {
    for (String line : List.of("(1.5) can%s 123#0A", "can%s 123 [1] 0A")) {
      assertThat(FrameFile.parse("log", lines(4, i -> line.formatted(i % 2))).warnings())
          .singleElement()
          .asString()
          .contains("2 interfaces: can0, can1");
      assertThat(FrameFile.parse("log", lines(4, i -> line.formatted(0))).warnings()).isEmpty();
    }
  }

  @Test
  void aSkippedLineThatHoldsBytesGetsAWarning() {
    String text = lines(40, i -> "can0 %s [4] 0A 0B 0C 0D".formatted(i == 9 ? "7" : "123"));
    assertThat(FrameFile.parse("log", text).warnings())
        .singleElement()
        .asString()
        .contains("line 10, 'can0 7 [4]");
  }

  @Test
  void aStringMayHaveAnyLineEnds() {
    assertThat(hex(FrameFile.parse("log", "fa0b\r0c0d\r\n0e0f\n1a1b\n1c\r")))
        .containsExactly("fa0b", "0c0d", "0e0f", "1a1b", "1c");
  }

  @Test
  void aLengthCodePastEightIsNoData() {
    String text = "(1.5) can0 123#0102030405060708_C\ncan0 123 {C} 01 02 03 04 05 06 07 08\n";
    assertThat(hex(FrameFile.parse("log", text)))
        .hasSize(2)
        .containsOnly("000001230102030405060708");
  }

  @Test
  void itSaysWhatItReadAndSkipped() {
    FrameFile log =
        FrameFile.parse(
            "bus.log",
            """
            $ candump -L can0
            # the engine runs
            (1.1) can0 123#0A0B
            (1.2) can0 123#R2
            (1.3) can0 20000004#0004000000000000
            \tcontroller-problem{rx-error-warning}
            DROPCOUNT: dropped 1 CAN frame on 'can0' socket (total drops 1)
            (1.4) can0 45123#81:00:12345678#1122
            can0  124   [2]  remote request
            (1.5) can0 125#0A0B0C
            (1.6) can0 123#0A0""");
    assertThat(hex(log)).containsExactly("000001230a0b", "000001250a0b0c");
    assertThat(log.skipped())
        .containsOnly(
            entry("not a frame", List.of(1)),
            entry("comment", List.of(2)),
            entry("remote frame", List.of(4, 9)),
            entry("error frame", List.of(5)),
            entry("message of candump", List.of(6, 7)),
            entry("CAN XL frame", List.of(8)),
            entry("cut last line", List.of(11)));
    assertThat(log.toString())
        .contains(
            "bus.log", "candump", "2 frames, of 6 or 7 bytes", "remote frame: 2 lines (4, 9)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(%s.5) can0 123#0A0B0C0D", "can0 123 [4] 0A 0B 0C %02X", "0a 0b 0c 0d %02x"})
  void aLastLineThatIsCutAnywhereIsSkipped(String form) {
    String whole = lines(5, form::formatted);
    String last = form.formatted(5);
    for (int length = 1; length < last.length(); length++) {
      FrameFile log = FrameFile.parse("log", whole + last.substring(0, length));
      assertThat(log.payloads()).hasSize(5);
      assertThat(log.skipped()).containsOnly(entry("cut last line", List.of(6)));
    }
    assertThat(FrameFile.parse("log", whole + last).payloads()).hasSize(6);
  }

  @Test
  void aShortLastFrameStaysIfItsLengthIsUsualForItsIdentifier() {
    String others = "can0 123#0A0B0C\n".repeat(4);
    for (String before : List.of(others, others + "can0 456#0A\ncan0 456#0A0B\n".repeat(2))) {
      assertThat(FrameFile.parse("log", before + "can0 456#0B").skipped()).isEmpty();
    }
    assertThat(FrameFile.parse("log", others + "can0 123#0A0B0C0D").skipped()).isEmpty();
  }

  @Test
  void aChoiceAmongColumnsIsNamed() throws IOException {
    Path csv = file("time,id,request,reply\n1700000000,1a0,fa0b,ee02\n1700000001,7,0c0d,1f\n");
    assertRefused(() -> FrameFile.read(csv), "3 ('request'), 4 ('reply')", "Name the one");
    assertThat(hex(FrameFile.read(csv, "Reply"))).containsExactly("ee02", "1f");
    assertThat(hex(FrameFile.read(csv, "3"))).containsExactly("fa0b", "0c0d");
    assertThat(FrameFile.read(csv, "3").warnings().get(0)).contains("'id'", "\"2+3\"");
    assertThat(hex(FrameFile.read(csv, "id+reply"))).containsExactly("000001a0ee02", "000000071f");
    assertRefused(() -> FrameFile.read(csv, "data"), "no column 'data'", "4 ('reply')");
    assertRefused(() -> FrameFile.read(csv, "time"), "time stamps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "17000000%02d %s",
        "17000000%02d.25 %s",
        "12:30:%02d %s",
        "[00%02d] %s",
        "0000%02d00: %s"
      })
  void aTimeBeforeTheBytesNeverPassesAsData(String form) throws IOException {
    for (String separator : List.of("", " ", ":")) {
      String text = lines(40, i -> form.formatted(i, someHex(i, 6, separator)));
      String column = separator.equals(" ") ? "2.." : "2";
      boolean dump = text.startsWith("00000000: ") && separator.equals(" ");
      assertRefused(
          () -> FrameFile.parse("log", text),
          dump ? "hex dump" : "likeliest column is \"" + column + "\"");
      assertThat(hex(FrameFile.read(file(text), column))).hasSize(40).startsWith(someHex(0, 6, ""));
    }
  }

  @Test
  void timesAloneAreNoFrames() {
    assertRefused(() -> FrameFile.parse("log", "1700000000\n1700000002\n"), "time stamps");
    assertRefused(
        () -> FrameFile.parse("log", lines(40, i -> "" + (100_000 + 7 * i))), "time stamps");
    String underHeader = "t,b0,b1\n" + lines(40, i -> (10 + i) + "," + someHex(i, 2, ","));
    assertThat(hex(FrameFile.parse("log", underHeader))).startsWith(someHex(0, 2, ""));
    String identifiers =
        "time,can_id,data\n" + lines(9, i -> i + ".5," + someHex(i, 4, "") + ",0DIACQ==");
    assertRefused(() -> FrameFile.parse("log", identifiers), "is no frame");
    String ticks = lines(40, i -> "%04x,%s".formatted(300 * i, someHex(i, 3, ",")));
    assertRefused(() -> FrameFile.parse("log", ticks), "is no frame");
    String decimal = lines(40, i -> "x," + (i == 9 ? "none" : "" + (127_250 + i % 3)));
    assertRefused(() -> FrameFile.parse("log", decimal), "is no frame");
  }

  @Test
  void otherFormsGetAWayToConvertThem() throws IOException {
    Path binary = folder.resolve("capture");
    Files.write(binary, HexFormat.of().parseHex("d4c3b2a1020004000000000000000000ffff0000"));
    assertRefused(
        () -> FrameFile.read(binary), "pcap", "tshark -r", "-Y '!(can.flags.rtr==1) && can.id'");
    assertThat(FrameFile.looksLikeLog(binary)).isTrue();
    Files.write(binary, HexFormat.of().parseHex("4c4f474790000000000000"));
    assertRefused(() -> FrameFile.read(binary), ".blf", "can.logconvert");
    Files.write(binary, HexFormat.of().parseHex("1f8b0800000000000003"));
    assertRefused(() -> FrameFile.read(binary), "compressed");
    Files.write(binary, HexFormat.of().parseHex(someHex(1, 4000, "")));
    assertRefused(() -> FrameFile.read(binary), "not text", "xxd -p -c");
    assertThat(FrameFile.looksLikeLog(binary)).isFalse();
    String trace = ";$FILEVERSION=1.1\n" + lines(9, i -> i + ")  1.5  Rx  0123  2  0A 0B");
    assertRefused(() -> FrameFile.parse("log", trace), "vendor", "can.logconvert");
    String dump = lines(9, i -> "%06x %s".formatted(16 * i, someHex(i, 16, " ")));
    assertRefused(() -> FrameFile.parse("log", dump), "hex dump", "xxd -p -c");
    String withLastOffset = "000000 0a 0b 0c\n000003\n";
    assertRefused(() -> FrameFile.parse("log", withLastOffset), "hex dump");
  }

  @Test
  void whatIsAmbiguousIsSaid() {
    String plainDump = lines(9, i -> someHex(i, 30, ""));
    assertThat(StandardError.during(() -> FrameFile.parse("dump", plainDump))).contains("hex dump");
    String decimal = lines(40, i -> (60 - i) + " 17 25");
    assertThat(FrameFile.parse("decimal", decimal).toString()).contains("Warning", "decimal");
    assertThat(FrameFile.parse("log", lines(40, i -> someHex(i, 12, " "))).warnings()).isEmpty();
  }

  @Test
  void aFewStrayLinesAreSkippedAndManyAreRefused() {
    IntFunction<String> frame = i -> someHex(i, 8, " ");
    FrameFile log = FrameFile.parse("log", lines(100, i -> i == 50 ? "reset" : frame.apply(i)));
    assertThat(log.skipped()).containsOnly(entry("not a frame", List.of(51)));
    assertThat(log.warnings()).isEmpty();
    String changing = lines(3000, i -> (i < 2000 ? "" : "1.5 ") + frame.apply(i));
    assertRefused(() -> FrameFile.parse("log", changing), "Line 2500, '1.5 ");
  }

  @Test
  void limitsAndEmptyLogsAreRefused() {
    assertRefused(() -> FrameFile.parse("log", "ab".repeat(4097)), "4097 bytes", "4096");
    assertRefused(() -> FrameFile.parse("log", "ab".repeat(40_000)), "Line 1", "limit");
    assertRefused(() -> FrameFile.parse("log", "a\n".repeat(2_000_001)), "2 million", "head -n");
    assertRefused(() -> FrameFile.parse("log", "# nothing\n"), "no frames");
    assertRefused(() -> FrameFile.parse("log", "can0 123#R\n"), "no frames");
    assertRefused(() -> FrameFile.read(folder.resolve("absent")), "There is no file");
  }

  @Test
  void logsAreToldFromText() throws IOException {
    assertThat(FrameFile.looksLikeLog(file(lines(9, i -> someHex(i, 3, ""))))).isTrue();
    assertThat(FrameFile.looksLikeLog(file(lines(9, i -> "can0 123#0" + i)))).isTrue();
    assertThat(FrameFile.looksLikeLog(file(lines(9, i -> "1.5 Rx " + someHex(i, 8, " ")))))
        .isTrue();
    assertThat(FrameFile.looksLikeLog(file(lines(9, i -> "2026-01-02 10:11:12 door open"))))
        .isFalse();
    assertThat(FrameFile.looksLikeLog(file(lines(9, i -> "12345678,20.5")))).isFalse();
    assertThat(FrameFile.looksLikeLog(file(TextFile.sample().replace(". ", ".\n")))).isFalse();
  }

  @Test
  void theEncodingPlaysNoPartAndThePayloadsAreCopies() throws IOException {
    FrameFile log = FrameFile.read(Files.writeString(folder.resolve("wide"), "fa0b\r\n", UTF_16));
    log.payloads().get(0)[0] = 0;
    assertThat(hex(log)).containsExactly("fa0b");
  }
}
