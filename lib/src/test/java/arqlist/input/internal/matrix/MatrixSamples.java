package arqlist.input.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.input.CodeSpec;
import arqlist.input.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Saves a sample of a matrix as a file. A tilde in the sample stands for the end of a line. */
abstract class MatrixSamples {
  @TempDir Path directory;

  String spec(String lines) throws IOException {
    return "G:" + Files.writeString(directory.resolve("matrix.txt"), lines.replace('~', '\n'));
  }

  void assertReadWithoutWarning(String text, String rows) throws IOException {
    Reading reading = CodeSpec.reading(spec(text)).orElseThrow();
    assertThat(reading.matrix()).hasToString("[" + rows + "]");
    assertThat(reading.warnings()).isEmpty();
  }
}
