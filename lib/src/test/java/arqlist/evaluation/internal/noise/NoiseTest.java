package arqlist.evaluation.internal.noise;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import arqlist.arq.Arq;
import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.input.CodeSpec;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoiseTest {
  private static final int DRAWS = 20_000;

  private static Map<Word, Long> tally(Noise noise, long seed) {
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    return Stream.generate(() -> noise.draw(random).pattern())
        .limit(DRAWS)
        .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
  }

  private static Noise literally(LinearCode code, double p) {
    return random -> {
      for (int transmissions = 1; ; transmissions++) {
        Word pattern = Word.of(code.length(), i -> random.nextDouble() < p);
        if (code.contains(pattern)) {
          return new Noise.Delivery(pattern, transmissions);
        }
      }
    };
  }

  @ParameterizedTest
  @CsvSource({
    "Hamming(3), 0.3",
    "'Shortened(Hamming(4),6)', 0.35",
    "Simplex(3), 0.5",
    "Hamming(3), 0.7"
  })
  void directDrawsMatchTheBitByBitLoop(String spec, double p) {
    LinearCode code = CodeSpec.code(spec);
    Map<Word, Long> literal = tally(literally(code, p), 1);
    double limit = ChiSquaredDistribution.of(literal.size() - 1).inverseSurvivalProbability(1e-3);
    Function<Noise, Double> chiSquared =
        noise -> {
          Map<Word, Long> direct = tally(noise, 2);
          assertThat(direct.keySet()).isEqualTo(literal.keySet());
          return literal.keySet().stream()
              .mapToDouble(
                  w ->
                      Math.pow(literal.get(w) - direct.get(w), 2)
                          / (literal.get(w) + direct.get(w)))
              .sum();
        };
    assertThat(chiSquared.apply(new TableNoise(code, p))).isLessThan(limit);
    assertThat(chiSquared.apply(new SyndromeNoise(code, p))).isLessThan(limit);
    assertThat(chiSquared.apply(new MessageNoise(code, p))).isLessThan(limit);
    assertThat(chiSquared.apply(new LiteralNoise(code, p))).isLessThan(limit);
    assertThat(chiSquared.apply(new TableNoise(code, p - 0.03))).isGreaterThan(limit);
  }

  @Test
  void eachWayCountsTheTransmissionsOfProposition2() {
    LinearCode code = Codes.hamming(3);
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
    for (Noise noise :
        List.of(
            new TableNoise(code, 0.2),
            new SyndromeNoise(code, 0.2),
            new MessageNoise(code, 0.2),
            new LiteralNoise(code, 0.2))) {
      assertThat(DoubleStream.generate(() -> noise.draw(random).transmissions()).limit(DRAWS).sum())
          .isCloseTo(DRAWS * Arq.of(code, 0.2).transmissions(), withinPercentage(2));
    }
  }

  /** Nearly every accepted frame is intact, so it takes 0.9^-128 transmissions. */
  @Test
  void aLargeCodeIsDrawnThoughItsFramesSeldomPass() {
    Noise noise = Noise.of(Codes.reedMuller(3, 7), 0.1, DRAWS);
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
    assertThat(DoubleStream.generate(() -> noise.draw(random).transmissions()).limit(DRAWS).sum())
        .isCloseTo(DRAWS * Math.pow(0.9, -128), withinPercentage(2));
  }

  /** Nearly every transmission has d flips or more, so proposing a message would spare none. */
  @Test
  void aLongFrameWithSeveralFlipsIsSentLiterally() {
    LinearCode code = CodeSpec.code("CRC(64,0x1B,12000)");
    Noise noise = Noise.of(code, 4e-4, 400);
    assertThat(noise).isInstanceOf(LiteralNoise.class);
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
    assertThat(DoubleStream.generate(() -> noise.draw(random).transmissions()).limit(400).sum())
        .isCloseTo(400 * Math.pow(1 - 4e-4, -12_064), withinPercentage(20));
  }

  @Test
  void hopelessLinksAreRefused() {
    assertRefused(() -> Noise.of(Codes.bch(127, 64), 0.3, 100_000), "transmissions", "limit");
    assertRefused(() -> Noise.of(Codes.simplex(3), 1, 1), "ever arrives");
  }
}
