package arqlist.decoding;

import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.decoding.internal.traffic.Neighbours;
import arqlist.decoding.internal.traffic.Threshold;
import arqlist.decoding.internal.traffic.TrafficModel;
import arqlist.internal.Ranges;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tells a receiver which frames to ask for again, although they passed their CRC. On a quiet link
 * nearly every undetected error has weight d, so the odds that a payload x is wrong are (p / (1 -
 * p))^d times
 *
 * <pre>the sum of P(y) / P(x) over the payloads y at distance d.</pre>
 *
 * <p>The alarm doubts the frames at which that sum is highest, up to its budget of repeats, so it
 * needs no p. It learns P and the threshold from the frames that are delivered. A receiver should
 * accept a doubted frame once two copies agree, and then no data is lost or changed.
 *
 * <p>A frame takes time in proportion to its list, however many came before. The model stays within
 * 80 MB, and the lists within 140 MB or a quarter of the heap, whichever is more. One thread at a
 * time may use an alarm.
 */
public final class Alarm {
  private static final int MAX_PAYLOAD_BYTES = 4096;
  private static final int MAX_ENTRIES = 400_000; // of one list
  private static final int MOST_BYTES_PER_ENTRY = 350;
  private static final long ENTRIES_KEPT =
      Math.max(MAX_ENTRIES, Runtime.getRuntime().maxMemory() / 4 / MOST_BYTES_PER_ENTRY);

  private final IntFunction<LinearCode> codes;
  private final BitOrder order;
  private final double budget;
  private final TrafficModel model;
  private final Threshold threshold;
  private final Cache<Integer, Neighbours> neighboursBySize =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(ENTRIES_KEPT)
          .weigher((Integer size, Neighbours neighbours) -> room(neighbours.layout()))
          .build();
  private long frames;

  // A payload is usually judged and then learnt, and both need its score.
  private byte @Nullable [] lastScored;
  private double lastScore;
  private double lastLogChance;

  private Alarm(IntFunction<LinearCode> codes, BitOrder order, int keyBytes, double budget) {
    this.codes = codes;
    this.order = order;
    this.budget = budget;
    model = new TrafficModel(keyBytes);
    threshold = new Threshold(budget);
  }

  /**
   * An alarm that has seen no frame. It begins to doubt after about 1 / budget of them.
   *
   * @param codes the code of each size of payload, in bytes, such as {@code CodeSpec.bySize} gives
   * @param order which bit of each byte is sent first
   * @param keyBytes the leading bytes that name a frame's kind, such as an address, or 0
   * @param budget the share of intact frames that may be doubted, such as 0.01
   */
  public static Alarm of(
      IntFunction<LinearCode> codes, BitOrder order, int keyBytes, double budget) {
    Ranges.within("The bytes of the key", keyBytes, 0, MAX_PAYLOAD_BYTES);
    return new Alarm(codes, order, keyBytes, budget);
  }

  /** Whether to ask for this payload again. It changes nothing. */
  public boolean doubts(byte[] payload) {
    return score(payload) > threshold.value();
  }

  /** Takes in a payload. Call it once for each frame that is delivered, in their order. */
  public void learn(byte[] payload) {
    threshold.learn(score(payload));
    if (payload.length > 0) {
      model.learn(payload);
    }
    frames++;
    lastScored = null;
  }

  /** The log of the sum of P(y) / P(x). An empty payload has no neighbours, and is never wrong. */
  public double score(byte[] payload) {
    if (payload.length == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    if (!Arrays.equals(payload, lastScored)) {
      double neighbours = neighbours(payload.length).logChance(payload);
      lastLogChance = model.logChance(payload);
      lastScore = neighbours - lastLogChance;
      lastScored = payload.clone();
    }
    return lastScore;
  }

  /** The score above which the next frame is doubted. It is infinite while none may be. */
  public double threshold() {
    return threshold.value();
  }

  /** The log of P: the chance that this payload comes next, by what has been learnt. */
  public double logChance(byte[] payload) {
    return Arrays.equals(payload, lastScored) ? lastLogChance : model.logChance(payload);
  }

  /** The payload itself, and then that of each codeword at distance d from its frame. */
  public List<byte[]> list(byte[] payload) {
    return payload.length == 0
        ? List.of(payload)
        : neighbours(payload.length).layout().list(payload);
  }

  private Neighbours neighbours(int size) {
    Neighbours neighbours = neighboursBySize.getIfPresent(size);
    if (neighbours == null) {
      neighbours = new Neighbours(layout(size), model);
      neighboursBySize.put(size, neighbours);
    }
    return neighbours;
  }

  private FrameLayout layout(int size) {
    Ranges.within("The bytes of a payload", size, 0, MAX_PAYLOAD_BYTES);
    LinearCode code = codes.apply(size);
    require(
        code.dimension() == Byte.SIZE * size,
        "For a payload of %s bytes the code must have %s data bits, but %s has %s. Give the size in bytes, as CodeSpec.bySize does",
        size,
        Byte.SIZE * size,
        code.name(),
        code.dimension());
    FrameLayout layout = new FrameLayout(code, order);
    require(
        room(layout) <= MAX_ENTRIES,
        "A payload of %s bytes has a list of %s entries, past an alarm's limit of about 400,000. Leave such long frames out",
        size,
        layout.errors().size());
    return layout;
  }

  /** The memory of a list, in entries. The code's matrix takes about as much as n more. */
  private static int room(FrameLayout layout) {
    return layout.errors().size() + layout.code().length();
  }

  @Override
  public String toString() {
    return "An alarm with a budget of %s, which has learnt %s frames and remembers %s kinds"
        .formatted(budget, frames, model.kinds());
  }
}
