package arqlist.input.internal.spec;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.input.CodeSpec;
import arqlist.input.StandardError;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrcSpecTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "CRC-16/MODBUS(48)",
        "modbus (6 bytes)",
        "CRC16_MODBUS[48 bits]",
        "CRC(16,0x8005,48)",
        "crc(16, 0X18005, 48)",
        "CRC(16,8005h,48)",
        "CRC(0o300005, 6 B)",
        "CRC((x+1)(x^15+x+1),48)",
        "CRC(16,0b1000_0000_0000_0101,48)",
        "CRC(1 1000 0000 0000 0101,48)",
        "CRC(16,1000000000000101,48)",
        "CRC(16,11000000000000101,48)",
        "CRC(16,reflected:0xA001,48)",
        "CRC(koopman:0xC002,48)",
        "width=16 poly=0x8005 init=0xffff refin=true xorout=0x0000 name=\"CRC-16/MODBUS\" (48)",
        "CRC(1 + x^2 + x^15 + x^16, 48)",
        "CRC(16,z**16+z**15+z**2+1,48)",
        "CRC($g(D) = D^{16}+D^{15}+D^2+1$,48)",
        "CRC(x\u00B9\u2076 + x\u00B9\u2075 + x\u00B2 + 1,48)"
      })
  void everyNotationGivesTheSameCode(String spec) {
    LinearCode code = CodeSpec.code(spec);
    assertThat(code.toString())
        .startsWith("CRC(16,0x8005,48) [n = 64, k = 48, g(x) = x^16 + x^15 + x^2 + 1, 48 data bits")
        .contains("MODBUS");
    assertThat(code.warnings()).isEmpty();
    assertThat(code.weights().count(4)).isEqualTo(364); // By matching syndromes.
  }

  /** From Greg Cook's catalogue, and from 3GPP TS 38.212. */
  @ParameterizedTest
  @CsvSource({
    "CRC-8, 8, 7",
    "CRC-15/CAN, 15, 4599",
    "CRC-16/CCITT, 16, 1021",
    "CRC-24, 24, 864CFB",
    "CRC-32, 32, 4C11DB7",
    "CRC-32C, 32, 1EDC6F41",
    "CRC-17/CAN-FD, 17, 1685B",
    "X.25, 16, 1021",
    "CRC-16/BLUETOOTH, 16, 1021",
    "CRC-32/NVME, 32, 1EDC6F41",
    "X-CRC-12, 12, 80F",
    "CRC8H2F, 8, 2F",
    "CRC32P4, 32, F4ACFB13",
    "CRC-32K, 32, 741B8CD7",
    "CRC24B, 24, 800063",
    "CRC24C, 24, B2B117",
    "CRC-11/5G, 11, 621",
    "CRC-82/DARC, 82, 308C0111011401440411"
  })
  void aNameGivesItsPolynomial(String name, int width, String hex) {
    assertThat(CodeSpec.code(name + "(8)").name()).isEqualTo("CRC(" + width + ",0x" + hex + ",8)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CRC-8",
        "CRC-8(2 bytes)",
        "CRC(8,0x07)",
        "CRC(koopman:0x83)",
        "reflected:0xE0",
        "x^8+x^2+x+1",
        "CRC(100000111,5)"
      })
  void aProfileNeedsNoLength(String spec) {
    assertThat(CodeSpec.isCrc(spec)).isTrue();
    assertThat(CodeSpec.profile(spec).longestMessage(4)).isEqualTo(119); // From Koopman's tables.
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "CRC-16",
        "CRC-8(x)",
        "CRC(x^3+x)",
        "Cyclic(7,1+x+x^3)",
        "Dual(CRC-8(8))",
        "weights:A=1+z"
      })
  void whatIsNoCrcHasNoProfile(String spec) {
    assertThat(CodeSpec.isCrc(spec)).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> CodeSpec.profile(spec));
  }

  @ParameterizedTest
  @ValueSource(strings = {"4096 B", "4 KiB", "4kib", "4096 octets", "32768 bits"})
  void aLengthMayHaveAUnit(String length) {
    assertThat(CodeSpec.code("CRC-32(" + length + ")").dimension()).isEqualTo(32768);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"CRC(koopman:0x8005,9)", "CRC(16,reflected:0x8005,9)", "CRC(16,0x1808D,9)"})
  void aMarkedNotationGetsNoWarning(String spec) {
    assertThat(CodeSpec.code(spec).warnings()).isEmpty();
  }

  @Test
  void theBitOrderIsThatOfTheNameOrTheNotation() {
    assertThat(
            Stream.of("CRC-32(8 bytes)", "Modbus", "CRC(16,reflected:0xA001,48)")
                .map(CodeSpec::bitOrder))
        .containsOnly(BitOrder.LOW_BIT_FIRST);
    assertThat(
            Stream.of("CRC-32/BZIP2", "CRC-8/SMBUS", "CRC(16,0x8005,48)").map(CodeSpec::bitOrder))
        .containsOnly(BitOrder.HIGH_BIT_FIRST);
  }

  /** Counts that were found independently. An XOR has 36 pairs of words for each bit position. */
  @ParameterizedTest
  @CsvSource({
    "'CRC(16,0x139B7,48)', 5, 58",
    "'CRC(9,0x259,135)', 3, 913",
    "width=8 poly=0x39 init=0x00 refin=false (62 bytes), 2, 7221",
    "XOR-16(16 bytes), 2, 576",
    "XOR(8 bytes), 2, 288"
  })
  void theAdvisedAndTheCopiedFormsGiveTheMeantCode(String spec, int distance, int words) {
    LinearCode code = CodeSpec.code(spec);
    assertThat(code.minimumDistance()).isEqualTo(distance);
    assertThat(code.weights().count(distance)).isEqualTo(words);
    assertThat(code.warnings()).isEmpty();
  }

  @Test
  void aCataloguesLineSettlesTheBitOrder() {
    String printed =
        StandardError.during(
            () -> {
              assertThat(CodeSpec.bitOrder("width=8 poly=0x07 refin=true"))
                  .isEqualTo(BitOrder.LOW_BIT_FIRST);
              assertThat(CodeSpec.bitOrder("width=8 poly=0x07 refin=false"))
                  .isEqualTo(BitOrder.HIGH_BIT_FIRST);
            });
    assertThat(printed).isEmpty();
    assertThat(StandardError.during(() -> CodeSpec.bitOrder("width=8 poly=0x07")))
        .contains("in doubt");
  }

  @Test
  void noTwoNamesReadAlike() {
    assertThat(CrcCatalogue.allNames().map(Call::key)).doesNotHaveDuplicates();
  }

  @Test
  void aConstantInAnotherNotationKeepsItsValueAndWarnsOnce() {
    String printed =
        StandardError.during(
            () -> {
              assertThat(CodeSpec.weights("CRC(16,0xA001,48)").count(4)).isEqualTo(111);
              assertThat(CodeSpec.code("CRC(16,0xA001,48)").toString())
                  .contains("CRC(16,reflected:0xA001,48)", "MODBUS");
              assertThat(CodeSpec.code("Dual(CRC(32,0x82608EDB,9))").toString())
                  .contains("CRC(koopman:0x82608EDB,9)");
            });
    assertThat(printed).containsOnlyOnce("reflected:0xA001,48");
  }

  @ParameterizedTest
  @CsvSource({
    "CRC-16/CCITT, low, CRC-16/KERMIT, CRC-16/XMODEM",
    "crc_ccitt(6 bytes), low, CRC-16/KERMIT, CRC-16/IBM-3740",
    "CRC-IBM, low, CRC-16/ARC, CRC-16/UMTS",
    "CRC-8(8), high, CRC-8/ROHC, CRC-8/SMBUS",
    "CRC32, low, CRC-32/ISO-HDLC, CRC-32/MPEG-2",
    "CRC-64, high, CRC-64/XZ, CRC-64/ECMA-182",
    "'CRC(16,0x8005,48)', high, CRC-16/MODBUS, CRC-16/UMTS"
  })
  void aDisputedBitOrderWarnsWhereItIsUsed(String spec, String taken, String low, String high) {
    for (Runnable use :
        List.<Runnable>of(() -> CodeSpec.bitOrder(spec), () -> CodeSpec.bitOrder(spec, ""))) {
      assertThat(StandardError.during(use))
          .containsSubsequence(spec, "the " + taken + " bit", "Low", low, "High", high);
    }
    assertThat(StandardError.during(() -> CodeSpec.bitOrder(spec, "high"))).isEmpty();
    assertThat(StandardError.during(() -> CodeSpec.profile(spec))).isEmpty();
  }

  @Test
  void aSureOrAnUnusedBitOrderGetsNoWarning() {
    Stream<String> sure =
        Stream.of("CRC-16/KERMIT", "XMODEM", "CRC-16/CCITT-FALSE", "CRC-15", "reflected:0xA001");
    assertThat(StandardError.during(() -> sure.forEach(CodeSpec::bitOrder))).isEmpty();
    assertThat(StandardError.during(() -> CodeSpec.code("CRC-16/CCITT(48)"))).isEmpty();
  }

  @Test
  void aChosenBitOrderServesAnyCode() {
    assertThat(CodeSpec.bitOrder("Hamming(12,8)", " Low")).isEqualTo(BitOrder.LOW_BIT_FIRST);
    assertThat(CodeSpec.bitOrder("Modbus", "high")).isEqualTo(BitOrder.HIGH_BIT_FIRST);
    assertThat(CodeSpec.bitOrder("Modbus(6 bytes)", "")).isEqualTo(BitOrder.LOW_BIT_FIRST);
    assertRefused(() -> CodeSpec.bitOrder("Hamming(12,8)", ""), "no CRC", "Set bitOrder");
    assertRefused(() -> CodeSpec.bitOrder("Modbus", "msb"), "'msb'", "\"high\"");
    assertRefused(() -> CodeSpec.bitOrder("CRC-16", ""), "Which CRC");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CRC(16,0x8810,48)           | Write CRC(koopman:0x8810,48) for
      CRC(32,0xEDB88320,48)       | Write CRC(32,reflected:0xEDB88320,48) for
      CRC(16,reflected:0x1021,48) | Write CRC(16,0x1021,48) for
      CRC(0xA001,48)              | CRC(16,reflected:0xA001,48) for
      CRC(0x1021,48)              | CRC(16,0x1021,48) for
      CRC(0x139B7,48)             | Write CRC(16,0x139B7,48) if it has its top term
      CRC(0x259,135)              | Write CRC(9,0x259,135) if it has its top term
      width=8 poly=0x39           | needs the length
      width=8 poly=39 (8)         | a poly in hex
      width=8 poly=0x39 ref=1 (8) | no parameter 'ref'
      CRC(16,1001,48)             | binary or hex
      CRC(8,0x1021,48)            | width 8
      CRC(16,x^12+x^5+1,48)       | degree 12
      CRC(x^3+x^3+1,48)           | once
      CRC(x^3+y+1,48)             | one variable
      CRC(x_1^3+x_2+1,48)         | one variable
      CRC-16(48)                  | CRC-16/MODBUS (0x8005)
      CRC11(48)                   | CRC-11/FLEXRAY (0x385), CRC-11/5G (0x621)
      CRC-32                      | needs the length
      CRC-32(64,32)               | one length
      CRC-32(999999999 bytes)     | too large
      CRC-32(4 KB)                | 1000 or 1024
      CRC-32(4096 b)              | bits or bytes
      CRC()                       | CRC(WIDTH,0xHEX,BITS)
      CRC(8,0x07,48,1)            | CRC(WIDTH,0xHEX,BITS)
      CRC(0x11021,48)             | Write CRC(16,0x11021,48) for
      CRC(0x8810,48)              | CRC(koopman:0x8810,48) for
      CRC(0x1,48)                 | alone is ambiguous
      CRC(1010,4)                 | alone is ambiguous
      poly=0x39 (8)               | needs a width
      width=8 width=9 poly=0x39   | width comes twice
      CRC-8(0)                    | data bits must be from 1
      """)
  void whatIsUnclearIsRefusedWithTheSpecToWrite(String spec, String advice) {
    assertRefused(() -> CodeSpec.code(spec), advice);
  }

  @Test
  void aLengthMayBeInMebibytes() {
    assertThat(CodeSpec.code("CRC-32(1 MiB)").dimension()).isEqualTo(8 * 1024 * 1024);
  }

  @Test
  void onlyAPolynomialThatMayBeAnotherWarns() {
    assertThat(StandardError.during(() -> CodeSpec.profile("CRC-11"))).contains("CRC-11/5G");
    assertThat(CodeSpec.code("CRC(1010000000000001,8)").warnings().toString())
        .contains("another notation");
    assertThat(CodeSpec.code("CRC(1101,4)").warnings()).isEmpty();
  }

  @Test
  void aBarePolynomialWarnsOnlyIfADeviceSendsItsLowBitFirst() {
    assertThat(StandardError.during(() -> CodeSpec.bitOrder("CRC(15,0x4599)"))).isEmpty();
    assertThat(StandardError.during(() -> CodeSpec.bitOrder("CRC(8,0x39)")))
        .contains("DARC", "no catalogued CRC");
  }
}
