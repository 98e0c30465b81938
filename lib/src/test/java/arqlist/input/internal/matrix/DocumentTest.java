package arqlist.input.internal.matrix;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.input.CodeSpec;
import arqlist.input.Reading;
import arqlist.input.StandardError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices as they are pasted from documents and spreadsheets. */
class DocumentTest {
  private static final List<Word> MATRIX =
      Stream.of("100110", "010011", "001101").map(Word::of).toList();
  private static final String ROWS = "1 0 0 1 1 0\n0 1 0 0 1 1\n0 0 1 1 0 1\n";

  @TempDir Path directory;

  private String spec(String text) throws IOException {
    return "G:" + Files.writeString(directory.resolve("pasted.txt"), text);
  }

  private Reading read(String text) throws IOException {
    return CodeSpec.reading(spec(text)).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ROWS + "Table 3: our code has d = 3",
        ROWS + "Table 1",
        ROWS + "Source: lecture notes (2011), p. 101",
        ROWS + "print(G)",
        ROWS + "n = 6, k = 3",
        ROWS + "(1)",
        "Table III\ng = 1011\n" + ROWS,
        "/* old\n1 1 1 1 1 1 */ " + ROWS,
        "%{\n1 1 1 1 1 1\n%}\n" + ROWS + "<!--\n1 1 1 1 1 1\n-->",
        "\"\"\"\n1 1 1 1 1 1\n\"\"\"\n" + ROWS,
        "\"\"\"\n" + ROWS + "\"\"\"",
        "# no /* block\n" + ROWS + "# and no */ end",
        "r1 = 1 0 0 1 1 0\nr2 = 0 1 0 0 1 1\nr3 = 0 0 1 1 0 1",
        "Row 1: 100110\nRow 2: 010011\nRow 3: 001101",
        "a\t1\t0\t0\t1\t1\t0\nb\t0\t1\t0\t0\t1\t1\nc\t0\t0\t1\t1\t0\t1",
        "|no|a|b|c|d|e|f|\n|-|-|-|-|-|-|-|\n|1|1|0|0|1|1|0|\n|2|0|1|0|0|1|1|\n|3|0|0|1|1|0|1|",
        "name,x6,x1,x2,x3,x4,x5\nu,0,1,0,0,1,1\nv,1,0,1,0,0,1\nw,1,0,0,1,1,0",
        "b5,b4,b3,b2,b1,b0\n1,0,0,1,1,0\n0,1,0,0,1,1\n0,0,1,1,0,1",
        "d1,d2,d3,p1,p2,sum\n1,0,0,1,1,0\n0,1,0,0,1,1\n0,0,1,1,0,1",
        ";a;b;c;d;e;f;Sum\nu;1;0;0;1;1;0;3\nv;0;1;0;0;1;1;3\nw;0;0;1;1;0;1;3\nSum;1;1;1;2;2;2;9",
        "data word,code word\n100,100110\n010,010011\n001,001101",
        "    ⎛1 0 0 1 1 0⎞\nG = ⎜0 1 0 0 1 1⎟  (4)\n    ⎝0 0 1 1 0 1⎠",
        "G =\n\uF8EE\n\uF8F0\n" + ROWS + "\uF8F9\n\uF8FB",
        "1\u20090\u20090\u20091\u20091\u20090\u000B010011\u2028001101",
        "G=[■(1&0&0&1&1&0@0&1&0&0&1&1@0&0&1&1&0&1)]",
        """
        \\begin{tabular}{c|cccccc}
        \\toprule
         & $c_1$ & $c_2$ & $c_3$ & $c_4$ & $c_5$ & $c_6$ \\\\ \\hline
        $g_1$ & 1 & 0 & 0 & 1 & 1 & 0 \\\\
        $g_2$ & 0 & 1 & 0 & 0 & 1 & 1 \\\\
        $g_3$ & 0 & 0 & 1 & 1 & 0 & 1 \\\\
        \\end{tabular}
        \\caption{A [6,3] code}""",
        ".1000000E+01 0 0 0.1D+01 1 .0000000E+00\n0 1 0 0 1 1\n0 0 1 1 0 1",
        "6 3\n2 3\n1 1 1 2\n2 2\n3 3\n3\n1\n2\n3\n1 3\n1 2\n2 3\n1 4 5\n2 5 6\n3 4 6"
      })
  void everyFormGivesTheMatrix(String text) throws IOException {
    assertThat(read(text).matrix()).isEqualTo(MATRIX);
    assertThat(read(text).warnings()).isEmpty();
  }

  @Test
  void aTabMayStandInAMatrixMarketHeader() throws IOException {
    String text = "%%MatrixMarket\tmatrix\tcoordinate\tpattern\tsymmetric\n3 3 2\n2 1\n3 1";
    assertThat(read(text).matrix()).hasToString("[011, 100, 100]");
  }

  @ParameterizedTest
  @CsvSource({
    "1 O O 1 1 O, O, 3",
    "l O O l l O, l, 1",
    "100ll0, l, 4",
    "lOOllO, l, 1",
    "1 x x 1 1 0, x, 3",
    "g = 1 0 O 1 1 0, O, 9"
  })
  void aLineThatIsNearlyARowIsRefusedAtItsCharacter(String line, String culprit, int column) {
    String pointer = "\n" + line + "\n" + " ".repeat(column - 1) + "^";
    String place = ": '" + culprit + "' at column " + column;
    assertRefused(() -> read(line + "\n" + ROWS), "line 1" + place, pointer);
    assertRefused(() -> read(ROWS + line), "line 4" + place, pointer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ROWS + "G = G.T",
        ROWS + "G(1,2) = 1",
        ROWS + "H =",
        ROWS + "NaN NaN NaN NaN NaN NaN",
        ROWS + "Table 1: the first half\n" + "1 1 1 0 0 0",
        ROWS + "1 1 1 0 0 0 is left over",
        "first 1 1 1 0 0 0\n" + ROWS,
        "g(1) 1 0 0 1 1 0\ng(2) 0 1 0 0 1 1",
        "l 0 0 1 1 0\nO 1 0 0 1 1"
      })
  void whatIsNoCallIsRefusedWithoutTalkOfComputing(String text) {
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining("pasted.txt, line ")
        .hasMessageNotContaining("Nothing is computed");
  }

  @Test
  void aCallIsRefusedAsOne() {
    assertRefused(() -> read(ROWS + "null(G)"), "line 4: 'null'", "Nothing is computed");
    assertRefused(() -> read("rref([1 0 1; 0 1 1])"), "line 1: 'rref'", "Nothing is computed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      100/010/001/101/110/011         | k = n
      100/110/010/011/001/101         | wrapped
      110/011/101/110/011             | transposed
      00 00000/01 01011/10 10110/11 11101 | messages beside their codewords
      0000000/0101011/1010110/1111101 | the 2 message bits
      10 10110/01 01011               | messages beside their codewords
      check,c1,c2,c3/0,1,0,1/1,0,1,1  | may number the rows
      101/011/Table 1: a check matrix | calls this matrix H
      """)
  void aSuspiciousMatrixWarnsUnasked(String rows, String cause) throws IOException {
    String spec = spec(rows.replace('/', '\n'));
    assertThat(StandardError.during(() -> CodeSpec.code(spec))).contains(cause);
    assertThat(CodeSpec.code(spec).toString()).contains(cause);
    assertThat(CodeSpec.reading(spec).orElseThrow().warnings())
        .singleElement()
        .asString()
        .contains(cause);
  }

  @Test
  void aListOfCodewordsIsNotSuspicious() throws IOException {
    assertThat(read("data parity\n00 000\n01 011\n10 110\n11 101").warnings()).isEmpty();
    assertThat(read("000\n011\n101\n110").warnings()).isEmpty();
  }

  @Test
  void aTransposedCheckMatrixIsRefusedAsSuch() {
    assertRefused(() -> CodeSpec.code("H:10;01;11"), "k = 0", "transposed");
  }

  @Test
  void aCodeTellsWhatWasRead() throws IOException {
    String spec = spec("Ours\n\nrow,a,b,c\n# first\nu,1,0,1\nv,0,1,1\n\nTable 7");
    Reading reading = CodeSpec.reading("Dual(" + spec + ")").orElseThrow();
    assertThat(reading.summary())
        .isEqualTo("Read a generator matrix of shape 2 x 3 from lines 5 to 6 of pasted.txt.");
    assertThat(reading.skipped())
        .containsExactly(
            "line 1: Ours",
            "line 3, the columns' names: row,a,b,c",
            "line 4: # first",
            "line 8: Table 7",
            "column 1: the labels u, v");
    LinearCode code = CodeSpec.code(spec);
    assertThat(code.notes()).isEqualTo(reading.notes()).contains("Skipped line 8: Table 7");
    assertThat(CodeSpec.reading("Hamming(3)")).isEmpty();
  }

  @Test
  void wrappedLinesAreReadAndTheOtherMatrixIsSkipped() throws IOException {
    Reading reading = read("H = [1 1 1]\nG = [[1, 0,\n1], [0, 1, \\\n1]]");
    assertThat(reading.summary()).contains("2 x 3 from lines 2 to 4");
    assertThat(reading.skipped()).containsExactly("line 1: H = [1 1 1]");
    assertThat(read("# a remark\n".repeat(30) + ROWS).notes())
        .hasSize(14)
        .endsWith("Skipped 18 more.");
  }
}
