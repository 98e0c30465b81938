package arqlist.context;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.exampleChain;
import static arqlist.Fixtures.randomRow;
import static arqlist.Fixtures.sentences;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarkovModelTest {
  @Test
  void thePriorDefaultsToTheStationaryDistribution() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      MarkovModel model =
          MarkovModel.of(
              Stream.generate(() -> randomRow(random, 6, 0.3)).limit(6).toArray(double[][]::new));
      for (int j = 0; j < 6; j++) {
        int to = j;
        assertClose(
            IntStream.range(0, 6).mapToDouble(i -> model.prior(i) * model.transition(i, to)).sum(),
            model.prior(j));
      }
    }
  }

  @Test
  void aPeriodicChainWithATransientStateHasOneToo() {
    MarkovModel model = MarkovModel.of(new double[][] {{0, 1, 0}, {0, 0, 1}, {0, 1, 0}});
    assertThat(IntStream.range(0, 3).mapToDouble(model::prior)).containsExactly(0.0, 0.5, 0.5);
    assertRefused(() -> MarkovModel.of(new double[][] {{1, 0}, {0, 1}}), "not unique", "prior");
  }

  @Test
  void samplesFollowTheTransitions() {
    for (MarkovModel model : List.of(exampleChain(), TextSource.characters("abbabaab").model())) {
      int[] sample = model.sample(200_000, 1);
      double[][] counts = new double[3][3];
      IntStream.range(1, sample.length).forEach(j -> counts[sample[j - 1]][sample[j]]++);
      for (int[] pair : sentences(new int[] {0, 1, 2}, new int[] {0, 1, 2})) {
        assertThat(counts[pair[0]][pair[1]] / Arrays.stream(counts[pair[0]]).sum())
            .isCloseTo(model.transition(pair[0], pair[1]), within(0.015));
      }
    }
  }

  @Test
  void theModelKeepsItsOwnCopy() {
    double[] row = {0.5, 0.5};
    MarkovModel model = MarkovModel.of(row, new double[][] {row, row});
    row[0] = 7;
    assertClose(model.logWeight(0, 0), Math.log(0.25));
    assertThat(model.transition(0, 0)).isEqualTo(0.5);
  }

  @Test
  void badInputIsNamed() {
    double[] even = {0.5, 0.5};
    assertRefused(() -> MarkovModel.of(even, new double[][] {even, {0.5, 0.4}}), "row 1", "0.9");
    assertRefused(() -> MarkovModel.of(even, new double[][] {{1.5, -0.5}, even}), "row 0", "1.5");
    assertRefused(() -> MarkovModel.of(new double[] {1}, new double[][] {even, even}), "prior");
    assertRefused(() -> MarkovModel.sparse(new double[] {1}, List.of(Map.of(4, 1.0))), "state 4");
  }
}
