package arqlist.notebook;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knowm.xchart.internal.chartpart.Chart;
import tech.tablesaw.api.Table;

/** Sets a notebook up, and gives its cells a few short words. */
public final class Notebook {
  private static final int MAX_POINTS = 1_000_000;
  private static final String IMPORTS =
      """
      import arqlist.arq.*;
      import arqlist.code.*;
      import arqlist.context.*;
      import arqlist.decoding.*;
      import arqlist.evaluation.*;
      import arqlist.input.*;
      import arqlist.notebook.*;
      import java.nio.file.Path;
      import java.util.stream.*;
      import tech.tablesaw.api.*;
      import static arqlist.notebook.Notebook.*;
      import static arqlist.notebook.Plot.*;
      import static arqlist.notebook.Rows.*;
      """;

  private Notebook() {}

  /** Imports the library into the running kernel, and has it show tables, charts and progress. */
  public static void start() {
    System.setProperty("java.awt.headless", "true");
    Kernel kernel = Kernel.find();
    kernel.render(Html.class, html -> html);
    kernel.render(Table.class, Tables::markup);
    kernel.render(
        Chart.class,
        chart -> new Markup(Images.element(chart, "Chart: " + chart.getTitle()), "Chart"));
    kernel.render(int[].class, states -> Markup.paragraph(Numbers.format(states)));
    Job.showWith(name -> new ProgressBar(kernel, name));
    kernel.evaluate(IMPORTS);
  }

  /** A sentence to show. Each pair of braces takes one value, written as in a table. */
  public static Html say(String template, Object... values) {
    return Markup.paragraph(Numbers.fill(template, values));
  }

  /** Fails the cell unless two ways to a number agree to 9 digits; else says that they do. */
  public static Html agree(String what, double one, double other) {
    if (!(one == other || Math.abs(one - other) <= 1e-9 * Math.abs(other) + Double.MIN_NORMAL)) {
      throw new IllegalStateException(
          what + " comes out as " + one + " one way and " + other + " the other");
    }
    return say("{}: {} both ways.", what, one);
  }

  /** Several things to show, one below another: tables, plots and sentences. */
  public static Html together(Object... parts) {
    List<Html> shown =
        Arrays.stream(parts)
            .map(
                part ->
                    part instanceof Table table
                        ? Tables.markup(table)
                        : part instanceof Html html ? html : say("{}", part))
            .toList();
    return new Markup(
        shown.stream().map(Html::html).collect(Collectors.joining()),
        shown.stream().map(Html::toString).collect(Collectors.joining("\n")));
  }

  /** The whole numbers from first to last, both included. */
  public static List<Integer> range(int first, int last) {
    require(
        (long) last - first < MAX_POINTS,
        "The range from %s to %s is past the limit of a million numbers",
        first,
        last);
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  /** So many values at equal distances, both ends included. */
  public static List<Double> linear(double first, double last, int points) {
    require(points >= 2, "A grid needs at least 2 points, not %s", points);
    return range(1, points).stream()
        .map(i -> i == points ? last : first + (last - first) * (i - 1) / (points - 1))
        .toList();
  }

  /** So many values in equal ratios, both ends included. */
  public static List<Double> geometric(double first, double last, int points) {
    require(
        first > 0 && last > 0, "A geometric grid needs ends above 0, not %s and %s", first, last);
    List<Double> exponents = linear(Math.log10(first), Math.log10(last), points);
    return range(1, points).stream()
        .map(i -> i == 1 ? first : i == points ? last : Math.pow(10, exponents.get(i - 1)))
        .toList();
  }
}
