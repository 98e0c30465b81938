package arqlist.notebook;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.LinearCode;
import arqlist.context.TextSource;
import arqlist.input.CodeSpec;
import arqlist.notebook.internal.text.Numbers;
import arqlist.notebook.internal.text.Tables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class TablesTest {
  @ParameterizedTest
  @CsvSource({
    "0.123456, 0.12346",
    "1e-30, 1e-30",
    "-2.5e-4, -2.5e-4",
    "12345.6, 12346",
    "3e12, 3e12",
    "0.9999999, 1 − 1.0e-7",
    "0, 0",
    "Infinity, ∞"
  })
  void numbersReadTheSameInEveryLocale(double value, String shown) {
    assertThat(Numbers.format(value)).isEqualTo(shown);
  }

  @Test
  void textStaysTextInHtml() {
    String text = "<img src=\"x\"> & $1 {}";
    TextSource source = TextSource.characters(text);
    int[] states = source.encode(text);
    for (Html shown :
        List.of(
            Notebook.say("{}", text),
            Notebook.together(Rows.rows(text, List.of(text)).table("{}", text)),
            Passage.of(source, states, states, 99).and(text, states))) {
      assertThat(shown.html())
          .contains("&lt;img src=&quot;x&quot;&gt; &amp; $1 {}", "mathjax_ignore")
          .doesNotContain("<img");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      $P_e^{ARQ}$ and $A_w$  | P<sub>e</sub><sup>ARQ</sup> and A<sub>w</sub>  | P_e^ARQ and A_w
      $2^{-(n-k)}$           | 2<sup>−(n−k)</sup>                             | 2^{-(n-k)}
      $Pr{E_c} < 1$          | Pr{E<sub>c</sub>} &lt; 1                       | Pr{E_c} < 1
      -2.5e-9, 1e30          | −2.5×10<sup>−9</sup>, 10<sup>30</sup>          | -2.5e-9, 1e30
      h_1.txt, x^2, a$b_c$   | h_1.txt, x^2, a$b_c$                           | h_1.txt, x^2, a$b_c$
      $5 or $6 in run_1e-5   | $5 or $6 in run_1e-5                           | $5 or $6 in run_1e-5
      1e5.csv, 0x1e5, p-1e5  | 1e5.csv, 0x1e5, p-1e5                          | 1e5.csv, 0x1e5, p-1e5
      """)
  void templatesAreTypeset(String template, String html, String plain) {
    assertThat(Notebook.say(template).html()).endsWith(">" + html + "</p>");
    assertThat(Notebook.say(template)).hasToString(plain);
  }

  @Test
  void numbersAndPolynomialsAreTypesetAndStringsAreNot() {
    assertThat(
            Notebook.say(
                    "$2^{-{}}$ {} {} {}",
                    16,
                    2.5e-9,
                    "$a_b$ 1e-9",
                    CodeSpec.code("CRC(16,0x1021,8)"))
                .html())
        .contains(
            "2<sup>−16</sup> 2.5×10<sup>−9</sup> $a_b$ 1e-9", "x<sup>16</sup> + x<sup>12</sup>");
  }

  @Test
  void aCodeBringsItsNotesWhereverItIsShown() {
    LinearCode code = CodeSpec.code("Hamming(72,64)").withNote("<b>Mine</b>");
    Rows<Integer> rows = Rows.rows("x", List.of(1, 2));
    for (Object shown :
        List.of(
            code,
            Notebook.say("On {}.", code),
            rows.column("code", x -> code).table(""),
            Plot.plot(rows.column("y", x -> x).table("On {}", code), "y"))) {
      assertThat(Markup.of(shown).html()).containsOnlyOnce("Hsiao").contains("&lt;b&gt;Mine");
    }
  }

  @Test
  void aTableIsTypesetOnlyWhereItIsShown() {
    Table table =
        Rows.rows("$P_{ue}$", List.of(2e-9, 1e-9))
            .column("sum", p -> Notebook.say("$A_d$ {}", p))
            .column("file", p -> "$a_b$")
            .table("$P_b$ of {}", "$c_d$")
            .sortOn("P_ue");
    assertThat(table.name()).isEqualTo("P_b of $c_d$");
    assertThat(Tables.csv(table)).startsWith("P_ue,sum,file\r\n1.0E-9,A_d 1e-9,$a_b$\r\n");
    assertThat(Markup.of(table).html())
        .contains(
            "P<sub>b</sub> of $c_d$",
            ">P<sub>ue</sub><",
            ">2×10<sup>−9</sup><",
            ">A<sub>d</sub> 10<sup>−9</sup><",
            ">$a_b$<");
  }

  @Test
  void namesThatDifferInCaseAreDifferentColumns() {
    Rows<Integer> rows = Rows.rows("n", List.of(1, 2)).column("N", n -> 10 - n);
    Table table = rows.table("").sortOn("N").first(2);
    assertThat(table.longColumn("n").asLongArray()).containsExactly(2, 1);
    assertThat(table.longColumn("N").asLongArray()).containsExactly(8, 9);
    assertThat(Plot.plot(table, "y").html()).contains("n: 2<br>N: 8");
    assertRefused(() -> table.row(0), "[n, N]");
    assertRefused(() -> rows.column("N", n -> n), "two columns 'N'");
  }

  @Test
  void csvKeepsEveryDigitAndRunsNoFormula() {
    Table table =
        Rows.rows("=name", List.of("@SUM(A1)", "a,\"b\"")).column("x", text -> -1 / 3e20).table("");
    assertThat(Tables.csv(table))
        .isEqualTo(
            "'=name,x\r\n'@SUM(A1)," + -1 / 3e20 + "\r\n\"a,\"\"b\"\"\"," + -1 / 3e20 + "\r\n");
  }

  @Test
  void aHugeTableShowsItsHeadAndTail() {
    assertThat(Markup.of(Rows.rows("i", Notebook.range(1, 5000)).table("")).html())
        .contains(">1<", ">10<", ">4991<", ">5000<", "of 5000 rows")
        .doesNotContain(">11<", ">4990<");
  }

  @Test
  void aPassageMarksWhatTheDecoderChanged() {
    TextSource source = TextSource.characters("abcd");
    String html =
        Passage.of(source, source.encode("abcd"), source.encode("bbcc"), 4)
            .and("Decoded", source.encode("abdc"))
            .html();
    assertThat(
            html.substring(html.indexOf("Decoded"))
                .replaceAll("<mark title=\"(\\w+)[^>]*>(.)</mark>", "[$1 $2]"))
        .contains("[corrected a]b[miscorrected d][wrong c]");
  }
}
