package arqlist.decoding.internal.traffic;

/** The latest {@link #MEMORY} values of some byte, and how often each is among them. */
final class Tally {
  static final int MEMORY = 64;
  static final int VALUES = 256;
  static final double UNIFORM = 1.0 / VALUES;

  private final byte[] ring = new byte[MEMORY];
  private final byte[] counts = new byte[VALUES];
  private int next; // The place in the ring of the next value, and once it is full of the oldest.
  private int size;
  private int different;

  void add(int value) {
    if (size == MEMORY) {
      int oldest = Byte.toUnsignedInt(ring[next]);
      counts[oldest]--;
      different -= counts[oldest] == 0 ? 1 : 0;
    } else {
      size++;
    }
    different += counts[value] == 0 ? 1 : 0;
    counts[value]++;
    ring[next] = (byte) value;
    next = (next + 1) % MEMORY;
  }

  int size() {
    return size;
  }

  /** The value of an age below the size. The latest has the age 0. */
  int get(int age) {
    return Byte.toUnsignedInt(ring[Math.floorMod(next - 1 - age, MEMORY)]);
  }

  int count(int value) {
    return counts[value];
  }

  /**
   * The probability that this value comes next, by Witten and Bell: (c + t prior) / (n + t), where
   * it is c of the n values, and t of them are different.
   */
  double chance(int value, double prior) {
    return size == 0 ? prior : (counts[value] + different * prior) / (size + different);
  }
}
