package arqlist.notebook.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.function.BiConsumer;
import org.knowm.xchart.internal.chartpart.Annotation;

/** A line through points. XChart's own restarts its dashes at each point, and so looks solid. */
final class Polyline extends Annotation {
  private final double[] xs;
  private final double[] ys;
  private final BiConsumer<Graphics2D, Path2D> pen;

  private Polyline(double[] xs, double[] ys, BiConsumer<Graphics2D, Path2D> pen) {
    super(false);
    this.xs = xs;
    this.ys = ys;
    this.pen = pen;
  }

  /** It has a gap at each point that is NaN. */
  static Polyline line(double[] xs, double[] ys, Color colour, BasicStroke stroke) {
    return new Polyline(
        xs,
        ys,
        (graphics, path) -> {
          graphics.setColor(colour);
          graphics.setStroke(stroke);
          graphics.draw(path);
        });
  }

  /** The area within the points, in a shade of the colour. */
  static Polyline area(double[] xs, double[] ys, Color colour) {
    return new Polyline(
        xs,
        ys,
        (graphics, path) -> {
          graphics.setColor(Palette.shade(colour));
          graphics.fill(path);
        });
  }

  @Override
  public void paint(Graphics2D graphics) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (int i = 0; i < xs.length; i++) {
      double x = chart.getScreenXFromChart(xs[i]);
      double y = chart.getScreenYFromChart(ys[i]);
      boolean drawn = Double.isFinite(x + y);
      if (drawn && joined) {
        path.lineTo(x, y);
      } else if (drawn) {
        path.moveTo(x, y);
      }
      joined = drawn;
    }
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.accept(graphics, path);
  }
}
