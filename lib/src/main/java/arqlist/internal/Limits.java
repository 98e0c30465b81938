package arqlist.internal;

/** The limits that both the codes and the readers of their specs and files enforce. */
public final class Limits {
  public static final int MAX_LENGTH = 1 << 20;
  public static final long MAX_MATRIX_ENTRIES = 1L << 28;
  public static final int MAX_CRC_WIDTH = 256;

  private Limits() {}
}
