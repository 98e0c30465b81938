package arqlist.code;

import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.span;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arqlist.Fixtures;
import arqlist.input.CodeSpec;
import arqlist.internal.Job;
import arqlist.internal.search.Budget;
import arqlist.internal.search.DistanceSearch;
import arqlist.internal.search.WordSearch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search for light words, beside brute force and beside the count of all words. */
class SearchTest {
  private static Budget budget(double steps) {
    return new Budget(new Job("test", steps), steps);
  }

  /** Rows of some density, with zero and repeated columns. Some codes are even or doubly even. */
  static List<Word> awkwardRows(Random random, int length, int count) {
    int copies = List.of(1, 1, 1, 2, 4).get(random.nextInt(5));
    int[] source =
        IntStream.range(0, length / copies)
            .map(i -> random.nextInt(8) == 0 ? random.nextInt(i + 2) - 1 : i)
            .toArray();
    double density = random.nextBoolean() ? 0.5 : 0.15;
    return Stream.generate(() -> Word.of(length, i -> i == 0 || random.nextDouble() < density))
        .limit(count)
        .map(
            row ->
                Word.of(
                    source.length * copies + 1,
                    i ->
                        i == 0
                            ? copies == 1
                            : source[(i - 1) / copies] < 0
                                ? false
                                : row.get(source[(i - 1) / copies])))
        .toList();
  }

  private static void assertSearchAgreesWithWeights(
      LinearCode code, WordSearch search, double steps) {
    long[] counts = search.countOn(new long[] {1}, budget(steps));
    assertThat(counts.length)
        .as("reach in %s", code)
        .isGreaterThan(code.weights().minimumDistance());
    for (int w = 0; w < counts.length; w++) {
      assertThat(counts[w]).as("A%s of %s", w, code).isEqualTo(code.weights().count(w).longValue());
    }
    DistanceSearch found = DistanceSearch.run(search, 1, code.length(), budget(Budget.STANDARD));
    assertThat(List.of(found.lower(), found.upper()))
        .containsOnly(code.weights().minimumDistance());
  }

  @Test
  void wordsOfEveryWeightAgreeWithBruteForce() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      List<Word> rows =
          awkwardRows(random, 12 + random.nextInt(trial % 4 == 0 ? 200 : 20), 1 + trial / 6);
      LinearCode code = LinearCode.generatedBy("G", rows);
      Map<Integer, List<Word>> all =
          span(rows).stream().collect(Collectors.groupingBy(Word::weight));
      WordSearch search = new WordSearch(code.space().informationSet());
      for (int w = 1; w <= code.length(); w++) {
        List<Word> found = new ArrayList<>();
        search.find(
            w, w, budget(Budget.STANDARD), ones -> found.add(Word.withOnes(code.length(), ones)));
        assertThat(found.stream().map(Word::toString).sorted().toList())
            .isEqualTo(
                all.getOrDefault(w, List.of()).stream().map(Word::toString).sorted().toList());
      }
    }
  }

  /** These are large enough for blocks, passes, folded rows and rows of several longs. */
  @ParameterizedTest
  @CsvSource({
    "48, 24",
    "56, 22",
    "60, 38",
    "100, 24",
    "140, 24",
    "330, 20",
    "200, 180",
    "2000, 1980"
  })
  void countsAndDistancesAgreeWithTheWeights(int length, int dimension) {
    Random random = new Random(length);
    for (int trial = 0; trial < 4; trial++) {
      int rows = Math.min(dimension, length - dimension);
      LinearCode small =
          LinearCode.generatedBy(
              "G",
              trial < 2
                  ? Fixtures.randomRows(random, length, rows)
                  : awkwardRows(random, length, rows));
      LinearCode code = rows == dimension ? small : small.dual();
      code = trial == 1 ? code.extended() : code;
      assertSearchAgreesWithWeights(
          code, new WordSearch(code.space().informationSet()), length == 330 ? 5e8 : 1e8);
    }
  }

  @Test
  void aPolynomialsWordsAreTheShiftsOfThoseAtTheStart() {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      int width = trial < 30 ? 1 + random.nextInt(20) : 60 + trial % 10 * (trial % 3 == 0 ? 8 : 1);
      BigInteger generator = new BigInteger(width, random).setBit(width).setBit(0);
      LinearCode code = Codes.crc(generator, 1 + random.nextInt(width > 20 ? 16 : 5 * trial + 3));
      assertSearchAgreesWithWeights(
          code, new WordSearch(PolynomialCode.informationSet(generator, code.length())), 2e7);
      int d = code.minimumDistance();
      assertThat(
              code.wordsOfWeight(d).stream()
                  .filter(word -> word.weight() == d && code.contains(word))
                  .distinct()
                  .count())
          .isEqualTo(code.weights().count(d).longValueExact());
    }
  }

  /** Koopman's CRC tables; MacWilliams and Sloane's for the BCH and Reed-Muller codes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CRC-32(91607)              | 4
          CRC-32(91608)              | 3
          CRC-32(100000000)          | 3
          CRC(64,0x1B,512)           | 5
          BCH(127,64)                | 21
          ExtendedBCH(128,64)        | 22
          BCH(255,191)               | 17
          RM(3,7)                    | 16
          Dual(RM(3,9))              | 16
          RM(10,30)                  | 1048576
          Hamming(30)                | 3
          Extended(Simplex(25))      | 16777216
          """)
  void largeCodesHaveTheirPublishedDistances(String spec, int distance) {
    assertThat(CodeSpec.code(spec).minimumDistance()).isEqualTo(distance);
  }

  @Test
  void whatStructureClaimsHoldsForEveryShortBchCodeAndThoseMadeFromIt() {
    for (int k : new int[] {57, 51, 45, 39, 24, 18, 16, 10, 7, 1}) {
      LinearCode bch = Codes.bch(63, k);
      for (LinearCode code :
          List.of(bch, bch.extended(), bch.shortened(k / 2), bch.punctured(2), bch.dual())) {
        Structure known = code.structure();
        assertThat(code.weights().minimumDistance())
            .as("%s", code)
            .isBetween(known.atLeast(), known.atMost());
      }
    }
  }

  /** Kasami and Tokura: the designed distance of BCH(127,43) is 29, but d = 31. */
  @Test
  void aDesignedDistanceIsOnlyABound() {
    LinearCode hurried = Codes.bch(127, 43).withEffort(5e-4);
    assertThat(hurried.distanceBounds()).isEqualTo(new DistanceBounds(29, 31));
    assertRefused(hurried::minimumDistance, "at least 29", "at most 31", "more effort");
  }

  @Test
  void aCodePastTheLimitsOfAMatrixStillHasBounds() {
    DistanceBounds bounds = Codes.reedMuller(5, 24).shortened(3).distanceBounds();
    assertThat(bounds.atLeast()).isEqualTo(1 << 19).isLessThan(bounds.atMost());
  }

  @Test
  void theBoundsDoNotDependOnTheThreads() throws Exception {
    LinearCode code = Fixtures.randomCode(new Random(3), 200, 100);
    List<DistanceBounds> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(new Prover(new Analysis(code, Structure.NONE), 3e8)::distance).get());
      pool.shutdown();
    }
    assertThat(results.get(0)).isEqualTo(results.get(1)).matches(bounds -> !bounds.isExact());
  }

  @Test
  void anInterruptStopsTheSearch() {
    LinearCode code = Fixtures.randomCode(new Random(4), 200, 100);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(code::distanceBounds).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
