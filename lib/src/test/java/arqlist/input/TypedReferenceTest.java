package arqlist.input;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.WeightDistribution;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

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

  @Test
  void codesAsPeopleWriteThem() throws IOException {
    String directory = Path.of(System.getProperty("reference"), "typed") + "/";
    for (CSVRecord row : table("typed/expected.csv")) {
      String spec = row.get("spec");
      WeightDistribution weights =
          CodeSpec.weights(spec.contains("(") ? spec : spec.replace(":", ":" + directory));
      int d = weights.minimumDistance();
      assertThat(List.<Object>of(spec, weights.length(), weights.dimension(), d, weights.count(d)))
          .hasToString(row.toList().toString());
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
