package arqlist.input.internal.log;

import arqlist.code.BitOrder;
import arqlist.input.internal.spec.CrcCatalogue;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A CRC that the frames of a log may still end in. Two such frames of one length differ by a
 * codeword, whatever the CRC's initial value and final XOR. So all leave the same remainder when
 * they are divided by the generator, provided that their bits are taken in the right order.
 *
 * @param generator the whole polynomial, of a degree that fills whole bytes and is at most 64
 * @param order which bit of each byte is sent first
 * @param reversed whether the CRC's bytes are stored against the order in which they are computed
 */
public record TrailingCrc(BigInteger generator, BitOrder order, boolean reversed) {
  private static final int SAMPLE_FRAMES = 200;
  private static final double LEAST_AGREEING = 0.8;
  private static final int BITS_OF_EVIDENCE = 32; // A false match has the chance 2^-32 or less.

  /** So many frames of one length leave this remainder. */
  private record Remainder(int length, long value, int frames) {}

  /** The CRC that the frames end in, if it has one of these generators. The first are preferred. */
  public static Optional<TrailingCrc> find(List<byte[]> frames, List<BigInteger> generators) {
    List<byte[]> sample = sample(frames);
    List<TrailingCrc> candidates = new ArrayList<>();
    for (BigInteger generator : generators) {
      int width = generator.bitLength() - 1;
      if (width % Byte.SIZE == 0 && width <= Long.SIZE) {
        for (BitOrder order : BitOrder.values()) {
          candidates.add(new TrailingCrc(generator, order, false));
          candidates.add(new TrailingCrc(generator, order, true));
        }
      }
    }
    // A short generator may divide a long one, which then is the CRC.
    return candidates.stream()
        .filter(crc -> crc.ends(sample))
        .max(Comparator.comparing(TrailingCrc::bytes));
  }

  /** Equal frames agree under any CRC, so only different ones are evidence. */
  private static List<byte[]> sample(List<byte[]> frames) {
    return frames.stream()
        .map(ByteBuffer::wrap)
        .distinct()
        .limit(SAMPLE_FRAMES)
        .map(ByteBuffer::array)
        .toList();
  }

  /** The bytes that it takes. */
  public int bytes() {
    return (generator.bitLength() - 1) / Byte.SIZE;
  }

  /** The first frame of each length sets the remainder, and each other one is a test of it. */
  private boolean ends(List<byte[]> sample) {
    List<Remainder> commonest = commonestRemainders(sample);
    int tests = sample.size() - commonest.size();
    long agreeing =
        commonest.stream().filter(r -> r.length > bytes()).mapToLong(r -> r.frames - 1).sum();
    return agreeing >= LEAST_AGREEING * tests && agreeing * Byte.SIZE * bytes() >= BITS_OF_EVIDENCE;
  }

  /** The commonest remainder of each length, those of the most frames first. */
  private List<Remainder> commonestRemainders(List<byte[]> frames) {
    Map<Integer, Multiset<Long>> byLength = new TreeMap<>();
    for (byte[] frame : frames) {
      byLength.computeIfAbsent(frame.length, n -> HashMultiset.create()).add(remainder(frame, 0));
    }
    List<Remainder> commonest = new ArrayList<>();
    byLength.forEach(
        (length, seen) -> {
          long value = Collections.max(seen.elementSet(), Comparator.comparing(seen::count));
          commonest.add(new Remainder(length, value, seen.count(value)));
        });
    commonest.sort(Comparator.comparing(Remainder::frames).reversed());
    return commonest;
  }

  /**
   * Tests whether one of these frames has data and passes the CRC. A frame that was cut, or joined
   * to the next, may be the only one of its length, so it must not set that length's remainder.
   */
  public Predicate<byte[]> passesAmong(List<byte[]> frames) {
    Predicate<byte[]> passes = usualCheck(sample(frames)).orElseGet(() -> unusualCheck(frames));
    return frame -> frame.length > bytes() && passes.test(frame);
  }

  /** Most CRCs have an initial value and a final XOR that are all zeros or all ones. */
  private Optional<Predicate<byte[]>> usualCheck(List<byte[]> sample) {
    long allOnes = -1L << (Long.SIZE - Byte.SIZE * bytes());
    List<Predicate<byte[]>> checks = new ArrayList<>();
    for (long initial : List.of(0L, allOnes)) {
      for (long finalXor : List.of(0L, allOnes)) {
        long residue = shifted(finalXor, bytes());
        checks.add(frame -> remainder(frame, initial) == residue);
      }
    }
    ToLongFunction<Predicate<byte[]>> passing = check -> sample.stream().filter(check).count();
    return checks.stream()
        .max(Comparator.comparingLong(passing))
        .filter(check -> passing.applyAsLong(check) >= LEAST_AGREEING * sample.size());
  }

  /**
   * With any other initial value I, or with fixed leading bytes that the CRC leaves out, frames of
   * n bytes leave the remainder R(n) = I x^(8n) + C for a constant C. Frames that agree set R for
   * their length, and two such lengths a and b set it for every other:
   *
   * <pre>
   * (R(n) + R(a)) (x^(8b) + x^(8a)) = (R(b) + R(a)) (x^(8n) + x^(8a)).
   * </pre>
   */
  private Predicate<byte[]> unusualCheck(List<byte[]> frames) {
    List<Remainder> agreed =
        commonestRemainders(frames).stream().filter(r -> r.frames > 1).toList();
    Map<Integer, Remainder> byLength = Maps.uniqueIndex(agreed, Remainder::length);
    return frame -> {
      long own = remainder(frame, 0);
      Remainder known = byLength.get(frame.length);
      if (known != null || agreed.size() < 2) {
        return known != null && own == known.value;
      }
      Remainder a = agreed.get(0);
      Remainder b = agreed.get(1);
      long left = shifted(own ^ a.value, b.length) ^ shifted(own ^ a.value, a.length);
      long right = shifted(b.value ^ a.value, frame.length) ^ shifted(b.value ^ a.value, a.length);
      return left == right;
    };
  }

  /** A remainder times x^(8n), modulo the generator. */
  private long shifted(long remainder, int n) {
    return remainder(new byte[n], remainder);
  }

  /** Long division, bit by bit. The register holds the remainder in its highest bits. */
  private long remainder(byte[] frame, long initial) {
    byte[] sent = frame.clone();
    if (reversed) {
      ArrayUtils.reverse(sent, sent.length - bytes(), sent.length);
    }
    long divisor = generator.longValue() << (Long.SIZE - Byte.SIZE * bytes());
    long register = initial;
    for (byte value : sent) {
      long bits = Byte.toUnsignedLong(value);
      register ^= order == BitOrder.LOW_BIT_FIRST ? Long.reverse(bits) : bits << (Long.SIZE - 8);
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        register = register < 0 ? (register << 1) ^ divisor : register << 1;
      }
    }
    return register;
  }

  /** A spec of the CRC, without a length, that also gives its bit order. */
  public String spec() {
    int width = Byte.SIZE * bytes();
    long constant = generator.clearBit(width).longValue();
    return order == BitOrder.LOW_BIT_FIRST
        ? "CRC(%s,reflected:0x%X)".formatted(width, Long.reverse(constant) >>> (Long.SIZE - width))
        : "CRC(%s,0x%X)".formatted(width, constant);
  }

  @Override
  public String toString() {
    List<String> names = CrcCatalogue.names(generator, order);
    return spec()
        + (names.isEmpty() ? "" : ", as in " + String.join(", ", names))
        + (order == BitOrder.LOW_BIT_FIRST ? ", with the low" : ", with the high")
        + " bit of each byte first";
  }
}
