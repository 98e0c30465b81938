package arqlist.notebook.internal.chart;

import arqlist.notebook.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** One axis of a plot, as the user asked for it, and the columns of values that it must span. */
public record Axis(Text label, boolean log, double min, double max, List<double[]> values) {
  /** A linear axis without limits. */
  public Axis(Text label, List<double[]> values) {
    this(label, false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, values);
  }

  /** The same axis, logarithmic. */
  public Axis logarithmic() {
    return new Axis(label, true, min, max, values);
  }

  /** The same axis, spanning what the other does too. */
  public Axis spanning(Axis other) {
    List<double[]> all = new ArrayList<>(values);
    all.addAll(other.values);
    all.add(new double[] {min, max, other.min, other.max});
    return new Axis(label, log, Math.min(min, other.min), Math.max(max, other.max), all);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && value >= min && value <= max && (!log || value > 0);
  }
}
