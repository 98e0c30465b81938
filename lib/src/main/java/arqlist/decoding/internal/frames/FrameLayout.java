package arqlist.decoding.internal.frames;

import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Lazy;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.List;

/**
 * Where the bits of a codeword lie in a frame: first a payload of whole bytes, each in some bit
 * order, and then the check bits. It also knows the paper's list as payloads. A CRC's initial value
 * and final XOR play no part, since two frames differ by a codeword whatever they are.
 */
public final class FrameLayout {
  private static final int MAX_ENTRIES = 1_000_000;
  private static final String TOO_LONG =
      "The list of %s is past the limit of a million entries, or of the search for them. Use shorter frames";

  private final LinearCode code;
  private final BitOrder order;
  private final List<Word> lightest;

  /** Refuses a code that is not whole bytes and then checks, or whose list is too long. */
  public FrameLayout(LinearCode code, BitOrder order) {
    int k = code.dimension();
    String name = code.name();
    require(k % 8 == 0, "%s has %s data bits; give whole bytes, as in CRC-8(6 bytes)", name, k);
    // The generator is in echelon form, so its last row begins at k - 1 only if the data is first.
    boolean dataFirst = k > 0 && code.generator().get(k - 1).ones()[0] == k - 1;
    require(dataFirst, "The first %s bits of %s cannot be any data; move its checks last", k, name);
    this.code = code;
    this.order = order;
    try {
      lightest = code.wordsOfWeight(code.minimumDistance());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(TOO_LONG.formatted(name), e);
    }
    require(lightest.size() < MAX_ENTRIES, TOO_LONG, name);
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
        arrived[bit / Byte.SIZE] ^= (byte) (1 << (inPayload(bit) % Byte.SIZE));
      }
    }
    return arrived;
  }

  /** A data bit's number in the payload, 8 j + b for the bit of value 2^b in byte j. */
  private int inPayload(int bit) {
    return order == BitOrder.LOW_BIT_FIRST ? bit : bit ^ 0b111;
  }

  /** For each codeword of weight d, the numbers of the bits that it flips in a payload. */
  public List<int[]> errors() {
    return Lazy.list(lightest.size(), i -> flipsInPayload(lightest.get(i)));
  }

  private int[] flipsInPayload(Word error) {
    return Arrays.stream(error.ones())
        .filter(bit -> bit < code.dimension())
        .map(this::inPayload)
        .toArray();
  }

  /** The paper's list: the payload itself, and then the payload after each of the errors. */
  public List<byte[]> list(byte[] payload) {
    byte[] own = damaged(payload);
    return Lazy.list(
        lightest.size() + 1, i -> i == 0 ? own.clone() : damaged(own, lightest.get(i - 1).ones()));
  }
}
