package arqlist.input.internal.matrix;

import static arqlist.Fixtures.assertRefused;

import arqlist.input.CodeSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The alist and MatrixMarket formats. */
class SparseMatrixTest extends MatrixSamples {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      Our code~3 2~2 2~1 2 1~2 2~1~1 2~2~1 2~2 3~That is all   ==> 110, 011
      3 2~1 1~1 0 1~1 1~1~0~2~1~3 ==> 100, 001
      3 2~1 1~1 0 1~1 1~1~~2~1~3  ==> 100, 001
      4 3~1 2~1 1 1 1~2 2 0~1~1~2~2~1 2~3 4 ==> 1100, 0011, 0000
      11 01~01 10~00 11           ==> 1101, 0110, 0011
      %%MatrixMarket matrix coordinate real general~2 3 3~1 1 1.0~2 2 0.0~2 3 1.0~The end ==> 100, 001
      %%MatrixMarket matrix array integer symmetric~3 3~1~1~0~0~1~1 ==> 110, 101, 011
      `# Ours~%%MatrixMarket matrix coordinate pattern general~2 3 2~1 1~2 3` ==> 100, 001
      11 01~01 10~That is all     ==> 1101, 0110
      Ours~%%MatrixMarket matrix coordinate pattern general~2 3 2~1 1~2 3 ==> 100, 001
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
      3 2~2 2~1 2 1                     ==> begins with four lines
      4 2~2 2~1 2 1~1                   ==> line 4: the file ends before all weights
      4 2~2 2~1 2 1~2 2                 ==> line 3: there should be 4 weights
      3 2~2 2~1 2 1~2 2~1~1~2~1 2~2 3   ==> line 6: this line has 1 different indices
      3 2~2 2~1 2 1~2 2~-1              ==> line 5: an index must be a whole number
      3 2~2 2~1 2 1~2 2~1~1 2~2~1 2~2 3~1 3 ==> line 10: this line comes after the last
      %%MatrixMarket matrix coordinate real skew-symmetric~2 2 0 ==> only general and symmetric
      %%MatrixMarket matrix array real symmetric~2 3 ==> must be square
      %%MatrixMarket matrix array real general ==> the line of sizes is missing
      %%MatrixMarket matrix coordinate pattern general~2 3 ==> there should be 3 sizes
      %%MatrixMarket matrix coordinate pattern general~2 3 2~1 1~1 1 ==> line 4: this entry comes twice
      %%MatrixMarket matrix coordinate pattern general~2 3 2~1 1 ==> but 1 follow
      %%MatrixMarket matrix coordinate pattern general~2 3 1~1 1~2 2 ==> but more follow
      %%MatrixMarket matrix coordinate integer general~2 3 1~1 1 2 ==> line 3: the entry '2'
      1 1~1 1~1~1~1~1                   ==> line 3: this row has 1 entries
      3 2~2 2~one two three             ==> begins with four lines
      """)
  void aMistakeIsNamed(String text, String message) {
    assertRefused(() -> CodeSpec.code(spec(text)), message);
  }

  @Test
  void theNameOfAFileMayDeclareAnAlist() throws IOException {
    Path file = Files.writeString(directory.resolve("h.alist"), "101\n011\n110\n000");
    assertRefused(() -> CodeSpec.code("H:" + file), "line 1: there should be 2 sizes");
    assertRefused(() -> CodeSpec.code("H:rows-first:101;011"), "is no alist");
  }
}
