package arqlist.internal;

/** The sizes of a code that both its readers and its builders enforce. */
public final class Limits {
  /** The most bits in a word. */
  public static final int MAX_LENGTH = 1 << 20;

  /** The most rows times columns of a matrix. */
  public static final long MAX_MATRIX_ENTRIES = 1L << 28;

  /** The most check bits of a CRC. */
  public static final int MAX_CRC_WIDTH = 256;

  private Limits() {}
}
