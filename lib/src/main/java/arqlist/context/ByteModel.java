package arqlist.context;

import static arqlist.internal.Checks.require;

import arqlist.context.Transitions.Row;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** The chance of each byte after the 0, 1 or 2 before it, with Witten-Bell smoothing. */
public final class ByteModel {
  private static final int[] BYTES = IntStream.range(0, 256).toArray();

  // Entry [m][c] is for the m bytes c. A context that was never seen shares the shorter one's row.
  private final double[][][] chances;

  private ByteModel(byte[] training, int context) {
    chances = new double[context + 1][][];
    double[] uniform = Arrays.stream(BYTES).mapToDouble(value -> 1 / 256.0).toArray();
    for (int m = 0; m <= context; m++) {
      int[][] counts = new int[1 << (8 * m)][];
      for (int i = 0, c = 0; i < training.length; i++) {
        if (i >= m) {
          counts[c] = counts[c] == null ? new int[256] : counts[c];
          counts[c][training[i] & 255]++;
        }
        c = (c << 8 | (training[i] & 255)) & (counts.length - 1);
      }
      chances[m] = new double[counts.length][];
      for (int c = 0; c < counts.length; c++) {
        double[] shorter = m == 0 ? uniform : chances[m - 1][c % chances[m - 1].length];
        chances[m][c] = counts[c] == null ? shorter : smoothed(counts[c], shorter);
      }
    }
  }

  private static double[] smoothed(int[] counts, double[] shorter) {
    Row row = WittenBell.row(BYTES, counts);
    return Arrays.stream(BYTES)
        .mapToDouble(b -> row.seen()[b] + row.backoff() * shorter[b])
        .toArray();
  }

  /** The model of this data, with 0, 1 or 2 bytes of context. It takes up to 200 MB. */
  public static ByteModel train(byte[] training, int context) {
    Ranges.within("The bytes of context", context, 0, 2);
    require(training.length > 0, "The training data is empty; give it some bytes");
    return new ByteModel(training, context);
  }

  /** The bytes of context. */
  public int context() {
    return chances.length - 1;
  }

  /** The log of the payload's chance after these bytes, of which there may be none. */
  public double logChance(byte[] before, byte[] payload) {
    int[] windows = windows(before, payload);
    return IntStream.range(0, payload.length)
        .mapToDouble(j -> Math.log(chance(windows[j], before.length + j)))
        .sum();
  }

  /** For decoders: each byte of the payload in an int, with the two before it above it. */
  public static int[] windows(byte[] before, byte[] payload) {
    byte[] all =
        ArrayUtils.addAll(ArrayUtils.subarray(before, before.length - 2, before.length), payload);
    int[] windows = new int[all.length];
    Arrays.setAll(windows, j -> (j > 0 ? windows[j - 1] << 8 : 0) | (all[j] & 255));
    return Arrays.copyOfRange(windows, all.length - payload.length, all.length);
  }

  /** For decoders: the chance of a window's lowest byte, when so many bytes came before it. */
  public double chance(int window, int earlier) {
    double[][] rows = chances[Math.min(earlier, context())];
    return rows[window >> 8 & (rows.length - 1)][window & 255];
  }
}
