package arqlist.decoding.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.01, 0.2, 0.7})
  void onSteadyScoresItIsTheirQuantile(double budget) {
    Threshold threshold = new Threshold(budget);
    Random random = new Random(1);
    int scores = 100_000;
    double excesses = 0;
    for (int i = 0; i < scores; i++) {
      double score = random.nextDouble();
      excesses += score > threshold.value() ? 1 : 0;
      threshold.learn(score);
    }
    assertThat(excesses / scores).isCloseTo(budget, withinPercentage(15));
    assertThat(threshold.value()).isCloseTo(1 - budget, within(0.8 * budget));
  }

  /** The most by which any stretch of the scores goes over the budget. */
  private static double worstOverdraft(double budget, IntToDoubleFunction scores) {
    Threshold threshold = new Threshold(budget);
    double overdraft = 0;
    double worst = 0;
    for (int i = 0; i < 40_000; i++) {
      double score = scores.applyAsDouble(i);
      overdraft = Math.max(0, overdraft + (score > threshold.value() ? 1 : 0) - budget);
      worst = Math.max(worst, overdraft);
      threshold.learn(score);
    }
    return worst;
  }

  @Test
  void noStretchOverdrawsTheBudgetByMoreThanIsStated() {
    assertThat(worstOverdraft(0.01, i -> i)).isBetween(30.0, 61.0);
    assertThat(worstOverdraft(0.01, i -> Math.abs(i - 30_000))).isBetween(55.0, 61.0);
    assertThat(worstOverdraft(0.01, i -> i % 3000)).isLessThan(61);
  }

  @Test
  void tiesAndABudgetOfZeroRaiseNoAlarm() {
    assertThat(worstOverdraft(0.01, i -> 7)).isZero();
    assertThat(worstOverdraft(0, i -> i)).isZero();
  }
}
