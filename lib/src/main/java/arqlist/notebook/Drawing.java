package arqlist.notebook;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import tech.tablesaw.api.Table;

/** Lays a plot's table out as an XChart chart. */
final class Drawing {
  private static final int WIDTH = 600;
  private static final int HEIGHT = 390;
  private static final int MAX_MARKED_POINTS = 40;
  private static final int LEGEND_CHARACTERS = 70;
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.CROSS);

  final XYChart chart;

  /** The series, without the columns that hold their intervals. */
  final List<String> names;

  /** The points that the axes cannot show. */
  int omitted;

  private final Table table;
  private final Axis y;
  private final double[] xs;
  private final double[] yEnds;

  Drawing(Table table, Axis x, Axis y, boolean joined) {
    this.table = table;
    this.y = y;
    List<String> columns = table.columnNames().subList(1, table.columnCount());
    names =
        columns.stream()
            .filter(
                name ->
                    !name.matches("(?s).* (low|high)")
                        || !columns.contains(name.replaceFirst(" (low|high)$", "")))
            .toList();
    xs = positions(table.column(0).name(), x);
    yEnds = y.ends(columns.stream().flatMapToDouble(name -> Arrays.stream(positions(name, y))));
    boolean tallLegend =
        names.stream().mapToInt(name -> name.length() + 6).sum() > LEGEND_CHARACTERS;
    chart = new XYChart(WIDTH, HEIGHT + (tallLegend ? 22 * (names.size() - 1) : 0));
    style(x, x.ends(Arrays.stream(xs)), tallLegend);
    Palette palette = new Palette();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Color colour = palette.colour(name);
      double[] ys = positions(name, y);
      int[] drawn =
          IntStream.range(0, xs.length).filter(r -> Double.isFinite(xs[r] + ys[r])).toArray();
      omitted += xs.length - drawn.length - table.column(name).countMissing();
      boolean hasIntervals = columns.containsAll(List.of(name + " low", name + " high"));
      if (drawn.length > 0) {
        XYSeries series =
            add(
                name,
                colour,
                Arrays.stream(drawn).mapToDouble(r -> xs[r]).toArray(),
                Arrays.stream(drawn).mapToDouble(r -> ys[r]).toArray());
        series.setShowInLegend(true);
        series.setLineStyle(joined ? Palette.line(i) : SeriesLines.NONE);
        if (!joined || drawn.length == 1 || xs.length <= MAX_MARKED_POINTS) {
          series.setMarker(MARKERS.get(i % MARKERS.size()));
        }
      }
      if (hasIntervals) {
        addIntervals(name, colour);
      }
    }
  }

  /** A bar whose lower end is off the axis, such as 0 on a log axis, runs to the bottom. */
  private void addIntervals(String name, Color colour) {
    double[] lows = positions(name + " low", y);
    double[] highs = positions(name + " high", y);
    for (int r = 0; r < xs.length; r++) {
      if (Double.isFinite(xs[r] + highs[r])) {
        double low = Double.isFinite(lows[r]) ? lows[r] : yEnds[0];
        add(name + "\n" + r, colour, new double[] {xs[r], xs[r]}, new double[] {low, highs[r]})
            .setLineStyle(new BasicStroke(1));
      }
    }
  }

  private XYSeries add(String name, Color colour, double[] xValues, double[] yValues) {
    XYSeries series = chart.addSeries(name.isEmpty() ? " " : name, xValues, yValues);
    series
        .setMarker(SeriesMarkers.NONE)
        .setMarkerColor(colour)
        .setLineColor(colour)
        .setShowInLegend(false);
    return series;
  }

  private double[] positions(String column, Axis axis) {
    return Arrays.stream(table.numberColumn(column).asDoubleArray()).map(axis::position).toArray();
  }

  private void style(Axis x, double[] xEnds, boolean tallLegend) {
    String title = Objects.toString(table.name(), "");
    chart.setTitle(title.isEmpty() ? y.label() : title);
    chart.setXAxisTitle(x.label());
    chart.setYAxisTitle(y.label());
    // Unseen points keep an empty chart drawable, and stop XChart from taking evenly spaced data
    // for its ticks.
    add("\n", Color.WHITE, uneven(xEnds), uneven(yEnds)).setLineStyle(SeriesLines.NONE);
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    XYStyler styler = chart.getStyler();
    styler
        .setChartBackgroundColor(Color.WHITE)
        .setChartTitleFont(
            font.deriveFont(
                Font.BOLD, Math.max(9, Math.min(15, 930f / Math.max(1, title.length())))));
    styler
        .setLegendFont(font)
        .setLegendBorderColor(Color.WHITE)
        .setLegendPosition(Styler.LegendPosition.OutsideS);
    styler
        .setLegendLayout(tallLegend ? Styler.LegendLayout.Vertical : Styler.LegendLayout.Horizontal)
        .setLegendSeriesLineLength(32)
        .setLegendPadding(4);
    styler
        .setAxisTitleFont(font)
        .setAxisTickLabelsFont(font)
        .setPlotGridLinesColor(new Color(0xE0E0E0));
    styler.setMarkerSize(xs.length > 4 * MAX_MARKED_POINTS ? 4 : 7);
    styler.setXAxisTickMarkSpacingHint(80).setYAxisTickMarkSpacingHint(48);
    styler
        .setxAxisTickLabelsFormattingFunction(x::tick)
        .setyAxisTickLabelsFormattingFunction(y::tick);
  }

  private static double[] uneven(double[] ends) {
    return new double[] {ends[0], ends[0] + 0.123456789 * (ends[1] - ends[0]), ends[1]};
  }
}
