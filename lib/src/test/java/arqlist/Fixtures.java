package arqlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Small random inputs, brute-force helpers and assertions that the tests share. */
public final class Fixtures {
  private Fixtures() {}

  /** Within a relative error of 1e-11. */
  public static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-11 * Math.abs(expected)));
  }

  public static void assertRefused(ThrowingCallable call, String... named) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(named);
  }

  /** Random rows that are not all zero, and may depend on each other. */
  public static List<Word> randomRows(Random random, int length, int rows) {
    return IntStream.range(0, rows)
        .mapToObj(
            row -> Word.of(length, i -> random.nextBoolean() || (row == 0 && i == length / 2)))
        .toList();
  }

  public static LinearCode randomCode(Random random, int length, int rows) {
    return LinearCode.generatedBy("random", randomRows(random, length, rows));
  }

  /** Every sum of the rows, found without the library's linear algebra. */
  public static Set<Word> span(List<Word> rows) {
    Set<Word> words = new HashSet<>(List.of(Word.withOnes(rows.get(0).length())));
    rows.forEach(row -> List.copyOf(words).forEach(word -> words.add(word.plus(row))));
    return words;
  }

  /** The chance of one error pattern. */
  public static double chance(Word pattern, double p) {
    return Math.pow(p, pattern.weight()) * Math.pow(1 - p, pattern.length() - pattern.weight());
  }

  /** A distribution in which about this share of the entries is 0. */
  public static double[] randomRow(Random random, int size, double zeros) {
    double[] row = random.doubles(size).map(u -> u < zeros ? 0 : Math.exp(4 * u)).toArray();
    row[random.nextInt(size)] += 1;
    double sum = Arrays.stream(row).sum();
    return Arrays.stream(row).map(x -> x / sum).toArray();
  }

  public static MarkovModel randomModel(Random random, int states, double zeros) {
    return MarkovModel.of(
        randomRow(random, states, zeros),
        Stream.generate(() -> randomRow(random, states, zeros))
            .limit(states)
            .toArray(double[][]::new));
  }

  /** The chain of the paper's Example 1. */
  public static MarkovModel exampleChain() {
    return MarkovModel.of(
        new double[] {0.2, 0.6, 0.2},
        new double[][] {{1 / 3.0, 2 / 3.0, 0}, {2 / 9.0, 5 / 9.0, 2 / 9.0}, {0, 2 / 3.0, 1 / 3.0}});
  }

  /** The sentence weight, multiplied out. */
  public static double weight(MarkovModel model, int[] sentence) {
    double weight = model.prior(sentence[0]);
    for (int j = 1; j < sentence.length; j++) {
      weight *= model.transition(sentence[j - 1], sentence[j]);
    }
    return weight;
  }

  /** Every sentence that takes one entry from each list. */
  public static List<int[]> sentences(int[]... lists) {
    List<int[]> all = List.of(new int[0]);
    for (int[] list : lists) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      Arrays.stream(list)
                          .mapToObj(
                              next ->
                                  IntStream.concat(Arrays.stream(start), IntStream.of(next))
                                      .toArray()))
              .toList();
    }
    return all;
  }
}
