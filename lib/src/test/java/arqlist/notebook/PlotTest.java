package arqlist.notebook;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.evaluation.Estimate;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tech.tablesaw.api.Table;

class PlotTest {
  private static final int BENEFIT = 0xFF009E73;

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
        List.of(
            plot(values),
            plot(values).logX().logY(),
            plot(values).yRange(5, 6).points(),
            plot(values).steps().logY())) {
      assertThat(plot.html())
          .contains("alt=\"A &lt;chart&gt;. y against x, for: benefit\"", "data:image/png");
    }
  }

  @Test
  void panelsWithTheSameSeriesShareALegend() {
    Plot other = Plot.plot(Rows.rows("x", List.of(1)).column("z", x -> x).table(""), "y");
    String[] figures = Plot.panels(List.of(plot(0, 1), plot(1, 0), other)).html().split("<figure");
    int alone = Picture.of(plot(1, 0).html()).image().getHeight();
    assertThat(Stream.of(figures).skip(1).map(html -> Picture.of(html).image().getHeight() < alone))
        .containsExactly(false, true, false);
  }

  @Test
  void severalTablesKeepTheirOwnX() throws IOException {
    Table a = Rows.rows("x", List.of(1, 2)).column("a", x -> 10 * x).table("Both");
    Table b = Rows.rows("other", List.of(1.5)).column("b", x -> 7).table("");
    Plot.plot(List.of(a, b), "y").save(directory.resolve("a.csv").toString());
    assertThat(Files.readAllLines(directory.resolve("a.csv")))
        .containsExactly("x,a,b", "1.0,10.0,", "2.0,20.0,", "1.5,,7.0");
  }

  @Test
  void theCaptionCountsWhatIsLeftOut() {
    assertThat(plot(0, 1e-9, 0, 1).logY().html()).contains("not drawn: 2");
    assertThat(plot(0, 1e-9, 0, 1).html()).doesNotContain("not drawn");
  }

  @Test
  void aBandIsShadedAndRunsOffALogAxis() {
    Picture band =
        Picture.of(
            Plot.plot(
                    Rows.rows("x", List.of(0, 1, 2, 3, 4))
                        .column("benefit low", x -> new double[] {0, 0, 1e-3, 0.1, 0.1}[x])
                        .column("benefit high", x -> new double[] {1, 1, 1, 0.1, 0.1}[x])
                        .column("other", x -> 1e-6)
                        .table(""),
                    "y")
                .logY()
                .html());
    int[] first = band.points().get(0); // x, and the heights of 1 and 1e-6.
    int[] meeting = band.points().get(3);
    assertThat(band.isShaded(first[0] + 9, (first[1] + first[2]) / 2 + 9)).isTrue();
    assertThat(band.isShaded(first[0] + 9, first[2] + 6)).isTrue();
    assertThat(band.isShaded(first[0] + 9, first[1] - 6)).isFalse();
    assertThat(band.isShaded(meeting[0] + 9, meeting[1] + 9)).isFalse();
    assertThat(band.colour(meeting[0] + 30, meeting[1])).isEqualTo(BENEFIT);
  }

  @Test
  void aConfidenceBarSpansItsIntervalUnlessItsPointIsLeftOut() {
    List<Estimate> estimates =
        List.of(new Estimate(9, 0.01, 1e-3, 0.1), new Estimate(9, 0, 0, 0.1));
    Table table = Rows.rows("x", List.of(0, 1)).estimate("benefit", estimates::get).table("");
    Picture bars = Picture.of(Plot.plot(table, "y").logY().yRange(1e-4, 1).html());
    int[] first = bars.points().get(0); // x, and the heights of the value, low and high.
    int low = first[2];
    int high = first[3];
    assertThat(low - high).isGreaterThan(100);
    assertThat(IntStream.range(high + 2, low - 2)).allMatch(y -> bars.isInked(first[0], y));
    assertThat(bars.isInked(first[0], high - 5)).isFalse();
    assertThat(bars.isInked(first[0], low + 5)).isFalse();
    int noErrors = bars.points().get(1)[0];
    assertThat(IntStream.range(high, low)).noneMatch(y -> bars.isInked(noErrors, y));
  }

  @ParameterizedTest
  @CsvSource({
    "ideal selection, with list, 0072B2",
    "benefit proportion, benefit, 009E73",
    "MAP decoding, channel-aware, 000000",
    "'Chase combining, no context', combining, 009E73"
  })
  void aQuantityHasOneColourUnderEachOfItsNames(String name, String other, String rgb) {
    for (String series : List.of(name, other)) {
      Table level = Rows.rows("x", List.of(0, 1)).column(series, x -> 1).table("");
      Picture line = Picture.of(Plot.plot(level, "y").html());
      int[] start = line.points().get(0);
      assertThat(line.colour(start[0], start[1])).isEqualTo(Color.decode("#" + rgb).getRGB());
    }
  }

  @Test
  void tooltipsRoundAnIntervalOutwards() {
    Rows<Integer> rows =
        Rows.rows("x", List.of(1)).column("a low", x -> 0.123459).column("a high", x -> 0.200001);
    assertThat(Plot.plot(rows.table(""), "y").html())
        .contains("a low: 0.12345<br>a high: 0.20001<");
  }

  @Test
  void aStepHoldsBackToThePreviousPointOfItsSeries() {
    Picture steps =
        Picture.of(
            Plot.plot(
                    Rows.rows("x", List.of(9, 6, 3, 0))
                        .column("benefit", x -> x % 6 == 0 ? Double.NaN : 20.0 - x)
                        .table(""),
                    "y")
                .yRange(0, 20)
                .steps()
                .html());
    int[] last = steps.points().get(0);
    int[] first = steps.points().get(2);
    assertThat(steps.colour(first[0] - 30, first[1])).isEqualTo(BENEFIT);
    assertThat(steps.colour(first[0] + 30, last[1])).isEqualTo(BENEFIT);
    assertThat(steps.colour(first[0] + 30, first[1])).isNotEqualTo(BENEFIT);
  }

  @Test
  void aChartIsSavedWithItsCurveAndData() throws IOException {
    Plot plot = plot(0, 1 / 3.0, 1);
    Stream.of("a.png", "a.svg", "a.csv")
        .forEach(name -> plot.save(directory.resolve(name).toString()));
    BufferedImage image = ImageIO.read(directory.resolve("a.png").toFile());
    int[] upperHalf =
        image.getRGB(0, 0, image.getWidth(), image.getHeight() / 2, null, 0, image.getWidth());
    int colour = BENEFIT;
    assertThat(Arrays.stream(upperHalf).filter(pixel -> pixel == colour).count())
        .isGreaterThan(500);
    assertThat(Files.readString(directory.resolve("a.svg"))).contains("<svg", "rgb(0,158,115)");
    assertThat(Files.readAllLines(directory.resolve("a.csv")))
        .containsExactly("x,benefit", "0,0.0", "1,0.3333333333333333", "2,1.0");
    assertRefused(() -> plot.save("a.pdf"), "a.pdf", ".svg");
  }
}
