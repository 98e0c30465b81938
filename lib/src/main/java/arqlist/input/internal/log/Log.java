package arqlist.input.internal.log;

import static arqlist.internal.Checks.require;

import java.util.ArrayList;
import java.util.List;

/**
 * What became of each line of a log: a frame, or a reason to skip it. A {@link Form} fills it.
 *
 * @param form the name of the form that was read
 * @param frames in the order of their lines
 * @param skipped the other lines that are not blank
 * @param warnings what the form leaves in doubt
 */
public record Log(String form, List<Frame> frames, List<Skipped> skipped, List<String> warnings) {
  /** The most bytes in a frame. */
  public static final int MAX_FRAME_BYTES = 4096;

  /** The bytes of one line, of which the first {@code padding} are zeros that were never sent. */
  @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
  public record Frame(int line, byte[] bytes, int padding) {}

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

  /** An empty log. */
  public Log(String form) {
    this(form, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  void add(LogLine line, int identifier, boolean extended, byte[] data) {
    boolean elevenBits = !extended && identifier >>> 11 == 0;
    add(line, Hex.identified(identifier, data), elevenBits ? 2 : 0);
  }

  void add(LogLine line, byte[] frame) {
    add(line, frame, 0);
  }

  private void add(LogLine line, byte[] frame, int padding) {
    require(
        frame.length <= MAX_FRAME_BYTES,
        "Line %s has %s bytes, past the limit of %s for a frame. Put one frame on each line",
        line.number(),
        frame.length,
        MAX_FRAME_BYTES);
    frames.add(new Frame(line.number(), frame, padding));
  }

  void skip(LogLine line, Reason reason) {
    skipped.add(new Skipped(line.number(), reason));
  }

  /** The numbers of the lines that were skipped for this reason. */
  public List<Integer> lines(Reason reason) {
    return skipped.stream().filter(skip -> skip.reason == reason).map(Skipped::line).toList();
  }
}
