package arqlist.decoding;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.exampleChain;
import static arqlist.Fixtures.randomModel;
import static arqlist.Fixtures.sentences;
import static arqlist.Fixtures.weight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import arqlist.context.MarkovModel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CldaTest {
  private static final int[] ALL = {0, 1, 2};

  private static MarkovModel asSparse(MarkovModel dense) {
    List<Integer> states = IntStream.range(0, dense.states()).boxed().toList();
    return MarkovModel.sparse(
        states.stream().mapToDouble(dense::prior).toArray(),
        states.stream()
            .map(
                i ->
                    states.stream()
                        .filter(j -> dense.transition(i, j) > 0)
                        .collect(Collectors.toMap(j -> j, j -> dense.transition(i, j))))
            .toList());
  }

  @Test
  void example1OfThePaper() {
    Selection selection = Clda.select(exampleChain(), new int[][] {ALL, ALL, ALL});
    double[][] printed = {
      {1 / 5.0, 3 / 5.0, 1 / 5.0}, {2 / 15.0, 1 / 3.0, 2 / 15.0}, {2 / 27.0, 5 / 27.0, 2 / 27.0}
    };
    for (int i : ALL) {
      for (int j : ALL) {
        assertClose(selection.weight(i, j), printed[j][i]);
      }
      assertThat(List.of(selection.jump(i, 1), selection.jump(i, 2))).containsOnly(1);
    }
    assertThat(selection.path()).containsExactly(1, 1, 1);
    assertThat(selection.sentence()).containsExactly(1, 1, 1);
  }

  @Test
  void denseAndSparseModelsAgreeWithBruteForce() {
    Random random = new Random(1);
    int impossible = 0;
    for (int trial = 0; trial < 400; trial++) {
      int states = trial % 4 == 0 ? 60 : 6;
      MarkovModel dense = randomModel(random, states, trial % 2 * 0.6);
      int[][] lists =
          Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, states).toArray())
              .limit(1 + random.nextInt(5))
              .toArray(int[][]::new);
      double heaviest =
          sentences(lists).stream().mapToDouble(s -> weight(dense, s)).max().orElseThrow();
      for (MarkovModel model : List.of(dense, asSparse(dense))) {
        if (heaviest == 0) {
          impossible++;
          assertRefused(() -> Clda.select(model, lists), "weight 0");
        } else {
          Selection selection = Clda.select(model, lists);
          assertThat(sentences(lists)).contains(selection.sentence());
          assertClose(weight(dense, selection.sentence()), heaviest);
          assertClose(weight(dense, Clda.select(model, lists, trial).sentence()), heaviest);
          assertClose(
              selection.weight(selection.path()[lists.length - 1], lists.length - 1), heaviest);
        }
      }
    }
    assertThat(impossible).isBetween(20, 400);
  }

  @Test
  void aMillionWordsDoNotUnderflow() {
    int[][] lists = Collections.nCopies(1_000_000, ALL).toArray(int[][]::new);
    Selection selection = Clda.select(exampleChain(), lists);
    assertThat(Arrays.stream(selection.sentence()).distinct()).containsExactly(1);
    assertThat(selection.logWeight(1, 999_999))
        .isCloseTo(Math.log(0.6) + 999_999 * Math.log(5 / 9.0), within(1e-4));
  }

  @Test
  void exactTiesGoByTheRuleAndNotByRounding() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      // 0,1,0,0 and 0,0,1,0 have the same factors, and with P(1,1) = 0 they are the heaviest.
      double stay = 0.1 + 0.4 * random.nextDouble();
      MarkovModel model =
          MarkovModel.of(new double[] {1, 0}, new double[][] {{stay, 1 - stay}, {1, 0}});
      assertThat(Clda.select(model, new int[][] {{0}, {0, 1}, {0, 1}, {0}}).sentence())
          .containsExactly(0, 1, 0, 0);
      assertThat(Clda.select(model, new int[][] {{0}, {1, 0}, {1, 0}, {0}}).sentence())
          .containsExactly(0, 0, 1, 0);
    }
  }

  @Test
  void aSeedBreaksTiesAtRandomAndRepeats() {
    MarkovModel coin = MarkovModel.of(new double[][] {{0.5, 0.5}, {0.5, 0.5}});
    int[][] lists = {{0, 1}, {0, 1}, {0, 1}};
    Map<String, Long> seen =
        IntStream.range(0, 800)
            .mapToObj(seed -> Arrays.toString(Clda.select(coin, lists, seed).sentence()))
            .collect(Collectors.groupingBy(s -> s, Collectors.counting()));
    assertThat(seen.values()).hasSize(8).allMatch(count -> count > 65 && count < 135);
    assertThat(Clda.select(coin, lists, 5).sentence())
        .isEqualTo(Clda.select(coin, lists, 5).sentence());
  }

  @Test
  void badListsAreNamed() {
    assertRefused(() -> Clda.select(exampleChain(), new int[][] {ALL, {}}), "List 1 is empty");
    assertRefused(() -> Clda.select(exampleChain(), new int[][] {{3}}), "state 3");
    assertRefused(() -> Clda.select(exampleChain(), new int[0][]), "no lists");
  }
}
