package arqlist.input.internal.log;

import static arqlist.internal.Checks.require;

import com.google.common.collect.Lists;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What became of each line of a log: a frame, or a reason to skip it. A {@link LogFormat} fills it.
 *
 * @param format the name of the format that was read
 * @param frames in the order of their lines
 * @param skipped the other lines that are not blank
 * @param interfaces those that the frames came in on, if the log names any
 * @param warnings what the format leaves in doubt
 */
public record LogContents(
    String format,
    List<Frame> frames,
    List<Skipped> skipped,
    Set<String> interfaces,
    List<String> warnings) {
  /** The most bytes in a frame. */
  static final int MAX_FRAME_BYTES = 4096;

  /**
   * The bytes of one line.
   *
   * @param identifierBits 11 or 29 if the first four bytes are a CAN identifier, and otherwise 0
   */
  @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
  public record Frame(int line, byte[] bytes, int identifierBits) {
    /** Whether the first four bytes are a CAN identifier. */
    public boolean hasIdentifier() {
      return identifierBits > 0;
    }

    /** The number of zero bytes that were put before the identifier, and were never sent. */
    public int padding() {
      return identifierBits == 11 ? 2 : 0;
    }
  }

  /** A line that gave no frame. */
  public record Skipped(int line, Reason reason) {}

  /** Why a line gave no frame. */
  public enum Reason {
    COMMENT("comment"),
    HEADER("header"),
    MESSAGE("message of candump"),
    REMOTE("remote frame"),
    ERROR("error frame"),
    CAN_XL("CAN XL frame"),
    EMPTY("empty cell"),
    CUT("cut last line"),
    WRONG_CRC("fails its CRC"),
    UNREADABLE("not a frame");

    private final String words;

    Reason(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  LogContents(String format) {
    this(format, new ArrayList<>(), new ArrayList<>(), new TreeSet<>(), new ArrayList<>());
  }

  /** Adds a frame that begins with its identifier in four bytes, the high one first. */
  void add(LogLine line, int identifier, boolean extended, byte[] data) {
    boolean elevenBits = !extended && identifier >>> 11 == 0;
    ByteBuffer frame =
        ByteBuffer.allocate(Integer.BYTES + data.length).putInt(identifier).put(data);
    add(line, frame.array(), elevenBits ? 11 : 29);
  }

  void add(LogLine line, byte[] frame) {
    add(line, frame, 0);
  }

  private void add(LogLine line, byte[] frame, int identifierBits) {
    require(
        frame.length <= MAX_FRAME_BYTES,
        "Line %s has %s bytes, past the limit of %s for a frame. Put one frame on each line",
        line.number(),
        frame.length,
        MAX_FRAME_BYTES);
    frames.add(new Frame(line.number(), frame, identifierBits));
  }

  void skip(LogLine line, Reason reason) {
    skipped.add(new Skipped(line.number(), reason));
  }

  /** The bytes of each frame. */
  public List<byte[]> bytes() {
    return Lists.transform(frames, Frame::bytes);
  }

  /** The numbers of the lines that were skipped for this reason. */
  List<Integer> lines(Reason reason) {
    return skipped.stream().filter(skip -> skip.reason == reason).map(Skipped::line).toList();
  }
}
