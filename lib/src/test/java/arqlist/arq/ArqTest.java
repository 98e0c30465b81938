package arqlist.arq;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.chance;
import static arqlist.Fixtures.randomRows;
import static arqlist.Fixtures.span;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.code.WeightDistribution;
import arqlist.code.Word;
import arqlist.input.CodeSpec;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArqTest {
  /** The expected values are from exact rational arithmetic. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Hamming(4) | 0.1   | 3 | 1.3895267905351e-2   | 6.3221691175391e-2   | 1.8246052205760e-2   | 0.71139569558269
      Hamming(4) | 0.1   | 5 | 1.3895267905351e-2   | 6.3221691175391e-2   | 5.8894949916373e-4   | 0.99068437607071
      RM(3,5)    | 1e-12 | 4 | 1.2399999999653e-45  | 1.2400000000050e-45  | 2.7776000000167e-68  | 1
      RM(3,5)    | 0.06  | 4 | 3.1141327371170e-3   | 2.2057640926951e-2   | 1.9283475273832e-3   | 0.91257689189114
      RM(6,8)    | 0.01  | 4 | 6.7973368417734e-4   | 8.8283158305761e-3   | 1.6996094229889e-3   | 0.80748203217850
      """)
  void exactValues(
      String spec,
      double p,
      int radius,
      double undetected,
      double errorRate,
      double withList,
      double benefit) {
    Arq arq = Arq.of(CodeSpec.weights(spec), p).withRadius(radius);
    assertClose(arq.undetected(), undetected);
    assertClose(arq.errorRate(), errorRate);
    assertClose(arq.errorRateWithList(), withList);
    assertClose(arq.benefit(), benefit);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 0.01, 0.3, 0.5, 0.9, 1 - 1e-9})
  void everyQuantityAgreesWithAllErrorPatterns(double p) {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      List<Word> rows = randomRows(random, 10, 1 + random.nextInt(10));
      LinearCode code = LinearCode.generatedBy("G", rows);
      Set<Word> words = span(rows);
      int radius = code.minimumDistance() + random.nextInt(3);
      double[] fates = new double[4];
      for (Word e : Word.all(10)) {
        fates[!words.contains(e) ? 3 : e.weight() == 0 ? 0 : e.weight() <= radius ? 1 : 2] +=
            chance(e, p);
      }
      double accepted = fates[0] + fates[1] + fates[2];
      Arq arq = Arq.of(code, p).withRadius(radius);
      assertClose(arq.correct(), fates[0]);
      assertClose(arq.listed(), fates[1]);
      assertClose(arq.undetected(), fates[1] + fates[2]);
      assertClose(arq.retransmission(), fates[3]);
      assertClose(arq.errorRate(), (fates[1] + fates[2]) / accepted);
      assertClose(arq.errorRateWithList(), fates[2] / accepted);
      assertClose(arq.benefit(), fates[1] / (fates[1] + fates[2]));
      assertClose(arq.transmissions(), 1 / accepted);
      assertClose(arq.throughput(), accepted * code.dimension() / 10);
    }
  }

  @Test
  void theEndsOfTheRangeAreLimits() {
    Arq quiet = Arq.of(Codes.hamming(3), 0);
    assertThat(List.of(quiet.correct(), quiet.errorRate(), quiet.retransmission(), quiet.benefit()))
        .containsExactly(1.0, 0.0, 0.0, 1.0);
    // The all-ones word is in the Hamming code, and not in the simplex code.
    Arq inverted = Arq.of(Codes.hamming(3), 1);
    assertThat(List.of(inverted.undetected(), inverted.errorRateWithList(), inverted.benefit()))
        .containsExactly(1.0, 1.0, 0.0);
    Arq stuck = Arq.of(Codes.simplex(3), 1);
    assertThat(
            List.of(stuck.retransmission(), stuck.throughput(), stuck.errorRate(), stuck.benefit()))
        .containsExactly(1.0, 0.0, 1.0, 1.0);
    assertThat(stuck.transmissions()).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-5, 1e-3, 0.008, 0.009, 0.05, 0.5, 0.999})
  void aLongCodeAgreesWithItsClosedForm(double p) {
    // For Hamming codes, A(1-p, p) = (1 + n (1-2p)^((n+1)/2)) / (n+1).
    MathContext digits = new MathContext(200);
    BigDecimal flip = new BigDecimal(p);
    BigDecimal accepted =
        BigDecimal.ONE
            .subtract(flip.add(flip))
            .pow(2048, digits)
            .multiply(BigDecimal.valueOf(4095))
            .add(BigDecimal.ONE, digits)
            .divide(BigDecimal.valueOf(4096), digits);
    BigDecimal undetected =
        accepted.subtract(BigDecimal.ONE.subtract(flip).pow(4095, digits), digits);
    Arq arq = Arq.of(Codes.hamming(12), p);
    assertClose(arq.undetected(), undetected.doubleValue());
    assertClose(arq.errorRate(), undetected.divide(accepted, digits).doubleValue());
  }

  @Test
  void ratiosAndLogarithmsSurviveUnderflow() {
    // A repetition code has one wrong word, with the odds (p / (1-p))^n against the right one.
    Arq arq = Arq.of(Codes.repetition(5000), 0.4999);
    assertThat(arq.correct()).isZero();
    assertClose(arq.logCorrect(), 5000 * Math.log1p(-0.4999));
    assertClose(arq.logUndetected(), 5000 * Math.log(0.4999));
    assertClose(arq.logListed(), arq.logUndetected());
    assertClose(arq.errorRate(), 1 / (1 + Math.exp(5000 * Math.log1p((1 - 2 * 0.4999) / 0.4999))));
  }

  @Test
  void theWorstCaseIsThePeakOfAFineGrid() {
    WeightDistribution crc = CodeSpec.weights("CRC-16/CCITT(8)");
    double peak =
        IntStream.rangeClosed(1, 5000)
            .mapToDouble(
                i ->
                    crc.weights()
                        .skip(1)
                        .mapToDouble(
                            w ->
                                crc.count(w).doubleValue()
                                    * Math.pow(i / 1e4, w)
                                    * Math.pow(1 - i / 1e4, 24 - w))
                        .sum())
            .max()
            .orElseThrow();
    assertThat(WorstCase.of(crc).ratio()).isCloseTo(65536 * peak, withinPercentage(1e-4));
    assertThat(WorstCase.of(crc).exceedsRuleOfThumb()).isTrue();
    assertThat(WorstCase.of(Codes.hamming(8).weights()).exceedsRuleOfThumb()).isFalse();
  }

  @Test
  void aPeakJustAboveTheRuleDoesNotReadAsOne() {
    WorstCase worst = WorstCase.of(CodeSpec.weights("CRC-16/CCITT(240)"));
    assertThat(worst.excess())
        .isBetween(1e-10, 1e-6)
        .isCloseTo(worst.ratio() - 1, withinPercentage(1e-3));
    assertThat(worst.toString()).contains("(1 + ");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 1.5, Double.NaN})
  void badProbabilitiesAreNamed(double p) {
    assertRefused(() -> Arq.of(Codes.hamming(3), p), "p = " + p);
  }

  @Test
  void aRadiusBelowTheDistanceIsRefused() {
    assertRefused(() -> Arq.of(Codes.hamming(3), 0.1).withRadius(2), "radius 2", "d = 3");
  }
}
