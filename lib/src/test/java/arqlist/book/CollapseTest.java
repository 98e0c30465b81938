package arqlist.book;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.Simulation;
import arqlist.input.CodeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chapter 16's estimate that CLDA collapses where k - H falls below log2 A_d. */
class CollapseTest {
  private static final LinearCode HAMMING = CodeSpec.code("Hamming(4)");

  /** The published values of A_d are 35, 140 and 18, so the thresholds are 5.9, 3.9 and 2.8. */
  @ParameterizedTest
  @CsvSource({
    "Hamming(4), 0.1, 5",
    "Hamming(4), 0.03, 5",
    "'RM(2,4)', 0.1, 3",
    "'BCH(15,7)', 0.1, 2"
  })
  void mostCodewordsAreRightBelowTheThresholdAndWrongAboveIt(String spec, double p, int below) {
    LinearCode code = CodeSpec.code(spec);
    assertThat(cldaErrors(code, p, below)).isLessThan(0.2);
    assertThat(cldaErrors(code, p, below + 1)).isGreaterThan(0.5);
  }

  @Test
  void cldaBreaksEvenTwoOrThreeBitsBelowTheThreshold() {
    assertThat(Arq.of(HAMMING, 0.1).errorRate())
        .isBetween(cldaErrors(HAMMING, 0.1, 3), cldaErrors(HAMMING, 0.1, 4));
  }

  @Test
  void onABetterChannelCldaLosesAtEveryEntropy() {
    for (int entropy = 1; entropy <= 8; entropy++) {
      assertThat(cldaErrors(HAMMING, 0.03, entropy))
          .isGreaterThan(Arq.of(HAMMING, 0.03).errorRate());
    }
  }

  private static double cldaErrors(LinearCode code, double p, int entropy) {
    int states = 1 << code.dimension();
    MarkovModel model = source(states, 1 << entropy);
    Link link = Link.of(Codebook.random(code, states, 1), model, p);
    return Simulation.send(link, Decoder.CLDA, model.sample(10_000, 1), 20, 1).symbolErrorRate();
  }

  private static MarkovModel source(int states, int successors) {
    Random random = new Random(1);
    List<Map<Integer, Double>> rows = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      Map<Integer, Double> row = new HashMap<>();
      while (row.size() < successors) {
        row.put(random.nextInt(states), 1.0 / successors);
      }
      rows.add(row);
    }
    double[] prior = new double[states];
    Arrays.fill(prior, 1.0 / states);
    return MarkovModel.sparse(prior, rows);
  }
}
