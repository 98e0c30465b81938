package arqlist.decoding.internal.frames;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Weighs a payload x against its neighbours x + e, for a fixed set of errors e, under any model
 * whose probability P is a product of {@link Factors}, f(j, window j) for each position j:
 *
 * <pre>P(x + e) / P(x) = product of f(j, window j of x + e) / f(j, window j of x).</pre>
 *
 * <p>An error leaves most windows as they are, and those ratios are 1. Many errors make the same
 * change to a window, so each other ratio is found once.
 */
public final class Weighing {
  /** The bits that an error flips in the window of one position. */
  private record Change(int position, int flips) {}

  private final Change[] changes;
  private final int[][] changesOfError; // Each by its index in changes.

  /** Prepares for these errors in payloads of a size, and models with so many bytes of context. */
  public Weighing(List<int[]> errors, int size, int context) {
    Map<Change, Integer> indices = new LinkedHashMap<>();
    changesOfError = new int[errors.size()][];
    for (int e = 0; e < errors.size(); e++) {
      List<Change> own = changes(errors.get(e), size, context);
      own.forEach(change -> indices.putIfAbsent(change, indices.size()));
      changesOfError[e] = own.stream().mapToInt(indices::get).toArray();
    }
    changes = indices.keySet().toArray(Change[]::new);
  }

  /** A flipped bit shows in its own byte's window, and higher up in those of the next bytes. */
  private static List<Change> changes(int[] error, int size, int context) {
    Map<Integer, Integer> flipsByPosition = new TreeMap<>();
    for (int bit : error) {
      int last = Math.min(bit / Byte.SIZE + context, size - 1);
      for (int j = bit / Byte.SIZE; j <= last; j++) {
        int later = j - bit / Byte.SIZE;
        flipsByPosition.merge(j, 1 << (bit % Byte.SIZE + Byte.SIZE * later), Integer::sum);
      }
    }
    return flipsByPosition.entrySet().stream()
        .map(entry -> new Change(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** For each error e, P(x + e) / P(x), where x is the payload with these windows. */
  public double[] ratios(int[] windows, Factors model) {
    double[] ofChange = ratiosOfChanges(windows, model);
    double[] ratios = new double[changesOfError.length];
    for (int e = 0; e < ratios.length; e++) {
      ratios[e] = product(ofChange, changesOfError[e]);
    }
    return ratios;
  }

  /** The sum of the {@link #ratios}, without their array. */
  public double sum(int[] windows, Factors model) {
    double[] ofChange = ratiosOfChanges(windows, model);
    double sum = 0;
    for (int[] own : changesOfError) {
      sum += product(ofChange, own);
    }
    return sum;
  }

  private double[] ratiosOfChanges(int[] windows, Factors model) {
    double[] inverses = new double[windows.length];
    for (int j = 0; j < windows.length; j++) {
      inverses[j] = 1 / model.chance(j, windows[j]);
    }
    double[] ratios = new double[changes.length];
    for (int c = 0; c < changes.length; c++) {
      int j = changes[c].position();
      ratios[c] = model.chance(j, windows[j] ^ changes[c].flips()) * inverses[j];
    }
    return ratios;
  }

  private static double product(double[] ratios, int[] indices) {
    double product = 1;
    for (int index : indices) {
      product *= ratios[index];
    }
    return product;
  }
}
