package arqlist.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import org.junit.jupiter.api.Test;

class ExampleTest {
  @Test
  void aShortCodeHasALightestErrorAndShowsItsList() {
    LinearCode code = Codes.golay(24);
    Word sent = code.generator().get(0);
    Word noise = Example.noise(code);
    assertThat(noise.weight()).isEqualTo(8);
    assertThat(Example.list(code, sent.plus(noise), sent).html())
        .contains("760 codewords, and the sent one is number 2", sent.toString(), "first 10");
  }

  @Test
  void aHeavierErrorIsNotInTheList() {
    Word zero = Word.withOnes(7);
    assertThat(Example.list(Codes.hamming(3), Word.of("1111111"), zero).html())
        .contains("8 codewords, and lacks the sent one")
        .doesNotContain(">yes<", "first 10");
  }

  @Test
  void aLongCodeHasAnErrorAndTheSizeOfItsList() {
    LinearCode code = Codes.hamming(10);
    Word noise = Example.noise(code);
    assertThat(code.contains(noise)).isTrue();
    assertThat(noise.weight()).isPositive();
    assertThat(Example.list(code, noise, Word.withOnes(1023)).toString())
        .startsWith("The list has " + (1023 * 1022 / 6 + 1) + " codewords");
  }
}
