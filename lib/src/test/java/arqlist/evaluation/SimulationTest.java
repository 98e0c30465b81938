package arqlist.evaluation;

import static arqlist.Fixtures.randomModel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import arqlist.arq.Arq;
import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.input.CodeSpec;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
  private final MarkovModel model = randomModel(new Random(1), 16, 0);
  private final Link link = Link.of(Codebook.random(Codes.hamming(3), 16, 1), model, 0.2);

  /** A 95% interval misses once in 20; twice its width is missed about once in 10,000. */
  private static void assertAgrees(Estimate estimate, double exact) {
    assertThat(exact).isCloseTo(estimate.value(), within(estimate.high() - estimate.low()));
    assertThat(estimate.high() - estimate.low()).isLessThan(exact / 4);
  }

  @ParameterizedTest
  @CsvSource({"Hamming(4), 0.1", "'RM(2,5)', 0.29", "'RM(3,5)', 0.1", "Hamming(3), 0.7"})
  void plainArqAgreesWithProposition2(String spec, double p) {
    LinearCode code = CodeSpec.code(spec);
    Simulation run =
        Simulation.send(
            Link.of(Codebook.random(code, 16, 1), model, p),
            Decoder.ARQ,
            model.sample(30_000, 1),
            20,
            1);
    assertAgrees(run.symbolErrors(), Arq.of(code, p).errorRate());
    assertAgrees(run.transmissions(), Arq.of(code, p).transmissions());
  }

  @ParameterizedTest
  @EnumSource
  void sentencesAgreeWithTheExactAverage(Decoder decoder) {
    int[] sent =
        IntStream.range(0, 20_000).flatMap(seed -> Arrays.stream(model.sample(3, seed))).toArray();
    assertAgrees(
        Simulation.send(link, decoder, sent, 3, 1).sentenceErrors().complement(),
        Average.exact(link, decoder, 3));
  }

  @Test
  void decodersMeetTheSameNoiseAndTheCountsAddUp() {
    int[] sent = model.sample(5003, 1);
    Simulation plain = Simulation.send(link, Decoder.ARQ, sent, 20, 7);
    Simulation clda = Simulation.send(link, Decoder.CLDA, sent, 10, 7);
    assertThat(clda.received()).isEqualTo(plain.received());
    assertThat(clda.mended().total()).isPositive();
    assertThat(clda.symbolErrors().total())
        .isEqualTo(plain.symbolErrors().total() - clda.mended().total() + clda.spoiled().total());
    assertThat(clda.symbolErrorRate()).isEqualTo(clda.symbolErrors().value());
    assertThat(Simulation.send(link, Decoder.ARQ, sent, 20, 8).received())
        .isNotEqualTo(plain.received());
  }

  /** The CRC's 2^64 dual words are out of reach, and it misses next to nothing at this p. */
  @Test
  void aLinkNeedsNoWeights() {
    LinearCode crc = CodeSpec.code("CRC(64,0x1B,512)");
    Link large = Link.of(Assignment.search(crc, model, 0.002, 1), model, 0.002);
    int[] sent = model.sample(2000, 1);
    Simulation run = Simulation.send(large, Decoder.CHANNEL_AWARE, sent, 20, 1);
    assertThat(run.decoded()).isEqualTo(sent);
    assertAgrees(run.transmissions(), Math.pow(0.998, -576));
    assertAgrees(run.transmissions(), StrictArq.of(large.codebook(), 0.002, sent).transmissions());
    assertThatThrownBy(
            () -> Simulation.send(Link.of(large.codebook(), model, 0.1), Decoder.ARQ, sent, 20, 1))
        .hasMessageContainingAll("transmissions", "limit");
  }

  /** Nearly always every bit flips, and the other word arrives. Odds of 99^200 fit no double. */
  @Test
  void strictArqHoldsWhereItsOddsWouldOverflow() {
    Codebook book = Codebook.random(Codes.repetition(200), 2, 1);
    StrictArq strict = StrictArq.of(book, 0.99, new int[] {0, 1});
    assertThat(strict.transmissions()).isCloseTo(Math.pow(0.99, -200), within(1e-9));
    assertThat(strict.errorRate()).isEqualTo(1);
    assertThat(StrictArq.of(Codebook.random(Codes.hamming(3), 1, 1), 0, new int[1]))
        .isEqualTo(new StrictArq(0, 1));
  }

  @Test
  void anErasureCountsAsAnError() {
    Link sparse =
        Link.of(
            Codebook.of(Codes.hamming(3), List.of("0000000")),
            MarkovModel.of(new double[][] {{1}}),
            0.3);
    Simulation run = Simulation.send(sparse, Decoder.CLDA, new int[20_000], 20, 1);
    assertThat(run.erasures()).isEqualTo(run.symbolErrors());
    assertAgrees(run.erasures(), Arq.of(Codes.hamming(3), 0.3).errorRateWithList());
  }

  @Test
  void aSeedGivesTheSameResultOnAnyNumberOfThreads() {
    Set<String> results = new HashSet<>();
    for (int threads : new int[] {1, 2, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(
          pool.submit(
                  () -> {
                    Codebook book = Assignment.search(Codes.hamming(4), model, 0.2, 3);
                    Simulation run =
                        Simulation.send(
                            Link.of(book, model, 0.2),
                            Decoder.CHANNEL_AWARE,
                            model.sample(10_000, 1),
                            20,
                            3);
                    return run.received()
                        + Arrays.toString(run.decoded())
                        + run.transmissions().value();
                  })
              .join());
      pool.shutdown();
    }
    assertThat(results).hasSize(1);
  }

  @Test
  void anInterruptStopsARun() {
    int[] sent = model.sample(10_000, 1);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Simulation.send(link, Decoder.CLDA, sent, 20, 1))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void withNoErrorsTheIntervalStillHasWidth() {
    Simulation run =
        Simulation.send(
            Link.of(link.codebook(), model, 0), Decoder.ARQ, model.sample(2000, 1), 20, 1);
    assertThat(run.symbolErrors().low()).isZero();
    // The Clopper-Pearson limit for 0 of 100 sentences.
    assertThat(run.symbolErrors().high()).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-9));
    assertThat(run.transmissions().value()).isEqualTo(1);
  }

  @Test
  void intervalsCoverTheTruthThoughErrorsComeInBursts() {
    Random random = new Random(1);
    int[] sizes = IntStream.generate(() -> 20).limit(200).toArray();
    // A tenth of the sentences lose 1 to 15 symbols, so 0.1 x 8 of every 20 are lost.
    long covered =
        Stream.generate(
                () ->
                    Estimators.clusteredShare(
                        random
                            .doubles(200)
                            .mapToInt(u -> u < 0.1 ? 1 + (int) (150 * u) : 0)
                            .toArray(),
                        sizes))
            .limit(1000)
            .filter(estimate -> estimate.covers(0.04))
            .count();
    assertThat(covered).isBetween(930L, 985L);
  }
}
