package arqlist.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.context.TextSource;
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
    assertThat(Tables.markup(Rows.rows("i", Notebook.range(1, 5000)).table("")).html())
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
        .contains("[mended a]b[spoiled d][wrong c]");
  }
}
