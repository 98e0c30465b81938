package arqlist.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ScoreboardTest {
  @Test
  void thePapersClaimsComeOutAsInExactArithmetic() {
    assertThat(String.join("\n", Scoreboard.of(4, 5, 7).stringColumn("computed")))
        .contains(
            "0.0106, 0.0632, 0.348, 0.920",
            "0.398 and 0.447",
            "m in [4, 5, 6] and in [3, 4, 5]",
            "0.817, 0.618, 0.655, 0.521, 0.409; in (f), which the claim leaves out, 0.314",
            "0.962 to 0.800 as defined; 0.999 to 0.981");
  }

  @Test
  void everyClaimOfFigure1Holds() {
    assertThat(Scoreboard.of(4).stringColumn("verdict").asList())
        .containsExactly("holds", "holds", "holds");
  }

  @Test
  void aDisagreementFails() {
    assertThatThrownBy(() -> Notebook.agree("The sum", 1e-40, 1.001e-40))
        .hasMessageContaining("The sum");
    assertThatThrownBy(() -> Notebook.agree("R", new int[] {1, 2}, new int[] {1, 0}))
        .hasMessageContainingAll("[1, 2]", "[1, 0]");
  }

  @Test
  void theLaterNotebooksHaveFindings() {
    assertThat(Scoreboard.of(10, 11, 12).stringColumn("verdict").asList())
        .containsExactly("out of CLDA's reach here", "reached", "no limit");
  }
}
