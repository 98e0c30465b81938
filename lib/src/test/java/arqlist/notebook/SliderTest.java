package arqlist.notebook;

import static arqlist.Fixtures.assertRefused;
import static arqlist.notebook.Notebook.range;
import static arqlist.notebook.Notebook.slider;
import static arqlist.notebook.Notebook.together;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.QuickChart;

class SliderTest {
  private static Plot line(int end) {
    return Plot.plot(Rows.rows("x", List.of(0, 1, end)).column("y", x -> x).table(""), "y");
  }

  @Test
  void axesHoldStillInEachPanel() {
    String html =
        slider(
                "end",
                List.of(2, 500),
                end -> together("text", Plot.panels(List.of(line(end), line(3)))))
            .html();
    List<String> ones = Picture.found("data-at=\"([^\"]*)\">x: 1<", html);
    assertThat(ones).hasSize(4);
    assertThat(ones.subList(0, 2)).doesNotHaveDuplicates().isEqualTo(ones.subList(2, 4));
    assertThat(html).containsOnlyOnce("<script>");
  }

  @Test
  void itStartsAtTheNearestValue() {
    assertThat(slider("$p_0$", List.of(1e-9, 0.1, 0.3), 0.12, p -> "at " + p).html())
        .contains(
            "p<sub>0</sub> <input type=\"range\" min=\"0\" max=\"2\" value=\"1\"",
            "<span data-default>0.1<",
            ">10<sup>−9</sup><")
        .containsPattern("<div data-default><p[^>]*>at 0.1<");
  }

  @Test
  void aFrameIsAnythingThatACellShows() {
    List<Object> frames =
        List.of(
            "<b>",
            new int[] {1, 2},
            Rows.rows("n", range(1, 2)).table(""),
            QuickChart.getChart("Raw", "x", "y", "y", new double[] {0, 1}, new double[] {0, 1}),
            new BufferedImage(7, 7, BufferedImage.TYPE_INT_RGB));
    assertThat(slider("i", range(0, 4), frames::get).html())
        .containsSubsequence("&lt;b&gt;", "[1, 2]", "<table", "Chart: Raw", "width=\"7\"");
  }

  @Test
  void badValuesAreRefusedBeforeAnyFrame() {
    assertRefused(() -> slider("i", range(0, 100), i -> line(-1).yRange(1, 0)), "1 to 100", "101");
    assertRefused(() -> slider("i", List.of(), i -> i), "1 to 100", "not 0");
    assertRefused(() -> slider("code", List.of("a"), "b", code -> code), "start at b");
  }
}
