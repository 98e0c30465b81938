package arqlist.evaluation;

import static arqlist.English.MODEL;
import static arqlist.English.SOURCE;
import static arqlist.English.SPLIT;
import static arqlist.English.TEXT;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.arq.Arq;
import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What each receiver must reach on the last 30% of the sample text, trained on the rest. */
class EnglishTest {
  private static final LinearCode HAMMING = Codes.hamming(4);
  private static final LinearCode REED_MULLER = Codes.reedMuller(2, 4);
  private static final double FLOOR = Arq.of(HAMMING, 0.1).errorRateWithList();
  private static final Codebook RANDOM = Codebook.random(HAMMING, MODEL.states(), 1);
  private static final Codebook SEARCHED = Assignment.search(HAMMING, MODEL, 0.1, 1);
  private static final Codebook SEARCHED_RM = Assignment.search(REED_MULLER, MODEL, 0.1, 1);

  private static int[] text(int passes) {
    return SOURCE.encode(TEXT.substring(SPLIT).repeat(passes));
  }

  private static Estimate errors(Codebook book, double p, Decoder decoder, int passes) {
    return Simulation.send(Link.of(book, MODEL, p), decoder, text(passes), 20, 1).symbolErrors();
  }

  @Test
  void onRandomCodewordsCldaMissesTheFloorAndWeighingTheChannelBeatsPlainArq() {
    assertThat(errors(RANDOM, 0.1, Decoder.CLDA, 3).low()).isGreaterThan(1.1 * FLOOR);
    assertThat(errors(RANDOM, 0.1, Decoder.CHANNEL_AWARE, 3).high())
        .isLessThan(errors(RANDOM, 0.1, Decoder.ARQ, 3).low());
  }

  @Test
  void searchedCodewordsComeNearTheFloorAndStrictArqFarBelowIt() {
    assertThat(errors(SEARCHED, 0.1, Decoder.CLDA, 3).value()).isLessThan(1.1 * FLOOR);
    assertThat(errors(SEARCHED, 0.1, Decoder.CHANNEL_AWARE, 3).value()).isLessThan(1.1 * FLOOR);
    assertThat(errors(SEARCHED_RM, 0.1, Decoder.CHANNEL_AWARE, 20).value()).isLessThan(0.003);
    assertThat(StrictArq.of(SEARCHED, 0.1, text(1)).errorRate()).isLessThan(FLOOR / 10);
  }

  @Test
  void onAQuietChannelWeighingItIsNoWorseThanPlainArq() {
    Codebook randomRm = Codebook.random(REED_MULLER, MODEL.states(), 1);
    for (Codebook book : List.of(RANDOM, randomRm, SEARCHED, SEARCHED_RM)) {
      assertThat(errors(book, 0.01, Decoder.CHANNEL_AWARE, 3).low())
          .isLessThanOrEqualTo(errors(book, 0.01, Decoder.ARQ, 3).value());
    }
  }

  @Test
  void combiningErrsSeldomWithFewTransmissions() {
    Combining.Run random = Combining.of(RANDOM, MODEL, 0.1, 1e-3).send(text(5), 20, 1);
    assertThat(random.symbolErrorRate()).isLessThan(4e-4);
    assertThat(random.transmissions().value()).isLessThan(1.9);

    Codebook apart = Assignment.forCombining(HAMMING, MODEL, 0.1, 1);
    Combining.Run searched = Combining.of(apart, MODEL, 0.1, 3e-4).send(text(5), 20, 1);
    assertThat(searched.symbolErrorRate()).isLessThan(1e-4);
    assertThat(searched.transmissions().value()).isLessThan(1.5);
  }
}
