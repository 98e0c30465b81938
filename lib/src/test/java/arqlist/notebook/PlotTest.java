package arqlist.notebook;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlotTest {
  @TempDir Path directory;

  private static Plot plot(double... values) {
    return Plot.plot(
        Rows.rows("x", Notebook.range(0, values.length - 1))
            .column("benefit", i -> values[i])
            .table("A <chart>"),
        "y");
  }

  static Stream<double[]> awkwardValues() {
    return Stream.of(
        new double[] {},
        new double[] {0, 0},
        new double[] {1},
        new double[] {1, 1 - 1e-16},
        new double[] {Double.MIN_VALUE, 1e-300, Double.MAX_VALUE},
        new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY, 2});
  }

  @ParameterizedTest
  @MethodSource("awkwardValues")
  void noValueCrashesAChart(double[] values) {
    for (Plot plot :
        List.of(plot(values), plot(values).logX().logY(), plot(values).yRange(5, 6).points())) {
      assertThat(plot.html())
          .contains("alt=\"A &lt;chart&gt;. y against x, for: benefit\"", "data:image/png");
    }
  }

  @Test
  void theCaptionCountsWhatIsLeftOut() {
    assertThat(plot(0, 1e-9, 0, 1).logY().html()).contains("not drawn: 2");
    assertThat(plot(0, 1e-9, 0, 1).html()).doesNotContain("not drawn");
  }

  @Test
  void aChartIsSavedWithItsCurveAndData() throws IOException {
    Plot plot = plot(0, 1 / 3.0, 1);
    Stream.of("a.png", "a.svg", "a.csv")
        .forEach(name -> plot.save(directory.resolve(name).toString()));
    BufferedImage image = ImageIO.read(directory.resolve("a.png").toFile());
    int[] upperHalf =
        image.getRGB(0, 0, image.getWidth(), image.getHeight() / 2, null, 0, image.getWidth());
    int colour = new Palette().colour("benefit").getRGB();
    assertThat(Arrays.stream(upperHalf).filter(pixel -> pixel == colour).count())
        .isGreaterThan(500);
    assertThat(Files.readString(directory.resolve("a.svg"))).contains("<svg", "rgb(0,158,115)");
    assertThat(Files.readAllLines(directory.resolve("a.csv")))
        .containsExactly("x,benefit", "0,0.0", "1,0.3333333333333333", "2,1.0");
    assertRefused(() -> plot.save("a.pdf"), "a.pdf", ".svg");
  }
}
