package arqlist.input;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.LinearCode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeSpecTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      hamming ( 5 )               | 31  | 26  | 3
      Hamming(31,26)              | 31  | 26  | 3
      ExtendedHamming(5)          | 32  | 26  | 4
      Reed-Muller(3, 5)           | 32  | 26  | 4
      Simplex(4)                  | 15  | 4   | 8
      Repetition(5)               | 5   | 1   | 5
      Parity(8)                   | 8   | 7   | 2
      Golay(23)                   | 23  | 12  | 7
      BCH(63,45)                  | 63  | 45  | 7
      ExtendedBCH(64,16)          | 64  | 16  | 24
      Dual(Golay(23))             | 23  | 11  | 8
      Extended(Hamming(3))        | 8   | 4   | 4
      Shortened(BCH(31,21), 5)    | 26  | 16  | 5
      CRC-24(88)                  | 112 | 88  | 6
      G:1000110;0100011;0010111   | 7   | 3   | 3
      h: 1010101; 0110011;0001111 | 7   | 4   | 3
      """)
  void specsGiveTheirCodes(String spec, int n, int k, int d) {
    LinearCode code = CodeSpec.code(spec);
    assertThat(List.of(code.length(), code.dimension(), code.minimumDistance()))
        .containsExactly(n, k, d);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CRC(16,0x1021,48)",
        "crc(16, 0X11021, 48)",
        "CRC(koopman:0x8810,48)",
        "CRC(1 + x^5 + x^12 + x^16, 48)",
        "crc-16/ccitt(48)"
      })
  void everyNotationPrintsTheSamePolynomial(String spec) {
    assertThat(CodeSpec.code(spec))
        .hasToString("CRC(16,0x1021,48) [n = 64, k = 48, g(x) = x^16 + x^12 + x^5 + 1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Haming(5)           | form is Hamming(5)
      RM(3,5              | form is RM(3,5)
      RM(3)               | form is RM(3,5)
      CRC-32              | form is CRC-32(48)
      CRC-16(48)          | form is CRC-16/CCITT(48)
      checks.alist        | H:checks.alist
      ''                  | empty
      BCH(63,44)          | BCH(63,39) or BCH(63,45)
      BCH(64,45)          | 63 or 127
      Hamming(31,25)      | Hamming(31,26)
      Golay(22)           | Golay(23)
      RM(99999999999,5)   | too large
      CRC(16,0x8810,48)   | koopman:0x8810
      CRC(0x1021,48)      | ambiguous
      CRC(8,0x1021,48)    | width 8
      CRC-8(0)            | not 0 data bits
      G:absent.txt        | no file
      G:000;000           | k = 0
      weights:table.csv   | CodeSpec.weights
      """)
  void mistakesGetTheNearestValidForm(String spec, String advice) {
    assertRefused(() -> CodeSpec.code(spec), advice);
  }
}
