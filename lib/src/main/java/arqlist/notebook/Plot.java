package arqlist.notebook;

import static arqlist.internal.Checks.require;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.knowm.xchart.XYChart;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/**
 * An immutable chart of a table: the first column is x, and each other is a series. Columns "name
 * low" and "name high" give the series "name" its intervals. Values that an axis cannot show, such
 * as 0 on a log axis, are left out, and the caption counts them.
 */
public final class Plot implements Html {
  private final Table table;
  private final Axis x;
  private final Axis y;
  private final boolean joined;

  private Plot(Table table, Axis x, Axis y, boolean joined) {
    this.table = table;
    this.x = x;
    this.y = y;
    this.joined = joined;
  }

  /** The chart of a table of numbers, under the table's name. */
  public static Plot plot(Table table, String yLabel) {
    require(
        table.columnCount() >= 2,
        "A plot needs a column for x and one for a series, not %s",
        table.columnNames());
    table
        .columns()
        .forEach(
            column ->
                require(
                    column instanceof NumericColumn,
                    "The column '%s' holds no numbers, so it cannot be plotted",
                    column.name()));
    return new Plot(table.copy(), Axis.of(table.column(0).name()), Axis.of(yLabel), true);
  }

  /** Several plots side by side, or one below another on a narrow screen. */
  public static Html panels(List<Plot> plots) {
    return new Markup(
        plots.stream()
            .map(Plot::html)
            .collect(
                Collectors.joining(
                    "",
                    "<div style=\"display:grid;gap:1em;grid-template-columns:repeat(auto-fit,minmax(min(100%,400px),1fr))\">",
                    "</div>")),
        plots.toString());
  }

  /** With a logarithmic x axis, unless the values span less than a factor of 10. */
  public Plot logX() {
    return new Plot(table, x.logarithmic(), y, joined);
  }

  /** With a logarithmic y axis, unless the values span less than a factor of 10. */
  public Plot logY() {
    return new Plot(table, x, y.logarithmic(), joined);
  }

  /** With a y axis that runs between these values. */
  public Plot yRange(double min, double max) {
    require(min < max, "The range from %s to %s is empty", min, max);
    return new Plot(table, x, new Axis(y.label(), y.log(), min, max), joined);
  }

  /** With points that no line joins. */
  public Plot points() {
    return new Plot(table, x, y, false);
  }

  private XYChart chart() {
    return new Drawing(table, x, y, joined).chart;
  }

  /** Writes the chart to a .png or .svg file, or its data to a .csv file. Returns this plot. */
  public Plot save(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    require(
        name.matches("(?s).*\\.(png|svg|csv)"),
        "Cannot tell the format of '%s'; end its name in .png, .svg or .csv",
        file);
    byte[] bytes =
        name.endsWith("csv")
            ? csv()
            : name.endsWith("svg") ? Images.svg(chart()) : Images.png(chart());
    try {
      Files.write(Path.of(file), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write " + Path.of(file).toAbsolutePath() + ": " + e, e);
    }
    return this;
  }

  @Override
  public String html() {
    Drawing drawing = new Drawing(table, x, y, joined);
    String title = drawing.chart.getTitle();
    String description =
        title
            + ". "
            + y.label()
            + " against "
            + x.label()
            + ", for: "
            + String.join("; ", drawing.names);
    String file =
        title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    return "<figure "
        + Markup.NO_MATH
        + " style=\"margin:0\">"
        + Images.element(drawing.chart, description)
        + "<figcaption><a download=\""
        + (file.isEmpty() ? "data" : file)
        + ".csv\" href=\""
        + Markup.dataUri("text/csv", csv())
        + "\">Data as CSV</a>"
        + (drawing.omitted <= 0
            ? ""
            : ". Values that are 0 or off the axes, and not drawn: " + drawing.omitted)
        + "</figcaption></figure>";
  }

  private byte[] csv() {
    return Tables.csv(table).getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    return "Plot '" + table.name() + "'";
  }
}
