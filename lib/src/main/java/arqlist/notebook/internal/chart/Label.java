package arqlist.notebook.internal.chart;

import arqlist.notebook.internal.text.Text;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** Typeset text on a chart, as the outline of its letters. It shrinks where it lacks room. */
final class Label {
  static final int FONT_SIZE = 14;
  private static final int SCRIPT_SIZE = 10;
  private static final int RAISED = -5;
  private static final int LOWERED = 3;

  /** Before a script's opening tag, which stays with its letters, and at its closing tag. */
  private static final String BETWEEN_RUNS = "(?=<su[bp]>)|</su[bp]>";

  private final FontRenderContext fonts = Images.fonts();
  private final Path2D outline = new Path2D.Double();
  private double pen;

  /** The style is one of {@link Font}'s. */
  Label(Text text, int style) {
    for (String run : text.html().split(BETWEEN_RUNS, -1)) {
      if (run.startsWith("<sup>")) {
        append(run.substring("<sup>".length()), style, SCRIPT_SIZE, RAISED);
      } else if (run.startsWith("<sub>")) {
        append(run.substring("<sub>".length()), style, SCRIPT_SIZE, LOWERED);
      } else {
        append(run, style, FONT_SIZE, 0);
      }
    }
  }

  private void append(String html, int style, int size, int baseline) {
    if (!html.isEmpty()) {
      Font font = new Font(Font.SANS_SERIF, style, size);
      TextLayout layout = new TextLayout(Text.unescape(html), font, fonts);
      outline.append(layout.getOutline(AffineTransform.getTranslateInstance(pen, baseline)), false);
      pen += layout.getAdvance();
    }
  }

  double width() {
    return outline.getBounds2D().getMaxX();
  }

  /** At the start of a baseline that runs to the right from (x, y), and has so much room. */
  void paintLeft(Graphics2D graphics, int x, int y, int room) {
    paint(graphics, AffineTransform.getTranslateInstance(x, y), room);
  }

  /** In the middle of such a baseline. */
  void paintCentred(Graphics2D graphics, int x, int y, int room) {
    paint(graphics, centred(AffineTransform.getTranslateInstance(x, y), room), room);
  }

  /** In the middle of a baseline that runs upwards. */
  void paintUpwards(Graphics2D graphics, int x, int y, int room) {
    AffineTransform baseline = AffineTransform.getTranslateInstance(x, y);
    baseline.quadrantRotate(-1);
    paint(graphics, centred(baseline, room), room);
  }

  private AffineTransform centred(AffineTransform baseline, int room) {
    baseline.translate((room - shrinkage(room) * width()) / 2, 0);
    return baseline;
  }

  private double shrinkage(int room) {
    return Math.min(1, room / width());
  }

  private void paint(Graphics2D graphics, AffineTransform baseline, int room) {
    baseline.scale(shrinkage(room), shrinkage(room));
    graphics.setColor(Color.BLACK);
    graphics.fill(baseline.createTransformedShape(outline));
  }
}
