package arqlist;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import arqlist.arq.Arq;
import arqlist.arq.SelectionBound;
import arqlist.code.Codes;
import arqlist.code.CrcProfile;
import arqlist.code.LinearCode;
import arqlist.code.WeightBounds;
import arqlist.code.WeightBoundsTest;
import arqlist.code.WeightDistribution;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.Average;
import arqlist.input.CodeSpec;
import arqlist.input.ModelFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole tables of independent values, from the directory given as {@code -Dreference=DIR}. */
@Tag("reference")
class ReferenceTest {
  private static Path file(String name) {
    return Path.of(System.getProperty("reference"), name);
  }

  private static List<CSVRecord> table(String name) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(file(name), StandardCharsets.UTF_8, format)) {
      List<CSVRecord> rows = parser.getRecords();
      assertThat(rows).isNotEmpty();
      return rows;
    }
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void propositions() throws IOException {
    for (CSVRecord row : table("arq.csv")) {
      Arq arq =
          Arq.of(CodeSpec.weights(row.get("code")), number(row, "p"))
              .withRadius((int) number(row, "radius"));
      assertClose(arq.correct(), number(row, "p_correct"));
      assertClose(arq.undetected(), number(row, "p_undetected"));
      assertClose(arq.listed(), number(row, "p_list"));
      assertClose(arq.retransmission(), number(row, "p_retransmit"));
      assertClose(arq.errorRate(), number(row, "pe_arq"));
      assertClose(arq.errorRateWithList(), number(row, "pe_arq_list"));
      assertClose(arq.benefit(), number(row, "benefit"));
    }
  }

  @Test
  void bound() throws IOException {
    LinearCode code = Codes.reedMuller(3, 5);
    for (CSVRecord row : table("bound-rm-3-5.csv")) {
      double p = number(row, "p");
      int length = (int) number(row, "sentence_length");
      assertClose(SelectionBound.asDefined(code, p).at(length), number(row, "as_defined"));
      assertClose(SelectionBound.wholeList(code, p).at(length), number(row, "whole_list"));
    }
  }

  @Test
  void averages() throws IOException {
    Path model = file("average/model.csv");
    Codebook book = ModelFile.codebook(model, Codes.hamming(3));
    for (CSVRecord row : table("average/expected.csv")) {
      Link link = Link.of(book, ModelFile.model(model), number(row, "p"));
      for (Decoder decoder : List.of(Decoder.ARQ, Decoder.CLDA, Decoder.CHANNEL_AWARE)) {
        assertClose(
            Average.exact(link, decoder, (int) number(row, "sentence_length")),
            number(row, decoder.name().toLowerCase(Locale.ROOT)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bch_31_16         | BCH(31,16)
      bch_63_36         | BCH(63,36)
      bch_63_45         | BCH(63,45)
      bch_63_45         | H:DIR/matrices/BCH_N63_K45.txt
      ebch_128_29       | ExtendedBCH(128,29)
      ext_hamming_32_26 | ExtendedHamming(32,26)
      golay_23_12       | Golay(23)
      golay_24_12       | Golay(24)
      hamming_31_26     | Hamming(31,26)
      rm_2_6            | RM(2,6)
      rm_2_7            | RM(2,7)
      rm_3_6            | RM(3,6)
      rm_3_7            | weights:DIR/weights/rm_3_7.csv
      rm_4_7            | RM(4,7)
      """)
  void publishedWeights(String name, String spec) throws IOException {
    WeightDistribution weights = CodeSpec.weights(spec.replace("DIR", file("").toString()));
    assertThat(weights.weights().mapToObj(w -> w + " " + weights.count(w)))
        .containsExactlyElementsOf(
            table("weights/" + name + ".csv").stream()
                .map(row -> row.get("weight") + " " + row.get("count"))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "MACKAY_N96_K48.alist, 96, 48",
    "LDPC_N49_K24.alist, 49, 24",
    "POLAR_N64_K32.txt, 64, 32"
  })
  void matrices(String name, int length, int dimension) {
    LinearCode code = CodeSpec.code("H:" + file("matrices/" + name));
    assertThat(List.of(code.length(), code.dimension())).containsExactly(length, dimension);
  }

  /** Where the table allows it, a refusal at a line or a warning will do. */
  @Test
  void documents() throws IOException {
    for (CSVRecord row : table("documents/expected.csv")) {
      String name = row.get("file");
      Path document = file("documents/" + name);
      double[] expected =
          Arrays.stream(row.get("figures").split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      boolean lenient = row.get("may_refuse_or_warn").equals("yes");
      if (name.contains(".model.")) {
        MarkovModel model = ModelFile.model(document);
        double[] found = {
          model.states(), model.transition(0, 0), model.transition(0, 1), model.transition(0, 2)
        };
        assertThat(found).as(name).containsExactly(expected, within(1e-12));
      } else if (name.startsWith("letter-") && lenient) {
        assertRefused(() -> CodeSpec.code("G:" + document), "line 1", "is a letter");
      } else if (name.startsWith("transposed") && lenient) {
        assertThat(CodeSpec.code("G:" + document).toString()).contains("Warning", "transposed");
      } else {
        LinearCode code = CodeSpec.code("G:" + document);
        int d = code.minimumDistance();
        double[] found = {
          code.length(), code.dimension(), d, code.weights().count(d).doubleValue()
        };
        assertThat(found).as(name).containsExactly(expected);
        assertThat(code.warnings()).as(name).isEmpty();
      }
    }
  }

  @Test
  void crcDistances() throws IOException {
    Map<String, CrcProfile> profiles = new HashMap<>();
    for (CSVRecord row : table("crc-distances.csv")) {
      long bits = Long.parseLong(row.get("up_to_data_bits"));
      int distance = (int) number(row, "distance_at_least");
      String koopman = "koopman:" + row.get("polynomial_koopman");
      assertThat(profiles.computeIfAbsent(koopman, CodeSpec::profile).longestMessage(distance))
          .isEqualTo(bits);
      if (bits < Integer.MAX_VALUE) {
        String longest =
            "CRC(" + row.get("width") + "," + row.get("polynomial_normal") + "," + bits + ")";
        int tooLong = CodeSpec.code("CRC(" + koopman + "," + (bits + 1) + ")").minimumDistance();
        assertThat(distance)
            .as(longest)
            .isBetween(tooLong + 1, CodeSpec.code(longest).minimumDistance());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bch_63_36   | BCH(63,36)          | 3e7
      ebch_128_29 | ExtendedBCH(128,29) | 1e6
      rm_3_6      | RM(3,6)             | 1e6
      rm_3_7      | RM(3,7)             | 1e9
      """)
  void boundsHoldThePublishedWeights(String name, String spec, double steps) {
    WeightBounds bounds = WeightBoundsTest.within(CodeSpec.code(spec), steps);
    assertThat(bounds.exact()).isEmpty();
    WeightBoundsTest.assertHold(
        bounds, CodeSpec.weights("weights:" + file("weights/" + name + ".csv")));
  }

  /** The counts that come with the reference files. */
  @Test
  void lightWordsOfLargeCodes() {
    LinearCode mackay = CodeSpec.code("H:" + file("matrices/MACKAY_N96_K48.alist"));
    assertThat(IntStream.of(6, 8, 10, 12).map(w -> mackay.wordsOfWeight(w).size()))
        .containsExactly(2, 9, 42, 470);
    assertThat(CodeSpec.code("CRC-64/GO-ISO(512)").wordsOfWeight(5)).hasSize(3234);
  }

  @Test
  void ethernetFrame() {
    // The CRC table that comes with the reference files.
    assertThat(CodeSpec.weights("CRC-32(12112)").toString())
        .contains("A0 = 1, A4 = 223059, A5 = 510671733, A6 = 1035951197005,");
  }
}
