package arqlist.notebook;

import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.internal.Job;
import arqlist.notebook.internal.kernel.Kernel;
import arqlist.notebook.internal.kernel.ProgressBar;
import arqlist.notebook.internal.text.Text;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.knowm.xchart.internal.chartpart.Chart;
import tech.tablesaw.api.Table;

/** Sets a notebook up, and has the helpers that its cells call. */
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

  /** Set up once, however often the first cell is run. */
  private static final Supplier<Kernel> KERNEL = Suppliers.memoize(Notebook::setUpKernel);

  private Notebook() {}

  /** Imports the library into the running kernel, and has it show tables, charts and progress. */
  public static void start() {
    System.setProperty("java.awt.headless", "true");
    Kernel kernel = KERNEL.get();
    // The imports keep one core busy. On another, a first chart loads the classes and the fonts.
    ForkJoinTask<?> rehearsal = ForkJoinTask.adapt(Notebook::drawAnyChart).fork();
    kernel.evaluate(IMPORTS);
    rehearsal.quietlyJoin(); // Any failure, such as for want of a font, returns with a real chart.
  }

  private static Kernel setUpKernel() {
    Kernel kernel = Kernel.find();
    kernel.guardAgainstErrors();
    for (Class<?> type :
        List.of(Html.class, Table.class, Chart.class, int[].class, LinearCode.class)) {
      kernel.render(type, Markup::output);
    }
    Job.showWith(name -> new ProgressBar(kernel, name));
    return kernel;
  }

  private static String drawAnyChart() {
    Table line = Rows.rows("x", linear(0, 1, 2)).column("y", x -> x).table("y");
    return Plot.plot(line, "$y_0$").html();
  }

  /**
   * A sentence to show. Each pair of braces takes one value, written as in a table; a string stays
   * as it is. The template is typeset: numbers such as 1e-9, and scripts between dollar signs, as
   * in {@code $P_e^{ARQ}$}.
   */
  public static Html say(String template, Object... values) {
    return Sentence.of(template, values);
  }

  /** Says that a value worked by hand and the library's agree to 9 digits, or fails the cell. */
  public static Html agree(String what, double one, double other) {
    boolean near = Math.abs(one - other) <= 1e-9 * Math.abs(other) + Double.MIN_NORMAL;
    return agreement(one == other || near, what, one, other);
  }

  /** The same for two rows of whole numbers, which must be equal. */
  public static Html agree(String what, int[] one, int[] other) {
    return agreement(Arrays.equals(one, other), what, one, other);
  }

  private static Html agreement(boolean same, String what, Object one, Object other) {
    if (!same) {
      String values = Arrays.deepToString(new Object[] {one, other});
      throw new IllegalStateException(what + " differs by hand and by the library: " + values);
    }
    return say("{}: {}, by hand and by the library.", new Sentence(Text.typeset(what)), one);
  }

  /** Several things to show, one below another: tables, plots and sentences. */
  public static Html together(Object... parts) {
    return new Group(Arrays.stream(parts).map(Markup::of).toList(), "");
  }

  /** A slider that starts at its first value. */
  public static <T> Html slider(String label, List<T> values, Function<? super T, ?> frame) {
    return Slider.of(label, values, 0, frame);
  }

  /**
   * A control that shows the function's result for each of at most 100 values. All are computed
   * now, so it needs no kernel later. Plots keep their axes from frame to frame.
   *
   * @param start the value shown first and in print; a number stands for the nearest of the values
   */
  public static <T> Html slider(
      String label, List<T> values, T start, Function<? super T, ?> frame) {
    return Slider.of(label, values, Slider.indexOf(start, values), frame);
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
    List<Double> values = new ArrayList<>();
    for (double exponent : linear(Math.log10(first), Math.log10(last), points)) {
      values.add(Math.pow(10, exponent));
    }
    // The ends are the given numbers, whatever the logarithms have rounded.
    values.set(0, first);
    values.set(points - 1, last);
    return List.copyOf(values);
  }
}
