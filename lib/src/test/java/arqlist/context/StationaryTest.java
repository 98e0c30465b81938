package arqlist.context;

import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.randomRow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StationaryTest {
  /** Each state falls back to state 1 nine times in ten, and otherwise climbs on, round to 0. */
  private static double[][] ladder(int states) {
    double[][] rows = new double[states][states];
    for (int i = 1; i < states; i++) {
      rows[i][1] = 0.9;
      rows[i][(i + 1) % states] = 0.1;
    }
    return rows;
  }

  @Test
  void aStateThatIsAlmostNeverReachedStillAbsorbsAll() {
    double[][] rows = ladder(330);
    rows[0][0] = 1;
    MarkovModel model = MarkovModel.of(rows);
    assertThat(model.prior(0)).isEqualTo(1);
    assertThat(IntStream.range(1, 330).mapToDouble(model::prior)).containsOnly(0.0);
  }

  @Test
  void aStateThatIsAlmostNeverReachedAndSoonLeftGetsNothing() {
    double[][] rows = ladder(330);
    rows[0][1] = 1;
    MarkovModel model = MarkovModel.of(rows);
    assertThat(model.prior(0)).isZero();
    for (int i = 1; i < 300; i++) {
      assertThat(model.prior(i) / Math.pow(0.1, i - 1)).isCloseTo(0.9, within(1e-10));
    }
  }

  /** A walk that drifts to the nearer end. By detailed balance, each end has 1/2 of 8/9. */
  @Test
  void twoLikelyStatesShareFairlyAcrossAValleyOfUnderflow() {
    int states = 720;
    List<Integer> label = new ArrayList<>(IntStream.range(0, states).boxed().toList());
    for (int trial = 0; trial < 2; trial++) {
      double[][] rows = new double[states][states];
      for (int i = 0; i < states; i++) {
        double down = i < states / 2 ? 0.9 : 0.1;
        rows[label.get(i)][label.get(Math.max(0, i - 1))] = down;
        rows[label.get(i)][label.get(Math.min(states - 1, i + 1))] = 1 - down;
      }
      MarkovModel model = MarkovModel.of(rows);
      assertThat(model.prior(label.get(0))).isCloseTo(4 / 9.0, within(1e-10));
      assertThat(model.prior(label.get(states - 1))).isCloseTo(4 / 9.0, within(1e-10));
      Collections.shuffle(label, new Random(1));
    }
  }

  @Test
  void aChainIsRefusedJustWhenNoStateIsReachedFromAll() {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      double[][] rows =
          Stream.generate(() -> randomRow(random, 7, 0.95)).limit(7).toArray(double[][]::new);
      boolean[][] leads = closure(rows);
      if (IntStream.range(0, 7).anyMatch(j -> Stream.of(leads).allMatch(from -> from[j]))) {
        MarkovModel model = MarkovModel.of(rows);
        assertThat(IntStream.range(0, 7).mapToDouble(model::prior).sum())
            .isCloseTo(1, within(1e-14));
        for (int j = 0; j < 7; j++) {
          int to = j;
          assertThat(IntStream.range(0, 7).mapToDouble(i -> model.prior(i) * rows[i][to]).sum())
              .isCloseTo(model.prior(j), within(1e-14));
        }
      } else {
        assertRefused(() -> MarkovModel.of(rows), "not unique");
        refused++;
      }
    }
    assertThat(refused).isBetween(30, 270);
  }

  @Test
  void theRefusalNamesTwoStatesThatNeverMeet() {
    double[][] rows = {{0, 0.5, 0, 0.5}, {0, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 1}};
    assertRefused(() -> MarkovModel.of(rows), "states 1 and 3");
  }

  /** Warshall's algorithm. */
  private static boolean[][] closure(double[][] rows) {
    boolean[][] leads = new boolean[rows.length][rows.length];
    for (int via = -1; via < rows.length; via++) {
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < rows.length; j++) {
          leads[i][j] |= via < 0 ? i == j || rows[i][j] > 0 : leads[i][via] && leads[via][j];
        }
      }
    }
    return leads;
  }
}
