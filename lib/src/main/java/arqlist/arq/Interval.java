package arqlist.arq;

/** Two proven ends, between which a value lies. It is no confidence interval. */
public record Interval(double low, double high) {
  /** Whether the ends meet. */
  public boolean isExact() {
    return low == high;
  }

  @Override
  public String toString() {
    return isExact() ? Double.toString(low) : "between " + low + " and " + high;
  }
}
