package arqlist.input;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Codes;
import arqlist.context.MarkovModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  @TempDir Path directory;

  private Path file(String lines) throws IOException {
    return Files.writeString(directory.resolve("model.csv"), lines.replace("|", "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.75,0.25|0.5,0.5",
        "3 1|2 2",
        "3/4, 1/4|1/2, 1/2",
        "My source|from;a;b|a;0,75;0,25|b;0,5;0,5",
        "\"0,75\",\"0,25\"|\"0,5\",\"0,5\"",
        ",0,1|0,3,1|1,1,1",
        "b,a,state|1,3,a|1,1,b",
        "codeword,prior,to_0,to_1|000,2,30,10|111,1,7,7"
      })
  void everyFormGivesTheSameModel(String text) throws IOException {
    MarkovModel model = ModelFile.model(file(text));
    assertThat(model.states()).isEqualTo(2);
    assertClose(model.transition(0, 1), 0.25);
    assertClose(model.transition(1, 0), 0.5);
    assertClose(model.prior(0), 2 / 3.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000000|0001011",
        "symbol,codeword|a,0000000|b,0001011",
        "codeword;prior|0;1|1011;1"
      })
  void everyFormGivesTheSameCodebook(String text) throws IOException {
    assertThat(ModelFile.codebook(file(text), Codes.hamming(3)).encode(0, 1))
        .hasToString("[0000000, 0001011]");
  }

  @Test
  void aMistakeIsNamedWithFileAndLine() {
    assertRefused(() -> ModelFile.model(file("0.5,0.5|0.5,0.4")), "model.csv, line 2", "0.9");
    assertRefused(() -> ModelFile.model(file("1,1|0,0")), "line 2", "all zeros");
    assertRefused(() -> ModelFile.model(file("1,1|1/0,1")), "line 2", "divides by 0");
    assertRefused(() -> ModelFile.model(file("1,1,1|1,1,1")), "2 rows but 3 columns");
    assertRefused(() -> ModelFile.model(file("0.75,0.5|0.25,0.5")), "the columns sum to 1");
    assertRefused(() -> ModelFile.model(file("state,a,total,b|a,1,4,3|b,1,2,1")), "way: 'total'");
    assertRefused(() -> ModelFile.model(file("from,p,q,note|a,1,3,x|b,1,1,y")), "way: 'note'");
    assertRefused(
        () -> ModelFile.model(file("state,b,x|a,1,3|b,1,1")), "line 3", "column named 'b'");
    assertRefused(() -> ModelFile.model(file("1,0|0,1")), "not unique", "'prior'");
    assertRefused(
        () -> ModelFile.codebook(file("0000000|0000001"), Codes.hamming(3)), "line 2", "0000001");
    assertRefused(
        () -> ModelFile.codebook(file("0000000|0000000"), Codes.hamming(3)),
        "line 2",
        "line 1 too");
  }
}
