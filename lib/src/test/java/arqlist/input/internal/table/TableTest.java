package arqlist.input.internal.table;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.input.CodeSpec;
import arqlist.input.ModelFile;
import arqlist.input.Reading;
import arqlist.input.StandardError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models and weights in labelled tables. A tilde stands for the end of a line. */
class TableTest {
  @TempDir Path directory;

  private Path file(String lines) throws IOException {
    return Files.writeString(directory.resolve("table.txt"), lines.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| now | on | off |~|:--|--:|--:|~| **off** | 25% | 75% |~| **on** | 100% | 0% |~*Table 1.*",
        "on off~off 1 3~on 2 0",
        "from / to on off~off 1 3~on 2 0",
        "today;to_on;to_off~off;25,0 %;75,0 %~on;100 %;0 %",
        "now,1,0~0,1,3~1,2,0",
        "state,State 2,State 1~1,1,3~2,2,0",
        "1 0~0 1 3~1 2 0",
        "75.0 25.0~0.0 100.0",
        "Count of x,Column Labels~Row Labels,on,off,Grand Total~off,1,3,4~on,2,,2~Grand Total,3,3,6",
        "col_0 0 1 All~row_0~0 3 1 4~1 0 2 2~All 3 3 6",
        "     to~from off on Sum~  off 3 1 4~  on 0 2 2~  Sum 3 3 6",
        "now,off,on~off,0.75,0.25~on,0,1~All,0.5,0.5",
        "now,off,on,Total~off,0.75,0.25,1~on,0,1,1~Source: our log, 2020",
        ",,off,on~,off,3,1~,on,0,2",
        ",state,from~state,3,1~from,0,2",
        "Model with prior~~off,3,1~on,0,2",
        "\\begin{tabular}{lrr}~ & on & off \\\\ \\hline~off & 25\\% & 75\\% \\\\~on & 1 & 0~\\end{tabular}",
        "P = ⎡0.75 0.25⎤~⎣0 1⎦",
        "/* before:~1,1~*/~3,1~0,2"
      })
  void everyFormGivesTheModel(String text) throws IOException {
    MarkovModel model = ModelFile.model(file(text));
    assertThat(model.states()).isEqualTo(2);
    assertClose(model.transition(0, 1), 0.25);
    assertClose(model.transition(1, 1), 1);
    assertThat(ModelFile.reading(file(text)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ,a,b,all~a,3,1,1~b,1,2,2~all,4,3,7  | 'all' at line 4 was read as a state
      3,1,4~1,2,3~4,3,7                   | are the sums of the others
      ,Dry,Wet~w,1,3~d,2,1                | in another order
      to/from,a,b~a,3,1~b,2,1             | transpose the table
      6,000;300~1;1                       | in thousands
      """)
  void aSuspiciousModelWarnsUnasked(String text, String cause) throws IOException {
    Path file = file(text);
    assertThat(StandardError.during(() -> ModelFile.model(file))).contains(cause);
    assertThat(ModelFile.reading(file).warnings()).singleElement().asString().contains(cause);
  }

  @Test
  void aModelTellsWhatWasRead() throws IOException {
    Path file = file("s,b,a,codeword,Sum~a,1,3,000,4~b,2,1,111,3~Sum,3,4,,7");
    assertThat(ModelFile.model(file).notes())
        .containsExactly(
            "Read a model of 2 states from lines 2 to 3 of table.txt. The columns were put in the order of the rows' labels.",
            "Skipped line 1, the columns' names: s,b,a,codeword,Sum",
            "Skipped line 4: Sum,3,4,,7",
            "Skipped column 1: the labels a, b",
            "Skipped column 4: codeword",
            "Skipped column 5: Sum, the totals");
    assertThat(ModelFile.reading(file, Codes.repetition(3)).matrix()).hasToString("[000, 111]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| w | A_w |~|---|---|~| 0 | 1 |~| 3 | 2 |~| 6 | 1 |~| **Total** | **4** |",
        "A_w,w~1,0~2,3~1,6",
        "0 1~3 2~6 1~Table 2",
        "0 1~3 2~6 1~~The weights of our code (n = 6)",
        "   weight  count~0 0 1~1 3 2~2 6 1",
        "weight~0 1~3 2~6 1~Name: count, dtype: int64",
        "weight,count,share~0,1,25%~3,2,50%~6,1,25%~Total,4,100%",
        "weight,total~0,1~3,2~6,1",
        "weight 0 3 6~count 1 2 1",
        "0 3 6 Sum~1 2 1 4",
        "\\begin{tabular}{cccc}~$i$ & 0 & 3 & 6 \\\\~$A_i$ & 1 & 2 & 1~\\end{tabular}~\\label{w}",
        "A = [1,0,0,2,0,0,1]~print(A)"
      })
  void everyFormGivesTheWeights(String text) throws IOException {
    assertThat(CodeSpec.weights("weights:" + file(text)))
        .hasToString("[n = 6, k = 2] A0 = 1, A3 = 2, A6 = 1");
  }

  @Test
  void weightsTellWhatWasRead() throws IOException {
    Reading reading =
        CodeSpec.reading("weights:" + file("weight,note,count~0,a,1~3,b,1~Total,,2")).orElseThrow();
    assertThat(reading.summary()).contains("2 weights", "n = 3", "lines 2 to 3");
    assertThat(reading.skipped()).endsWith("line 4: Total,,2", "column 2: the labels a, b");
  }

  @Test
  void aSpoiledRowIsNoTitle() {
    assertRefused(() -> CodeSpec.weights("weights:" + file("O,l~3,1")), "line 1: 'O' at column 1");
    assertRefused(() -> ModelFile.model(file("3,1~1,l2")), "line 2: 'l' at column 3");
    assertRefused(() -> ModelFile.model(file(",a,b~a,,1~b,1,1")), "line 2: a cell is empty");
    assertRefused(
        () -> ModelFile.codebook(file("OOOOO~11111"), Codes.repetition(5)), "line 1: 'O'");
    assertRefused(
        () -> ModelFile.codebook(file("00x00~11111"), Codes.repetition(5)), "line 1: 'x00'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\toff\ton~off\t0,75\t0,25~on\t0\t1",
        "on off~off\t1\t3~on\t2\t0",
        "0,75 0,25~0,00 1,00",
        "State 1 2, 3, 1~State 2 1, 0, 2",
        "off | 0,75 | 0,25~on | 0,0 | 1,0",
        "off|3|1~on|0|2",
        "|off|0,75|0,25|~|on|0,0|1,0|",
        "a|b,3,1~c|d,0,2",
        "R&D,3,1~Q&A,0,2",
        "0,75 & 0,25~0,0 & 1",
        "0,75&0,25\\\\~0,0&1\\\\",
        "\\text{off} & \\frac{3}{4} & \\frac{1}{4}~\\text{on} & 0 & 1",
        "Counts, 2020, ours, new~% counts~3,1~# remark~0,2~# 1,2,3~# 1,2,3",
        "3,1~0,2~Table 1 a~Table 2 b~Table 3 c",
        "3 1~0 2~The end",
        "3,1~0,2~~n/a,n/a",
        "3,1~0,2~Source: ours, again",
        "I,II~3,1~0,2",
        "l0,l1~3,1~0,2",
        "state,0,1~a,3,1~b,0,2",
        "prior,0,1~1,3,1~1,0,2",
        "prior V1 V2~a 1 3 1~b 1 0 2",
        "V1 V2~a 3 1~b 0 2",
        "prior a b~1 1 3 1~2 1 0 2",
        "# a,b,prior~3,1,1~0,2,1",
        "s,a,x~a,3,1~b,0,2",
        "off on Grand Total~off 3 1 4~on NaN 2 2",
        ",a,b,Total~a,0.750,0.250,1.001~b,0,1,1",
        ",a,b,Total~a,3,1,4~b,0,2,2~Total,3,3,",
        "a,3,1~b,0,2~Total,3,3",
        "Years 2020 2021~3 1~0 2",
        "V1 V2~1 3 1~2 0 2",
        "i,0,1~0,3,1~1,0,2",
        "1 0~0 1 3~1 2 0~Total 3 3",
        "x2 x1~s1 1 3~s2 2 0",
        "2020 counts by hand~3 1~0 2",
        "3 1~0 2~# 1,2,3~# 1,2,3~# 1,2,3",
        "3 1~---~0 2",
        "3,1~,~0,2",
        "codeword;state;a;b~000 0;a;3;1~111 1;b;0;2"
      })
  void eachRuleFindsTheModel(String text) throws IOException {
    everyFormGivesTheModel(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      one,two~three,four         ==> holds no row of numbers
      state,0,1                  ==> holds no row of numbers
      3,1~0,2~n/a,n/a            ==> 3 rows but 2 columns
      3,1~0,2~~O,l               ==> line 4: 'O'
      3,1~0,2~1,1                ==> 3 rows but 2 columns of transitions. Each state
      3,1~-1,2                   ==> line 2: -1 is negative
      300%,100%~0%,200%          ==> line 1: this row sums to 4
      7500%,2500%~0%,100%        ==> line 1: this row sums to 100
      a b~5 3 1~7 0 2            ==> 2 rows but 3 columns
      Our model~1 3 1~2 0 2      ==> 2 rows but 3 columns
      ,a,b,Sum~a,3,1,5~b,0,2,2   ==> in the way: 'sum'
      ,a,b,Sum~a,3,-1,2~b,0,2,2  ==> in the way: 'sum'
      ,a,b,Sum~a,3,x,3~b,0,2,2   ==> in the way: 'sum'
      a,3,1~b,0,2~Total,9,9      ==> 3 rows but 2 columns
      1 2~3 1 1~0 2 1~1 1 1      ==> this row has 3 cells
      a b~5 3 1~6 0 2            ==> 2 rows but 3 columns
      1.234.567,1~0,2            ==> line 1: '1.234.567' is not a number
      a,3,1,1~b,0,2,1~c,1,1,1~Total,4,9,9 ==> 4 rows but 3 columns
      """)
  void aDoubtfulTableIsRefused(String text, String message) {
    assertRefused(() -> ModelFile.model(file(text)), message);
  }

  @Test
  void aSentenceOfAsManyWordsAsStatesIsNoHeading() throws IOException {
    assertThat(ModelFile.model(file("Model with prior~a 1 1 2~b 1 1 1~c 1 0 1")).states())
        .isEqualTo(3);
  }

  @Test
  void ordinaryFiguresGetNoWarning() throws IOException {
    assertThat(ModelFile.reading(file("1.000,0.000~0.500,0.500")).warnings()).isEmpty();
    assertThat(ModelFile.reading(file("2,1,1~1,1,1~5,1,1")).warnings()).isEmpty();
  }

  @Test
  void aCodebookNeedsItsColumnAndItsBits() throws IOException {
    LinearCode code = Codes.repetition(3);
    assertThat(ModelFile.reading(file("Codewords~000~111"), code).matrix()).hasSize(2);
    assertThat(ModelFile.reading(file("Lab1~000~111"), code).matrix()).hasSize(2);
    assertRefused(() -> ModelFile.codebook(file("1,2~3,4"), code), "no column named 'codeword'");
    assertRefused(() -> ModelFile.codebook(file("n,codeword~1,000~2,1l1"), code), "line 3: 'l'");
    assertThat(ModelFile.reading(file("LDPC1011~000~111"), code).matrix()).hasSize(2);
    assertThat(ModelFile.reading(file("v1.0.1~000~111"), code).matrix()).hasSize(2);
    assertThat(ModelFile.reading(file("v2a1~000~111"), code).matrix()).hasSize(2);
    assertRefused(
        () -> ModelFile.codebook(file("n,codeword,p~1,,1~2,111,2"), code), "'' is not a codeword");
    assertRefused(() -> ModelFile.codebook(file("000~121"), code), "'121' is not a codeword");
    assertThat(ModelFile.reading(file("a,codeword~1,000~2,111"), code).skipped())
        .contains("column 1: a");
  }

  @Test
  void tabsSeparateCellsThatHoldSpacesAndCommas() throws IOException {
    everyFormGivesTheModel("now\twet day\tdry day~dry day\t0,25\t0,75~wet day\t1,00\t0,00");
    assertThat(
            CodeSpec.weights("weights:" + file("Hamming weight\tnumber of words~0\t1~3\t1"))
                .count(3))
        .isEqualTo(1);
  }

  @Test
  void aStateThatHasAColumnIsNoTotal() throws IOException {
    assertThat(ModelFile.model(file(",all,a,b~a,1,3,1~b,1,1,2~all,2,4,3")).states()).isEqualTo(3);
  }
}
