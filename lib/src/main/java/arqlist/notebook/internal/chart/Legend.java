package arqlist.notebook.internal.chart;

import arqlist.notebook.internal.text.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;

/** The keys to a chart's series. They fill lines below the plot, as words do. */
final class Legend {
  static final int MARKER_SIZE = 7;
  private static final int LINE_HEIGHT = 20;
  private static final int INDENT = 44;
  private static final int SAMPLE_WIDTH = 28;
  private static final int BETWEEN_KEYS = 20;

  /** A series' name, and how a sample of it looks. */
  record Key(Text name, Color colour, Marker marker, BasicStroke line, boolean shaded) {}

  /** A key, and where its name begins. */
  private record Placed(Key key, Label name, int x, int y) {}

  private final List<Placed> placed = new ArrayList<>();
  private final int right;
  // Where the next key would go, were there room on this line.
  private int x;
  private int baseline;

  /** The first line comes below this baseline, and all end at the right edge. */
  Legend(int above, int right) {
    this.right = right;
    x = right;
    baseline = above;
  }

  void add(Key key) {
    Label name = new Label(key.name, Font.PLAIN);
    if (x + SAMPLE_WIDTH + name.width() > right) {
      x = INDENT;
      baseline += LINE_HEIGHT;
    }
    placed.add(new Placed(key, name, x + SAMPLE_WIDTH, baseline));
    x += SAMPLE_WIDTH + (int) name.width() + BETWEEN_KEYS;
  }

  int lastBaseline() {
    return baseline;
  }

  List<String> names() {
    return placed.stream().map(entry -> entry.key.name.plain()).toList();
  }

  void paint(Graphics2D graphics) {
    for (Placed entry : placed) {
      paintSample(graphics, entry.key, entry.x - SAMPLE_WIDTH - 6, entry.y - 5);
      entry.name.paintLeft(graphics, entry.x, entry.y, right - entry.x);
    }
  }

  private static void paintSample(Graphics2D graphics, Key key, int left, int middle) {
    if (key.shaded) {
      graphics.setColor(Palette.shade(key.colour));
      graphics.fillRect(left, middle - 6, SAMPLE_WIDTH, 12);
    }
    graphics.setColor(key.colour);
    graphics.setStroke(key.line);
    if (!key.line.equals(SeriesLines.NONE)) {
      graphics.drawLine(left, middle, left + SAMPLE_WIDTH, middle);
    }
    key.marker.paint(graphics, left + SAMPLE_WIDTH / 2.0, middle, MARKER_SIZE);
  }
}
