package arqlist.notebook.internal.chart;

import arqlist.notebook.internal.text.Numbers;
import arqlist.notebook.internal.text.Text;
import arqlist.notebook.internal.text.TextTable;
import com.google.common.primitives.Ints;
import java.awt.BasicStroke;
import java.awt.Color;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Lays a plot's table out as an XChart chart. */
public final class Drawing {
  /** What joins the points of a series. */
  public enum Joint {
    NONE,
    LINES,
    STEPS
  }

  private static final int MAX_MARKED_POINTS = 30;
  private static final int MAX_READINGS = 500;
  private static final BasicStroke BAR = new BasicStroke(1);

  private final TextTable table;
  private final Joint joint;
  private final Scale x;
  private final Scale y;
  private final double[] xs;
  private final LabelledChart chart;
  private final Palette palette = new Palette();
  private int omitted;

  /** Draws the first column against the others. */
  public Drawing(TextTable table, Axis xAxis, Axis yAxis, Joint joint, boolean legend) {
    this.table = table;
    this.joint = joint;
    x = new Scale(xAxis);
    y = new Scale(yAxis);
    xs = values(table.column(0).name(), x::position);
    Text title = StringUtils.isEmpty(table.name()) ? yAxis.label() : table.text(table.name());
    chart = new LabelledChart(title, xAxis.label(), yAxis.label(), legend);
    chart.setCustomXAxisTickLabelsFormatter(x::tick);
    chart.setCustomYAxisTickLabelsFormatter(y::tick);
    // This fixes the axes, even of an empty chart.
    mark(x.span(), y.span(), Color.WHITE, SeriesMarkers.NONE);
    List<String> columns = table.columnNames().subList(1, table.columnCount());
    List<String> names = columns.stream().map(this::series).distinct().toList();
    IntStream.range(0, names.size()).forEach(i -> addSeries(names.get(i), i));
  }

  /** The chart, which {@link Images} paints. */
  public LabelledChart chart() {
    return chart;
  }

  /** How many values the axes cannot show. */
  public int omitted() {
    return omitted;
  }

  /** For some rows, an element with their values and their places on the painted chart. */
  public String readings() {
    StringBuilder html = new StringBuilder();
    List<double[]> ys =
        table.columnNames().stream().map(name -> values(name, y::position)).toList();
    for (int r = 0; r < xs.length; r += 1 + xs.length / MAX_READINGS) {
      StringBuilder heights = new StringBuilder();
      List<String> lines = new ArrayList<>();
      for (int c = 0; c < ys.size(); c++) {
        if (c > 0 && Double.isFinite(xs[r] + ys.get(c)[r])) {
          heights.append(" ").append(Math.round(chart.y(ys.get(c)[r])));
        }
        if (!table.column(c).isMissing(r)) {
          lines.add(reading(table.column(c).name(), r));
        }
      }
      String at = Math.round(chart.x(xs[r])) + heights.toString();
      html.append("<p data-at=\"" + at + "\">" + String.join("<br>", lines) + "</p>");
    }
    return html.toString();
  }

  /** The ends of an interval are rounded outwards. */
  private String reading(String column, int row) {
    Object value = table.column(column).get(row);
    if (!series(column).equals(column) && value instanceof Double end) {
      RoundingMode outwards = column.endsWith("low") ? RoundingMode.FLOOR : RoundingMode.CEILING;
      value = Numbers.rounded(end, outwards);
    }
    return table.text(column).html() + ": " + Text.typeset(Numbers.format(value)).html();
  }

  private void addSeries(String name, int index) {
    boolean band = !table.columnNames().contains(name);
    String column = band ? name + " high" : name;
    Color colour = palette.colour(name);
    double[] ys = values(column, y::position);
    int[] drawn =
        IntStream.range(0, xs.length).filter(r -> Double.isFinite(xs[r] + ys[r])).toArray();
    omitted += xs.length - drawn.length - table.column(column).countMissing();
    boolean joined = band || joint != Joint.NONE;
    boolean crowded = joined && drawn.length > MAX_MARKED_POINTS;
    Marker marker = band || crowded ? SeriesMarkers.NONE : Palette.marker(index);
    BasicStroke line =
        band || (joined && drawn.length != 1) ? Palette.line(index) : SeriesLines.NONE;
    Text label = band ? new Text(stem(table.text(column).html()), name) : table.text(name);
    chart.addKey(new LabelledChart.Key(label, colour, marker, line, band));
    if (drawn.length > 0) {
      mark(pick(xs, drawn), pick(ys, drawn), colour, marker);
    }
    if (hasEnds(name)) {
      double[] lows = values(name + " low", y::clamped);
      double[] highs = values(name + " high", y::clamped);
      int[] rows = rows(r -> Double.isFinite(xs[r] + lows[r] + highs[r]));
      if (band) {
        addArea(rows, lows, highs, colour);
        addLine(name + " low", colour, line);
      }
      for (int r : band ? new int[0] : rows) {
        draw(new double[] {xs[r], xs[r]}, new double[] {lows[r], highs[r]}, colour, BAR);
      }
    }
    if (joined) {
      addLine(column, colour, line);
    }
  }

  /** A line breaks at an empty cell, and a staircase goes on. */
  private void addLine(String column, Color colour, BasicStroke line) {
    IntPredicate filled = r -> Double.isFinite(xs[r]) && !table.column(column).isMissing(r);
    int[] rows = rows(r -> joint != Joint.STEPS || filled.test(r));
    draw(across(rows), along(values(column, y::position), rows), colour, line);
  }

  private void draw(double[] across, double[] along, Color colour, @Nullable BasicStroke line) {
    chart.addAnnotation(new Polyline(across, along, colour, line));
  }

  /** Shades each run of rows: out along the lower ends, and back along the upper ones. */
  private void addArea(int[] rows, double[] lows, double[] highs, Color colour) {
    for (int from = 0, to = 1; from < rows.length; to++) {
      if (to == rows.length || (joint != Joint.STEPS && rows[to] > rows[to - 1] + 1)) {
        int[] run = Arrays.copyOfRange(rows, from, to);
        double[] heights = outAndBack(along(lows, run), along(highs, run));
        draw(outAndBack(across(run), across(run)), heights, colour, null);
        from = to;
      }
    }
  }

  private static double[] outAndBack(double[] out, double[] back) {
    ArrayUtils.reverse(back);
    return ArrayUtils.addAll(out, back);
  }

  /** The rows in the order of drawing, which for a staircase is that of x. */
  private int[] rows(IntPredicate wanted) {
    int[] rows = IntStream.range(0, xs.length).filter(wanted).toArray();
    Ints.asList(rows).sort(Comparator.comparingDouble(r -> joint == Joint.STEPS ? xs[r] : r));
    return rows;
  }

  /** The x of each corner of a line. A step begins at the point before, or at the axis's start. */
  private double[] across(int[] rows) {
    return joint != Joint.STEPS
        ? pick(xs, rows)
        : IntStream.range(0, 2 * rows.length)
            .mapToDouble(i -> i == 0 ? x.low : xs[rows[(i - 1) / 2]])
            .toArray();
  }

  /** The y of each corner. */
  private double[] along(double[] ys, int[] rows) {
    int corners = joint == Joint.STEPS ? 2 : 1;
    return IntStream.range(0, corners * rows.length)
        .mapToDouble(i -> ys[rows[i / corners]])
        .toArray();
  }

  private void mark(double[] xValues, double[] yValues, Color colour, Marker marker) {
    chart
        .addSeries("series " + chart.getSeriesMap().size(), xValues, yValues)
        .setMarker(marker)
        .setMarkerColor(colour)
        .setLineStyle(SeriesLines.NONE);
  }

  private boolean hasEnds(String name) {
    return table.columnNames().containsAll(List.of(name + " low", name + " high"));
  }

  private String series(String column) {
    return hasEnds(stem(column)) ? stem(column) : column;
  }

  private static String stem(String column) {
    return column.replaceFirst(" (low|high)$", "");
  }

  private double[] values(String column, DoubleUnaryOperator position) {
    return Arrays.stream(table.numberColumn(column).asDoubleArray()).map(position).toArray();
  }

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(r -> values[r]).toArray();
  }
}
