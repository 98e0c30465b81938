package arqlist.context;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.exampleChain;
import static arqlist.Fixtures.randomModel;
import static arqlist.Fixtures.randomRow;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.input.TextFile;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StepsTest {
  private static final double LOG_ZERO = Double.NEGATIVE_INFINITY;

  /** The models take turns, as they share a thread's working space. */
  @Test
  void stepsAgreeWithTheirDefinitionsInEveryKindOfModel() {
    Random random = new Random(1);
    List<MarkovModel> models =
        List.of(
            randomModel(random, 9, 0.5),
            TextSource.words(TextFile.sample(), 400).model(),
            MarkovModel.memoryless(randomRow(random, 30, 0.2)));
    for (int trial = 0; trial < 120; trial++) {
      MarkovModel model = models.get(trial % 3);
      boolean forward = trial % 2 == 0;
      Steps steps = forward ? model.forward() : model.backward();
      int[] from = random.ints(12, 0, model.states()).distinct().toArray();
      int[] to = random.ints(5, 0, model.states()).distinct().toArray();
      double[] logs = random.doubles(from.length, -9, 0).toArray();
      double[] max = steps.max(from, logs, to);
      double[] sum = steps.sum(from, logs, to);
      for (int j = 0; j < to.length; j++) {
        double[] terms = new double[from.length];
        for (int i = 0; i < from.length; i++) {
          double chance =
              forward ? model.transition(from[i], to[j]) : model.transition(to[j], from[i]);
          terms[i] = Math.exp(logs[i]) * chance;
        }
        assertClose(Math.exp(max[j]), Arrays.stream(terms).max().orElseThrow());
        assertClose(Math.exp(sum[j]), Arrays.stream(terms).sum());
      }
    }
  }

  @Test
  void withoutSourcesEveryTargetHasNoWeight() {
    Steps steps = exampleChain().forward();
    int[] to = {0, 2};
    assertThat(steps.max(new int[0], new double[0], to)).containsExactly(LOG_ZERO, LOG_ZERO);
    assertThat(steps.sum(new int[0], new double[0], to)).containsExactly(LOG_ZERO, LOG_ZERO);
    assertThat(steps.plainSum(new int[0], new double[0], to)).containsExactly(0, 0);
  }

  @Test
  void aWeightThatIsNoNumberIsNamed() {
    Steps steps = exampleChain().forward();
    int[] all = IntStream.range(0, 3).toArray();
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      double[] weights = {0, 0, bad};
      assertRefused(() -> steps.max(all, weights, all), "State 2", "" + bad);
      assertRefused(() -> steps.sum(all, weights, all), "State 2", "" + bad);
      assertRefused(() -> steps.plainSum(all, weights, all), "State 2", "" + bad);
    }
  }

  @Test
  void aLightSourceAndARareTransitionDoNotUnderflowTogether() {
    MarkovModel model =
        MarkovModel.of(new double[] {0.5, 0.5}, new double[][] {{1, 0}, {1, 1e-250}});
    double[] sums = model.forward().sum(new int[] {0, 1}, new double[] {0, -290}, new int[] {1});
    assertClose(sums[0], -290 + Math.log(1e-250));
  }
}
