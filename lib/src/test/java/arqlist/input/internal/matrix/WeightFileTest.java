package arqlist.input.internal.matrix;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.WeightDistribution;
import arqlist.input.CodeSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightFileTest {
  @TempDir Path directory;

  private WeightDistribution read(String lines) throws IOException {
    return CodeSpec.weights(
        "weights:" + Files.writeString(directory.resolve("Table.csv"), lines.replace("/", "\r\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1/8,759/12,2576/16,759/24,1",
        "Golay code/weight;count//0;1/4;0/8;759/12;2.576/16;759/24;1/;",
        "count,weight/1,0/759,8/\"2,576\",12/759,16/1,24",
        "note,weight,count/zero,0,1/,8,759/,12,2576/,16,759/ones,24,1",
        "# n = 24/24  1/16  759/12  2576/8  759/0  1",
        "weight,count,source/0,1,[1]/8,759,[1]/12,2576,[2]/16,759,[1]/24,1,[1]",
        "w,0,8,12,16,24/A_w,1,759,2576,759,1",
        "A0;A8;A12;A16;A24/1;759;2576;759;1",
        "> WeightDistribution(C);/[ <0, 1>, <8, 759>, <12,/2576>, <16, 759>, <24, 1> ]",
        "[ 1, 0, 0, 0, 0, 0, 0, 0, 759, 0, 0, 0, 25\\/76, 0, 0, 0, /  759, 0, 0, 0, 0, 0, 0, 0, 1 ]",
        "{/\"0\": 1,/\"8\": 759,/\"12\": 2576,/\"16\": 759,/\"24\": 1/}",
        "Golay code/```/A(z) = 1 + 759 z^8 + 2576 z^{12} +/  759z^{16}/ + z^{24}./```",
        "$.1^24 + 759*$.1^16*$.2^8 + 2576*$.1^12*$.2^12 + 759*$.1^8*$.2^16 + $.2^24",
        "w A/0 1/8 759/12 2576/16 759/24 1",
        "Counter({0: np.int64(1), 8: 759, 12: 2576, 16: 759, 24: 1})/>>> quit",
        "x_1^24+759*x_1^16+2576*x_1^12+759*x_1^8+1",
        "w;count/0;1/8;759/12;2.576/16;759/24;1/Total;4.096"
      })
  void everyFormGivesTheSameTable(String text) throws IOException {
    assertThat(read(text))
        .hasToString("[n = 24, k = 12] A0 = 1, A8 = 759, A12 = 2576, A16 = 759, A24 = 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1, 0, 0, 0, 7, 0, 0, 0]",
        "1 0 0 0 7 0 0 0",
        "0,1; 4,7; 7,0",
        "n = 7, [<0,1>, <4,7>]",
        "n = 7, {4: 7, 0: 1}",
        "n = 7, A0 = 1, A4 = 7",
        "n = 7, 1 + 7z\u2074",
        "W(x,y) = x^7 + 7x^3y^4",
        "7*x**4*y**3 + y**7"
      })
  void everyFormCanBeTyped(String text) {
    assertThat(CodeSpec.weights("weights:" + text)).hasToString("[n = 7, k = 3] A0 = 1, A4 = 7");
  }

  @Test
  void aLengthBeyondTheHeaviestWordMustBeStated() throws IOException {
    assertRefused(() -> read("0,1/4,7"), "Table.csv", "unclear", "# n = 7");
    assertThat(read("# n = 7/0,1/4,7").length()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,1/3,7/4,6/7,1     | lines 1 to 4: The counts sum to 15
      0,1/3,7/3,7/7,1     | line 3: weight 3 comes twice
      0,1/3,seven/4,7/7,1 | line 2: 'seven'
      0,1/3,7.5/4,7/7,1   | line 2: 7.5
      0,1/3,7,7/7,1       | line 2: this row has 3 cells
      [1,0,0,7,7,0,0,1    | line 1: the brackets
      [1,0,1]/B = [1,1]   | line 2: a second list
      1+7z^3-7z^4+z^7     | line 1: '7z^3-7z^4'
      [1,0,14,0,1]        | even weights alone
      sort([1,0,0,7,7,0,0,1]) | line 1: 'sort'
      x^7+7x^4y^2+y^7     | line 1: an enumerator has
      """)
  void aMistakeIsNamedWithFileAndLine(String text, String message) {
    assertRefused(() -> read(text), "Table.csv", message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weight\tcount/0\t1/3\t2/6\t1",
        "1/0/0/2/0/0/1",
        "counts,1,0,0,2,0,0,1/end",
        ",0,1/0,0,1/1,3,2/2,6,1",
        ",0,3,6/n,1,2,1",
        "w,count,share/0,1,25/3,2,50/6,1,25/Total,4,",
        "w,count,share/0,1,25.1/3,2,50.1/6,1,25.1/Total,4,100",
        "Var1 Freq/1 0 1/2 3 2/3 6 1",
        "[1] 1 0 0 2/[5] 0 0 1",
        "[6, 2, 3] Linear Code over GF(2)/[ <0, 1>, <3, 2>, <6, 1> ]",
        "sage: 1 + 2*z^3 + z^6",
        "sage: W(C, 2)/1 + 2*z^3 + z^6",
        "1 + 2z^3 + z^6/Total: 4",
        "A0 = 1/A3 = 2/A6 = 1",
        "[1,0,0,2,0,0,1]/The weights of our code",
        "[1,0,0,2,0,0,1]/\\label{weights}",
        ",weight,count/a,0,1/b,3,2/c,6,1",
        "[0 1; 3 2; 6 1]",
        "n,weight/1,0/2,3/1,6",
        "i,weight,count/0,0,1/1,3,2/2,6,1",
        "weight,frequency,count/0,25,1/3,50,2/6,25,1",
        "[1,0,0,2,0,0,1]/Total: 4",
        "[1,0,0,2,0,0,1]/Table 1",
        "A_w w/1 0/2 3/1 6/\\label{weights}"
      })
  void eachRuleFindsTheWeights(String text) throws IOException {
    assertThat(read(text)).hasToString("[n = 6, k = 2] A0 = 1, A3 = 2, A6 = 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      `# no counts`                 ==> holds no numbers
      0,1,25/3,2,50/6,1,25          ==> name two of them 'weight' and 'count'
      0,1/3,200%/6,1                ==> line 2: 200% is not a whole number
      x^2+y^2+z^2                   ==> an enumerator has one variable, or two
      n = 8, [1, 0, 14, 0, 1]       ==> ends at weight n/2
      n = 6/0,1/4,7                 ==> The stated length is too short
      [1,0,0,2,0,0,1]/A = sort(A)   ==> line 2: 'sort'
      >>> quit                      ==> holds no numbers
      """)
  void aDoubtfulListIsRefused(String text, String message) {
    assertRefused(() -> read(text), message);
  }

  @Test
  void aShortListNeedNotReachItsLength() throws IOException {
    assertThat(read("n = 2, [1, 1]").length()).isEqualTo(2);
    assertThat(read("0,1/2,3/4,0/# n = 9").length()).isEqualTo(4);
  }

  @Test
  void tooManyCountsAreRefused() {
    assertRefused(() -> read("1,".repeat(6 << 20)), "past the limit");
    assertRefused(() -> read("1" + "+z".repeat((1 << 20) + 1)), "past the limit");
  }

  @Test
  void aTableAcrossMayHaveAnEmptyCorner() throws IOException {
    assertThat(read(",0,3/n,1,1").length()).isEqualTo(3);
  }
}
