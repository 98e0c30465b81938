package arqlist.decoding;

import arqlist.context.ByteModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Weighs a payload x against its neighbours x + e, for a fixed set of errors e, under any model
 * whose chance P is a product of one factor for each byte:
 *
 * <pre>
 * P(x + e) / P(x) = the product over j of factor(j, window j of x + e) / factor(j, window j of x).
 * </pre>
 *
 * <p>A {@linkplain ByteModel#windows window} is a byte with those before it. An error leaves most
 * windows as they are, and those ratios are 1. Many errors make the same change to a window, so
 * each other ratio is found once.
 */
final class Weighing {
  /** A model: the chance of the byte at a position, which is the lowest of its window. */
  interface Factors {
    double chance(int position, int window);
  }

  /** The bits that an error flips in the window of one position. */
  private record Change(int position, int flips) {}

  private final Change[] changes;
  private final int[][] changesOfError; // Each by its index in changes.

  /**
   * Prepares for these errors, each as the bits that it flips in a payload, and for models that
   * look at so many bytes before each byte.
   */
  Weighing(List<byte[]> errors, int context) {
    int lookedAt = (1 << (Byte.SIZE * (context + 1))) - 1;
    Map<Change, Integer> indices = new LinkedHashMap<>();
    changesOfError = new int[errors.size()][];
    for (int e = 0; e < errors.size(); e++) {
      int[] flips = ByteModel.windows(new byte[0], errors.get(e));
      IntStream.Builder own = IntStream.builder();
      for (int j = 0; j < flips.length; j++) {
        if ((flips[j] & lookedAt) != 0) {
          Change change = new Change(j, flips[j] & lookedAt);
          indices.putIfAbsent(change, indices.size());
          own.add(indices.get(change));
        }
      }
      changesOfError[e] = own.build().toArray();
    }
    changes = indices.keySet().toArray(Change[]::new);
  }

  /** For each error e, P(x + e) / P(x), where x is the payload with these windows. */
  double[] ratios(int[] windows, Factors model) {
    double[] ofChange = ratiosOfChanges(windows, model);
    double[] ratios = new double[changesOfError.length];
    for (int e = 0; e < ratios.length; e++) {
      ratios[e] = product(ofChange, changesOfError[e]);
    }
    return ratios;
  }

  /** The sum of the {@link #ratios}, without their array. */
  double sum(int[] windows, Factors model) {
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
