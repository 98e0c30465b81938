package arqlist.input;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arqlist.code.LinearCode;
import java.util.List;
import org.junit.jupiter.api.Test;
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
      H:1010101,0110011,0001111   | 7   | 4   | 3
      H:1010_101;0110 011;0001111 | 7   | 4   | 3
      Hamming[7,4,3]              | 7   | 4   | 3
      Hamming(8,4)                | 8   | 4   | 4
      Hamming(12,8)               | 12  | 8   | 3
      SEC-DED(39,32)              | 39  | 32  | 4
      Golay(24,12,8)              | 24  | 12  | 8
      Simplex(15,4)               | 15  | 4   | 8
      RM(32,16,8)                 | 32  | 16  | 8
      RM(1,5,16)                  | 32  | 6   | 16
      Cyclic(15,1+x^4+x^6+x^7+x^8) | 15 | 7   | 5
      Cyclic(7,1011)              | 7   | 4   | 3
      BCH(15,7,2)                 | 15  | 7   | 5
      ExtendedBCH(41,28,2)        | 41  | 28  | 6
      Cyclic(7,(1+x)(1+x+x^3))    | 7   | 3   | 4
      Cyclic(14,(1+x)^2*(1+x+x^3)) | 14 | 9   | 4
      Punctured(RM(1,4),1)        | 15  | 5   | 7
      """)
  void specsGiveTheirCodes(String spec, int n, int k, int d) {
    LinearCode code = CodeSpec.code(spec);
    assertThat(List.of(code.length(), code.dimension(), code.minimumDistance()))
        .containsExactly(n, k, d);
  }

  /** The counts are from public reports on these codes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      BCH(40,28)                 | A5 = 134,   | depend on the primitive polynomial
      Shortened(BCH(127,106),45) | A7 = 1985,  | CRC(POLYNOMIAL,k)
      SECDED(72,64)              | A4 = 11326, | such as Hsiao's
      Cyclic(15,0o721)           | A5 = 18,    | x^8 + x^7 + x^6 + x^4 + 1]
      CRC(16,0x808D,99)          | A4 =        | normal notation. If it is in Koopman's, write CRC(koopman:0x808D,99)
      CRC(koopman:0x808D,99)     | A6 =        | 99 data bits]
      """)
  void aDescriptionSaysWhatTheNameLeavesOpen(String spec, String lightest, String description) {
    assertThat(CodeSpec.weights(spec).toString()).contains("A0 = 1, " + lightest);
    LinearCode code = CodeSpec.code(spec);
    assertThat(code + " " + code.notes()).contains(description);
  }

  @Test
  void aShortenedHammingCodeStatesItsConstruction() {
    LinearCode code = CodeSpec.code("Hamming(72,64)");
    assertThat(code.toString()).contains("columns 1 to 71", "parity bit");
    // Four of the columns 0 to 71 sum to zero if the fourth is the sum of the other three.
    long words = 0;
    for (int a = 0; a < 72; a++) {
      for (int b = a + 1; b < 72; b++) {
        for (int c = b + 1; c < 72; c++) {
          words += (a ^ b ^ c) > c && (a ^ b ^ c) < 72 ? 1 : 0;
        }
      }
    }
    assertThat(code.weights().count(4)).isEqualTo(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CRC-16/FOO(48)", "CRC-32Z(48)", "CRC-18/CAN-FD(48)", "Turbo(7,4)"})
  void anUnknownNameIsNotLedToAnotherCode(String spec) {
    assertThatThrownBy(() -> CodeSpec.code(spec))
        .hasMessageContaining("The forms are Hamming(m)")
        .hasMessageNotContaining("Did you mean");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Haming(15,11)       | Did you mean Hamming(15,11)?
      CRC-16/MODBSU(64)   | Did you mean CRC-16/MODBUS(64)?
      RM(3,5              | RM(r,m)
      RM(3)               | RM(r,m)
      checks.alist        | H:checks.alist
      ''                  | empty
      Hamming(4,7)        | Write Hamming(7,4)
      Hamming(4,8)        | Write Hamming(8,4)
      BCH(7,15,2)         | Write BCH(15,7,2)
      BCH(8,15)           | BCH(15,7) or BCH(15,11)
      BCH(63,44)          | BCH(63,39) or BCH(63,45)
      BCH(64,57)          | ExtendedBCH(64,57)
      BCH(40,27)          | BCH(40,22) or BCH(40,28)
      BCH(15,7,3)         | neither d nor t
      Cyclic(15,721)      | Write 0o721
      Cyclic(15,23)       | 0o for octal
      Cyclic(7,(1+x)(1+y)) | one variable
      Cyclic(7,(1+x)+x^3) | no polynomial
      Hamming(33,26)      | Hamming(31,26)
      SECDED(12,8)        | add 1 to n
      Hamming(7,4,4)      | d = 3
      RM(4,9,16)          | d = 32
      Golay(23,11)        | k = 12
      Cyclic(7,x^3+1)     | does not divide
      Cyclic(15,11)       | Cyclic(n,POLYNOMIAL)
      Golay(22)           | Golay(23)
      RM(99999999999,5)   | too large
      G:absent.txt        | no file
      G:000;000           | k = 0
      weights:table.csv   | CodeSpec.weights
      G:                  | name of the file is missing
      SECDED(7)           | SECDED(n,k)
      Hamming(7,4,3,1)    | Hamming(n,k)
      Hamming(seven)      | Hamming(m)
      Haming              | Did you mean Hamming?
      Simplex(16,4)       | n = 15
      Cyclic(7)           | Cyclic(n,POLYNOMIAL)
      Cyclic(7,1+2x)      | no polynomial
      Cyclic(7,1+x^9999999) | degree must be below
      """)
  void mistakesGetAdvice(String spec, String advice) {
    assertRefused(() -> CodeSpec.code(spec), advice);
  }

  @Test
  void specsNestTwentyDeepAtMost() {
    assertRefused(
        () -> CodeSpec.code("Dual(".repeat(21) + "Hamming(3)" + ")".repeat(21)), "20 deep");
  }

  @Test
  void aDistanceThatTheBoundsLeaveOpenIsNotConfirmed() {
    assertThat(CodeSpec.code("BCH(65535,65375,21)").warnings().toString())
        .contains("not confirmed");
  }

  @Test
  void aTableAndACodeGiveTheSameBounds() {
    assertThat(CodeSpec.weightBounds("weights:1+7z^3+7z^4+z^7").toString())
        .isEqualTo(CodeSpec.weightBounds("Hamming(3)").toString());
  }
}
