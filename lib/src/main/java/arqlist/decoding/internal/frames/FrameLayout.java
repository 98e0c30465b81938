package arqlist.decoding.internal.frames;

import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Lazy;
import arqlist.internal.Ranges;
import com.google.common.math.BigIntegerMath;
import java.util.Arrays;
import java.util.List;

/**
 * Where the bits of a codeword lie in a frame: first a payload of whole bytes, each in some bit
 * order, and then the check bits. It also knows the paper's list as payloads. A CRC's initial value
 * and final XOR play no part, since two frames differ by a codeword whatever they are.
 */
public final class FrameLayout {
  private static final int MAX_ENTRIES = 1_000_000;

  /** With up to so many check bits, a code's weight distribution takes milliseconds. */
  private static final int FEW_CHECK_BITS = 16;

  private final LinearCode code;
  private final BitOrder order;

  /** Refuses a code that is not whole bytes and then checks. The list is found on first use. */
  public FrameLayout(LinearCode code, BitOrder order) {
    int k = code.dimension();
    String name = code.name();
    require(k % 8 == 0, "%s has %s data bits; give whole bytes, as in CRC-8(6 bytes)", name, k);
    // The generator is in echelon form, so its last row begins at k - 1 only if the data is first.
    boolean dataFirst = k > 0 && code.generator().get(k - 1).ones()[0] == k - 1;
    require(dataFirst, "The first %s bits of %s cannot be any data; move its checks last", k, name);
    this.code = code;
    this.order = order;
  }

  /** Whether the code has at most 16 check bits. */
  public static boolean hasFewChecks(LinearCode code) {
    return code.redundancy() <= FEW_CHECK_BITS;
  }

  /** A_d, the number of minimum-weight codewords. With few check bits, they are not listed. */
  public static double countErrors(LinearCode code) {
    int d = code.minimumDistance();
    return hasFewChecks(code)
        ? code.weights().count(d).doubleValue()
        : code.wordsOfWeight(d).size();
  }

  /** The syndrome of a single one at each position, for a code of up to 64 check bits. */
  public static long[] syndromes(LinearCode code) {
    long[] columns = new long[code.length()];
    List<Word> checks = code.dual().generator();
    for (int row = 0; row < checks.size(); row++) {
      for (int position : checks.get(row).ones()) {
        columns[position] |= 1L << row;
      }
    }
    return columns;
  }

  /** Whether the minimum-weight codewords can be listed, and number at most so many. */
  public boolean hasErrorsUpTo(int most) {
    try {
      // About one in 2^(n-k) of the patterns of weight d is a codeword. That spares a long search.
      double patterns =
          BigIntegerMath.binomial(code.length(), code.minimumDistance()).doubleValue();
      boolean isHopeless =
          !hasFewChecks(code) && Math.scalb(patterns, -code.redundancy()) > 2.0 * most;
      return !isHopeless && countErrors(code) <= most;
    } catch (IllegalArgumentException pastTheSearchLimit) {
      return false;
    }
  }

  private List<Word> lightest() {
    require(
        hasErrorsUpTo(MAX_ENTRIES - 1),
        "The list of a payload of %s bytes under %s is past the limit of a million entries, or of the search for them. Use shorter frames",
        size(),
        code.name());
    return code.wordsOfWeight(code.minimumDistance());
  }

  /** The code of the frames. */
  public LinearCode code() {
    return code;
  }

  /** The bytes of a payload. */
  public int size() {
    return code.dimension() / Byte.SIZE;
  }

  /** Refuses a payload of another size. */
  public void checkSize(byte[] payload) {
    require(payload.length == size(), "A payload has %s bytes, not %s", size(), payload.length);
  }

  /** The payload as it arrives when the bits of its frame at these places on the wire flip. */
  public byte[] damaged(byte[] payload, int... bits) {
    checkSize(payload);
    byte[] arrived = payload.clone();
    for (int bit : bits) {
      Ranges.within("A bit's place", bit, 0, code.length() - 1);
      if (bit < code.dimension()) {
        arrived[bit / Byte.SIZE] ^= (byte) (1 << (number(bit) % Byte.SIZE));
      }
    }
    return arrived;
  }

  /**
   * The number of the bit at a place on the wire: 8 j + b for the bit of value 2^b in byte j of the
   * payload. A check bit keeps its place.
   */
  int number(int place) {
    return order == BitOrder.LOW_BIT_FIRST || place >= code.dimension() ? place : place ^ 0b111;
  }

  /** For each codeword of weight d, the numbers of the bits that it flips in a payload. */
  public List<int[]> errors() {
    List<Word> lightest = lightest();
    return Lazy.list(lightest.size(), i -> flipsInPayload(lightest.get(i)));
  }

  private int[] flipsInPayload(Word error) {
    return Arrays.stream(error.ones())
        .filter(bit -> bit < code.dimension())
        .map(this::number)
        .toArray();
  }

  /** The paper's list: the payload itself, and then the payload after each of the errors. */
  public List<byte[]> list(byte[] payload) {
    byte[] own = damaged(payload);
    List<Word> lightest = lightest();
    return Lazy.list(
        lightest.size() + 1, i -> i == 0 ? own.clone() : damaged(own, lightest.get(i - 1).ones()));
  }
}
