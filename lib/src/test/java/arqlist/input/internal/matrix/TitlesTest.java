package arqlist.input.internal.matrix;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.input.CodeSpec;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which lines around a matrix are skipped, and which are refused. */
class TitlesTest extends MatrixSamples {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Code 1 has d = 3~1101~0110",
        "Code 1 of 10~1101~0110",
        "The [11,10] code~1101~0110",
        "See Table 11 and doi:10.1109/11~1101~0110",
        "Type II code 1~1101~0110",
        "Lab II~1101~0110",
        "II~1101~0110",
        "n = 4~G = 1 1 0 1~0 1 1 0",
        "G = 1~1101~0110",
        "Row 1: 1101~Row 2: 0110~Table 1: our code",
        "Note: 1~Rank: 2~Row 1: 1101~Row 2: 0110",
        "1101~0110~That is all folks",
        "1101~0110~n = 4, k=2",
        "1101~0110~Table 1 A B",
        "1101~0110~~a b c d",
        "1101~0110~Source: a b c",
        "1101~0110~g(x) = x^3 + 1",
        "1101~0110~d = 3",
        "a0 b1 c1 d1~1 1 0 1~0 1 1 0",
        "row c0 c1 c10 c11~u 1 1 0 1~v 0 1 1 0",
        "Checks of my code~1 1 0 1~0 1 1 0",
        "H1 H2~1 1 0 1~0 1 1 0",
        "1 2 3 4~1101~0110",
        "One,two,three,four,five~1 1 0 1~0 1 1 0",
        "One,two,three,four,five~[1,1,0,1]~[0,1,1,0]",
        "Our code, again~11,01~01,10",
        "Version 1.0~1101~0110",
        "x 1 y z~1101~0110"
      })
  void aTitleIsSkipped(String text) throws IOException {
    assertThat(CodeSpec.reading(spec(text)).orElseThrow().matrix()).hasToString("[1101, 0110]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      1 O O 1~100110110~010011011            ==> line 1: 'O' at column 3
      1xx110~100110~010011                   ==> line 1: 'xx110'
      x1 x1 x1 x1~1 1 0 1~0 1 1 0            ==> line 1: 'x1'
      l O I i o~1 1 0 1 1~0 1 1 0 1          ==> line 1: 'l' at column 1
      g: 1 0 1 x y z w~1101~0110             ==> line 1: 'x' at column 10
      g = 1011~1101~0110                     ==> line 1: 'g = 1011' is nearly a row
      1101~0110~a b c d                      ==> line 3: 'a'
      1101~0110~G'                           ==> line 3: 'G'' may change the rows
      1101~0110~>>> G(1,2) = 1               ==> line 3: 'G(1,2) = 1' may change the rows
      Columns 1 through 2~1 1~0 1~Column 3   ==> line 4: the rows below this heading are missing
      lOOllO                                 ==> line 1: 'l' at column 1
      rref(G1, 1, 0)                         ==> line 1: 'rref'
      Just a remark                          ==> holds no row of numbers
      Table 101                              ==> holds no row of numbers
      Row 1: 1 0 2~Row 2: 0 1 2              ==> line 1: 'Row'
      1 2 0 1~0 1 1 0                        ==> line 1: the entry '2'
      O l I~1 1 0~0 1 1                      ==> line 1: 'O' at column 1
      g = 1. 0. 1. 1.~1101~0110              ==> is nearly a row
      l O i~1 1 0~0 1 1                      ==> line 1: 'l' at column 1
      """)
  void whatMayBeARowOrChangeOneIsRefused(String text, String message) {
    assertRefused(() -> CodeSpec.code(spec(text)), message);
  }

  @Test
  void aSentenceWithSomeBitsIsNoRow() throws IOException {
    assertThat(CodeSpec.code(spec("From 1 0 1 to end~100110~010011")).dimension()).isEqualTo(2);
    assertThat(CodeSpec.code(spec("Table 2: from 1 0 1 1 1~100110110~010011011")).dimension())
        .isEqualTo(2);
    assertThat(CodeSpec.code(spec("1~end")).length()).isEqualTo(1);
  }
}
