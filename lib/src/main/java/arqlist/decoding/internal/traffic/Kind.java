package arqlist.decoding.internal.traffic;

import arqlist.code.Word;
import arqlist.decoding.internal.frames.Factors;
import arqlist.internal.Logs;
import java.util.Arrays;

/**
 * The frames of one size and key, and a prediction of the next. Many kinds run through a cycle, as
 * when a long message is cut into frames. So the frame that the next should resemble, the template,
 * is not always the last: it is the one at the age that has lately agreed best.
 */
final class Kind implements Factors {
  private static final double FADING = 0.95; // of an agreement, with each frame

  final int size;
  final Word key;
  private final int keyBytes;
  private final ByteHistory[] histories; // of the bytes after the key
  private final double[] agreements = new double[Tally.MEMORY]; // The equal bytes, by age.
  private int template;
  private long frames;

  Kind(int size, Word key) {
    this.size = size;
    this.key = key;
    keyBytes = key.length() / Byte.SIZE;
    histories = new ByteHistory[size - keyBytes];
    Arrays.setAll(histories, j -> new ByteHistory());
  }

  long frames() {
    return frames;
  }

  /** The key is taken to be this kind's, whatever the windows hold in its place. */
  @Override
  public double chance(int position, int window) {
    if (position < keyBytes) {
      return 1;
    }
    return histories[position - keyBytes].chance(withoutKey(position, window), template);
  }

  private int withoutKey(int position, int window) {
    return position == keyBytes ? window & 0xFF : window;
  }

  void learn(int[] windows) {
    for (int age = 0; age < Math.min(frames, Tally.MEMORY); age++) {
      agreements[age] = FADING * agreements[age] + equalBytes(windows, age);
    }
    for (int j = keyBytes; j < size; j++) {
      histories[j - keyBytes].learn(withoutKey(j, windows[j]), template);
    }
    template = Logs.indexOfMax(agreements); // On a tie, the youngest.
    frames++;
  }

  private int equalBytes(int[] windows, int age) {
    int equal = 0;
    for (int j = keyBytes; j < size; j++) {
      equal += histories[j - keyBytes].repeats(windows[j], age) ? 1 : 0;
    }
    return equal;
  }
}
