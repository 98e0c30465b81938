package arqlist.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.arq.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class BandTest {
  @Test
  void provenEndsAreShownRoundedOutwards() {
    assertThat(
            Notebook.say("{}; {}", new Interval(1.234569e-9, 0.1234511), new Interval(0.25, 0.25)))
        .hasToString("1.2345e-9 to 0.12346; 0.25");
  }

  @Test
  void aRangeSaysOnceWhatItIsAndAnExactResultSaysNothing() {
    for (int high = 1; high <= 2; high++) {
      Interval ends = new Interval(1, high);
      Rows<Integer> rows = Rows.rows("x", List.of(1, 2));
      Table bands = rows.band("a", x -> ends).band("b", x -> ends).table("");
      List<Object> results =
          List.of(
              Notebook.say("{} and {}", ends, Notebook.say("{}", ends)),
              Notebook.together(Notebook.say("{}", ends), Notebook.say("{}", ends)),
              rows.column("a", x -> ends).column("b", x -> ends).table("").sortOn("x"),
              rows.table("{}", ends),
              bands,
              Plot.plot(bands, "y").logY(),
              Plot.plot(List.of(rows.column("c", x -> x).table(""), bands), "y"));
      for (Object result : results) {
        assertThat(Picture.found("(proven to hold)", Markup.of(result).html()))
            .as("%s", result)
            .hasSize(high - 1);
      }
    }
  }

  @Test
  void theNoteLeavesATableWithItsRanges() {
    Table table = Rows.rows("x", List.of(1, 2)).column("a", x -> new Interval(1, x)).table("");
    assertThat(Markup.of(table.first(1)).html()).doesNotContain("proven");
    assertThat(Markup.of(table.last(1)).html()).contains("proven");
  }

  @Test
  void aBandHasTwoColumnsUnlessItIsExact() {
    Rows<Integer> rows =
        Rows.rows(List.of(1, 2))
            .band("a", i -> new Interval(i, i))
            .band("b", i -> new Interval(1, i));
    assertThat(rows.table("").columnNames()).containsExactly("a", "b low", "b high");
  }
}
