package arqlist.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EstimateTest {
  /** Of 8 trials, 1 had the event, 4 had not, and 3 are unknown. */
  @Test
  void aComplementKeepsWhatIsUnknown() {
    Estimate wrong = new Estimate(8, 0.125, 0.0625, 0.75, 0.375);
    assertThat(wrong.complement()).isEqualTo(new Estimate(8, 0.5, 0.25, 0.9375, 0.375));
    assertThat(wrong.complement().complement()).isEqualTo(wrong);
  }
}
