package arqlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Made-up frames. */
public final class Traffic {
  private Traffic() {}

  /** Three kinds, named by the first byte: a counter with a drifting value, a cycle, and noise. */
  public static List<byte[]> bus(int frames, long seed) {
    Random random = new Random(seed);
    List<byte[]> payloads = new ArrayList<>();
    int level = 500;
    for (int t = 0; payloads.size() < frames; t++) {
      level += random.nextInt(5) - 2;
      payloads.add(new byte[] {0x10, (byte) t, (byte) (level >> 8), (byte) level, -1, -1});
      payloads.add(new byte[] {0x11, (byte) (t % 5), (byte) (77 * (t % 5)), 0, 0, 3});
      int noise = random.nextInt();
      payloads.add(new byte[] {0x20, 0, (byte) (noise >> 16), (byte) (noise >> 8), (byte) noise});
    }
    return payloads.subList(0, frames);
  }

  /**
   * Frames of one size, in which the first byte is 0, 1 or 3, a counter follows, and a few bytes
   * drift.
   */
  public static List<byte[]> telemetry(int frames, int size, long seed) {
    Random random = new Random(seed);
    byte[] state = new byte[size];
    random.nextBytes(state);
    List<byte[]> payloads = new ArrayList<>();
    for (int t = 0; t < frames; t++) {
      state[0] = (byte) ((1 << random.nextInt(3)) - 1);
      state[1]++;
      for (int j = 5; j < size; j += 4) {
        state[j] += (byte) (random.nextInt(5) - 2);
      }
      payloads.add(state.clone());
    }
    return payloads;
  }

  public static List<byte[]> random(int frames, int size, long seed) {
    Random random = new Random(seed);
    List<byte[]> payloads = new ArrayList<>();
    for (int f = 0; f < frames; f++) {
      payloads.add(new byte[size]);
      random.nextBytes(payloads.get(f));
    }
    return payloads;
  }
}
