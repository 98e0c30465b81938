package arqlist.evaluation.internal.noise;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.input.CodeSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UndetectedErrorsTest {
  private static final int DRAWS = 20_000;

  /** The CRC is longer than its period of 7, so some syndromes have two positions and some one. */
  @ParameterizedTest
  @CsvSource({"'CRC(3,0x3,8)', 2", "'CRC(3,0x3,8)', 3", "'CRC(3,0x3,8)', 4", "Hamming(4), 5"})
  void everyWordOfAWeightIsEquallyLikely(String spec, int weight) {
    LinearCode code = CodeSpec.code(spec);
    UndetectedErrors errors = new UndetectedErrors(code);
    SplittableRandom random = new SplittableRandom(1);
    Map<Word, Long> tally =
        Stream.generate(() -> Word.withOnes(code.length(), errors.draw(weight, random)))
            .limit(DRAWS)
            .collect(groupingBy(word -> word, counting()));
    List<Word> words = code.codewords().stream().filter(word -> word.weight() == weight).toList();
    assertThat(tally.keySet()).containsExactlyInAnyOrderElementsOf(words);
    double each = (double) DRAWS / words.size();
    assertThat(tally.values().stream().mapToDouble(seen -> Math.pow(seen - each, 2) / each).sum())
        .isLessThan(ChiSquaredDistribution.of(words.size() - 1).inverseSurvivalProbability(1e-3));
  }

  /** The code has 2.8 million of them. Positions must occur as often as they do in those words. */
  @Test
  void aLongFramesMinimumWeightErrorsAreFoundWithoutTheirList() {
    LinearCode code = CodeSpec.code("CRC-16/XMODEM(150 bytes)");
    UndetectedErrors errors = new UndetectedErrors(code);
    SplittableRandom random = new SplittableRandom(2);
    List<Word> drawn =
        Stream.generate(() -> Word.withOnes(code.length(), errors.draw(4, random)))
            .limit(4000)
            .toList();
    assertThat(drawn).allMatch(word -> word.weight() == 4 && code.contains(word));
    // The words with no one in the first 200 positions are those of the shortened code.
    double late =
        code.shortened(200).weights().count(4).doubleValue()
            / code.weights().count(4).doubleValue();
    assertThat(drawn.stream().filter(word -> word.ones()[0] >= 200).count() / 4000.0)
        .isCloseTo(late, within(0.03));
  }

  @Test
  void errorsAreDrawnByTheirChancesUnlessTooHeavy() {
    LinearCode code = CodeSpec.code("CRC-32(3 bytes)"); // Only its list can be drawn from.
    UndetectedErrors.Mixture errors = new UndetectedErrors(code).at(0.03);
    SplittableRandom random = new SplittableRandom(3);
    List<int[]> drawn =
        Stream.generate(() -> errors.draw(random)).limit(4000).flatMap(Optional::stream).toList();
    double listed = Arq.of(code, 0.03).benefit();
    assertThat(drawn).allMatch(ones -> code.contains(Word.withOnes(code.length(), ones)));
    assertThat(drawn.size() / 4000.0).isCloseTo(listed, within(0.03));
    assertThat(errors.undrawnShare()).isCloseTo(1 - listed, within(1e-12));
  }
}
