package arqlist.internal.search;

/**
 * The halves of one kind: all sets of {@code size} rows among the {@code extent} rows at one end of
 * the matrix. A row's <em>depth</em> is its distance from that end.
 *
 * @param end the row at depth 0
 * @param direction 1 from the first row on, and -1 from the last row back
 */
record Half(int size, int extent, int end, int direction) {
  static Half amongFirst(int extent, int size) {
    return new Half(size, extent, 0, 1);
  }

  static Half amongLast(int extent, int size, int dimension) {
    return new Half(size, extent, dimension - 1, -1);
  }

  int row(int depth) {
    return end + direction * depth;
  }

  /** The number of these halves. */
  double count() {
    return Binomials.choose(extent, size);
  }

  /** The least depth at which a half's deepest row can lie. For the empty half it is -1. */
  int minDeepest() {
    return size - 1;
  }

  /** The greatest such depth, which for the empty half is -1 too. */
  int maxDeepest() {
    return size == 0 ? -1 : extent - 1;
  }
}
