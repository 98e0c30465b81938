package arqlist.book;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import arqlist.Fixtures;
import arqlist.arq.Arq;
import arqlist.arq.ArqBounds;
import arqlist.arq.SelectionBound;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Clda;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.Average;
import arqlist.input.CodeSpec;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The results that the "Things to try" of chapters 0 to 8 state, by the chapters' own calls. */
class WalkthroughExercisesTest {
  private static final MarkovModel EXAMPLE_1 = Fixtures.exampleChain();

  @Test
  void chapter0TheLongerCodeDoublesPlainErrorsAndLowersThoseOfIdealSelection() {
    Arq before = arq("Hamming(3)", 0.1);
    Arq after = arq("RM(2,4)", 0.1);
    assertThat(listSize("Hamming(3)")).isEqualTo(8);
    assertThat(listSize("RM(2,4)")).isEqualTo(141);
    assertThat(after.errorRate() / before.errorRate()).isCloseTo(2, within(0.1));
    assertThat(after.errorRateWithList() / before.errorRateWithList()).isBetween(0.7, 0.99);
  }

  @Test
  void chapter0ABetterChannelHasFewerErrorsAndNearlyAllAreListed() {
    Arq better = arq("Hamming(3)", 0.01);
    assertThat(arq("Hamming(3)", 0.1).errorRate() / better.errorRate()).isGreaterThan(1000);
    assertThat(better.benefit()).isCloseTo(0.99, within(0.005));
  }

  @Test
  void chapter1TheGolayCodeHasEightWeightsAndTheLargestListIsFound() {
    assertThat(CodeSpec.weights("Golay(23)").weights()).hasSize(8);
    assertThat(listSize("RM(6,8)")).isEqualTo(690_881);
  }

  @Test
  void chapter2AWiderListGainsNothingWithoutOddWeightsOrAtATinyP() {
    Arq even = arq("RM(2,4)", 0.1);
    assertThat(even.withRadius(5).listed()).isEqualTo(even.listed());
    Arq tiny = arq("RM(3,5)", 1e-12);
    assertThat(tiny.listed()).isCloseTo(tiny.undetected(), withinPercentage(1e-6));
  }

  @Test
  void chapter3ARepetitionCodeListsEveryErrorAndALowRateCodeStallsFirst() {
    assertThat(arq("Repetition(5)", 0.1).benefit()).isEqualTo(1);
    assertThat(atErrorRate("RM(2,5)", 0.01).throughput()).isLessThan(0.001);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 5", "0.01, 9"})
  void chapter4TheGapPeaksAtALongerCodeOnABetterChannel(double p, int peak) {
    Comparator<Integer> byGap =
        Comparator.comparing(
            m -> arq("Hamming(" + m + ")", p),
            Comparator.comparingDouble(arq -> arq.errorRate() - arq.errorRateWithList()));
    assertThat(IntStream.rangeClosed(2, 12).boxed().max(byGap)).contains(peak);
  }

  @ParameterizedTest
  @ValueSource(strings = {"RM(2,4)", "RM(2,5)", "RM(3,5)", "RM(4,6)", "RM(5,7)", "RM(6,8)"})
  void chapter5AtALowErrorRateNearlyEveryErrorIsListed(String code) {
    assertThat(atErrorRate(code, 1e-6).benefit()).isGreaterThan(0.99);
  }

  @Test
  void chapter5ACodeTooLargeToCountHasABand() {
    assertThat(ArqBounds.of(CodeSpec.weightBounds("RM(3,7)", 0.01), 0.1).errorRate().isExact())
        .isFalse();
  }

  @Test
  void chapter6TheFirstOfTwoTiedSentencesIsSelectedAndAnImpossibleOneIsRefused() {
    int[][] lists = {{0, 2}, {0, 1, 2}, {0, 2}, {2}};
    assertThat(Clda.select(EXAMPLE_1, lists).sentence()).containsExactly(0, 1, 2, 2);
    assertThat(EXAMPLE_1.logWeight(2, 1, 2, 2))
        .isCloseTo(EXAMPLE_1.logWeight(0, 1, 2, 2), within(1e-12));
    assertRefused(() -> Clda.select(EXAMPLE_1, new int[][] {{0}, {2}}), "weight 0");
  }

  @Test
  void chapter7BothReadingsAre1ForASimplexCode() {
    LinearCode simplex = CodeSpec.code("Simplex(4)");
    assertThat(SelectionBound.asDefined(simplex, 0.06).at(10)).isEqualTo(1);
    assertThat(SelectionBound.wholeList(simplex, 0.06).at(10)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0.06, 0", "0.04, 5"})
  void chapter7ABetterChannelAllowsALongerSentence(double p, int longest) {
    assertThat(SelectionBound.asDefined(CodeSpec.code("RM(3,5)"), p).longestSentence(0.98))
        .isEqualTo(longest);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void chapter8CldaOvertakesPlainArqOnAVeryBadChannel(int length) {
    Codebook book = Codebook.random(CodeSpec.code("Hamming(3)"), 16, 1);
    Link link = Link.of(book, chapter8Source(), 0.35);
    double clda = Average.exact(link, Decoder.CLDA, length);
    assertThat(clda > Average.exact(link, Decoder.ARQ, length)).isEqualTo(length >= 3);
  }

  private static MarkovModel chapter8Source() {
    Random random = new Random(1);
    double[][] transitions = new double[16][];
    for (int state = 0; state < 16; state++) {
      double[] row = random.doubles(16).map(x -> Math.exp(10 * x)).toArray();
      double sum = Arrays.stream(row).sum();
      transitions[state] = Arrays.stream(row).map(x -> x / sum).toArray();
    }
    return MarkovModel.of(transitions);
  }

  private static Arq arq(String code, double p) {
    return Arq.of(CodeSpec.weights(code), p);
  }

  private static int listSize(String spec) {
    LinearCode code = CodeSpec.code(spec);
    return code.list(Word.withOnes(code.length())).size();
  }

  /** The link on which plain ARQ has this error rate, by bisection on p. */
  private static Arq atErrorRate(String spec, double rate) {
    LinearCode code = CodeSpec.code(spec);
    double p = 0;
    for (double step = 0.25; step > 1e-10; step /= 2) {
      if (Arq.of(code, p + step).errorRate() < rate) {
        p += step;
      }
    }
    return Arq.of(code, p);
  }
}
