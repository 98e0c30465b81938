package arqlist.notebook.internal.claims;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class ClaimTest {
  @Test
  void aChangedVerdictFails() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Claim.holding("A claim", "1", false, "2"))
        .withMessageContainingAll("A claim", "no longer 'holds'");
  }

  @Test
  void aNotebookWithoutClaimsIsNamed() {
    assertRefused(() -> Claim.of(9), "Notebook 9");
  }
}
