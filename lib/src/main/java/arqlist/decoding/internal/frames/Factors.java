package arqlist.decoding.internal.frames;

/**
 * A model that gives a payload's probability as a product, with one factor for each byte. A factor
 * depends on the byte's {@linkplain arqlist.context.ByteModel#windows window}: an int that has the
 * byte in its lowest 8 bits, and the bytes before it above.
 */
public interface Factors {
  /** The probability of the byte at a position, given the rest of its window. */
  double chance(int position, int window);
}
