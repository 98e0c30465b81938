package arqlist.decoding;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.decoding.internal.traffic.Neighbours;
import arqlist.decoding.internal.traffic.Threshold;
import arqlist.decoding.internal.traffic.TrafficModel;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tells a receiver which frames to ask for again, although they passed their CRC. At a low bit
 * error rate nearly every undetected error has weight d, so the odds that a payload x is wrong are
 * (p / (1 - p))^d times
 *
 * <pre>the sum of P(y) / P(x) over the payloads y at distance d.</pre>
 *
 * <p>The alarm doubts the frames at which that sum is highest, up to its budget of repeats, so it
 * needs no p. It learns P and the threshold from the frames that are delivered. A receiver should
 * accept a doubted frame once two copies agree, and then no data is lost or changed.
 *
 * <p>A short frame's sum is exact, and takes time in proportion to its list. Under a CRC of up to
 * 16 bits, that of a longer frame is approximated from pairs of bits in n^2 steps. The model stays
 * within 80 MB, and the lists within 140 MB or a quarter of the heap, whichever is more. One thread
 * at a time may use an alarm.
 */
public final class Alarm {
  private static final int MAX_PAYLOAD_BYTES = 4096;
  private static final int MAX_KEY_BYTES = 16; // that keyBytesFor tries
  private static final int BYTES_TO_CHOOSE_KEY = 200_000;
  private static final long BYTES_KEPT =
      Math.max(100_000_000, Runtime.getRuntime().maxMemory() / 4);

  private final IntFunction<LinearCode> codes;
  private final BitOrder order;
  private final double budget;
  private final TrafficModel model;
  private final Threshold threshold;
  private final Cache<Integer, Neighbours> neighboursBySize =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(BYTES_KEPT)
          // One list is kept however large it is.
          .weigher((Integer size, Neighbours found) -> (int) Math.min(found.bytes(), BYTES_KEPT))
          .build();
  private final BitSet tooLong = new BitSet(); // by size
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
   * @param keyBytes the leading bytes that identify a frame's message type, or 0; {@link
   *     #keyBytesFor} chooses them
   * @param budget the share of intact frames that may be doubted, such as 0.01
   */
  public static Alarm of(
      IntFunction<LinearCode> codes, BitOrder order, int keyBytes, double budget) {
    Ranges.within("The bytes of the key", keyBytes, 0, MAX_PAYLOAD_BYTES);
    return new Alarm(codes, order, keyBytes, budget);
  }

  /**
   * The length of key, from 0 to 16 bytes, under which the model gives these frames the highest
   * probability as it learns them in turn. It reads the first 200,000 bytes of them, and on a tie
   * takes the shortest key.
   */
  public static int keyBytesFor(List<byte[]> frames) {
    List<byte[]> sample = new ArrayList<>();
    int bytes = 0;
    for (int f = 0; f < frames.size() && bytes < BYTES_TO_CHOOSE_KEY; f++) {
      byte[] frame = frames.get(f);
      if (frame.length > 0 && frame.length <= MAX_PAYLOAD_BYTES) {
        sample.add(frame);
        bytes += frame.length;
      }
    }
    double[] logChances = new double[MAX_KEY_BYTES + 1];
    for (int keyBytes = 0; keyBytes <= MAX_KEY_BYTES; keyBytes++) {
      TrafficModel model = new TrafficModel(keyBytes);
      for (byte[] frame : sample) {
        Job.stopIfInterrupted();
        logChances[keyBytes] += model.logChance(frame);
        model.learn(frame);
      }
    }
    return Logs.indexOfMax(logChances);
  }

  /** Whether payloads of so many bytes are short enough to be judged and learnt. */
  public boolean guards(int size) {
    Ranges.notNegative("The bytes of a payload", size);
    return size == 0 || prepare(size).isPresent();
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

  /** The log of P: the probability that this payload comes next, by what has been learnt. */
  public double logChance(byte[] payload) {
    return Arrays.equals(payload, lastScored) ? lastLogChance : model.logChance(payload);
  }

  /**
   * The payload itself, and then that of each codeword at distance d from its frame. A list of a
   * million entries or more is refused, although the frame may be guarded.
   */
  public List<byte[]> list(byte[] payload) {
    return payload.length == 0
        ? List.of(payload)
        : neighbours(payload.length).layout().list(payload);
  }

  private Neighbours neighbours(int size) {
    return prepare(size)
        .orElseThrow(
            () ->
                refusal(
                    "A payload of %s bytes is too long for an alarm. The limit is %s bytes under a CRC of up to 16 bits, and otherwise %s bytes with a list of 400,000 entries. Let such frames pass unguarded: guards(size) tells them apart",
                    size, Neighbours.MAX_PAIRED_BYTES, MAX_PAYLOAD_BYTES));
  }

  /** Empty if the size is too long. That is remembered, as finding it out may take a search. */
  private Optional<Neighbours> prepare(int size) {
    Optional<Neighbours> neighbours = Optional.ofNullable(neighboursBySize.getIfPresent(size));
    if (neighbours.isEmpty() && size <= MAX_PAYLOAD_BYTES && !tooLong.get(size)) {
      neighbours = Neighbours.of(layout(size), model);
      neighbours.ifPresentOrElse(
          found -> neighboursBySize.put(size, found), () -> tooLong.set(size));
    }
    return neighbours;
  }

  private FrameLayout layout(int size) {
    LinearCode code = codes.apply(size);
    require(
        code.dimension() == Byte.SIZE * size,
        "For a payload of %s bytes the code must have %s data bits, but %s has %s. Give the size in bytes, as CodeSpec.bySize does",
        size,
        Byte.SIZE * size,
        code.name(),
        code.dimension());
    return new FrameLayout(code, order);
  }

  @Override
  public String toString() {
    return "An alarm with a budget of %s, which has learnt %s frames and remembers %s kinds"
        .formatted(budget, frames, model.kinds());
  }
}
