package arqlist.notebook.internal.chart;

import arqlist.notebook.internal.text.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;

/** An XChart chart with a typeset title, axis labels and legend around it; XChart's are plain. */
public final class LabelledChart extends XYChart {
  private static final int LEFT = 22;
  private static final int TOP = 26;
  private static final int WIDTH = 560;
  private static final int PLOT_HEIGHT = 320;
  private static final int ROW = 20;
  private static final int SAMPLE = 28;
  private static final int FONT_SIZE = 14;
  private static final int SCRIPT_SIZE = 10;

  /** An entry of the legend. */
  record Key(Text name, Color colour, Marker marker, BasicStroke line, boolean shaded) {}

  private final Text title;
  private final Text xLabel;
  private final Text yLabel;
  private final boolean hasLegend;
  private final List<Key> keys = new ArrayList<>();

  LabelledChart(Text title, Text xLabel, Text yLabel, boolean hasLegend) {
    super(WIDTH, TOP + PLOT_HEIGHT + ROW + 8);
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.hasLegend = hasLegend;
    styler.setChartBackgroundColor(Color.WHITE).setLegendVisible(false).setMarkerSize(7);
    styler.setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE));
    styler.setPlotGridLinesColor(new Color(0xE0E0E0));
    styler.setXAxisTickMarkSpacingHint(70).setYAxisTickMarkSpacingHint(44);
  }

  void addKey(Key key) {
    keys.add(key);
    setHeight(hasLegend ? places().get(keys.size() - 1).y + 8 : getHeight());
  }

  /** Where each key's name goes. The keys fill lines below the plot, as words do. */
  private List<Place> places() {
    List<Place> places = new ArrayList<>();
    int x = WIDTH;
    int y = TOP + PLOT_HEIGHT + 12;
    for (Key key : keys) {
      double end = outline(key.name, Font.PLAIN).getBounds2D().getMaxX();
      if (x + SAMPLE + end > WIDTH - 4) {
        x = 2 * LEFT;
        y += ROW;
      }
      places.add(new Place(x + SAMPLE, y, WIDTH - x - SAMPLE - 4, 0, false));
      x += SAMPLE + (int) end + 20;
    }
    return places;
  }

  /** The title, as plain text. */
  public String title() {
    return title.plain();
  }

  /** What the chart shows, for a reader who cannot see it. */
  public String description() {
    String names = String.join("; ", keys.stream().map(key -> key.name.plain()).toList());
    return "%s. %s against %s, for: %s".formatted(title(), yLabel.plain(), xLabel.plain(), names);
  }

  double x(double position) {
    return LEFT + getScreenXFromChart(position);
  }

  double y(double position) {
    return TOP + getScreenYFromChart(position);
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.translate(LEFT, TOP);
    super.paint(graphics, width - LEFT, PLOT_HEIGHT);
    graphics.translate(-LEFT, -TOP);
    setWidth(width);
    setHeight(height);

    int left = LEFT + (int) getYAxisLeftWidth() + 8;
    int y = TOP + PLOT_HEIGHT + 10;
    write(graphics, title, new Place(8, TOP - 6, width - 16, 0, true), Font.BOLD);
    write(graphics, xLabel, new Place(left, y, width - left - 10, 0, true), Font.PLAIN);
    write(graphics, yLabel, new Place(LEFT - 4, y - 26, PLOT_HEIGHT - 16, -1, true), Font.PLAIN);
    List<Place> places = hasLegend ? places() : List.of();
    for (int i = 0; i < places.size(); i++) {
      paint(graphics, keys.get(i), places.get(i));
    }
  }

  private void paint(Graphics2D graphics, Key key, Place place) {
    int left = place.x - SAMPLE - 6;
    int middle = place.y - 5;
    if (key.shaded) {
      graphics.setColor(Palette.shade(key.colour));
      graphics.fillRect(left, middle - 6, SAMPLE, 12);
    }
    graphics.setColor(key.colour);
    graphics.setStroke(key.line);
    if (!key.line.equals(SeriesLines.NONE)) {
      graphics.drawLine(left, middle, left + SAMPLE, middle);
    }
    key.marker.paint(graphics, left + SAMPLE / 2.0, middle, styler.getMarkerSize());
    write(graphics, key.name, place, Font.PLAIN);
  }

  /** A baseline. Text that is longer shrinks to fit. */
  private record Place(int x, int y, int length, int quarterTurns, boolean centred) {}

  private static Path2D outline(Text text, int style) {
    FontRenderContext fonts = Images.fonts();
    Path2D outline = new Path2D.Double();
    double end = 0;
    for (String run : text.html().split("(?=<su[bp]>)|</su[bp]>", -1)) {
      int level = run.startsWith("<sup>") ? -5 : run.startsWith("<sub>") ? 3 : 0;
      String letters = Text.unescape(run.substring(level == 0 ? 0 : 5));
      if (!letters.isEmpty()) {
        Font font = new Font(Font.SANS_SERIF, style, level == 0 ? FONT_SIZE : SCRIPT_SIZE);
        TextLayout layout = new TextLayout(letters, font, fonts);
        outline.append(layout.getOutline(AffineTransform.getTranslateInstance(end, level)), false);
        end += layout.getAdvance();
      }
    }
    return outline;
  }

  private static void write(Graphics2D graphics, Text text, Place place, int style) {
    Path2D outline = outline(text, style);
    double end = outline.getBounds2D().getMaxX();
    double scale = Math.min(1, place.length / end);
    AffineTransform move = AffineTransform.getTranslateInstance(place.x, place.y);
    move.quadrantRotate(place.quarterTurns);
    move.translate(place.centred ? (place.length - scale * end) / 2 : 0, 0);
    move.scale(scale, scale);
    graphics.setColor(Color.BLACK);
    graphics.fill(move.createTransformedShape(outline));
  }
}
