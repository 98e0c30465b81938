package arqlist.code;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.Fixtures;
import arqlist.input.CodeSpec;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EffortTest {
  private final LinearCode code = Fixtures.randomCode(new Random(1), 110, 55);

  @Test
  void moreEffortClosesAGapAndDerivedCodesKeepIt() {
    LinearCode hurried = code.withEffort(1e-5);
    for (LinearCode made :
        List.of(
            hurried,
            hurried.dual(),
            hurried.extended(),
            hurried.shortened(1),
            hurried.punctured(1))) {
      DistanceBounds wide = made.distanceBounds();
      assertThat(wide.toString()).contains("more effort");
      assertThat(made.withEffort(1).minimumDistance()).isBetween(wide.atLeast(), wide.atMost());
    }
  }

  @Test
  void aRenamedCodeSharesItsSearchButNotItsName() {
    LinearCode first = code.withEffort(1e-5);
    LinearCode renamed = first.described("mine", "").withWarning("mind");
    assertThat(renamed.weightBounds()).isSameAs(first.weightBounds());
    assertThat(renamed.wordsOfWeight(2)).isSameAs(first.wordsOfWeight(2));
    assertRefused(renamed::minimumDistance, "mine");
    assertRefused(renamed::weights, "mine", "notebook 09");
  }

  @Test
  void anotherEffortDoesNotFindKnownWeightsOrWordsAgain() {
    LinearCode small = Fixtures.randomCode(new Random(2), 30, 12);
    LinearCode eager = small.withEffort(10);
    assertThat(eager.weights()).isSameAs(small.weights());
    assertThat(eager.weightBounds().exact()).containsSame(small.weights());
    assertThat(eager.wordsOfWeight(9)).isNotEmpty().isSameAs(small.wordsOfWeight(9));
  }

  @Test
  void theSameEffortDoesNotSearchAgain() {
    LinearCode hurried = code.withEffort(1e-5);
    assertThat(hurried.withEffort(1e-5).weightBounds()).isSameAs(hurried.weightBounds());
    CrcProfile profile = CodeSpec.profile("CRC-32");
    assertThat(profile.withEffort(1)).isSameAs(profile);
  }

  @Test
  void theEffortReachesAProfile() {
    CrcProfile profile = CodeSpec.profile("CRC-32");
    assertThat(profile.withEffort(1e-6).isExact(5)).isFalse();
    assertThat(profile.withEffort(2).longestMessage(5)).isEqualTo(2974); // From Koopman's tables.
  }

  @Test
  void aCodeTooLargeToSearchKeepsTheBoundsOfItsConstruction() {
    // A parity bit makes every weight even, and the generator x^32 + ... + 1 has 15 terms.
    assertThat(CodeSpec.code("CRC-32(2000000)").extended().distanceBounds())
        .isEqualTo(new DistanceBounds(2, 16));
    // RM(7,15) has d = 256, and a matrix of 2^29 entries.
    assertThat(Codes.reedMuller(7, 15).shortened(1).distanceBounds().atLeast()).isEqualTo(256);
  }

  @Test
  void anyOtherRefusalDuringASearchIsNotHidden() {
    LinearCode faulty =
        new LinearCode(
            new Description("faulty"),
            200,
            100,
            () -> {
              throw new IllegalArgumentException("no matrix");
            },
            Structure.NONE);
    assertRefused(faulty::distanceBounds, "no matrix");
  }

  @Test
  void anEffortPastTheLimitIsRefused() {
    for (double effort : new double[] {0, -1, 101, Double.NaN}) {
      assertRefused(() -> code.withEffort(effort), "at most 100");
    }
  }
}
