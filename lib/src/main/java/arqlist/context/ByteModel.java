package arqlist.context;

import static arqlist.internal.Checks.require;

import arqlist.internal.Ranges;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The probability of each byte after the 0, 1 or 2 before it, with Witten-Bell smoothing. If a
 * context was seen c times, followed by t different bytes, and c(b) times by the byte b, then
 *
 * <pre>P(b | context) = (c(b) + t P(b | context without its oldest byte)) / (c + t).</pre>
 *
 * <p>Below the empty context lies the uniform distribution, so no byte has the probability 0.
 */
public final class ByteModel {
  private static final int VALUES = 256;
  private static final int MAX_CONTEXT = 2;

  // chances[m][c][b] is the probability of the byte b after the m bytes that spell the number c.
  // A context that was never seen shares the row of the shorter one.
  private final double[][][] chances;
  private final int trainingBytes;

  private ByteModel(byte[] training, int context) {
    trainingBytes = training.length;
    chances = new double[context + 1][][];
    double[] uniform = new double[VALUES];
    Arrays.fill(uniform, 1.0 / VALUES);
    double[][] shorterRows = {uniform};
    for (int m = 0; m <= context; m++) {
      int[][] counts = counts(training, m);
      chances[m] = new double[counts.length][];
      for (int c = 0; c < counts.length; c++) {
        double[] shorter = shorterRows[c % shorterRows.length]; // The oldest byte is the highest.
        chances[m][c] = counts[c] == null ? shorter : smoothed(counts[c], shorter);
      }
      shorterRows = chances[m];
    }
  }

  /** The model of this data, with 0, 1 or 2 bytes of context. It takes up to 200 MB. */
  public static ByteModel train(byte[] training, int context) {
    Ranges.within("The bytes of context", context, 0, MAX_CONTEXT);
    require(training.length > 0, "The training data is empty; give it some bytes");
    return new ByteModel(training, context);
  }

  /** How often each byte follows each context of m bytes. One that never occurs has no row. */
  private static int[][] counts(byte[] training, int m) {
    int[][] counts = new int[1 << (Byte.SIZE * m)][];
    for (int i = m; i < training.length; i++) {
      int context = spelled(training, i - m, i);
      if (counts[context] == null) {
        counts[context] = new int[VALUES];
      }
      counts[context][Byte.toUnsignedInt(training[i])]++;
    }
    return counts;
  }

  /** The number that some bytes spell, with the last of them lowest. */
  private static int spelled(byte[] bytes, int from, int to) {
    int number = 0;
    for (int i = from; i < to; i++) {
      number = (number << Byte.SIZE) | Byte.toUnsignedInt(bytes[i]);
    }
    return number;
  }

  private static double[] smoothed(int[] counts, double[] shorter) {
    long different = Arrays.stream(counts).filter(count -> count > 0).count();
    double total = Arrays.stream(counts).asDoubleStream().sum() + different;
    double[] row = new double[VALUES];
    Arrays.setAll(row, b -> counts[b] / total + different / total * shorter[b]);
    return row;
  }

  /** The bytes of context. */
  public int context() {
    return chances.length - 1;
  }

  /** The log of the payload's probability after these bytes, of which there may be none. */
  public double logChance(byte[] before, byte[] payload) {
    int[] windows = windows(before, payload);
    double[] logs = new double[payload.length];
    Arrays.setAll(logs, j -> Math.log(chance(windows[j], before.length + j)));
    return Arrays.stream(logs).sum();
  }

  /**
   * For decoders: the window of each byte of the payload. That is an int with the byte in its
   * lowest 8 bits, and up to three earlier bytes above it. Two come from before the payload.
   */
  public static int[] windows(byte[] before, byte[] payload) {
    byte[] context = ArrayUtils.subarray(before, before.length - MAX_CONTEXT, before.length);
    int window = spelled(context, 0, context.length);
    int[] windows = new int[payload.length];
    for (int j = 0; j < payload.length; j++) {
      window = (window << Byte.SIZE) | Byte.toUnsignedInt(payload[j]);
      windows[j] = window;
    }
    return windows;
  }

  /** For decoders: the probability of a window's lowest byte, when so many bytes came before it. */
  public double chance(int window, int earlier) {
    double[][] rows = chances[Math.min(earlier, context())];
    int context = (window >> Byte.SIZE) & (rows.length - 1); // The rows are a power of 256.
    return rows[context][window & 0xFF];
  }

  @Override
  public String toString() {
    String context = context() == 1 ? "1 byte" : context() + " bytes";
    return "A byte model with " + context + " of context, trained on " + trainingBytes + " bytes";
  }
}
