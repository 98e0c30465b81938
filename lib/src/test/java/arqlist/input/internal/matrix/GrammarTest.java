package arqlist.input.internal.matrix;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Word;
import arqlist.input.CodeSpec;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The brackets, calls, targets and stated shapes of printed matrices. A tilde stands for the end of
 * a line.
 */
class GrammarTest extends MatrixSamples {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      F = GF(2)~G = matrix(F, [[1,0,1],[0,1,1]])         ==> 101, 011
      F = GF(2)~G = F([[1,0,1],[0,1,1]])                 ==> 101, 011
      np.array(([1,0,1], [0,1,1]))                       ==> 101, 011
      ([[1,0,1], [0,1,1]])                               ==> 101, 011
      G = [[1 0 1]; [0 1 1]]                             ==> 101, 011
      [[1,0,1],[0,1,1]]~[[1,0,1],[0,1,1]]~G =~101~011    ==> 101, 011
      G = [1 0 1; 0 1 1]~G2 = [1 0 1; 0 1 1]             ==> 101, 011
      `# Generator matrix~101~# G~011`                   ==> 101, 011
      101~# Parity-check matrix~011                      ==> 101, 011
      G = [1 0 1 # H~0 1 1]                              ==> 101, 011
      H = ⎡1 1 1⎤~G = ⎡1 0 1⎤~⎣0 1 1⎦                    ==> 101, 011
      ⎡1 0 1⎤~G = ⎣0 1 1⎦                                ==> 101, 011
      [[1,0,1],[0,1,1]] * Z(2)                           ==> 101, 011
      [ [ Z(2)^0, 0*Z(~  2), Z(2)^0 ], [ 0, 1, 1 ] ]     ==> 101, 011
      gf([1 0 1; 0 1 1], 1)                              ==> 101, 011
      GF(2) ! [[1,0,1],[0,1,1]]                          ==> 101, 011
      The matrix is $\\left[\\begin{matrix}1&0&1\\\\0&1&1\\end{matrix}\\right]$ ==> 101, 011
      \\begin{array}{ccc}~1 & 0 &~1 \\\\~0 & 1 & 1~\\end{array} ==> 101, 011
      101 # see C:\\~011                                  ==> 101, 011
      (* old~111 *)~101~011                              ==> 101, 011
      `#{~111~#}~101~011`                                ==> 101, 011
      `#=~111~=#~101~011`                                ==> 101, 011
      `#if 0~111~#endif~101~011`                         ==> 101, 011
      \\iffalse~111~\\fi~101~011                           ==> 101, 011
      \\begin{comment}~111~\\end{comment}~101~011          ==> 101, 011
      '''~111~'''~101~011                                ==> 101, 011
      /* G */~101~011~/* The end                         ==> 101, 011
      2,3,~1,0,1~0,1,1                                   ==> 101, 011
      3 2 2~101~011                                      ==> 101, 011
      10 11~01 10                                        ==> 1011, 0110
      10 11 11~01 10 01 # a remark                       ==> 101111, 011001
      1 10~1 1 1 1 1 1 1 1 1 1                           ==> 1111111111
      int G[2][3] = {1,0,1,0,1,1};                       ==> 101, 011
      a b c~0 1 0 1~1 0 1 1~[2 rows x 3 columns]         ==> 101, 011
      M := KMatrixSpace(K, 2, 3);~G := M ! [1,0,1,0,1,1];  ==> 101, 011
      \\begin{tabular}{ccc}~1&0&1\\\\ \\midrule~0&1&1~\\end{tabular} ==> 101, 011
      1 0 **1**~0 1 1                                    ==> 101, 011
      """)
  void eachFormGivesItsRows(String text, String rows) throws IOException {
    assertReadWithoutWarning(text, rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      F = GF(3)~G = matrix(F, [[1,0,1],[0,1,1]])         ==> line 2: 'matrix'
      F = GF(3)~G = F([[1,0,1],[0,1,1]])                 ==> line 2: 'F'
      G := M ! [1,0,1]                                   ==> line 1: 'M !'
      array(1, 0, 1)                                     ==> line 1: '0'
      [1, 0, 1, dtype=int]                               ==> line 1: 'dtype=int'
      [1 0 1)                                            ==> line 1: ')'
      1 0 1]                                             ==> line 1: ']'
      [1 0; 0 1] [1; 1]                                  ==> line 1: '['
      [[1 0] [1]; [0 1] [1]]                             ==> made of blocks
      [[1,0,1],[0,1,1]]~[[1,1,1]]                        ==> line 2: another matrix begins
      H = [1 1 1]~A = [1 0 1]                            ==> line 2: another matrix begins
      [1 0 1~G = 0 1 1]                                  ==> line 2: 'G ='
      ⎛1 0⎞ ⎛1⎞                                          ==> line 1: '⎛'
      [1 0 1~...~0 1 1]                                  ==> line 2: '...'
      [1 0 1] ...                                        ==> line 1: '...'
      1 10 1~0 1 1 1                                     ==> line 1: the entry '10' stands among single bits
      [[1 0 1]~[0 1~2]]                                  ==> line 3: the entry '2'
      1 . 2                                              ==> line 1: the entry '2'
      2 3                                                ==> line 1: the entry '2'
      4 3~101~011                                        ==> line 1: the stated shape
      1 0 1 \\                                            ==> line 1: this line is to be continued
      [1 0 1; 0 1 1].T                                   ==> A transpose is not carried out
      [1 0 ⋯ 1]                                          ==> Entries were left out
      10 → 101                                           ==> keep the codewords alone
      1,0,#REF!                                          ==> The spreadsheet has an error
      [1 0 1}                                            ==> Check the brackets
      [ <a GF2 vector of length 101> ]                   ==> use Display(G)
      1 0 1~# 2~[0 1~# 2~2]~[1 1 1]                      ==> line 5: the entry '2'
      1 0~2 3~0 1                                        ==> line 2: the entry '2'
      \\begin{array}{cc}~1&0\\\\~x&y\\\\~0&1~\\end{array}      ==> line 3: 'x'
      a b c~0 1 0 1~1 0 1 1~[3 rows x 3 columns]         ==> line 4: the stated shape
      G1 = [1 0 1; 0 1 1]~G2 = [1 1 1]                   ==> line 2: another matrix begins
      """)
  void whatDoesNotFitIsRefused(String text, String message) {
    assertRefused(() -> CodeSpec.code(spec(text)), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      10110 10~01011 01~11101 11    ==> messages beside their codewords
      message and codeword~1010110~0101011 ==> messages beside their codewords
      10~01~~11                     ==> k = n
      10~01                         ==> k = n
      \\begin{matrix}1\\\\1\\\\1\\end{matrix} ==> only one independent row
      101100 100~111010 010~011001 001~010110 110~110101 101~100011 011~001111 111 ==> messages beside
      """)
  void aLikelyMisreadingWarns(String text, String cause) throws IOException {
    assertThat(CodeSpec.reading(spec(text)).orElseThrow().toString()).contains("Warning: ", cause);
  }

  @Test
  void aCheckMatrixIsJudgedByItsOwnRank() throws IOException {
    assertThat(CodeSpec.code("H:00;00;00").toString()).contains("all zeros");
    assertThat(CodeSpec.code("H:110;011;101;110").toString()).contains("checks in its columns");
    assertThat(CodeSpec.code("H:3 1\n110\n011").dimension()).isEqualTo(1);
  }

  @Test
  void onlyAFlatListMayHoldMoreEntriesThanARow() {
    String bits = "1".repeat((1 << 20) + 2);
    assertThat(CodeSpec.code("G:# 2 x 524289\n" + bits).length()).isEqualTo(524289);
    assertRefused(() -> CodeSpec.code("G:[" + bits + "]"), "past the limit");
    assertRefused(() -> CodeSpec.code("G:[" + bits + "," + bits + "]"), "past the limit");
  }

  @Test
  void aMatrixHasAtMostAsManyRowsAsALongestRowHasEntries() {
    assertRefused(() -> CodeSpec.code("G:" + "[1]".repeat((1 << 20) + 2)), "limit of 2^20 rows");
  }

  @Test
  void repeatedColumnsAloneAreNoMessages() throws IOException {
    assertThat(CodeSpec.code(spec("10110 11~01011 11")).warnings()).isEmpty();
    String thrice =
        IntStream.range(0, 32)
            .mapToObj(i -> Word.withOnes(96, i, 32 + i, 64 + i).toString())
            .collect(Collectors.joining("~"));
    assertThat(CodeSpec.code(spec(thrice)).warnings()).isEmpty();
  }
}
