package arqlist.notebook.internal.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.knowm.xchart.internal.chartpart.Chart;

/** Turns any XChart chart into a picture. */
public final class Images {
  private static final int SHARPNESS = 2;

  private Images() {}

  /** The chart as a PNG file, at twice its size so that it is sharp on any screen. */
  public static byte[] png(Chart<?, ?> chart) {
    fonts();
    int width = chart.getWidth();
    int height = chart.getHeight();
    BufferedImage image =
        new BufferedImage(SHARPNESS * width, SHARPNESS * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SHARPNESS, SHARPNESS);
    chart.paint(graphics, width, height);
    graphics.dispose();
    return png(Indexed.of(image));
  }

  /** The image as a PNG file. */
  public static byte[] png(BufferedImage image) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** How text is measured. Fails with a remedy on a machine without fonts. */
  static FontRenderContext fonts() {
    try {
      FontRenderContext context = new FontRenderContext(null, true, true);
      new TextLayout("p", new Font(Font.SANS_SERIF, Font.PLAIN, 12), context).getOutline(null);
      return context;
    } catch (InternalError | LinkageError | RuntimeException e) {
      throw new IllegalStateException(
          "Charts need a font and Java's font libraries. On Debian or Ubuntu: apt install fontconfig fonts-dejavu-core libharfbuzz0b",
          e);
    }
  }
}
