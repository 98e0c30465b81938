package arqlist.input.internal.log;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.input.internal.log.Log.Frame;
import arqlist.input.internal.log.Log.Reason;
import arqlist.input.internal.log.Log.Skipped;
import arqlist.internal.Checks;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a log in four steps: it sets comments aside, finds the {@link Form} from the first lines,
 * reads every line by that form, and drops a last line that was cut.
 */
public final class LogReader {
  private static final int MAX_LINES = 2_000_000;
  private static final int MAX_LINE_LENGTH = 8 * Log.MAX_FRAME_BYTES;
  private static final int SAMPLE_LINES = 1000;
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");
  // A header may begin with a column that is named #.
  private static final Pattern COMMENT = Pattern.compile("\\s*(#(?![,;\\t])|//)");
  private static final CharMatcher SPACE = CharMatcher.whitespace().and(CharMatcher.isNot('\t'));
  private static final CharMatcher EMPTY_ROW =
      CharMatcher.whitespace().or(CharMatcher.anyOf(",;\""));
  private static final Pattern TIME_HEADER =
      Pattern.compile("(?i)\\W*(time\\w*|ts?|sec\\w*)\\W*[,;\\t].*");

  private final List<LogLine> lines = new ArrayList<>();
  private final List<Skipped> comments = new ArrayList<>();
  private final boolean lastLineIsEnded;

  /** Cuts a text with line feeds into its lines. */
  public LogReader(String text) {
    require(
        CharMatcher.is('\n').countIn(text) <= MAX_LINES,
        "It is past the limit of 2 million lines. Take a part: head -n 1000000 LOG.txt > part.txt");
    int number = 0;
    for (String raw : Splitter.on('\n').split(text)) {
      number++;
      require(
          raw.length() <= MAX_LINE_LENGTH,
          "Line %s is past the limit of %s characters. Put one frame on each line",
          number,
          MAX_LINE_LENGTH);
      String line = SPACE.trimFrom(COLOUR.matcher(raw).replaceAll(""));
      if (COMMENT.matcher(line).lookingAt()) {
        comments.add(new Skipped(number, Reason.COMMENT));
      } else if (!EMPTY_ROW.matchesAllOf(line)) {
        lines.add(new LogLine(number, line));
      }
    }
    lastLineIsEnded = lines.isEmpty() || Iterables.getLast(lines).number() < number;
  }

  /** Whether the lines are frames, in a form that is read or in any other. */
  public boolean looksLikeLog() {
    List<LogLine> sample = sample();
    return OtherForms.mostlyHoldBytes(sample)
        || OtherForms.isDump(sample)
        || fits(new Candump().read(sample))
        || (!Hex.haveNoLetter(sample.stream().map(LogLine::text).toList())
            && fits(new HexLines().read(sample)));
  }

  /** The log, with the frames of the named column, or with no name of whatever form it has. */
  public Log read(String column) {
    require(!lines.isEmpty(), "It has no frames. Give it one frame to a line, in hex");
    Form form =
        column.isBlank()
            ? form().orElseThrow(() -> refusalAt(sample().get(sample().size() / 2)))
            : FrameColumn.named(new CsvTable(sample()), column);
    Log log = form.read(lines);
    markCutLine(log, form);
    List<Integer> unreadable = log.lines(Reason.UNREADABLE);
    if (!unreadable.isEmpty() && !fits(log)) {
      int number = unreadable.get(unreadable.size() / 2);
      throw refusalAt(Iterables.find(lines, line -> line.number() == number));
    }
    require(!log.frames().isEmpty(), "It has no frames with data. Log some more of the traffic");
    log.skipped().addAll(comments);
    log.skipped().sort(Comparator.comparing(Skipped::line));
    return log;
  }

  private List<LogLine> sample() {
    return lines.subList(0, Math.min(lines.size(), SAMPLE_LINES));
  }

  private Optional<Form> form() {
    List<LogLine> sample = sample();
    if (fits(new Candump().read(sample))) {
      return Optional.of(new Candump());
    }
    if (OtherForms.isDump(sample)) {
      return Optional.empty(); // Its last line, an offset, would pass for a frame.
    }
    // Under such a header the first byte of each line would be a time.
    boolean timed = sample.stream().anyMatch(line -> TIME_HEADER.matcher(line.text()).matches());
    if (!timed && fits(new HexLines().read(sample))) {
      return Optional.of(new HexLines());
    }
    Optional<Form> column = FrameColumn.only(new CsvTable(sample)).map(Form.class::cast);
    return column.filter(form -> fits(form.read(sample)));
  }

  /**
   * A form fits if it reads at least as many lines as stand above the first frame, such as titles
   * or a prompt. Of the others it may leave unread a last line, and one in twenty.
   */
  private static boolean fits(Log log) {
    int read =
        log.frames().size() + log.lines(Reason.REMOTE).size() + log.lines(Reason.ERROR).size();
    int first = log.frames().isEmpty() ? 0 : log.frames().get(0).line();
    List<Integer> unreadable = log.lines(Reason.UNREADABLE);
    long strays = unreadable.stream().filter(line -> line > first).count();
    long titles = unreadable.size() - strays + log.lines(Reason.HEADER).size();
    return read >= Math.max(1, titles) && strays <= 1 + read / 20;
  }

  private IllegalArgumentException refusalAt(LogLine line) {
    return refusal(
        "Line %s, '%s', is no frame, and nor are many others. %s",
        line.number(), Checks.excerpt(line.text()), OtherForms.advice(sample()));
  }

  /** A logger that is stopped leaves its last line without an end, and perhaps without bytes. */
  private void markCutLine(Log log, Form form) {
    int last = Iterables.getLast(lines).number();
    if (log.skipped().remove(new Skipped(last, Reason.UNREADABLE))) {
      log.skipped().add(new Skipped(last, Reason.CUT));
    } else if (!lastLineIsEnded
        && !log.frames().isEmpty()
        && Iterables.getLast(log.frames()).line() == last
        && lastIsTooShort(log.frames(), form.identifierBytes())) {
      log.frames().remove(log.frames().size() - 1);
      log.skipped().add(new Skipped(last, Reason.CUT));
    }
  }

  /** Whether the frames with its identifier keep to a few lengths, and it falls short of one. */
  private static boolean lastIsTooShort(List<Frame> frames, int identifier) {
    byte[] last = Iterables.getLast(frames).bytes();
    Multiset<Integer> lengths = HashMultiset.create();
    for (Frame frame : frames.subList(0, frames.size() - 1)) {
      if (Arrays.equals(frame.bytes(), 0, identifier, last, 0, identifier)) {
        lengths.add(frame.bytes().length);
      }
    }
    return lengths.size() >= 2 * lengths.elementSet().size()
        && !lengths.contains(last.length)
        && lengths.elementSet().stream().anyMatch(length -> length > last.length);
  }
}
