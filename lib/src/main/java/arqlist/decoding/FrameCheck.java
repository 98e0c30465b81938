package arqlist.decoding;

import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.ByteModel;
import arqlist.internal.Lazy;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Weighs the payload of a frame that passed its CRC against the paper's list: the payloads of the
 * codewords at distance d. An entry's weight over the payload's own is a product of one factor for
 * each byte that it changes or gives another context. Entries share factors, so each is found once.
 */
public final class FrameCheck {
  private static final int MAX_ENTRIES = 1_000_000;
  private static final String TOO_LONG =
      "The list of %s is past the limit of a million entries, or of the search for them. Use shorter frames";

  private final LinearCode code;
  private final BitOrder order;
  private final ByteModel model;
  private final double p;
  private final List<Word> errors;
  private final Change[] changes;
  private final int[][] factors; // For each error, its changes by their indices.

  /** The bits that an error flips in the {@linkplain ByteModel#windows window} of one byte. */
  private record Change(int position, int flips) {}

  private FrameCheck(LinearCode code, BitOrder order, ByteModel model, double p) {
    this.code = code;
    this.order = order;
    this.model = model;
    this.p = p;
    try {
      errors = code.wordsOfWeight(code.minimumDistance());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(TOO_LONG.formatted(code.name()), e);
    }
    require(errors.size() < MAX_ENTRIES, TOO_LONG, code.name());
    Map<Change, Integer> indices = new LinkedHashMap<>();
    ToIntFunction<Change> index = change -> indices.computeIfAbsent(change, c -> indices.size());
    factors = errors.stream().map(e -> changes(e).mapToInt(index).toArray()).toArray(int[][]::new);
    changes = indices.keySet().toArray(Change[]::new);
  }

  /** The check for frames of whole bytes and then their CRC, at crossover probability p. */
  public static FrameCheck of(LinearCode code, BitOrder order, ByteModel model, double p) {
    Ranges.probability("p", p);
    int k = code.dimension();
    String name = code.name();
    require(k % 8 == 0, "%s has %s data bits; give whole bytes, as in CRC-8(6 bytes)", name, k);
    boolean dataFirst = k > 0 && code.generator().get(k - 1).ones()[0] == k - 1;
    require(dataFirst, "The first %s bits of %s cannot be any data; move its checks last", k, name);
    return new FrameCheck(code, order, model, p);
  }

  private Stream<Change> changes(Word error) {
    Map<Integer, Integer> flips = new TreeMap<>();
    for (int bit : error.ones()) {
      for (int m = 0; m <= model.context() && bit + 8 * m < code.dimension(); m++) {
        flips.merge(bit / 8 + m, mask(bit) << (8 * m), Integer::sum);
      }
    }
    return flips.entrySet().stream().map(entry -> new Change(entry.getKey(), entry.getValue()));
  }

  private int mask(int bit) {
    return order == BitOrder.LOW_BIT_FIRST ? 1 << (bit % 8) : 0x80 >> (bit % 8);
  }

  /** The code of the frames. */
  public LinearCode code() {
    return code;
  }

  /** The channel's crossover probability. */
  public double p() {
    return p;
  }

  /** The payload as it arrives when the bits of its frame at these places on the wire flip. */
  public byte[] damaged(byte[] payload, int... bits) {
    int size = code.dimension() / 8;
    require(payload.length == size, "A payload has %s bytes, not %s", size, payload.length);
    byte[] arrived = payload.clone();
    for (int bit : bits) {
      Ranges.within("A bit's place", bit, 0, code.length() - 1);
      if (bit < code.dimension()) {
        arrived[bit / 8] ^= (byte) mask(bit);
      }
    }
    return arrived;
  }

  /** The payload itself, and then that of each codeword at distance d from its frame. */
  public List<byte[]> list(byte[] payload) {
    byte[] own = damaged(payload);
    return Lazy.list(
        errors.size() + 1, i -> i == 0 ? own.clone() : damaged(own, errors.get(i - 1).ones()));
  }

  /** For each entry of the list, the chance that it was sent, given that one of them was. */
  public double[] chances(byte[] before, byte[] payload) {
    double[] weights = new double[factors.length + 1];
    double total = weigh(before, payload, weights);
    Arrays.setAll(weights, i -> weights[i] / total);
    return weights;
  }

  /** The chance that the payload is the sent one, after the bytes before it. There may be none. */
  public double intact(byte[] before, byte[] payload) {
    return Math.pow(1 - p, code.minimumDistance()) / weigh(before, payload, new double[1]);
  }

  /** The chance that another entry of the list was sent: 1 - intact, accurate however small. */
  public double doubt(byte[] before, byte[] payload) {
    return Arrays.stream(chances(before, payload)).skip(1).sum();
  }

  /** Returns the whole list's weight, and keeps as many entries' own as there is room for. */
  private double weigh(byte[] before, byte[] payload, double[] weights) {
    int[] windows = ByteModel.windows(before, damaged(payload));
    double[] inverses = new double[windows.length];
    Arrays.setAll(inverses, j -> 1 / model.chance(windows[j], before.length + j));
    double[] ratios = new double[changes.length];
    for (int c = 0; c < ratios.length; c++) {
      int j = changes[c].position;
      ratios[c] = model.chance(windows[j] ^ changes[c].flips, before.length + j) * inverses[j];
    }
    double channel = Math.pow(p, code.minimumDistance());
    weights[0] = Math.pow(1 - p, code.minimumDistance());
    double total = weights[0];
    for (int e = 0; e < factors.length; e++) {
      double weight = channel;
      for (int change : factors[e]) {
        weight *= ratios[change];
      }
      total += weight;
      if (e + 1 < weights.length) {
        weights[e + 1] = weight;
      }
    }
    return total;
  }

  /** The likeliest entry of the list. With p = 1/2 it is the paper's choice, by context alone. */
  public byte[] likeliest(byte[] before, byte[] payload) {
    return list(payload).get(Logs.indexOfMax(chances(before, payload)));
  }
}
