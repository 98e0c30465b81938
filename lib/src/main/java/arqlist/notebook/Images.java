package arqlist.notebook;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.internal.chartpart.Chart;

/** Turns any XChart chart into a picture. */
final class Images {
  private static final int PIXELS_PER_POINT = 2;

  private Images() {}

  /** An image element that carries its picture within it. */
  static String element(Chart<?, ?> chart, String description) {
    return "<img style=\"max-width:100%;height:auto\" width=\""
        + chart.getWidth()
        + "\" alt=\""
        + Markup.escape(description)
        + "\" src=\""
        + Markup.dataUri("image/png", png(chart))
        + "\">";
  }

  static byte[] png(Chart<?, ?> chart) {
    return encode(
        out -> {
          BufferedImage image =
              new BufferedImage(
                  PIXELS_PER_POINT * chart.getWidth(),
                  PIXELS_PER_POINT * chart.getHeight(),
                  BufferedImage.TYPE_3BYTE_BGR);
          Graphics2D graphics = image.createGraphics();
          graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
          chart.paint(graphics, chart.getWidth(), chart.getHeight());
          graphics.dispose();
          ImageIO.write(image, "png", out);
        });
  }

  static byte[] svg(Chart<?, ?> chart) {
    return encode(
        out ->
            VectorGraphicsEncoder.saveVectorGraphic(
                chart, out, VectorGraphicsEncoder.VectorGraphicsFormat.SVG));
  }

  private interface Encoder {
    void write(ByteArrayOutputStream out) throws IOException;
  }

  private static byte[] encode(Encoder encoder) {
    checkFonts();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      encoder.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static void checkFonts() {
    try {
      new TextLayout(
              "p",
              new Font(Font.SANS_SERIF, Font.PLAIN, 12),
              new FontRenderContext(null, true, true))
          .getOutline(null);
    } catch (InternalError | LinkageError | RuntimeException e) {
      throw new IllegalStateException(
          "Charts need a font and Java's font libraries. On Debian or Ubuntu: apt install fontconfig fonts-dejavu-core libharfbuzz0b",
          e);
    }
  }
}
