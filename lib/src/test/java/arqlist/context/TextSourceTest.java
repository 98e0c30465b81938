package arqlist.context;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.arq.Arq;
import arqlist.code.Codes;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.Assignment;
import arqlist.evaluation.Simulation;
import arqlist.input.TextFile;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextSourceTest {
  @Test
  void smoothingIsWittenBells() {
    // "aab": a has 2 successors in 2 pairs, so half its chance goes to the frequencies (2, 1, 2)/5.
    MarkovModel model = TextSource.characters("aab").model();
    assertClose(model.transition(0, 0), 0.25 + 0.2);
    assertClose(model.transition(0, 1), 0.25 + 0.1);
    assertClose(model.transition(0, 2), 0.2);
    assertClose(model.transition(1, 0), 0.4);
  }

  @Test
  void everyRowIsADistributionWithoutZeros() {
    MarkovModel model = TextSource.characters(TextFile.sample()).model();
    for (int i = 0; i < model.states(); i++) {
      int from = i;
      double[] row =
          IntStream.range(0, model.states()).mapToDouble(j -> model.transition(from, j)).toArray();
      assertThat(row).doesNotContain(0);
      assertClose(Arrays.stream(row).sum(), 1);
    }
  }

  @Test
  void anyScriptComesBackWhole() {
    String text = "Grüße, мир! 😀 你好\nनमस्ते";
    TextSource source = TextSource.characters(text);
    assertThat(source.decode(source.encode(text))).isEqualTo(text);
    assertThat(source.encode("😀")).hasSize(1);
    assertThat(source.decode(source.encode("Gz"))).isEqualTo("G\uFFFD");
    assertThat(TextSource.words(text + " don't").symbols())
        .containsExactly("Grüße", ",", "мир", "!", "😀", "你", "好", "नमस्ते", "don't", "\uFFFD");
    assertRefused(() -> TextSource.words(" \n"), "no symbols");
  }

  @Test
  void theRarestWordsShareTheUnknownState() {
    TextSource source = TextSource.words("a b a c a b d", 3);
    assertThat(source.encode("a b c d e")).containsExactly(0, 1, 2, 2, 2);
    // 2 of the 7 words, and one more for each of the 2 known words.
    assertThat(source.model().prior(2)).isEqualTo(4 / 9.0);
    assertThat(IntStream.range(0, 3).mapToDouble(to -> source.model().transition(2, to)).sum())
        .isBetween(1 - 1e-12, 1 + 1e-12);
  }

  @Test
  void fiftyThousandWordsFitTheTestsHeap() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(512L << 20);
    Random random = new Random(1);
    String text =
        IntStream.range(0, 500_000)
            .mapToObj(
                i -> "w" + (i % 10 == 0 ? i / 10 : (int) Math.pow(50_000, random.nextDouble())))
            .collect(Collectors.joining(" "));
    TextSource source = TextSource.words(text);
    assertThat(source.model().states()).isEqualTo(50_001);
    Codebook book = Assignment.search(Codes.reedMuller(3, 5), source.model(), 0.06, 1);
    Simulation run =
        Simulation.send(
            Link.of(book, source.model(), 0.06),
            Decoder.CHANNEL_AWARE,
            Arrays.copyOf(source.encode(text), 5000),
            20,
            1);
    assertThat(run.symbolErrors().high()).isLessThan(Arq.of(book.code(), 0.06).errorRate() / 2);
  }
}
