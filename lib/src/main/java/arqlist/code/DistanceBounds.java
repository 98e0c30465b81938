package arqlist.code;

/** Proven bounds on a minimum distance d, both included. */
public record DistanceBounds(int atLeast, int atMost) {
  /** Whether the bounds meet. */
  public boolean isExact() {
    return atLeast == atMost;
  }

  @Override
  public String toString() {
    return isExact() ? "d = " + atLeast : "d is at least " + atLeast + " and at most " + atMost;
  }
}
