package arqlist.notebook.internal.chart;

import arqlist.notebook.internal.text.Text;
import arqlist.notebook.internal.text.TextTable;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Lays a plot's table out as an XChart chart. Each {@link Scale} turns values into positions, with
 * NaN for those that it cannot show. XChart draws the axes and the markers; the lines, bars and
 * shaded areas are {@link Polyline}s.
 */
public final class Drawing {
  /** What joins the points of a series. */
  public enum Joint {
    NONE,
    LINES,
    STEPS
  }

  private static final int MAX_MARKED_POINTS = 30;
  private static final BasicStroke BAR = new BasicStroke(1);

  private final TextTable table;
  private final Joint joint;
  private final Scale y;
  private final double[] xs;
  private final Course course;
  private final LabelledChart chart;

  /** Draws the first column against the others. */
  public Drawing(TextTable table, Axis xAxis, Axis yAxis, Joint joint, boolean legend) {
    this.table = table;
    this.joint = joint;
    Scale x = new Scale(xAxis);
    y = new Scale(yAxis);
    xs = positions(table.column(0).name(), x::position);
    course = joint == Joint.STEPS ? new Course.Staircase(xs, x.low) : new Course.Straight(xs);
    Text title = StringUtils.isEmpty(table.name()) ? yAxis.label() : table.text(table.name());
    chart = new LabelledChart(title, xAxis.label(), yAxis.label(), legend);
    chart.setCustomXAxisTickLabelsFormatter(x::tick);
    chart.setCustomYAxisTickLabelsFormatter(y::tick);
    // Unseen points at the ends fix the axes, even of an empty chart.
    addPoints(x.span(), y.span(), Color.WHITE, SeriesMarkers.NONE);
    Palette palette = new Palette();
    List<Series> all = Series.among(table.columnNames());
    for (int index = 0; index < all.size(); index++) {
      Series series = all.get(index);
      Color colour = palette.colour(series.name());
      if (series.kind() == Series.Kind.BAND) {
        addBand(series, colour, Palette.line(index));
      } else {
        addValues(series, colour, Palette.line(index), Palette.marker(index));
      }
    }
  }

  /** The chart, which {@link Images} paints. */
  public LabelledChart chart() {
    return chart;
  }

  /** How many values the axes cannot show. A band is lost only with its upper end. */
  public int omitted() {
    int omitted = 0;
    for (Series series : Series.among(table.columnNames())) {
      String column = series.kind() == Series.Kind.BAND ? series.high() : series.name();
      int values = xs.length - table.column(column).countMissing();
      omitted += values - drawnRows(positions(column, y::position)).length;
    }
    return omitted;
  }

  /** The {@link Tooltips} of the chart, which must have been painted. */
  public String tooltips() {
    List<double[]> columns = new ArrayList<>(List.of(xs));
    for (String name : table.columnNames().subList(1, table.columnCount())) {
      columns.add(positions(name, y::position));
    }
    return Tooltips.html(table, columns, chart);
  }

  private void addValues(Series series, Color colour, BasicStroke line, Marker usualMarker) {
    double[] ys = positions(series.name(), y::position);
    int[] rows = drawnRows(ys);
    boolean joined = joint != Joint.NONE;
    boolean crowded = joined && rows.length > MAX_MARKED_POINTS;
    Marker marker = crowded ? SeriesMarkers.NONE : usualMarker;
    BasicStroke stroke = joined && rows.length != 1 ? line : SeriesLines.NONE;
    chart.addKey(new Legend.Key(table.text(series.name()), colour, marker, stroke, false));
    if (rows.length > 0) {
      addPoints(Course.pick(xs, rows), Course.pick(ys, rows), colour, marker);
    }
    if (series.kind() == Series.Kind.VALUES_WITH_BARS) {
      addBars(series, ys, colour);
    }
    if (joined) {
      addLine(series.name(), colour, stroke);
    }
  }

  /** A point that is left out has no bar either, as the bar would seem to be another series'. */
  private void addBars(Series series, double[] ys, Color colour) {
    double[] lows = positions(series.low(), y::clamped);
    double[] highs = positions(series.high(), y::clamped);
    for (int r : drawnRows(ys, lows, highs)) {
      double[] across = {xs[r], xs[r]};
      double[] along = {lows[r], highs[r]};
      chart.addAnnotation(Polyline.line(across, along, colour, BAR));
    }
  }

  /** The outline of an area runs out along the lower ends, and back along the upper ones. */
  private void addBand(Series series, Color colour, BasicStroke line) {
    Text name = new Text(Series.stem(table.text(series.high()).html()), series.name());
    chart.addKey(new Legend.Key(name, colour, SeriesMarkers.NONE, line, true));
    double[] lows = positions(series.low(), y::clamped);
    double[] highs = positions(series.high(), y::clamped);
    for (int[] rows : course.stretches(drawnRows(lows, highs))) {
      double[] across = outAndBack(course.across(rows), course.across(rows));
      double[] along = outAndBack(course.along(lows, rows), course.along(highs, rows));
      chart.addAnnotation(Polyline.area(across, along, colour));
    }
    addLine(series.low(), colour, line);
    addLine(series.high(), colour, line);
  }

  private static double[] outAndBack(double[] out, double[] back) {
    ArrayUtils.reverse(back);
    return ArrayUtils.addAll(out, back);
  }

  private void addLine(String column, Color colour, BasicStroke line) {
    int[] all = IntStream.range(0, xs.length).toArray();
    int[] rows = course.visited(all, r -> Double.isNaN(xs[r]) || table.column(column).isMissing(r));
    double[] along = course.along(positions(column, y::position), rows);
    chart.addAnnotation(Polyline.line(course.across(rows), along, colour, line));
  }

  private void addPoints(double[] across, double[] along, Color colour, Marker marker) {
    chart
        .addSeries("series " + chart.getSeriesMap().size(), across, along)
        .setMarker(marker)
        .setMarkerColor(colour)
        .setLineStyle(SeriesLines.NONE);
  }

  /** The rows that have a position for x, and in each of these columns. */
  private int[] drawnRows(double[]... columns) {
    return IntStream.range(0, xs.length)
        .filter(r -> Double.isFinite(xs[r]))
        .filter(r -> Arrays.stream(columns).allMatch(ys -> Double.isFinite(ys[r])))
        .toArray();
  }

  private double[] positions(String column, DoubleUnaryOperator scale) {
    return Arrays.stream(table.numberColumn(column).asDoubleArray()).map(scale).toArray();
  }
}
