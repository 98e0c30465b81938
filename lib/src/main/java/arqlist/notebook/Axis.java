package arqlist.notebook;

/** One axis of a plot, as the user asked for it. */
record Axis(String label, boolean log, double min, double max) {
  static Axis of(String label) {
    return new Axis(label, false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  Axis logarithmic() {
    return new Axis(label, true, min, max);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && value >= min && value <= max && (!log || value > 0);
  }
}
