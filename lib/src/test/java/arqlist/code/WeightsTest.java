package arqlist.code;

import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.randomCode;
import static arqlist.Fixtures.randomRows;
import static arqlist.Fixtures.span;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arqlist.input.CodeSpec;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
  private static Map<Integer, BigInteger> counts(WeightDistribution weights) {
    return weights.weights().boxed().collect(Collectors.toMap(w -> w, weights::count));
  }

  private static Map<Integer, BigInteger> tally(Set<Word> words) {
    return words.stream()
        .collect(Collectors.toMap(Word::weight, word -> BigInteger.ONE, BigInteger::add));
  }

  /** The lengths lie on both sides of each change of method. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 16, 63, 64, 65, 128, 129, 1000, 32767, 32768})
  void randomCodesAgreeWithBruteForce(int length) {
    Random random = new Random(length);
    for (int rows : new int[] {1, 2, 3, 7, length < 2000 ? 15 : 10}) {
      List<Word> matrix = randomRows(random, length, rows);
      assertThat(counts(LinearCode.generatedBy("G", matrix).weights()))
          .isEqualTo(tally(span(matrix)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 100, 300, 40_000})
  void manyBlocksOnAllCoresAgreeWithAProductOfKnownCounts(int length) {
    // With rows of disjoint support, the weight enumerator is the product of (1 + y^weight).
    List<Word> rows =
        IntStream.range(0, 23)
            .mapToObj(row -> Word.of(length, i -> i * i % 47 == (row + 1) * (row + 1) % 47))
            .toList();
    Map<Integer, BigInteger> product = new HashMap<>(Map.of(0, BigInteger.ONE));
    rows.forEach(
        row ->
            Map.copyOf(product)
                .forEach((w, count) -> product.merge(w + row.weight(), count, BigInteger::add)));
    assertThat(counts(LinearCode.generatedBy("G", rows).weights())).isEqualTo(product);
  }

  @Test
  void countsSumToTheSizeAndMacWilliamsTwiceIsTheIdentity() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int length = 2 + random.nextInt(35);
      LinearCode code = randomCode(random, length, 1 + random.nextInt(length));
      Map<Integer, BigInteger> counts = counts(code.weights());
      assertThat(counts.values().stream().reduce(BigInteger::add))
          .contains(BigInteger.TWO.pow(code.dimension()));
      // Each table is typed in afresh, so that the transform really runs twice.
      WeightDistribution dual = WeightDistribution.of(length, counts).dual();
      assertThat(counts(WeightDistribution.of(length, counts(dual)).dual())).isEqualTo(counts);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hamming(2)",
        "Hamming(7)",
        "ExtendedHamming(6)",
        "Simplex(9)",
        "Parity(9)",
        "Repetition(6)",
        "Extended(Repetition(5))",
        "RM(0,3)",
        "RM(1,6)",
        "RM(2,3)",
        "RM(2,6)",
        "RM(3,3)",
        "RM(3,6)",
        "RM(6,8)"
      })
  void closedFormsAgreeWithEnumeration(String spec) {
    LinearCode code = CodeSpec.code(spec);
    assertThat(counts(code.weights()))
        .isEqualTo(counts(LinearCode.generatedBy("G", code.generator()).weights()));
  }

  /**
   * The first three are tables in the OEIS; the CRCs are from an independent count of the dual
   * code.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Golay(24)         | A8 = 759, A12 = 2576, A16 = 759, A24 = 1
      RM(2,6)           | A16 = 2604, A24 = 291648, A28 = 888832, A32 = 1828134
      BCH(31,16)        | A7 = 155, A8 = 465, A11 = 5208, A12 = 8680, A15 = 18259
      CRC(8,0x07,48)    | A4 = 2937, A6 = 253321
      CRC(16,0x1021,48) | A4 = 84, A6 = 2430
      """)
  void publishedCounts(String spec, String lightest) {
    assertThat(CodeSpec.weights(spec).toString()).contains("A0 = 1, " + lightest);
  }

  /** Koopman's CRC tables: the longest message at which the distance still holds. */
  @ParameterizedTest
  @CsvSource({"CRC-8, 4, 119", "CRC-15/CAN, 6, 112", "CRC-16/CCITT, 4, 32751", "CRC-32, 11, 21"})
  void crcDistanceDropsWhereKoopmanSays(String name, int distance, int bits) {
    assertThat(CodeSpec.code(name + "(" + bits + ")").minimumDistance()).isEqualTo(distance);
    assertThat(CodeSpec.code(name + "(" + (bits + 1) + ")").minimumDistance()).isLessThan(distance);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 12, 20})
  void hammingCodesAreSteinerTripleSystems(int m) {
    long n = (1L << m) - 1;
    assertThat(Codes.hamming(m).weights().count(3)).isEqualTo(n * (n - 1) / 6);
  }

  @Test
  void weightsAreComputedOnceAndAgainAfterAnInterrupt() {
    LinearCode code = Codes.bch(63, 45);
    Thread.currentThread().interrupt();
    assertThatThrownBy(code::weights).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(code.weights()).isSameAs(code.weights());
    assertThat(code.minimumDistance()).isEqualTo(7);
  }

  @Test
  void codesPastTheLimitsStillReportTheirSize() {
    LinearCode wide = Codes.reedMuller(3, 7);
    assertThat(wide.toString()).contains("n = 128, k = 64");
    assertRefused(wide::weights, "2^64", "weights:FILE");
    LinearCode longFrame = CodeSpec.code("CRC-32(2000000)");
    assertThat(longFrame.length()).isEqualTo(2_000_032);
    assertRefused(longFrame::weights, "2^20");
    assertRefused(() -> Codes.hamming(20).weights().count(500_000), "500000", "limit");
  }

  @Test
  void distributionsWithTheSameCountsAreEqualHoweverTheyWereFound() {
    WeightDistribution fromTheDual = Codes.hamming(3).weights();
    BigInteger one = BigInteger.ONE;
    BigInteger seven = BigInteger.valueOf(7);
    WeightDistribution typed = WeightDistribution.of(7, Map.of(0, one, 3, seven, 4, seven, 7, one));
    assertThat(typed).isEqualTo(fromTheDual).hasSameHashCodeAs(fromTheDual);
    assertThat(fromTheDual).isEqualTo(typed).isNotEqualTo(typed.dual());
    assertThat(Codes.hamming(20).weights()).isEqualTo(Codes.hamming(20).weights());

    WeightDistribution other = CodeSpec.weights("G:1000000;0100000;0010000;0001000");
    assertThat(other).isNotEqualTo(typed).isNotEqualTo(fromTheDual);
    assertThat(fromTheDual).isNotEqualTo(other);
    assertThat(WeightDistribution.of(8, counts(typed))).isNotEqualTo(typed);
  }

  @Test
  void tablesOfNoLinearCodeAreRefused() {
    BigInteger one = BigInteger.ONE;
    assertRefused(() -> WeightDistribution.of(3, Map.of(0, one, 1, one, 2, one)), "sum to 3");
    assertRefused(
        () -> WeightDistribution.of(3, Map.of(0, one, 1, BigInteger.valueOf(3))), "No linear code");
    assertRefused(
        () -> WeightDistribution.of(3, Map.of(0, one, 4, one)),
        "weight must be from 0 to 3, not 4");
  }
}
