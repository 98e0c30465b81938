package arqlist.input.internal.log;

import arqlist.code.BitOrder;
import arqlist.input.internal.spec.CrcCatalogue;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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

  /** The CRC that the frames end in, if it has one of these generators. The first are preferred. */
  public static Optional<TrailingCrc> find(List<byte[]> frames, List<BigInteger> generators) {
    // Equal frames agree under any CRC, so only different ones are evidence.
    List<byte[]> sample =
        frames.stream()
            .map(ByteBuffer::wrap)
            .distinct()
            .limit(SAMPLE_FRAMES)
            .map(ByteBuffer::array)
            .toList();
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

  /** The bytes that it takes. */
  public int bytes() {
    return (generator.bitLength() - 1) / Byte.SIZE;
  }

  /** The first frame of each length sets the remainder, and each other one is a test of it. */
  private boolean ends(List<byte[]> sample) {
    long lengths = sample.stream().map(frame -> frame.length).distinct().count();
    long tests = sample.size() - lengths;
    long agreeing = sample.stream().filter(passesAmong(sample)).count() - lengths;
    return agreeing >= LEAST_AGREEING * tests && agreeing * Byte.SIZE * bytes() >= BITS_OF_EVIDENCE;
  }

  /** Tests whether one of the frames has data, and the commonest remainder of its length. */
  public Predicate<byte[]> passesAmong(List<byte[]> frames) {
    Map<Integer, Multiset<Long>> remainders = new HashMap<>();
    for (byte[] frame : frames) {
      remainders.computeIfAbsent(frame.length, n -> HashMultiset.create()).add(remainder(frame));
    }
    Map<Integer, Long> commonest = new HashMap<>();
    remainders.forEach(
        (length, seen) ->
            commonest.put(
                length, Collections.max(seen.elementSet(), Comparator.comparing(seen::count))));
    return frame ->
        frame.length > bytes()
            && Long.valueOf(remainder(frame)).equals(commonest.get(frame.length));
  }

  /** Long division, bit by bit. The register holds the remainder in its highest bits. */
  private long remainder(byte[] frame) {
    byte[] sent = frame.clone();
    if (reversed) {
      ArrayUtils.reverse(sent, sent.length - bytes(), sent.length);
    }
    long divisor = generator.longValue() << (Long.SIZE - Byte.SIZE * bytes());
    long register = 0;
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
