package arqlist.notebook;

import static arqlist.internal.Checks.require;

import arqlist.notebook.internal.chart.Axis;
import arqlist.notebook.internal.chart.Drawing;
import arqlist.notebook.internal.chart.Drawing.Joint;
import arqlist.notebook.internal.chart.Images;
import arqlist.notebook.internal.text.Tables;
import arqlist.notebook.internal.text.Text;
import arqlist.notebook.internal.text.TextTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder.VectorGraphicsFormat;
import org.knowm.xchart.XYChart;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * An immutable chart of a table: the first column is x, and each other is a series. Columns "name
 * low" and "name high" give the series "name" its intervals, or are a shaded band if there is no
 * column "name". Values that an axis cannot show, such as 0 on a log axis, are left out with their
 * intervals, and the caption counts them.
 */
public final class Plot implements Html {
  private static final String PANELS =
      "display:grid;gap:1em;grid-template-columns:repeat(auto-fit,minmax(min(100%,400px),1fr))";

  /** The image, its hidden tooltips, a caption with the data's link, notes, and the controls. */
  private static final String FIGURE =
      """
      <figure %s style="margin:0">%s<div style="display:none"><template>%s</template></div>\
      <figcaption><a style="display:none" download="%s.csv" href="%s">Data as CSV</a> %s</figcaption>%s%s</figure>""";

  private final TextTable table;
  private final Axis x;
  private final Axis y;
  private final Joint joint;
  private final boolean legend;

  private Plot(TextTable table, Axis x, Axis y, Joint joint, boolean legend) {
    this.table = table;
    this.x = x;
    this.y = y;
    this.joint = joint;
    this.legend = legend;
  }

  /** The chart of a table of numbers, under the table's name. */
  public static Plot plot(Table table, String yLabel) {
    require(
        table.columnCount() >= 2,
        "A plot needs a column for x and one for a series, not %s",
        table.columnNames());
    List<double[]> values = new ArrayList<>();
    for (Column<?> column : table.columns()) {
      require(
          column instanceof NumericColumn,
          "The column '%s' holds no numbers, so it cannot be plotted",
          column.name());
      values.add(((NumericColumn<?>) column).asDoubleArray());
    }
    TextTable copy = TextTable.of(table.copy());
    Axis x = new Axis(copy.text(copy.column(0).name()), values.subList(0, 1));
    Axis y = new Axis(Text.typeset(yLabel), values.subList(1, values.size()));
    return new Plot(copy, x, y, Joint.LINES, true);
  }

  /** One chart of several tables, each with its own values of x, under the first one's name. */
  public static Plot plot(List<Table> tables, String yLabel) {
    require(!tables.isEmpty(), "A plot needs a table");
    return plot(TextTable.stacked(tables), yLabel);
  }

  /**
   * Several plots side by side, or one below another on a narrow screen. Of plots with the same
   * series, only the first has a legend.
   */
  public static Html panels(List<Plot> plots) {
    Set<List<String>> explained = new HashSet<>();
    List<Html> parts = new ArrayList<>();
    for (Plot plot : plots) {
      boolean first = explained.add(plot.table.columnNames().stream().skip(1).toList());
      parts.add(new Plot(plot.table, plot.x, plot.y, plot.joint, first));
    }
    return new Group(parts, PANELS);
  }

  /** With a logarithmic x axis, unless the values span less than a factor of 10. */
  public Plot logX() {
    return new Plot(table, x.logarithmic(), y, joint, legend);
  }

  /** With a logarithmic y axis, unless the values span less than a factor of 10. */
  public Plot logY() {
    return new Plot(table, x, y.logarithmic(), joint, legend);
  }

  /** With a y axis that runs between these values. */
  public Plot yRange(double min, double max) {
    require(min < max, "The range from %s to %s is empty", min, max);
    return new Plot(table, x, new Axis(y.label(), y.log(), min, max, y.values()), joint, legend);
  }

  /** With points that no line joins. */
  public Plot points() {
    return new Plot(table, x, y, Joint.NONE, legend);
  }

  /** As staircases: a point's y holds after the previous point, up to and at its own x. */
  public Plot steps() {
    return new Plot(table, x, y, Joint.STEPS, legend);
  }

  /** With axes that are wide enough for the other plot too. */
  Plot spanning(Plot other) {
    return new Plot(table, x.spanning(other.x), y.spanning(other.y), joint, legend);
  }

  /** Writes the chart to a .png or .svg file, or its data to a .csv file. Returns this plot. */
  public Plot save(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    require(
        name.matches("(?s).*\\.(png|svg|csv)"),
        "Cannot tell the format of '%s'; end its name in .png, .svg or .csv",
        file);
    XYChart chart = new Drawing(table, x, y, joint, true).chart();
    try (OutputStream out = Files.newOutputStream(Path.of(file))) {
      if (name.endsWith("svg")) {
        VectorGraphicsEncoder.saveVectorGraphic(chart, out, VectorGraphicsFormat.SVG);
      } else {
        out.write(name.endsWith("csv") ? csv() : Images.png(chart));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write " + Path.of(file).toAbsolutePath() + ": " + e, e);
    }
    return this;
  }

  @Override
  public String html() {
    Drawing drawing = new Drawing(table, x, y, joint, legend);
    String image = Markup.image(drawing.chart(), drawing.chart().description());
    String omitted =
        "Points that are 0 or outside the axes, and so not drawn: " + drawing.omitted();
    return FIGURE.formatted(
        Markup.NO_MATH,
        image,
        drawing.tooltips(),
        fileName(drawing.chart().title()),
        Markup.dataUri("text/csv", csv()),
        drawing.omitted() == 0 ? "" : omitted,
        Footnotes.html(table.notes()),
        Markup.CONTROLS);
  }

  /** The title's letters and digits, with hyphens between its words. */
  private static String fileName(String title) {
    String hyphenated = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return StringUtils.defaultIfEmpty(StringUtils.strip(hyphenated, "-"), "data");
  }

  private byte[] csv() {
    return Tables.csv(table).getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    return "Plot '" + table.name() + "'";
  }
}
