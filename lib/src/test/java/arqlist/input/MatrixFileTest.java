package arqlist.input;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
  private static final String COLUMNS = "4 2\n2 3\n1 2 1 1\n3 2\n";

  @TempDir Path directory;

  private List<String> read(String text) throws IOException {
    Path file = Files.writeString(directory.resolve("my matrix.txt"), text);
    return MatrixFile.read(file.toString()).stream().map(Word::toString).toList();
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
        "H = [1 1 0 1; 0 1 1 0];",
        "H =\n\n     1     1     0     1\n     0     1     1     0\n",
        "H =\n Columns 1 through 3\n 1 1 0\n 0 1 1\n Column 4\n 1\n 0\n",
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
    assertThat(read(text)).containsExactly("1101", "0110");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("1101\n\n011", "line 3: this row has 3 entries"),
        Arguments.of("1 1 0 1\n0 2 1 0", "line 2: the entry '2'"),
        Arguments.of("1 1 O 1\n0 1 1 0", "line 1: the entry 'O'"),
        Arguments.of("about 1,1,0,1\n0,1,1,0", "line 1: the entry 'about'"),
        Arguments.of("1,1,0,1\n#DIV/0!,1,1,0", "line 2: the entry '#DIV/0!'"),
        Arguments.of("1,1,,1\n0,1,,0", "line 1: an entry is missing"),
        Arguments.of("[[1 1 ... 0 1]\n [0 1 ... 1 0]]", "line 1: '...'"),
        Arguments.of("[[1 1 0 1]\n [0 1 1 0]", "line 2: the brackets"),
        Arguments.of(COLUMNS + "1\n1 2\n2\n1\n1 2 4\n2 4\n", "line 10: row 2 disagrees"),
        Arguments.of(COLUMNS + "1\n1 2\n", "line 6: the file ends"),
        Arguments.of(
            "%%MatrixMarket matrix coordinate pattern general\n2 4 1\n3 1", "line 3: the row"),
        Arguments.of("%%MatrixMarket matrix coordinate pattern general\n99999 99999 0", "limit"),
        Arguments.of("\n", "is empty"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamedWithFileAndLine(String text, String message) {
    assertRefused(() -> read(text), "my matrix.txt", message);
  }
}
