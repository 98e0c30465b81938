package arqlist.decoding.internal.traffic;

import arqlist.code.Word;
import arqlist.context.ByteModel;
import arqlist.decoding.internal.frames.Factors;
import arqlist.internal.Logs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The probability of the next payload on a link, learnt as the frames come. A payload's size and
 * first bytes, its key, identify its message type or {@link Kind}. It is the next frame of that
 * kind, or the first of a new kind:
 *
 * <pre>P(x) = (n P_kind(x) + (K + 1) P_new(x)) / (N + K + 1),</pre>
 *
 * <p>where n of the N frames so far were of its kind, and there were K kinds. A new kind's bytes
 * are like those at the same places in the first frames of the latest kinds of its size.
 *
 * <p>The kinds that were seen longest ago are forgotten, so that the sizes of those kept add up to
 * at most 32,768 bytes. Each such byte takes about 2 KB.
 */
public final class TrafficModel {
  /** The bytes before a byte that its probability depends on. */
  static final int CONTEXT = 1;

  private static final int MAX_BYTES_OF_KINDS = 32_768;

  /** One component of the mixture P: its weight, and the probability of each byte in it. */
  record Component(double weight, Factors factors) {
    /** The log of the weight times the factors of the payload with these windows. */
    double logChance(int[] windows) {
      double log = Math.log(weight);
      for (double factor : logFactors(windows)) {
        log += factor;
      }
      return log;
    }

    double[] logFactors(int[] windows) {
      double[] logs = new double[windows.length];
      Arrays.setAll(logs, j -> Math.log(factors.chance(j, windows[j])));
      return logs;
    }
  }

  /** What is known of the payloads of one size. */
  private static final class OfSize {
    final Map<Word, Kind> kinds = new HashMap<>();
    final Tally[] firstFrames; // by position

    OfSize(int size) {
      firstFrames = new Tally[size];
      Arrays.setAll(firstFrames, j -> new Tally());
    }
  }

  private final int keyBytes;
  private final Map<Integer, OfSize> sizes = new HashMap<>();
  private final Set<Kind> longestUnseenFirst = new LinkedHashSet<>();
  private int bytesOfKinds;
  private long frames;

  /** A model that has seen nothing. A payload shorter than the key is all key. */
  public TrafficModel(int keyBytes) {
    this.keyBytes = keyBytes;
  }

  /** The number of kinds that it remembers. */
  public int kinds() {
    return longestUnseenFirst.size();
  }

  /** The bits of a payload's key, with each byte's lowest first. */
  Word key(byte[] payload) {
    int bits = Byte.SIZE * Math.min(keyBytes, payload.length);
    return Word.of(bits, i -> (payload[i / Byte.SIZE] >> (i % Byte.SIZE) & 1) == 1);
  }

  static int[] windows(byte[] payload) {
    return ByteModel.windows(new byte[0], payload);
  }

  /** The log of P(x). */
  public double logChance(byte[] payload) {
    int[] windows = windows(payload);
    double asNew = newKind(payload.length).logChance(windows);
    return kind(payload.length, key(payload))
        .map(kind -> Logs.sum(asNew, kind.logChance(windows)))
        .orElse(asNew);
  }

  /** The component of P for a new kind. */
  Component newKind(int size) {
    double weight = (kinds() + 1) / total();
    OfSize known = sizes.get(size);
    if (known == null) {
      return new Component(weight, (j, window) -> Tally.UNIFORM);
    }
    return new Component(
        weight, (j, window) -> known.firstFrames[j].chance(window & 0xFF, Tally.UNIFORM));
  }

  /** The component of P for a kind, if it is remembered. */
  Optional<Component> kind(int size, Word key) {
    return Optional.ofNullable(sizes.get(size))
        .map(known -> known.kinds.get(key))
        .map(kind -> new Component(kind.frames() / total(), kind));
  }

  /** The keys of the remembered kinds of a size. */
  Set<Word> keys(int size) {
    OfSize known = sizes.get(size);
    return known == null ? Set.of() : known.kinds.keySet();
  }

  private double total() {
    return frames + kinds() + 1;
  }

  /** Takes in the next frame's payload. */
  public void learn(byte[] payload) {
    OfSize known = sizes.computeIfAbsent(payload.length, OfSize::new);
    Kind kind = known.kinds.computeIfAbsent(key(payload), key -> new Kind(payload.length, key));
    if (kind.frames() == 0) {
      bytesOfKinds += kind.size;
      for (int j = 0; j < payload.length; j++) {
        known.firstFrames[j].add(Byte.toUnsignedInt(payload[j]));
      }
    }
    kind.learn(windows(payload));
    frames++;
    longestUnseenFirst.remove(kind);
    longestUnseenFirst.add(kind);
    while (bytesOfKinds > MAX_BYTES_OF_KINDS) {
      forget(longestUnseenFirst.iterator().next());
    }
  }

  private void forget(Kind kind) {
    longestUnseenFirst.remove(kind);
    bytesOfKinds -= kind.size;
    frames -= kind.frames();
    sizes.computeIfPresent(
        kind.size,
        (size, known) -> {
          known.kinds.remove(kind.key);
          return known.kinds.isEmpty() ? null : known; // Null takes the size out of the map.
        });
  }
}
