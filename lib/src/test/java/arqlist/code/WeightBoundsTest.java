package arqlist.code;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.Fixtures;
import arqlist.arq.Arq;
import arqlist.arq.ArqBounds;
import arqlist.arq.Interval;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Bounds on weights, and the error rates that follow from them, with the budget turned down. */
public class WeightBoundsTest {
  private static final double[] CROSSOVERS = {
    0, 1e-200, 1e-12, 1e-4, 0.003, 0.05, 0.2, 0.49, 0.5, 0.7, 0.999, 1
  };

  public static WeightBounds within(LinearCode code, double steps) {
    return new Prover(new Analysis(code, code.structure().withWeights(null)), steps).weightBounds();
  }

  public static void assertHold(WeightBounds bounds, WeightDistribution truth) {
    for (int w = 0; w <= bounds.exactUpTo(); w++) {
      assertThat(bounds.count(w)).isEqualTo(truth.count(w));
    }
    List<Integer> radii = bounds.radii(4);
    assertThat(radii)
        .containsAll(
            truth
                .weights()
                .filter(w -> w >= radii.get(0) && w <= Collections.max(radii))
                .boxed()
                .toList());
    for (int radius : radii) {
      Interval size = ArqBounds.of(bounds, 0.1).withRadius(radius).listSize();
      assertThat(truth.listSize(radius).doubleValue()).isBetween(size.low(), size.high());
    }
    for (double p : CROSSOVERS) {
      int radius = bounds.distance().atMost() + 2;
      assertHold(ArqBounds.of(bounds, p), Arq.of(truth, p));
      assertHold(ArqBounds.of(bounds, p).withRadius(radius), Arq.of(truth, p).withRadius(radius));
    }
  }

  private static void assertHold(ArqBounds bounds, Arq truth) {
    List<Interval> ends =
        List.of(
            bounds.undetected(),
            bounds.listed(),
            bounds.errorRate(),
            bounds.errorRateWithList(),
            bounds.benefit(),
            bounds.throughput(),
            bounds.transmissions());
    double[] values = {
      truth.undetected(),
      truth.listed(),
      truth.errorRate(),
      truth.errorRateWithList(),
      truth.benefit(),
      truth.throughput(),
      truth.transmissions()
    };
    for (int i = 0; i < values.length; i++) {
      assertThat(values[i])
          .as("result %s of %s", i, truth)
          .isBetween(ends.get(i).low(), ends.get(i).high());
    }
  }

  @Test
  void theEndsHoldTheTruthWhateverTheBudget() {
    Random random = new Random(1);
    Set<String> kinds = new HashSet<>();
    for (int trial = 0; trial < 48; trial++) {
      int length = 44 + random.nextInt(trial % 8 < 6 ? 20 : 300);
      LinearCode code =
          switch (trial % 4) {
            case 0 -> Fixtures.randomCode(random, length, 22);
            case 1 -> LinearCode.generatedBy("G", SearchTest.awkwardRows(random, length, 22));
            case 2 -> Fixtures.randomCode(random, length, 22).dual();
            default -> Codes.crc(new BigInteger(22, random).setBit(22).setBit(0), length - 22);
          };
      WeightBounds bounds = within(code, Math.pow(10, 3 + 3.6 * random.nextDouble()));
      assertHold(bounds, code.weights());
      int counted = bounds.exactUpTo() - bounds.distance().atLeast();
      kinds.add(bounds.distance().isExact() + " " + (bounds.exact().isEmpty() && counted >= 0));
    }
    assertThat(kinds).contains("false false", "true false", "true true");
  }

  @Test
  void onAQuietChannelTheEndsAreClose() {
    for (LinearCode code :
        List.of(Codes.reedMuller(3, 7), Fixtures.randomCode(new Random(2), 128, 64))) {
      ArqBounds bounds = ArqBounds.of(within(code, 2e9), 1e-4);
      for (Interval ends : List.of(bounds.undetected(), bounds.errorRate(), bounds.benefit())) {
        assertThat(ends.high() / ends.low()).isBetween(1.0, 1.05);
      }
    }
  }

  @Test
  void onANoisyChannelALongCrcNearsTheRuleOfThumb() {
    Interval ends =
        ArqBounds.of(within(Codes.crc(BigInteger.valueOf(0x100_0482_0009L), 3000), 1e7), 0.1)
            .overRuleOfThumb();
    assertThat(List.of(ends.low(), ends.high())).allMatch(end -> Math.abs(end - 1) < 1e-4);
  }

  @Test
  void quickWeightsGiveTheExactValue() {
    double exact = Arq.of(Codes.golay(24), 0.1).errorRate();
    assertThat(ArqBounds.of(Codes.golay(24), 0.1).errorRate())
        .isEqualTo(new Interval(exact, exact));
  }

  @Test
  void aNegativeArgumentIsNamedWhetherOrNotTheWeightsAreKnown() {
    for (WeightBounds bounds :
        List.of(within(Codes.bch(127, 43), 1e6), Codes.golay(23).weightBounds())) {
      assertRefused(() -> bounds.listSize(-1), "A radius cannot be -1");
      assertRefused(() -> bounds.listSizeAtMost(-1), "A radius cannot be -1");
      assertRefused(() -> bounds.count(-1), "A weight cannot be -1");
      assertRefused(() -> bounds.radii(-1), "The number of radii cannot be -1");
    }
  }

  @Test
  void whatIsNotKnownIsRefused() {
    WeightBounds bounds = within(Codes.bch(127, 43), 1e6);
    assertRefused(() -> bounds.count(31), "0 to 28", "31");
    assertRefused(() -> bounds.listSize(31), "radius 31", "listSizeAtMost");
    assertRefused(() -> ArqBounds.of(bounds, 0.1).withRadius(30), "30", "at most 31");
    assertRefused(() -> ArqBounds.of(bounds, 2), "p = 2");
  }
}
