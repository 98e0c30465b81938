package arqlist.notebook.internal.chart;

import arqlist.notebook.internal.text.Text;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import org.knowm.xchart.XYChart;

/** An XChart chart with a typeset title, axis labels and legend around it; XChart's are plain. */
public final class LabelledChart extends XYChart {
  private static final int WIDTH = 560;

  // XChart paints the plot and its ticks in the box between these edges.
  private static final int LEFT = 22;
  private static final int TOP = 26;
  private static final int PLOT_HEIGHT = 320;
  private static final int BOTTOM = TOP + PLOT_HEIGHT;

  private final Text title;
  private final Text xLabel;
  private final Text yLabel;
  private final boolean showsLegend;
  private final Legend keys = new Legend(BOTTOM + 12, WIDTH - 4);

  LabelledChart(Text title, Text xLabel, Text yLabel, boolean showsLegend) {
    super(WIDTH, BOTTOM + 28);
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.showsLegend = showsLegend;
    styler.setChartBackgroundColor(Color.WHITE).setLegendVisible(false);
    styler.setMarkerSize(Legend.MARKER_SIZE);
    styler.setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, Label.FONT_SIZE));
    styler.setPlotGridLinesColor(new Color(0xE0E0E0));
    styler.setXAxisTickMarkSpacingHint(70).setYAxisTickMarkSpacingHint(44);
  }

  /** The chart grows with its legend. */
  void addKey(Legend.Key key) {
    keys.add(key);
    if (showsLegend) {
      setHeight(keys.lastBaseline() + 8);
    }
  }

  /** The title, as plain text. */
  public String title() {
    return title.plain();
  }

  /** What the chart shows, for a reader who cannot see it. */
  public String description() {
    String names = String.join("; ", keys.names());
    return "%s. %s against %s, for: %s".formatted(title(), yLabel.plain(), xLabel.plain(), names);
  }

  /** The pixel of a position on the x axis, once the chart is painted. */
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
    // XChart has taken the size of its box for that of the whole.
    setWidth(width);
    setHeight(height);

    int plotLeft = LEFT + (int) getYAxisLeftWidth() + 8;
    new Label(title, Font.BOLD).paintCentred(graphics, 8, TOP - 6, width - 16);
    new Label(xLabel, Font.PLAIN)
        .paintCentred(graphics, plotLeft, BOTTOM + 10, width - plotLeft - 10);
    new Label(yLabel, Font.PLAIN).paintUpwards(graphics, LEFT - 4, BOTTOM - 16, PLOT_HEIGHT - 16);
    if (showsLegend) {
      keys.paint(graphics);
    }
  }
}
