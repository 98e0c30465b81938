package arqlist.notebook.internal.chart;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The way that a line takes through the rows of a plot's table. */
interface Course {
  /** Those of the rows that the line visits, in its order. An empty row has no value to draw. */
  int[] visited(int[] rows, IntPredicate isEmpty);

  /** The stretches of these rows that are each shaded as one area. */
  List<int[]> stretches(int[] rows);

  /** The x of each corner of the line through these rows. */
  double[] across(int[] rows);

  /** The y of each corner. */
  double[] along(double[] ys, int[] rows);

  static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(r -> values[r]).toArray();
  }

  /** From point to point in the table's order, with a gap at each empty row. */
  final class Straight implements Course {
    private final double[] xs;

    Straight(double[] xs) {
      this.xs = xs;
    }

    @Override
    public int[] visited(int[] rows, IntPredicate isEmpty) {
      return rows;
    }

    @Override
    public List<int[]> stretches(int[] rows) {
      List<int[]> stretches = new ArrayList<>();
      int start = 0;
      for (int end = 1; end <= rows.length; end++) {
        if (end == rows.length || rows[end] > rows[end - 1] + 1) {
          stretches.add(Arrays.copyOfRange(rows, start, end));
          start = end;
        }
      }
      return stretches;
    }

    @Override
    public double[] across(int[] rows) {
      return pick(xs, rows);
    }

    @Override
    public double[] along(double[] ys, int[] rows) {
      return pick(ys, rows);
    }
  }

  /** From left to right, past empty rows. A step runs from the point before up to its own. */
  final class Staircase implements Course {
    private final double[] xs;
    private final double axisStart;

    Staircase(double[] xs, double axisStart) {
      this.xs = xs;
      this.axisStart = axisStart;
    }

    @Override
    public int[] visited(int[] rows, IntPredicate isEmpty) {
      return byX(IntStream.of(rows).filter(isEmpty.negate()).toArray());
    }

    @Override
    public List<int[]> stretches(int[] rows) {
      return rows.length == 0 ? List.of() : List.of(byX(rows.clone()));
    }

    private int[] byX(int[] rows) {
      Ints.asList(rows).sort(Comparator.comparingDouble(r -> xs[r]));
      return rows;
    }

    @Override
    public double[] across(int[] rows) {
      double[] corners = new double[2 * rows.length];
      for (int i = 0; i < rows.length; i++) {
        corners[2 * i] = i == 0 ? axisStart : xs[rows[i - 1]];
        corners[2 * i + 1] = xs[rows[i]];
      }
      return corners;
    }

    @Override
    public double[] along(double[] ys, int[] rows) {
      double[] corners = new double[2 * rows.length];
      for (int i = 0; i < rows.length; i++) {
        corners[2 * i] = ys[rows[i]];
        corners[2 * i + 1] = ys[rows[i]];
      }
      return corners;
    }
  }
}
