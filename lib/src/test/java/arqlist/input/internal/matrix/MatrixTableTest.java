package arqlist.input.internal.matrix;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.input.CodeSpec;
import arqlist.input.Reading;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Matrices with headings, labels and totals, and in blocks of columns. A tilde stands for the end
 * of a line.
 */
class MatrixTableTest extends MatrixSamples {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      `\tc1\tc2\tc3~u\t1\t0\t1~v\t0\t1\t1`              ==> 101, 011
      `\ta\tb\tc~5\t1\t0\t1~6\t0\t1\t1`                 ==> 101, 011
      ,a,b,c~first one!,1,0,1~2nd,0,1,1        ==> 101, 011
      ,a,b,c~,1,0,1~,0,1,1                     ==> 101, 011
      a b c~7 1 0 1~9 0 1 1                    ==> 101, 011
      a b c~u 1 0 1~u 0 1 1                    ==> 101, 011
      a b c~u 1 1 1                            ==> 111
      Position 0 1 2~0 1 0 1~1 0 1 1           ==> 101, 011
      Years 2019 2020 2021~1 0 1 1~0 1 1 0     ==> 1011, 0110
      Week 1 2~1 0 1~0 1 1                     ==> 101, 011
      1,2,3,Total~u,1,0,1,2~v,0,1,1,2          ==> 101, 011
      row,a,b,c~0,1,0,1~1,0,1,1                ==> 101, 011
      state,a,b,c~0,1,0,1~1,0,1,1              ==> 101, 011
      check,a,b,c~1,1,0,1~2,0,1,1              ==> 101, 011
      one,two,three~0,1,1~1,0,1                ==> 011, 101
      c1,c2,c3~0,1,1~1,0,1                     ==> 011, 101
      a b c d~row~0 1 0 0 1~1 0 1 0 1~2 0 0 1 1 ==> 1001, 0101, 0011
      a b c~G~1 0 1 1~0 1 1 0                  ==> 1011, 0110
      row 1,1,0,1~row 2,0,1,1                  ==> 101, 011
      first check,1,0,1~second check,0,1,1     ==> 101, 011
      1) 1 0 1~2) 0 1 1                        ==> 101, 011
      | **g1** | 1 | 0 | 1 |~| **g2** | 0 | 1 | 1 | ==> 101, 011
      TRUE FALSE TRUE~FALSE TRUE TRUE          ==> 101, 011
      message codeword~10 101~01 011           ==> 101, 011
      codeword,parity~10,1~01,1                ==> 101, 011
      d2,d1,p3~1,0,0~0,1,1                     ==> 100, 011
      x5,x1,x2~1,0,0~0,1,1                     ==> 100, 011
      V1 V2 V3~1 1 0 1~2 0 1 1~V4 V5~1 1 0~2 0 0 ==> 10110, 01100
      [,1] [,2]~u 1 1                          ==> 11
      C7~1 0 1~0 1 1                           ==> 101, 011
      check,c1,c2,c3~1,1,1,1                   ==> 1111
      Columns 1 through 4~1 0 1 1~0 1 1 0      ==> 1011, 0110
      1,2,3,Total~1,1,0,1,2~2,0,1,1,2          ==> 101, 011
      `\ta\tb~5\t1\t1~# A remark`                  ==> 11
      g1,g2~101,011                            ==> 101, 011
      d1,d2,sum~1,0,1~0,1,1                    ==> 101, 011
      a b c~1101~0110                          ==> 1101, 0110
      Row order as published~0 1 0 1~1 0 1 1   ==> 0101, 1011
      row c1 c2 c3~0 1 0 1~1 0 1 1             ==> 101, 011
      """)
  void onlyTheEntriesAreRead(String text, String rows) throws IOException {
    assertReadWithoutWarning(text, rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      u 1 0 1~0 1 1                            ==> line 1: 'u'
      u 1 0 1                                  ==> line 1: 'u'
      u 1 0 1~u 0 1 1                          ==> line 2: 'u'
      g1,x,1,1~g2,0,1,1                        ==> line 1: 'x'
      row,a,b,c~u,1,0,1~v,0,1                  ==> line 3: this row has 3 cells
      a,b,c~1,0,1~0,1                          ==> line 3: this row has 2 entries
      a b c~1 1 0 1~1 0 1 1                    ==> line 1: the header has 3 columns
      one\ttwo\tthree\tfour~1\t1\t0\t~0\t1\t1\t         ==> line 1: the header has 4 columns
      Columns 1 through 2~1 1 0~0 1 1          ==> line 1: the header has 2 columns
      Columns 3 through 4~1 1~0 1              ==> line 1: the columns before these are missing
      Column 1~1~0~Columns 3 and 4~1 1~0 1     ==> line 4: the columns before these are missing
      Column 1~1~0~Columns 2 and 3~1 1         ==> line 4: this block has 1 rows
      """)
  void whatDoesNotFitIsRefused(String text, String message) {
    assertRefused(() -> CodeSpec.code(spec(text)), message);
  }

  @Test
  void aRowOfTotalsIsReportedAsSkipped() throws IOException {
    Reading reading =
        CodeSpec.reading(spec(",c2,c1,c3,c4~u,1,0,1,0~v,0,1,1,0~Sum,1,1,2,0")).orElseThrow();
    assertThat(reading.matrix()).hasToString("[0110, 1010]");
    assertThat(reading.toString())
        .contains("lines 2 to 3", "order of their numbers", "Skipped line 4: Sum");
  }
}
