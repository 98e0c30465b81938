package arqlist.input.internal.matrix;

import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.span;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.input.CodeSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
  private static final String COLUMNS = "4 2\n2 3\n1 2 1 1\n3 2\n";

  @TempDir Path directory;

  private LinearCode read(String prefix, String text) throws IOException {
    return CodeSpec.code(prefix + Files.writeString(directory.resolve("my matrix.txt"), text));
  }

  private static void assertSpans(LinearCode code, String... rows) {
    assertThat(code.codewords())
        .containsExactlyInAnyOrderElementsOf(span(Stream.of(rows).map(Word::of).toList()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1101\n0110",
        "\uFEFF1 1 0 1\r\n\r\n0 1 1 0\r\n",
        "1,1,0,1\n0,1,1,0",
        "1;1;0;1\n0;1;1;0",
        "1\t1\t0\t1\t\n0\t1\t1\t0\t\n",
        "Checks of my code\n# two rows\n1101 % first\n0110",
        "c1,c2,c3,c4\n1,1,0,1\n0,1,1,0",
        ",0,1,2,3\n0,1,1,0,1\n1,0,1,1,0",
        "G = [1 1 0 1; 0 1 1 0];",
        "G = [1 1 ...\n 0 1; 0 1 1 0]",
        "g1 = [1 1 0 1]\ng2 = [0 1 1 0]",
        "Title,,,\n,,,\n1,1,0,1\n0,1,1,0\n,,,",
        ";a;b;c;d\nr1;1.0e+00;1.0e+00;0.0e+00;1.0e+00\nr2;0.0e+00;1.0e+00;1.0e+00;0.0e+00",
        "(1;1;0;1)\n(0;1;1;0)",
        "data,parity\n11,01\n01,10",
        "3x3 product code, n=4, k=2\n# from a base matrix 1x2\n1 1 0 1\n0 1 1 0",
        "# G\n1101\n# a row of no check matrix\n0110",
        "\tAn indented title\n1,1,0,1\n0,1,1,0",
        "My code\n```text\n1101\n0110\n```\nThat is all.",
        "['1101', '0110']",
        "Exported 2010-11-01 10:11\n1101\n0110",
        "1,0;1,0;0,0;1,0\n0,0;1,0;1,0;0,0",
        "Out[2]//MatrixForm= 1 1 0 1\n0 1 1 0",
        "int G[2][4] = {\n{1, 1, 0, 1}, // First\n{0, 1, 1, 0} // Row 2\n};",
        "M := KMatrixSpace(GF(2), 2, 4);\nG := M ! [1,1,0,1, 0,1,1,0];",
        "[[np.int64(1), np.int64(1), np.int64(0), np.int64(1)], [0, 1, 1, 0]]",
        "4 2\n1101\n0110",
        "# 2 x 4\n11010110",
        "G =\n\n     1     1     0     1\n     0     1     1     0\n",
        "G =\n Columns 1 through 3\n 1 1 0\n 0 1 1\n Column 4\n 1\n 0\n",
        "array([[1, 1, 0, 1],\n       [0, 1, 1, 0]], dtype=uint8)",
        "[[1. 1. 0.\n  1.]\n [0. 1. 1.\n  0.]]",
        "[1 1|0 1]\n[---+---]\n[0 1|1 0]",
        "1.0e+00 1.0e+00 0.0e+00 1.0e+00\n0.0e+00 1.0e+00 1.0e+00 0.0e+00",
        COLUMNS + "1 0\n1 2\n2 0\n1 0\n1 2 4\n2 3 0\n",
        "# not padded\n" + COLUMNS + "1\n1 2\n2\n1\n1 2 4\n2 3\n",
        "%%MatrixMarket matrix coordinate pattern general\n% note\n2 4 5\n1 1\n1 2\n1 4\n2 2\n2 3\n",
        "%%MatrixMarket matrix array integer general\n2 4\n1\n0\n1\n1\n0\n1\n1\n0\n"
      })
  void everyFormGivesTheSameRows(String text) throws IOException {
    assertSpans(read("G:", text), "1101", "0110");
    assertThat(read("G:", text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "G =\n1 1 1\n\nH =\n1 1 0\n0 1 1",
        "H = [1 1 0; 0 1 1];\nG = [1 1 1];",
        "# Generator matrix\n111\n# Parity-check matrix\n110\n011",
        "sage: C.parity_check_matrix()\n[1 1 0]\n[0 1 1]\nsage: C.generator_matrix()\n[1 1 1]"
      })
  void ofBothMatricesEachLetterTakesItsOwn(String text) throws IOException {
    assertSpans(read("G:", text), "111");
    assertSpans(read("H:", text), "111");
  }

  @Test
  void anAlistMayListItsRowsFirst() throws IOException {
    assertSpans(read("H:", "2 3\n2 2\n2 2\n1 2 1\n1 2\n2 3\n1\n1 2\n2"), "111");
    assertSpans(read("G:", "2 3\n2 2\n2 2\n1 2 1\n1 2\n2 3\n1\n1 2\n2"), "110", "011");
    // The rows 1100, 0111 and their sum leave a code in both readings.
    String dependent = "3 4\n3 2\n2 3 3\n2 2 2 2\n1 2\n2 3 4\n1 3 4\n1 3\n1 2\n2 3\n2 3";
    assertSpans(read("H:", dependent), "111");
    assertThat(read("H:", dependent).toString()).contains("H:rows-first:");
    assertSpans(read("H:rows-first:", dependent), "1110", "0011");
    assertSpans(read("H:columns-first:", dependent), "111");
    assertThat(read("H:columns-first:", dependent).warnings()).isEmpty();
  }

  @Test
  void aLikelyMisreadingComesWithAWarning() throws IOException {
    assertThat(read("H:", "[1,1,0,0,1,1]").toString()).contains("only one independent row");
    assertThat(read("H:", "1,1,\n,1,1").toString()).contains("write out its zeros");
    assertThat(read("H:", "G = [1 1 0; 0 1 1]").toString()).contains("calls this matrix G");
    assertThat(read("G:", "1,0;0,0;1,0").toString()).contains("read as decimal marks");
    assertThat(read("G:", "1,1;0,1\n1,1;1,0").toString()).contains("end of a row");
    assertThat(read("G:", "111\n\n110\n011").toString()).contains("If they are G and H");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("1101\n\n011", "line 3: this row has 3 entries"),
        Arguments.of("1 1 0 1\n0 2 1 0", "line 2: the entry '2'"),
        Arguments.of("1 1 O 1\n0 1 1 0", "line 1: 'O'"),
        Arguments.of("about 1,1,0,1\n0,1,1,0", "line 1: 'about'"),
        Arguments.of("1,1,0,1\n#DIV/0!,1,1,0", "line 2: '#DIV/0!'"),
        Arguments.of("1,1,,1\n0,1,,0", "line 1: an entry is missing"),
        Arguments.of("[[1 1 ... 0 1]\n [0 1 ... 1 0]]", "line 1: '...'"),
        Arguments.of("[[1 1 0 1]\n [0 1 1 0]", "line 2: the brackets"),
        Arguments.of(COLUMNS + "1\n1 2\n2\n1\n1 2 4\n2 4\n", "line 10: row 2 disagrees"),
        Arguments.of(COLUMNS + "1\n1 2\n", "line 6: the file ends"),
        Arguments.of(
            "%%MatrixMarket matrix coordinate pattern general\n2 4 1\n3 1", "line 3: the row"),
        Arguments.of("%%MatrixMarket matrix coordinate pattern general\n99999 99999 0", "limit"),
        Arguments.of("a,b,c,d\n1,1,0,\n0,1,1,", "line 1: the header has 4 columns"),
        Arguments.of("one,two,three,four\n,1,1,0\n,0,1,1", "line 1: the header has 4 columns"),
        Arguments.of("[,1] [,2] [,3]\n[1,] 1 1\n[2,] 0 1", "line 1: the header has 3 columns"),
        Arguments.of("3 4\n1101\n0110", "line 1: the stated shape is 3 by 4"),
        Arguments.of("MS = MatrixSpace(GF(2),2,4)\nMS([1,1,0,1,0,1,1])", "line 1: the stated"),
        Arguments.of("4 x 2 dense matrix\n[1 1 0 1]\n[0 1 1 0]", "line 1: the stated"),
        Arguments.of(
            "[3, 2] Linear Code over GF(2)\nGenerator matrix:\n[1 1 0]", "line 1: the stated"),
        Arguments.of("[[1 1 0 1]\n ...\n [0 1 1 0]]", "line 2: '...'"),
        Arguments.of("1 0 . . . 1\n0 1 . . . 1", "line 1: the entry '.'"),
        Arguments.of("[1 1 0; 0 1 1]'", "line 1: '''"),
        Arguments.of("np.transpose([[1,1,0],[0,1,1]])", "line 1: 'np.transpose'"),
        Arguments.of("[[1 0; 0 1], [1; 1]]", "line 1: this matrix is made of blocks"),
        Arguments.of("G =\n1101\npage two\n0110", "line 4: another matrix"),
        Arguments.of("1101\n0110\nx,y,z,w", "line 3: 'x'"),
        Arguments.of("G = [1 1 0; 0 1 1]\n\nG = fliplr(G)", "line 3"),
        Arguments.of("G = [1 1 0; 0 1 1]\nG(1,:) = []", "line 2"),
        Arguments.of("{{1,1,0},{0,1,1}} // Transpose", "line 1: '/'"),
        Arguments.of("G <- matrix(c(1,0,0,1,1,1), 2)", "R fills a matrix by columns"),
        Arguments.of("0x1F 0x2A", "Masks in hex"),
        Arguments.of("0 -1 5\n3 0 -1", "tables of shifts"),
        Arguments.of("[".repeat(21) + "1", "line 1: brackets nest at most 20 deep"),
        Arguments.of("1 ".repeat((1 << 20) + 9), "line 1: this row is past the limit"),
        Arguments.of("title\n".repeat(20_001) + "11", "line 20001: at most 20000 titles"),
        Arguments.of("\n", "is empty"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamedWithFileAndLine(String text, String message) {
    assertRefused(() -> read("G:", text), "my matrix.txt", message);
  }
}
