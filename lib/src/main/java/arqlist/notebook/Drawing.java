package arqlist.notebook;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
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
  private static final int WIDTH = 560;
  private static final int HEIGHT = 350;
  private static final int LEGEND_ROW = 20;
  private static final int MAX_MARKED_POINTS = 30;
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
  private final Scale x;
  private final Scale y;
  private final double[] xs;
  private final Palette palette = new Palette();

  Drawing(Table table, Axis xAxis, Axis yAxis, boolean joined) {
    this.table = table;
    List<String> columns = table.columnNames().subList(1, table.columnCount());
    names =
        columns.stream()
            .filter(
                name ->
                    !name.matches("(?s).* (low|high)")
                        || !hasIntervals(name.replaceFirst(" (low|high)$", "")))
            .toList();
    x = new Scale(xAxis, values(table.column(0).name()).toArray());
    y = new Scale(yAxis, columns.stream().flatMapToDouble(this::values).toArray());
    xs = values(table.column(0).name()).map(x::position).toArray();
    chart = new XYChart(WIDTH, HEIGHT + LEGEND_ROW * names.size());
    chart.setTitle(Objects.toString(table.name(), "").isEmpty() ? yAxis.label() : table.name());
    chart.setXAxisTitle(xAxis.label());
    chart.setYAxisTitle(yAxis.label());
    style();
    add(
        "\n",
        Color.WHITE,
        x.span(),
        y.span()); // Unseen: it fixes the axes, even of an empty chart.
    IntStream.range(0, names.size()).forEach(i -> addSeries(i, joined));
  }

  private void addSeries(int index, boolean joined) {
    String name = names.get(index);
    Color colour = palette.colour(name);
    double[] ys = values(name).map(y::position).toArray();
    int[] drawn =
        IntStream.range(0, xs.length).filter(r -> Double.isFinite(xs[r] + ys[r])).toArray();
    omitted += xs.length - drawn.length - table.column(name).countMissing();
    Marker marker =
        !joined || drawn.length <= MAX_MARKED_POINTS
            ? MARKERS.get(index % MARKERS.size())
            : SeriesMarkers.NONE;
    // A series without a point gives the legend its entry.
    add(name, colour, new double[] {x.low}, new double[] {Double.NaN})
        .setMarker(marker)
        .setLineStyle(joined ? Palette.line(index) : SeriesLines.NONE)
        .setShowInLegend(true);
    if (drawn.length > 0) {
      add(
              name + "\n",
              colour,
              Arrays.stream(drawn).mapToDouble(r -> xs[r]).toArray(),
              Arrays.stream(drawn).mapToDouble(r -> ys[r]).toArray())
          .setMarker(marker);
    }
    if (joined) {
      chart.addAnnotation(new Polyline(xs, ys, colour, Palette.line(index)));
    }
    if (hasIntervals(name)) {
      // A bar whose lower end is off the axis, such as 0 on a log axis, runs to the bottom.
      double[] lows =
          values(name + " low")
              .map(y::position)
              .map(low -> Double.isNaN(low) ? y.low : low)
              .toArray();
      double[] highs = values(name + " high").map(y::position).toArray();
      for (int r = 0; r < xs.length; r++) {
        chart.addAnnotation(
            new Polyline(
                new double[] {xs[r], xs[r]},
                new double[] {lows[r], highs[r]},
                colour,
                new BasicStroke(1)));
      }
    }
  }

  private XYSeries add(String name, Color colour, double[] xValues, double[] yValues) {
    XYSeries series = chart.addSeries(name, xValues, yValues);
    series
        .setMarker(SeriesMarkers.NONE)
        .setMarkerColor(colour)
        .setLineStyle(SeriesLines.NONE)
        .setLineColor(colour)
        .setShowInLegend(false);
    return series;
  }

  private boolean hasIntervals(String name) {
    return table.columnNames().containsAll(List.of(name, name + " low", name + " high"));
  }

  private DoubleStream values(String column) {
    return Arrays.stream(table.numberColumn(column).asDoubleArray());
  }

  private void style() {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    float titleSize = Math.max(9, Math.min(15, 860f / Math.max(1, chart.getTitle().length())));
    XYStyler styler = chart.getStyler();
    styler
        .setChartBackgroundColor(Color.WHITE)
        .setChartTitleFont(font.deriveFont(Font.BOLD, titleSize));
    styler
        .setLegendFont(font)
        .setLegendBorderColor(Color.WHITE)
        .setLegendPosition(Styler.LegendPosition.OutsideS);
    styler
        .setLegendLayout(Styler.LegendLayout.Vertical)
        .setLegendSeriesLineLength(32)
        .setLegendPadding(4);
    styler
        .setAxisTitleFont(font)
        .setAxisTickLabelsFont(font)
        .setPlotGridLinesColor(new Color(0xE0E0E0));
    styler.setMarkerSize(7);
    styler.setXAxisTickMarkSpacingHint(70).setYAxisTickMarkSpacingHint(44);
    styler
        .setxAxisTickLabelsFormattingFunction(x::tick)
        .setyAxisTickLabelsFormattingFunction(y::tick);
  }
}
