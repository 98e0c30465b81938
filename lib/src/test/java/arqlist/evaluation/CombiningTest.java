package arqlist.evaluation;

import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.exampleChain;
import static arqlist.Fixtures.randomModel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.input.CodeSpec;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CombiningTest {
  private final MarkovModel model = randomModel(new Random(1), 16, 0.3);
  private final Codebook book = Codebook.random(Codes.hamming(3), 16, 1);

  private int[] text(int sentences) {
    return IntStream.range(0, sentences).flatMap(i -> Arrays.stream(model.sample(10, i))).toArray();
  }

  /**
   * One bit, sent until its ones and zeros differ by 3, is the gambler's ruin: with r = p / (1 - p)
   * it ends wrong with chance r^3 / (1 + r^3), after 3 (1 - 2 wrong) / (1 - 2p) steps on average.
   */
  @Test
  void oneBitFollowsTheGamblersRuinAndTheIntervalsCoverIt() {
    Codebook bit = Codebook.of(Codes.repetition(1), List.of("0", "1"));
    Combining combining = Combining.of(bit, MarkovModel.memoryless(0.5, 0.5), 0.25, 0.05);
    double wrong = 1 / 28.0;
    double steps = 3 * (1 - 2 * wrong) / 0.5;
    List<Combining.Run> runs =
        LongStream.range(0, 200).mapToObj(seed -> combining.send(new int[600], 5, seed)).toList();
    assertThat(runs.stream().mapToDouble(Combining.Run::symbolErrorRate).sum() / 200)
        .isCloseTo(wrong, within(0.002));
    assertThat(runs.stream().mapToDouble(run -> run.transmissions().value()).sum() / 200)
        .isCloseTo(steps, within(0.04));
    assertThat(runs.stream().filter(run -> run.transmissions().covers(steps)))
        .hasSizeBetween(180, 198);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.3", "0.1, 0.01", "0.25, 0.05", "0.8, 0.003"})
  void onTheModelsOwnTextTheErrorsStayWithinTheDoubt(double p, double doubt) {
    Combining.Run run = Combining.of(book, model, p, doubt).send(text(2000), 10, 1);
    assertThat(run.capped()).isZero();
    assertThat(run.symbolErrors().high()).isLessThan(doubt);
    assertThat(run.symbolErrorRate()).isGreaterThan(doubt / 20);
  }

  @Test
  void aChannelWorseThanBelievedBreaksThePromise() {
    Combining hopeful = Combining.of(book, model, 0.02, 0.01);
    assertThat(hopeful.sendOver(0.2, text(200), 10, 1).symbolErrors().low()).isGreaterThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aCertainChannelTakesOneCopy(double p) {
    Combining.Run run = Combining.of(book, model, p, 1e-300).send(text(50), 10, 1);
    assertThat(run.decoded()).isEqualTo(text(50));
    assertThat(run.transmissions().high()).isEqualTo(1);
  }

  @Test
  void aUselessChannelHitsTheCapEachTime() {
    Combining combining = Combining.of(book, model, 0.5, 1e-3);
    assertThat(combining.send(text(20), 10, 1).transmissions().value()).isEqualTo(64);
    Combining.Run run = combining.withMaxCopies(5).send(text(20), 10, 1);
    assertThat(run.transmissions().value()).isEqualTo(5);
    assertThat(run.capped()).isEqualTo(200);
  }

  @Test
  void aCodeWhoseWeightsAreOutOfReachServes() {
    LinearCode crc = CodeSpec.code("CRC(64,0x1B,512)");
    Combining.Run run =
        Combining.of(Assignment.forCombining(crc, model, 0.1, 1), model, 0.45, 1e-6)
            .send(text(20), 10, 1);
    assertThat(run.decoded()).isEqualTo(text(20));
    assertThat(run.transmissions().low()).isGreaterThan(2);
  }

  @Test
  void searchedCodewordsTakeFewerCopiesThanRandomOnes() {
    LinearCode code = Codes.hamming(4);
    List<Estimate> copies =
        List.of(Assignment.forCombining(code, model, 0.1, 1), Codebook.random(code, 16, 1)).stream()
            .map(words -> Combining.of(words, model, 0.1, 1e-3).send(text(500), 10, 1))
            .map(Combining.Run::transmissions)
            .toList();
    assertThat(copies.get(0).high()).isLessThan(0.95 * copies.get(1).low());
  }

  @Test
  void aSeedGivesTheSameResultOnAnyNumberOfThreads() {
    Combining combining = Combining.of(book, model, 0.2, 0.1).withMaxCopies(3);
    Set<String> results = new HashSet<>();
    for (int threads : new int[] {1, 2, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      Combining.Run run = pool.submit(() -> combining.send(text(500), 10, 3)).join();
      results.add(Arrays.toString(run.decoded()) + run.transmissions().total() + run.capped());
      pool.shutdown();
    }
    assertThat(results).hasSize(1);
    assertThat(combining.send(text(500), 10, 4).decoded())
        .isNotEqualTo(combining.send(text(500), 10, 3).decoded());
  }

  @Test
  void anInterruptStopsARun() {
    int[] sent = text(10);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Combining.of(book, model, 0.1, 0.1).send(sent, 10, 1))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void badInputIsNamed() {
    Combining combining =
        Combining.of(Codebook.random(Codes.hamming(3), 3, 1), exampleChain(), 0.1, 0.1);
    assertRefused(() -> combining.send(new int[] {1, 1, 0, 2}, 2, 1), "symbol 2", "probability 0");
    assertRefused(() -> combining.send(new int[] {1, 3}, 2, 1), "no state 3");
    assertRefused(() -> combining.send(new int[0], 2, 1), "no symbols");
    assertRefused(() -> combining.send(new int[1], 0, 1), "N = 0");
    assertRefused(() -> combining.sendOver(-1, new int[1], 1, 1), "true p = -1");
    assertRefused(() -> combining.withMaxCopies(1001), "copies", "not 1001");
    assertRefused(() -> Combining.of(book, model, 0.1, 0), "doubt 0");
  }

  @Test
  void runsWithEqualPartsAreEqual() {
    Combining combining = Combining.of(book, model, 0.2, 0.1);
    Combining.Run run = combining.send(text(20), 10, 1);
    Combining.Run again = combining.send(text(20), 10, 1);
    assertThat(again).isEqualTo(run).hasSameHashCodeAs(run);
    again.decoded()[0]++;
    assertThat(again).isNotEqualTo(run);
  }
}
