package arqlist.input;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.BitOrder;
import arqlist.code.WeightDistribution;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole tables of specs, from the directory given as {@code -Dreference=DIR}. */
@Tag("reference")
class TypedReferenceTest {
  private static List<CSVRecord> table(String name) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    Path file = Path.of(System.getProperty("reference"), name);
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      List<CSVRecord> rows = parser.getRecords();
      assertThat(rows).isNotEmpty();
      return rows;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"typed", "printed"})
  void codesAsPeopleAndProgramsWriteThem(String folder) throws IOException {
    String directory = Path.of(System.getProperty("reference"), folder) + "/";
    SoftAssertions softly = new SoftAssertions();
    for (CSVRecord row : table(folder + "/expected.csv")) {
      String spec = row.get("spec");
      try {
        WeightDistribution weights =
            CodeSpec.weights(spec.contains("(") ? spec : spec.replace(":", ":" + directory));
        int d = weights.minimumDistance();
        softly
            .assertThat(
                List.<Object>of(spec, weights.length(), weights.dimension(), d, weights.count(d)))
            .hasToString(row.toList().subList(0, 5).toString());
      } catch (IllegalArgumentException refusal) {
        // This file says only "<an immutable GF2 vector of length 31>", once for each row.
        boolean withoutBits = spec.equals("G:gap-ham31.G.repl.txt");
        softly.assertThat(withoutBits || row.toList().contains("yes")).as("%s", refusal).isTrue();
        softly.assertThat(refusal).hasMessageContaining(spec.substring(2) + ", line ");
      }
    }
    softly.assertAll();
  }

  @Test
  void everyCataloguedBitOrder() throws IOException {
    for (CSVRecord row : table("crc-parameters.csv")) {
      boolean low = CodeSpec.bitOrder(row.get("name")) == BitOrder.LOW_BIT_FIRST;
      assertThat(low).as(row.get("name")).hasToString(row.get("low_bit_first"));
    }
  }

  @Test
  void everyCataloguedName() throws IOException {
    for (CSVRecord row : table("crc-catalogue.csv")) {
      BigInteger normal = new BigInteger(row.get("polynomial_normal").substring(2), 16);
      for (String name : row.get("names").split(" ", -1)) {
        assertThat(CodeSpec.code(name + "(8)").toString())
            .startsWith("CRC(%s,0x%X,8)".formatted(row.get("width"), normal))
            .contains(name);
      }
    }
  }
}
