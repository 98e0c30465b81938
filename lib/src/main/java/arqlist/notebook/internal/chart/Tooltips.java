package arqlist.notebook.internal.chart;

import arqlist.notebook.internal.text.Numbers;
import arqlist.notebook.internal.text.Text;
import arqlist.notebook.internal.text.TextTable;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;

/** The values that a chart shows under the pointer. controls.js picks the nearest row's element. */
final class Tooltips {
  private static final int MAX_ROWS = 500;

  private Tooltips() {}

  /**
   * An element for each row, or for evenly spread ones of a long table. Its {@code data-at} holds
   * the row's pixels on the painted chart: x, and then the y of each point that is drawn.
   *
   * @param positions each column as positions on its axis, with NaN where it is not drawn
   */
  static String html(TextTable table, List<double[]> positions, LabelledChart chart) {
    StringBuilder html = new StringBuilder();
    int stride = 1 + table.rowCount() / MAX_ROWS;
    for (int row = 0; row < table.rowCount(); row += stride) {
      html.append("<p data-at=\"" + pixels(positions, row, chart) + "\">");
      html.append(values(table, row)).append("</p>");
    }
    return html.toString();
  }

  private static String pixels(List<double[]> positions, int row, LabelledChart chart) {
    double x = positions.get(0)[row];
    StringBuilder pixels = new StringBuilder().append(Math.round(chart.x(x)));
    for (double[] ys : positions.subList(1, positions.size())) {
      if (Double.isFinite(x) && Double.isFinite(ys[row])) {
        pixels.append(' ').append(Math.round(chart.y(ys[row])));
      }
    }
    return pixels.toString();
  }

  private static String values(TextTable table, int row) {
    StringJoiner lines = new StringJoiner("<br>");
    for (String column : table.columnNames()) {
      if (!table.column(column).isMissing(row)) {
        String value = Text.typeset(value(table, column, row)).html();
        lines.add(table.text(column).html() + ": " + value);
      }
    }
    return lines.toString();
  }

  /** The ends of an interval are rounded outwards. */
  private static String value(TextTable table, String column, int row) {
    Object value = table.column(column).get(row);
    Series series = Series.holding(column, table.columnNames());
    if (value instanceof Double end && !column.equals(series.name())) {
      return Numbers.rounded(
          end, column.equals(series.low()) ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }
    return Numbers.format(value);
  }
}
