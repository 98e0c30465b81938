package arqlist.input.internal.log;

import static arqlist.internal.Checks.require;

import arqlist.input.internal.log.LogContents.Frame;
import arqlist.input.internal.log.LogContents.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** One frame to a line, in {@link Hex}, perhaps with a comment after it: {@code 0a 0b # reply}. */
final class HexLines implements LogFormat {
  static final String DECIMAL =
      "No byte has a digit from A to F. They were read as hex, not as decimal.";

  private static final Pattern COMMENT = Pattern.compile("\\s(#|//).*");
  // Names of fields that are hex by chance: d0,d1,d2 or B1 B2 B3.
  private static final Pattern COLUMN_NAMES =
      Pattern.compile("(?i)\\W*([bd]0\\W+)?[bd]1\\W+[bd]2(\\W+[bd]\\d+)*+\\W*");
  private static final Set<Integer> WIDTHS_OF_DUMPS = Set.of(16, 30); // of od -An, and xxd -p
  private static final String DUMP =
      "Its lines hold %s bytes each, as those of a plain hex dump do. Each was taken for one frame, which would be wrong for a dump.";

  @Override
  public LogContents read(List<LogLine> lines) {
    LogContents log = new LogContents("hex, one frame to a line");
    List<String> texts = new ArrayList<>();
    for (LogLine line : lines) {
      String text = COMMENT.matcher(line.text()).replaceFirst("");
      Optional<byte[]> bytes = Hex.bytes(text);
      if (texts.isEmpty() && isByteNames(text)) {
        log.skip(line, Reason.HEADER);
      } else if (bytes.isPresent()) {
        log.add(line, bytes.get());
        texts.add(text);
      } else {
        log.skip(line, Reason.UNREADABLE);
      }
    }
    if (texts.size() > lines.size() / 2) {
      checkThatTheyAreFrames(texts, log);
    }
    return log;
  }

  static boolean isByteNames(String text) {
    return COLUMN_NAMES.matcher(text).matches();
  }

  private static void checkThatTheyAreFrames(List<String> texts, LogContents log) {
    require(
        !Hex.seemTimes(texts),
        "Its lines look like time stamps, not frames. If they are frames, put 0x before the first");
    if (Hex.seemDecimal(texts)) {
      log.warnings().add(DECIMAL);
    }
    int width = log.frames().get(0).bytes().length;
    List<Frame> butLast = log.frames().subList(0, texts.size() - 1);
    if (WIDTHS_OF_DUMPS.contains(width)
        && butLast.size() > 1
        && butLast.stream().allMatch(frame -> frame.bytes().length == width)) {
      log.warnings().add(DUMP.formatted(width));
    }
  }
}
