package arqlist.decoding;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.chance;
import static arqlist.Fixtures.exampleChain;
import static arqlist.Fixtures.randomModel;
import static arqlist.Fixtures.randomRow;
import static arqlist.Fixtures.sentences;
import static arqlist.Fixtures.weight;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Codes;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.context.TextSource;
import arqlist.decoding.Receiver.Reply;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReceiverTest {
  private static final int STATES = 4;
  private static final int CAP = 3;
  private static final Codebook BOOK =
      Codebook.of(Codes.hamming(3), List.of("0000000", "0001011", "1111111"));

  /** The probability of each state at each position, by scoring every sentence. */
  private static double[][] bruteForce(
      Codebook book, MarkovModel model, double p, List<List<Word>> copies) {
    double[][] shares = new double[copies.size()][STATES];
    int[] all = IntStream.range(0, STATES).toArray();
    for (int[] sentence :
        sentences(Collections.nCopies(copies.size(), all).toArray(int[][]::new))) {
      double score = weight(model, sentence);
      for (int j = 0; j < sentence.length; j++) {
        for (Word copy : copies.get(j)) {
          score *= chance(copy.plus(book.codeword(sentence[j])), p);
        }
      }
      for (int j = 0; j < sentence.length; j++) {
        shares[j][sentence[j]] += score;
      }
    }
    double total = Arrays.stream(shares[0]).sum();
    return Arrays.stream(shares)
        .map(row -> Arrays.stream(row).map(score -> score / total).toArray())
        .toArray(double[][]::new);
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  @Test
  void everyReplyAndPosteriorIsThatOfBruteForce() {
    Set<Reply> seen = EnumSet.noneOf(Reply.class);
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      MarkovModel model =
          switch (seed % 4) {
            case 0 -> TextSource.characters("abcabacaab").model();
            case 1 -> MarkovModel.memoryless(randomRow(random, STATES, 0.2));
            default -> randomModel(random, STATES, 0.3);
          };
      Codebook book = Codebook.random(Codes.hamming(3), STATES, seed);
      double p = 0.02 + 0.7 * random.nextDouble();
      double doubt = Math.pow(1e-3, random.nextDouble());
      Receiver receiver = Receiver.of(book, model, p, doubt, CAP);
      List<List<Word>> copies = new ArrayList<>();
      for (int state : model.sample(4, seed)) {
        List<Word> latest = new ArrayList<>();
        copies.add(latest);
        Reply reply = Reply.AGAIN;
        while (reply == Reply.AGAIN) {
          latest.add(book.codeword(state).plus(Word.of(7, i -> random.nextDouble() < p)));
          reply = receiver.receive(latest.get(latest.size() - 1));
          double[][] shares = bruteForce(book, model, p, copies);
          Reply unsure = latest.size() == CAP ? Reply.CAPPED : Reply.AGAIN;
          assertThat(reply)
              .isEqualTo(largest(shares[copies.size() - 1]) >= 1 - doubt ? Reply.SURE : unsure);
          assertAgrees(receiver, shares);
          seen.add(reply);
        }
      }
    }
    assertThat(seen).containsExactly(Reply.values());
  }

  private static void assertAgrees(Receiver receiver, double[][] shares) {
    Posterior posterior = receiver.posterior();
    assertThat(receiver.sentence()).isEqualTo(posterior.sentence());
    for (int j = 0; j < shares.length; j++) {
      double[] row = shares[j];
      assertThat(posterior.probabilities(j)).hasSize(STATES);
      posterior.probabilities(j).forEach((state, share) -> assertClose(share, row[state]));
      assertClose(row[receiver.sentence()[j]], largest(row));
    }
  }

  @Test
  void aNoiselessChannelIsBelievedAgainstTheModel() {
    Receiver receiver = Receiver.of(BOOK, exampleChain(), 0, 1e-9, CAP);
    int[] sent = {0, 2, 1, 0}; // The chain allows no 2 after 0.
    assertThat(BOOK.encode(sent).stream().map(receiver::receive)).containsOnly(Reply.SURE);
    assertThat(receiver.sentence()).isEqualTo(sent);
    assertThat(receiver.posterior().confidence(1)).isEqualTo(1);
  }

  @Test
  void onANoisyChannelAnImpossibleSymbolIsReadAsAPossibleOne() {
    Receiver receiver = Receiver.of(BOOK, exampleChain(), 0.1, 0.1, CAP);
    BOOK.encode(0, 2).forEach(receiver::receive);
    assertThat(exampleChain().logWeight(receiver.sentence())).isFinite();
  }

  @Test
  void badInputIsNamedAndLosesNothing() {
    for (double doubt : new double[] {0, -1, 1.5, Double.NaN}) {
      assertRefused(() -> Receiver.of(BOOK, exampleChain(), 0.1, doubt, CAP), "doubt " + doubt);
    }
    assertRefused(() -> Receiver.of(BOOK, exampleChain(), 2, 0.1, CAP), "p = 2");
    assertRefused(() -> Receiver.of(BOOK, exampleChain(), 0.1, 0.1, 0), "copies", "not 0");
    assertRefused(() -> Receiver.of(BOOK, MarkovModel.memoryless(1), 0.1, 0.1, CAP), "3 words");
    Receiver receiver = Receiver.of(BOOK, exampleChain(), 0.1, 0.1, CAP);
    assertRefused(receiver::posterior, "no frame");
    receiver.receive(Word.of("1111110"));
    assertRefused(() -> receiver.receive(Word.of("111")), "7 bits, not 3");
    assertThat(receiver.sentence()).containsExactly(2);
  }
}
