package arqlist.notebook;

import arqlist.internal.Resources;
import arqlist.notebook.internal.chart.Images;
import arqlist.notebook.internal.kernel.Kernel.Output;
import arqlist.notebook.internal.text.Tables;
import arqlist.notebook.internal.text.Text;
import arqlist.notebook.internal.text.TextTable;
import java.awt.image.BufferedImage;
import java.util.Base64;
import org.knowm.xchart.internal.chartpart.Chart;
import tech.tablesaw.api.Table;

/** A finished piece of HTML, and the plain text that stands for it elsewhere. */
record Markup(String html, String text) implements Html {
  /** Keeps MathJax from reading a dollar sign in users' text as the start of a formula. */
  static final String NO_MATH = "class=\"arqlist mathjax_ignore tex2jax_ignore\"";

  /** What moves the sliders and reads the charts. Outputs carry it themselves. */
  static final String CONTROLS =
      "<style>%s</style><script>%s</script>"
          .formatted(
              Resources.read("notebook/controls.css"), Resources.read("notebook/controls.js"));

  /** How a cell shows any value. */
  static Html of(Object value) {
    if (value instanceof Table table) {
      return table(TextTable.of(table));
    } else if (value instanceof Chart<?, ?> chart) {
      return new Markup(image(chart, "Chart: " + chart.getTitle()), "Chart");
    } else if (value instanceof BufferedImage image) {
      return new Markup(image("image/png", Images.png(image), image.getWidth(), "Image"), "Image");
    }
    return value instanceof Html html ? html : Sentence.of("{}", value);
  }

  private static Html table(TextTable table) {
    String html =
        "<div %s style=\"overflow-x:auto\">%s%s</div>"
            .formatted(NO_MATH, Tables.html(table), Footnotes.html(table.notes()));
    return new Markup(html, "Table '" + table.name() + "' of " + table.rowCount() + " rows");
  }

  static Output output(Object value) {
    Html shown = of(value);
    return new Output(shown.html(), shown.toString());
  }

  /** Several fragments as one, with at most one copy of the controls. */
  static String merged(String html) {
    return html.contains(CONTROLS) ? html.replace(CONTROLS, "") + CONTROLS : html;
  }

  static String image(Chart<?, ?> chart, String description) {
    return image("image/png", Images.png(chart), chart.getWidth(), description);
  }

  static String image(String type, byte[] file, int width, String description) {
    return "<img style=\"max-width:100%%;height:auto\" width=\"%s\" alt=\"%s\" src=\"%s\">"
        .formatted(width, Text.escape(description), dataUri(type, file));
  }

  static String dataUri(String type, byte[] bytes) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }

  @Override
  public String toString() {
    return text;
  }
}
