package arqlist.input.internal.log;

import static arqlist.internal.Checks.require;

import arqlist.input.internal.log.Log.Frame;
import arqlist.input.internal.log.Log.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** One frame to a line, in {@link Hex}, perhaps with a comment after it. */
final class HexLines implements Form {
  private static final Pattern COMMENT = Pattern.compile("\\s(#|//).*");
  // Names of columns that are hex by chance: d0,d1,d2 or B1 B2 B3.
  private static final Pattern COLUMN_NAMES =
      Pattern.compile("(?i)\\W*([bd]0\\W+)?[bd]1\\W+[bd]2(\\W+[bd]\\d+)*+\\W*");
  private static final Set<Integer> WIDTHS_OF_DUMPS = Set.of(16, 30); // of od -An, and xxd -p
  private static final String DUMP =
      "Its lines hold %s bytes each, as those of a plain hex dump do. Each was taken for one frame, which would be wrong for a dump.";

  @Override
  public Log read(List<LogLine> lines) {
    Log log = new Log("hex, one frame to a line");
    List<String> texts = new ArrayList<>();
    for (LogLine line : lines) {
      String text = COMMENT.matcher(line.text()).replaceFirst("");
      Optional<byte[]> bytes = Hex.bytes(text);
      if (texts.isEmpty() && COLUMN_NAMES.matcher(text).matches()) {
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

  private static void checkThatTheyAreFrames(List<String> texts, Log log) {
    require(
        !Hex.seemTimes(texts),
        "Its lines look like time stamps, not frames. If they are frames, put 0x before the first");
    if (Hex.seemDecimal(texts)) {
      log.warnings().add("No byte has a digit from A to F. They were read as hex, not as decimal.");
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
