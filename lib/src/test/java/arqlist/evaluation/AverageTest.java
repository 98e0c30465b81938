package arqlist.evaluation;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.chance;
import static arqlist.Fixtures.exampleChain;
import static arqlist.Fixtures.randomModel;
import static arqlist.Fixtures.sentences;
import static arqlist.Fixtures.weight;

import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AverageTest {
  private static final LinearCode HAMMING = Codes.hamming(3);

  @ParameterizedTest
  @EnumSource
  void theAverageIsASumOverAllSentAndReceivedSentences(Decoder decoder) {
    MarkovModel model = randomModel(new Random(1), 5, 0.2);
    Link link = Link.of(Codebook.random(HAMMING, 5, 1), model, 0.2);
    List<Word> words = HAMMING.codewords();
    double accepted = words.stream().mapToDouble(word -> chance(word, 0.2)).sum();
    int[] states = IntStream.range(0, 5).toArray();
    int[] errors = IntStream.range(0, 16).toArray();
    double sum = 0;
    for (int[] sent : sentences(states, states)) {
      for (int[] noise : sentences(errors, errors)) {
        List<Word> received =
            Stream.of(0, 1)
                .map(j -> link.codebook().codeword(sent[j]).plus(words.get(noise[j])))
                .toList();
        if (Arrays.equals(decoder.decode(link, received), sent)) {
          sum +=
              weight(model, sent)
                  * chance(words.get(noise[0]), 0.2)
                  * chance(words.get(noise[1]), 0.2);
        }
      }
    }
    assertClose(Average.exact(link, decoder, 2), sum / accepted / accepted);
  }

  @Test
  void aSizeThatCannotFinishIsNamed() {
    Link link = Link.of(Codebook.random(HAMMING, 16, 1), randomModel(new Random(1), 16, 0), 0.1);
    assertRefused(() -> Average.exact(link, Decoder.CLDA, 20), "N = 20", "16^20");
    assertRefused(
        () -> Assignment.exhaustive(HAMMING, link.model(), 0.1, Decoder.CLDA, 1), "codebooks");
  }

  @Test
  void theExhaustiveSearchBeatsEveryCodebook() {
    double best =
        Average.exact(
            Link.of(
                Assignment.exhaustive(HAMMING, exampleChain(), 0.2, Decoder.CLDA, 2),
                exampleChain(),
                0.2),
            Decoder.CLDA,
            2);
    assertClose(
        best,
        IntStream.range(0, 400)
            .mapToDouble(
                seed ->
                    Average.exact(
                        Link.of(Codebook.random(HAMMING, 3, seed), exampleChain(), 0.2),
                        Decoder.CLDA,
                        2))
            .max()
            .orElseThrow());
  }

  @Test
  void strictArqAcceptsOnlyUsedWords() {
    Codebook book = Codebook.of(HAMMING, List.of("0000000", "0001011", "1111111"));
    double intact = Math.pow(0.9, 7);
    double wrong = Math.pow(0.1, 3) * Math.pow(0.9, 4) + Math.pow(0.1, 7);
    StrictArq strict = StrictArq.of(book, 0.1, new int[] {0, 0});
    assertClose(strict.errorRate(), wrong / (intact + wrong));
    assertClose(strict.transmissions(), 1 / (intact + wrong));
  }
}
