package arqlist.input.internal.log;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.input.internal.log.LogContents.Frame;
import arqlist.input.internal.log.LogContents.Reason;
import arqlist.input.internal.log.LogContents.Skipped;
import arqlist.internal.Checks;
import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads a log in four steps: it sets comments aside, finds the {@link LogFormat} from the first
 * lines, reads every line in that format, and drops a last line that was cut.
 */
public final class LogReader {
  private static final int MAX_LINES = 2_000_000;
  private static final int MAX_LINE_LENGTH = 8 * LogContents.MAX_FRAME_BYTES;
  private static final int SAMPLE_LINES = 1000;
  private static final int SAMPLE_CHARACTERS = 500_000;
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");
  // A header may begin with a field that is named #, as in "#;Zeit;Paket", and a spreadsheet's
  // row with an error, as in "#N/A,0a0b".
  private static final Pattern COMMENT =
      Pattern.compile("\\s*(#(?!(N/A|[A-Z/0]+[!?])?[,;\\t])|//)");
  private static final CharMatcher SPACE = CharMatcher.whitespace().and(CharMatcher.isNot('\t'));
  private static final CharMatcher EMPTY_ROW =
      CharMatcher.whitespace().or(CharMatcher.anyOf(",;\""));
  private static final Pattern TIME_HEADER =
      Pattern.compile("(?i)\\W*(time\\w*|ts?|sec\\w*)\\W*[,;\\t].*");

  private static final String UNNAMED =
      "Line %s is no frame as it stands, and the log does not say which of its fields make one. %s";
  private static final String STRAYS =
      "Line %s, '%s', is no frame, and %s lines in all are not. Every frame must have its fields in the same places, so take out other lines and any flag that only some frames have. %s";
  private static final String LOST =
      "Lines that hold bytes could not be read as frames, and were left out: %s in all. The first is line %s, '%s'.";
  private static final String MERGED =
      "It merges the frames of %s interfaces: %s. A receiver sees only its own, so keep the lines of one unless they carry the same traffic.";

  private final List<LogLine> lines = new ArrayList<>();
  private final List<Skipped> comments = new ArrayList<>();
  private final boolean lastLineIsEnded;

  /** Cuts a text into its lines. */
  public LogReader(String text) {
    require(
        text.lines().count() <= MAX_LINES,
        "It is past the limit of 2 million lines. Take a part: head -n 1000000 LOG.txt > part.txt");
    int number = 0;
    for (String raw : text.lines().toList()) {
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
    lastLineIsEnded =
        text.endsWith("\n")
            || text.endsWith("\r")
            || lines.isEmpty()
            || Iterables.getLast(lines).number() < number;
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

  /** The log, with the frames in the fields that a column names, or in its own format if blank. */
  public LogContents read(String column) {
    require(!lines.isEmpty(), "It has no frames. Give it one frame to a line, in hex");
    Optional<LogFormat> whole = column.isBlank() ? formatOfWholeLines() : Optional.empty();
    LogContents log = whole.isPresent() ? read(whole.get(), () -> "") : readFields(column);
    require(!log.frames().isEmpty(), "It has no frames with data. Log some more of the traffic");
    if (log.interfaces().size() > 1) {
      String names = Checks.excerpt(Joiner.on(", ").join(log.interfaces()));
      log.warnings().add(MERGED.formatted(log.interfaces().size(), names));
    }
    log.skipped().addAll(comments);
    log.skipped().sort(Comparator.comparing(Skipped::line));
    return log;
  }

  /** The first lines, from which the format is found. */
  private List<LogLine> sample() {
    int count = 0;
    int characters = 0;
    while (count < Math.min(lines.size(), SAMPLE_LINES) && characters < SAMPLE_CHARACTERS) {
      characters += lines.get(count++).text().length();
    }
    return lines.subList(0, count);
  }

  private Optional<LogFormat> formatOfWholeLines() {
    List<LogLine> sample = sample();
    if (fits(new Candump().read(sample))) {
      return Optional.of(new Candump());
    }
    // This comes first, since a dump's last line, an offset, would pass for a frame.
    require(!OtherForms.isDump(sample), "%s", OtherForms.DUMP);
    // Under a header such as "t,b0,b1" the first byte of each line would be a time.
    boolean timed = sample.stream().anyMatch(line -> TIME_HEADER.matcher(line.text()).matches());
    return !timed && fits(new HexLines().read(sample))
        ? Optional.of(new HexLines())
        : Optional.empty();
  }

  private LogContents readFields(String typed) {
    Fields fields = Fields.of(sample(), !typed.isBlank() && !typed.contains(".."));
    Likeliest likeliest = new Likeliest(fields);
    Advice advice = new Advice(fields, likeliest);
    Supplier<String> remedy = () -> advice.onWhatToName() + OtherForms.adviceForTrace(sample());
    Column column;
    if (typed.isBlank()) {
      column =
          likeliest
              .certain()
              .filter(certain -> fits(new ColumnFormat(fields, certain).read(sample())))
              .orElseThrow(() -> refusal(UNNAMED, fields.example().line().number(), remedy.get()));
    } else {
      try {
        column = Column.parse(typed, fields);
      } catch (IllegalArgumentException e) {
        throw refusal("%s. %s", e.getMessage(), remedy.get());
      }
    }
    LogContents log = read(new ColumnFormat(fields, column), remedy);
    log.warnings().addAll(advice.warnings(column));
    return log;
  }

  /** Reads every line. A few unreadable ones are skipped, with a warning if they hold bytes. */
  private LogContents read(LogFormat format, Supplier<String> remedy) {
    LogContents log = format.read(lines);
    markCutLine(log);
    Set<Integer> numbers = Set.copyOf(log.lines(Reason.UNREADABLE));
    List<LogLine> unread = lines.stream().filter(line -> numbers.contains(line.number())).toList();
    if (!unread.isEmpty() && !hasFewStrays(log)) {
      LogLine line = unread.get(unread.size() / 2);
      throw refusal(
          STRAYS, line.number(), Checks.excerpt(line.text()), unread.size(), remedy.get());
    }
    List<LogLine> lost = unread.stream().filter(OtherForms::holdsBytes).toList();
    if (!lost.isEmpty()) {
      LogLine first = lost.get(0);
      log.warnings().add(LOST.formatted(lost.size(), first.number(), Checks.excerpt(first.text())));
    }
    return log;
  }

  /** A format fits if it reads at least as many lines as there are titles, and few are stray. */
  private static boolean fits(LogContents log) {
    long titles =
        log.lines(Reason.UNREADABLE).size() - strays(log) + log.lines(Reason.HEADER).size();
    return linesRead(log) >= titles && hasFewStrays(log);
  }

  /** After its first frame, a log may have one line in twenty that is no frame, and a last one. */
  private static boolean hasFewStrays(LogContents log) {
    int read = linesRead(log);
    return read > 0 && strays(log) <= 1 + read / 20;
  }

  private static int linesRead(LogContents log) {
    return log.frames().size() + log.lines(Reason.REMOTE).size() + log.lines(Reason.ERROR).size();
  }

  private static long strays(LogContents log) {
    int first = log.frames().isEmpty() ? 0 : log.frames().get(0).line();
    return log.lines(Reason.UNREADABLE).stream().filter(line -> line > first).count();
  }

  /** A logger that is stopped leaves its last line without an end, and perhaps without bytes. */
  private void markCutLine(LogContents log) {
    int last = Iterables.getLast(lines).number();
    if (log.skipped().remove(new Skipped(last, Reason.UNREADABLE))) {
      log.skipped().add(new Skipped(last, Reason.CUT));
    } else if (!lastLineIsEnded
        && !log.frames().isEmpty()
        && Iterables.getLast(log.frames()).line() == last
        && lastIsTooShort(log.frames())) {
      log.frames().remove(log.frames().size() - 1);
      log.skipped().add(new Skipped(last, Reason.CUT));
    }
  }

  /** Whether the frames with its identifier keep to a few lengths, and it falls short of one. */
  private static boolean lastIsTooShort(List<Frame> frames) {
    byte[] last = Iterables.getLast(frames).bytes();
    int identifier = Iterables.getLast(frames).hasIdentifier() ? Integer.BYTES : 0;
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
