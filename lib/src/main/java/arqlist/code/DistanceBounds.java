package arqlist.code;

/** Proven bounds on a minimum distance d, both included. */
public record DistanceBounds(int atLeast, int atMost) {
  /** Whether the bounds meet. */
  public boolean isExact() {
    return atLeast == atMost;
  }

  @Override
  public String toString() {
    String gap = "d is at least " + atLeast + " and at most " + atMost;
    return isExact() ? "d = " + atLeast : gap + " (more effort may close the gap)";
  }
}
