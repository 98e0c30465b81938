package arqlist.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.arq.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;

class BandTest {
  @Test
  void provenEndsAreShownRoundedOutwards() {
    assertThat(
            Notebook.say("{}; {}", new Interval(1.234569e-9, 0.1234511), new Interval(0.25, 0.25)))
        .hasToString("1.2345e-9 to 0.12346; 0.25");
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
