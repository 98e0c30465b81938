package arqlist.code;

import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.randomRows;
import static arqlist.Fixtures.span;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.input.CodeSpec;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearCodeTest {
  private static Set<Word> words(LinearCode code) {
    return Set.copyOf(code.codewords());
  }

  private static Set<String> strings(Stream<?> words) {
    return words.map(Object::toString).collect(Collectors.toSet());
  }

  @Test
  void codesAndTheirDualsAgreeWithTheDefinitions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int length = 6 + random.nextInt(5);
      List<Word> rows = randomRows(random, length, 1 + random.nextInt(5));
      LinearCode code = LinearCode.generatedBy("G", rows);
      Set<Word> orthogonal =
          Word.all(length).stream()
              .filter(
                  word ->
                      rows.stream()
                          .allMatch(
                              row -> Arrays.stream(row.ones()).filter(word::get).count() % 2 == 0))
              .collect(Collectors.toSet());
      assertThat(words(code)).isEqualTo(span(rows));
      assertThat(words(code.dual()))
          .isEqualTo(orthogonal)
          .isEqualTo(words(LinearCode.checkedBy("H", rows)));
      for (LinearCode either : List.of(code, code.dual())) {
        assertThat(Word.all(length).stream().filter(either::contains))
            .hasSameElementsAs(words(either));
        assertThat(either.codewords().stream().map(either::message))
            .isEqualTo(Word.all(either.dimension()));
        if (either.codewords().stream().anyMatch(word -> word.toString().matches(".*1.*.."))) {
          assertThat(strings(either.punctured(2).codewords().stream()))
              .isEqualTo(
                  strings(
                      either.codewords().stream()
                          .map(word -> word.toString().replaceAll("..$", ""))));
        }
        assertThat(strings(either.extended().codewords().stream()))
            .isEqualTo(
                strings(
                    either.codewords().stream().map(word -> word.toString() + word.weight() % 2)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hamming(4)", "BCH(15,5)"})
  void shorteningKeepsTheWordsThatBeginWithZeros(String spec) {
    LinearCode code = CodeSpec.code(spec);
    assertThat(strings(code.shortened(3).codewords().stream()))
        .isEqualTo(
            strings(
                code.codewords().stream()
                    .map(Word::toString)
                    .filter(bits -> bits.startsWith("000"))
                    .map(bits -> bits.substring(3))));
  }

  /** The check values of CRC-8/SMBUS, CRC-15/CAN and CRC-16/XMODEM, which start from 0. */
  @ParameterizedTest
  @CsvSource({"CRC-8, 0xF4", "CRC-15/CAN, 0x059E", "CRC-16/CCITT, 0x31C3"})
  void aFrameEndsWithTheStandardCheckValue(String name, int check) {
    String data =
        "123456789"
            .chars()
            .mapToObj(c -> Word.binary(8, c).toString())
            .collect(Collectors.joining());
    LinearCode code = CodeSpec.code(name + "(72)");
    assertThat(code.encode(Word.of(data)))
        .hasToString(data + Word.binary(code.redundancy(), check));
  }

  @Test
  void theWideCrcsAcceptTheDifferencesOfTheJdksFrames() {
    Map.of("CRC-32", new CRC32(), "CRC-32C", new CRC32C())
        .forEach(
            (name, crc) -> {
              List<Word> frames =
                  Stream.of("one text", "and this")
                      .map(
                          text -> {
                            byte[] data = text.getBytes(StandardCharsets.US_ASCII);
                            crc.reset();
                            crc.update(data);
                            return Word.of(
                                96,
                                i ->
                                    (i < 64 ? data[i / 8] >> i % 8 : crc.getValue() >> i - 64) % 2
                                        == 1);
                          })
                      .toList();
              assertThat(CodeSpec.code(name + "(64)").contains(frames.get(0).plus(frames.get(1))))
                  .as(name)
                  .isTrue();
            });
  }

  @Test
  void lowWeightWordsAgreeWithBruteForce() {
    Random random = new Random(2);
    for (int trial = 0; trial < 24; trial++) {
      List<Word> rows = randomRows(random, 14 + random.nextInt(8), 2 + trial / 2);
      LinearCode code = LinearCode.generatedBy("G", rows);
      Map<Integer, List<Word>> all =
          span(rows).stream().collect(Collectors.groupingBy(Word::weight));
      for (int w = 0; w <= 6; w++) {
        assertThat(code.wordsOfWeight(w))
            .containsExactlyInAnyOrderElementsOf(all.getOrDefault(w, List.of()));
      }
    }
  }

  /** The affine planes of GF(2)^m number 2^m (2^m - 1) (2^m - 2) / 24. */
  @ParameterizedTest
  @CsvSource({"3, 5, 1240", "6, 8, 690880"})
  void listsOfHugeCodesNeedNoEnumeration(int order, int m, int planes) {
    LinearCode code = Codes.reedMuller(order, m);
    Word received = code.generator().get(7);
    List<Word> list = code.list(received);
    assertThat(list.get(0)).isEqualTo(received);
    assertThat(
            list.stream()
                .filter(word -> word.distance(received) == 4 && code.contains(word))
                .distinct()
                .count())
        .isEqualTo(planes);
    assertThat(list.size()).isEqualTo(planes + 1);
  }

  @Test
  void aSearchInSeveralPassesFindsAsManyWordsAsTheWeightsSay() {
    LinearCode code = CodeSpec.code("CRC-24(2000)");
    assertThat(BigInteger.valueOf(Set.copyOf(code.wordsOfWeight(4)).size()))
        .isEqualTo(code.weights().count(4))
        .isPositive();
  }

  /** Over GF(2), x^7 + 1 has three irreducible factors and x^6 + 1 two, each of them twice. */
  @ParameterizedTest
  @CsvSource({"7, 7", "6, 8"})
  void theProperDivisorsGenerateCyclicCodes(int n, int divisors) {
    List<BigInteger> generators =
        Stream.iterate(BigInteger.ONE, BigInteger.ONE::add)
            .limit((1 << n) - 1)
            .filter(g -> Polynomials.dividesCycle(g, n))
            .toList();
    assertThat(generators).hasSize(divisors);
    for (BigInteger generator : generators) {
      LinearCode code = Codes.cyclic(n, generator);
      assertThat(code.codewords())
          .allMatch(word -> code.contains(Word.of(n, i -> word.get((i + 1) % n))));
    }
  }

  @Test
  void wordsMayBeTypedInGroups() {
    assertThat(Word.of(" 0001 0_11")).hasToString("0001011");
  }

  @Test
  void badInputIsNamed() {
    LinearCode code = Codes.hamming(3);
    assertRefused(() -> Codes.reedMuller(7, 3), "RM(7,3)", "RM(3,7)");
    assertRefused(() -> code.list(Word.of("1000000")), "1000000", "not a codeword");
    assertRefused(() -> code.encode(Word.of("101")), "4 bits, not 3");
    assertRefused(() -> code.shortened(4), "from 0 to 3, not 4");
    assertRefused(() -> Codes.cyclic(8, BigInteger.valueOf(0b1011)), "x^3 + x + 1", "x^8 + 1");
    assertRefused(() -> Word.of("012"), "012");
    assertRefused(() -> Codes.reedMuller(6, 8).wordsOfWeight(6), "weight 6", "limit");
    assertRefused(() -> Codes.reedMuller(3, 5).codewords(), "2^26");
  }
}
