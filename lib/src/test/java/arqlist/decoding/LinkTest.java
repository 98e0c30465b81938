package arqlist.decoding;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.chance;
import static arqlist.Fixtures.exampleChain;
import static arqlist.Fixtures.randomModel;
import static arqlist.Fixtures.sentences;
import static arqlist.Fixtures.weight;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.context.TextSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinkTest {
  private static final LinearCode HAMMING = Codes.hamming(3);

  /**
   * A random link and received sentence, with every sentence in its lists scored by brute force.
   */
  private record Case(
      Link link,
      List<Word> received,
      Map<List<Integer>, Double> best,
      Map<List<Integer>, Double> total) {
    static Case of(int seed) {
      Random random = new Random(seed);
      MarkovModel model =
          seed % 2 == 0
              ? randomModel(random, 5, 0)
              : TextSource.characters("abcdabacadaab".substring(seed % 3)).model();
      Codebook book = Codebook.random(HAMMING, 5, seed);
      int radius = new int[] {0, 3, 3, 4, 7}[seed % 5];
      double p = 0.01 + 0.6 * random.nextDouble();
      List<Word> received =
          random.ints(1 + random.nextInt(4), 0, 16).mapToObj(HAMMING.codewords()::get).toList();
      int[][] near =
          received.stream()
              .map(
                  r ->
                      IntStream.range(0, 5)
                          .filter(s -> book.codeword(s).distance(r) <= radius)
                          .toArray())
              .toArray(int[][]::new);
      Map<List<Integer>, Double> best = new HashMap<>();
      Map<List<Integer>, Double> total = new HashMap<>();
      // Any state may stand behind an erasure.
      for (int[] sentence :
          sentences(
              Arrays.stream(near)
                  .map(list -> list.length > 0 ? list : new int[] {0, 1, 2, 3, 4})
                  .toArray(int[][]::new))) {
        double score = weight(model, sentence);
        List<Integer> shown = new ArrayList<>();
        for (int j = 0; j < near.length; j++) {
          score *=
              near[j].length == 0 ? 1 : chance(book.codeword(sentence[j]).plus(received.get(j)), p);
          shown.add(near[j].length == 0 ? Codebook.ERASURE : sentence[j]);
        }
        best.merge(shown, score, Math::max);
        total.merge(shown, score, Double::sum);
      }
      return new Case(Link.of(book, model, p).withRadius(radius), received, best, total);
    }
  }

  static List<Case> cases() {
    return IntStream.range(0, 150).mapToObj(Case::of).toList();
  }

  @Test
  void channelAwareDecodingFindsTheLikeliestSentence() {
    for (Case test : cases()) {
      List<Integer> decoded =
          Arrays.stream(Decoder.CHANNEL_AWARE.decode(test.link, test.received)).boxed().toList();
      assertClose(test.best.get(decoded), Collections.max(test.best.values()));
    }
  }

  @Test
  void theBestSentencesComeInOrder() {
    for (Case test : cases()) {
      List<Double> scores =
          test.best.values().stream().sorted(Comparator.reverseOrder()).limit(12).toList();
      List<RankedSentence> ranked = test.link.best(test.received, 12);
      assertThat(ranked.stream().map(RankedSentence::states))
          .hasSameSizeAs(scores)
          .doesNotHaveDuplicates();
      for (int i = 0; i < scores.size(); i++) {
        assertClose(test.best.get(ranked.get(i).states()), scores.get(i));
        assertClose(Math.exp(ranked.get(i).logOdds()), scores.get(i) / scores.get(0));
      }
    }
  }

  @Test
  void posteriorsAreSharesOfTheTotalScore() {
    for (Case test : cases()) {
      Posterior posterior = test.link.posterior(test.received);
      double sum = test.total.values().stream().mapToDouble(score -> score).sum();
      for (int j = 0; j < test.received.size(); j++) {
        int at = j;
        Map<Integer, Double> shares = new HashMap<>();
        test.total.forEach(
            (sentence, score) -> shares.merge(sentence.get(at), score / sum, Double::sum));
        assertClose(shares.get(posterior.sentence()[j]), Collections.max(shares.values()));
        shares.remove(Codebook.ERASURE);
        assertThat(posterior.probabilities(j).keySet()).isEqualTo(shares.keySet());
        posterior.probabilities(j).forEach((state, share) -> assertClose(share, shares.get(state)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anErasureOrAnImpossibleStepLeavesTheRestAlone(Decoder decoder) {
    Codebook book = Codebook.of(HAMMING, List.of("0000000", "0001011", "1111111"));
    Link link = Link.of(book, exampleChain(), 0.1).withRadius(0);
    List<Word> received = new ArrayList<>(book.encode(0, 0, 1, 0, 2, 1));
    received.set(1, Word.of("0010110"));
    assertThat(decoder.decode(link, received)).containsExactly(0, Codebook.ERASURE, 1, 0, 2, 1);
  }

  @Test
  void aNoiselessChannelIsBelieved() {
    MarkovModel model = randomModel(new Random(1), 16, 0);
    Link link = Link.of(Codebook.random(HAMMING, 16, 1), model, 0);
    int[] sent = model.sample(2000, 1);
    assertThat(Decoder.CHANNEL_AWARE.decode(link, link.codebook().encode(sent))).isEqualTo(sent);
    assertThat(link.posterior(link.codebook().encode(sent)).confidence(1000)).isEqualTo(1);
  }

  @Test
  void theAssumptionHoldsForSentencesThatOutweighTheirLists() {
    Link link =
        Link.of(
            Codebook.of(HAMMING, List.of("0000000", "0001011", "1111111")), exampleChain(), 0.1);
    int[] all = {0, 1, 2};
    List<int[]> meeting =
        sentences(all, all, all).stream()
            .filter(
                s ->
                    sentences(
                            link.codebook().encode(s).stream()
                                .map(link::list)
                                .toArray(int[][]::new))
                        .stream()
                        .allMatch(
                            other ->
                                weight(link.model(), s) > 0
                                    && (Arrays.equals(s, other)
                                        || weight(link.model(), other)
                                            < 0.999 * weight(link.model(), s))))
            .toList();
    assertThat(sentences(all, all, all).stream().filter(link::meetsAssumption))
        .hasSizeBetween(2, 26)
        .containsExactlyElementsOf(meeting);
  }

  @Test
  void badInputIsNamed() {
    assertRefused(() -> Codebook.of(HAMMING, List.of("0000000", "0000001")), "0000001", "state 1");
    assertRefused(() -> Codebook.of(HAMMING, List.of("0000000", "0000000")), "States 0 and 1");
    assertRefused(() -> Codebook.random(HAMMING, 70, 1), "70 symbols", "Hamming(4) would do");
    assertRefused(
        () -> Link.of(Codebook.random(HAMMING, 4, 1), exampleChain(), 0.1), "4 words", "3 states");
    Link link = Link.of(Codebook.random(HAMMING, 3, 1), exampleChain(), 0.1);
    assertRefused(() -> link.list(Word.of("1000000")), "1000000");
    assertRefused(() -> link.best(link.codebook().encode(0), 0), "k = 0");
  }
}
