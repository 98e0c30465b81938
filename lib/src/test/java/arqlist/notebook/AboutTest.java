package arqlist.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Codes;
import arqlist.code.Word;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AboutTest {
  @TempDir Path directory;

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("given.txt"), text);
  }

  /** The picture as rows of digits, from 0 for the palest dot to 9 for black. */
  private static String dots(Html shown, int rows, int columns) {
    BufferedImage image = Picture.of(shown.html()).image();
    int side = image.getHeight() / rows;
    assertThat(image.getWidth()).isEqualTo(side * columns);
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int grey = image.getRGB(j * side + side / 2, i * side + side / 2) & 255;
        digits.append((255 - grey) / 26);
      }
      digits.append(' ');
    }
    return digits.toString().strip();
  }

  @Test
  void aFamilyHasItsFactsAndNotesAndNoPicture() {
    assertThat(About.code("Hamming(72,64)").html())
        .contains("n = 72, k = 64")
        .containsOnlyOnce("Hsiao")
        .doesNotContain("<img", "Skipped");
  }

  @Test
  void aMatrixIsDrawnAsItWasReadAndItsTitleStaysText() throws IOException {
    Html shown = About.code("Dual(G:" + file("My <i>own</i> code\n11010\n01101\n10111\n") + ")");
    assertThat(dots(shown, 3, 5)).isEqualTo("99090 09909 90999");
    assertThat(shown.html())
        .contains("n = 5, k = 3", "given.txt")
        .containsOnlyOnce("line 1: My &lt;i&gt;own")
        .doesNotContain("<i>");
  }

  @Test
  void everySkippedLineIsListed() throws IOException {
    String html = About.code("G:" + file("A title\n".repeat(30) + "110\n011\n")).html();
    assertThat(Picture.found("<li>line (\\d+)", html)).hasSize(30);
  }

  @Test
  void aWarningIsShownOnce() throws IOException {
    assertThat(About.code("G:" + file("H =\n110\n011\n")).html()).containsOnlyOnce("Warning:");
  }

  @Test
  void aTableOfWeightsHasItsCounts() throws IOException {
    assertThat(About.code("weights:" + file("weight,count\n0,1\n3,7\n4,7\n7,1\n")).html())
        .contains("n = 7, k = 4", "A3 = 7", "given.txt");
  }

  @Test
  void aModelAndItsCodebookAreDrawn() throws IOException {
    Path both = file("state,codeword,a,b\na,0001011,0,1\nb,1111111,1/2,1/2\n");
    assertThat(dots(About.model(both), 2, 2)).isEqualTo("09 66");
    assertThat(dots(About.codebook(both, Codes.hamming(3)), 2, 7)).isEqualTo("0009099 9999999");
  }

  @Test
  void aLoneOneShowsInALargeMatrix() {
    List<Word> rows =
        IntStream.range(0, 2400)
            .mapToObj(i -> i == 2399 ? Word.withOnes(72_000, 0) : Word.withOnes(72_000, 71_999))
            .toList();
    Html shown = MatrixPicture.ofBits(rows);
    assertThat(dots(shown, 240, 720))
        .isEqualTo(("0".repeat(719) + "9 ").repeat(239) + "3" + "0".repeat(718) + "9");
    assertThat(shown.html()).contains("2400 by 72000", "10 by 100 entries");
  }
}
