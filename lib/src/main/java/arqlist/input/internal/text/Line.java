package arqlist.input.internal.text;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Limits;
import com.google.common.base.CharMatcher;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A line of a user's input that knows where it stands, so that a refusal can say. */
public record Line(String source, int number, String text) {
  public static final String TOO_LONG = "this row is past the limit of n = 2^20 entries";
  static final String TYPED_SOURCE = "The typed text";

  private static final int MAX_LINES = 3_000_000;
  private static final int MAX_SKIPPED = 20_000;
  private static final Pattern PROSE = Pattern.compile("(?i)\\p{L}{3}");
  private static final Pattern MISSING = Pattern.compile("(?i)\\b(nan|null|none|inf)\\b");
  private static final int POINTER_CONTEXT = 40;
  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eEdD][-+]?\\d{1,3})?");

  /** Digits alone, or a list or sum such as {@code 110;011} that has no file extension. */
  private static final Pattern TYPED =
      Pattern.compile("(?s)\\d[\\d\\s|]*+|(?=.*[\\[{(<,;+\n]).*+(?<!\\.[a-zA-Z]\\w{0,5})");

  private static final Pattern BLANK = Pattern.compile("(?U)\\s*+((```|~~~)([a-zA-Z]\\w*)?\\s*)?");
  private static final CharMatcher PLAIN_ROW = CharMatcher.anyOf("01 ,;\t").precomputed();
  public static final CharMatcher BIT = CharMatcher.inRange('0', '1');

  /** The whole of a file, or of what was typed in place of its name, as line 0. */
  public static Line read(String fileOrText) {
    if (TYPED.matcher(fileOrText).matches() && !new File(fileOrText).exists()) {
      return new Line(TYPED_SOURCE, 0, fileOrText);
    }
    require(!fileOrText.isBlank(), "The name of the file is missing");
    return new Line(fileOrText, 0, Encodings.read(Path.of(fileOrText)));
  }

  /** The lines in this text that are neither blank nor a Markdown fence, one at a time. */
  public Stream<Line> lines() {
    require(!BLANK.matcher(text).matches(), "%s is empty", source);
    AtomicInteger count = new AtomicInteger();
    return text.lines()
        .map(line -> new Line(source, count.incrementAndGet(), line))
        .filter(line -> !BLANK.matcher(line.text).matches());
  }

  /** The lines that hold more than a comment, without it. */
  public Stream<Line> uncommentedLines() {
    return lines().map(Line::withoutComment).filter(line -> !line.text.isBlank());
  }

  /** Collects the lines of a format that must be held in memory, within its limits. */
  public static List<Line> list(Stream<Line> lines) {
    List<Line> list = lines.limit(MAX_LINES + 1).toList();
    require(!list.isEmpty(), "The text holds no numbers");
    list.get(list.size() - 1).check(list.size() <= MAX_LINES, "the limit is %s lines", MAX_LINES);
    // The longest row has 2^20 entries, and none needs six separators.
    CharMatcher separator = CharMatcher.anyOf(" \t,;+").precomputed();
    list.forEach(line -> line.check(separator.countIn(line.text) < 6 << 20, TOO_LONG));
    return list;
  }

  /** The line up to the start of a comment. */
  public Line withoutComment() {
    boolean marked = text.contains("#") || text.contains("%") || text.contains("/"); // For speed.
    return marked ? with(Notation.LINE_COMMENT.pattern().split(text, 2)[0]) : this;
  }

  /** Whether the line is nothing but bits and separators, as most lines of a large file are. */
  public boolean isPlainRow() {
    return PLAIN_ROW.matchesAllOf(text);
  }

  /**
   * Whether the line has a word of three letters, as {@code Our code} has and a formula has not.
   */
  public boolean isProse() {
    return PROSE.matcher(MISSING.matcher(text).replaceAll("")).find();
  }

  /** Whether the line begins like a caption, such as {@code Table 2: our code}. */
  public boolean isCaption() {
    return Notation.CAPTION.begins(text);
  }

  /** Refuses a text in which this is the last of too many titles and comments. */
  public void checkSkipped(int count) {
    check(count <= MAX_SKIPPED, "at most %s titles and comments are read", MAX_SKIPPED);
  }

  /** Whether a text has a letter of any alphabet. */
  public static boolean hasLetter(String text) {
    return text.chars().anyMatch(Character::isLetter);
  }

  /** Whether a field consists of 0s and 1s. */
  public static boolean isBits(String field) {
    return !field.isEmpty() && BIT.matchesAllOf(field);
  }

  /** Other text at the same place in the input. */
  public Line with(String newText) {
    return new Line(source, number, newText);
  }

  /** The fields between spaces and the usual separators. */
  public List<String> fields() {
    List<String> fields = new ArrayList<>();
    for (StringTokenizer all = new StringTokenizer(text, " \t,;|\"'()"); all.hasMoreTokens(); ) {
      check(fields.size() <= Limits.MAX_LENGTH + 1, TOO_LONG);
      fields.add(all.nextToken());
    }
    return fields;
  }

  /** A whole number in a range, both ends included. */
  public int whole(String field, String meaning, int least, int most) {
    long value = field.matches("\\d{1,18}(\\.0*)?") ? new BigDecimal(field).longValue() : -1;
    String message = "%s must be a whole number from %s to %s, not '%s'";
    check(value >= least && value <= most, message, meaning, least, most, Checks.excerpt(field));
    return (int) value;
  }

  /** The bit that a number such as 1.0e+00 stands for, if it is 0 or 1. */
  public static Optional<Integer> asBit(String field) {
    if (NUMERIC.matcher(field).matches()) {
      BigDecimal value = new BigDecimal(field.replace('d', 'e').replace('D', 'e')); // Fortran's
      if (value.signum() == 0 || value.compareTo(BigDecimal.ONE) == 0) {
        return Optional.of(value.signum());
      }
    }
    return Optional.empty();
  }

  /** The refusal of an entry that is neither 0 nor 1. */
  public IllegalArgumentException noBit(String field) {
    return error(
        "the entry '%s' is neither 0 nor 1. Write out the bits alone, with no masks or tables of shifts. A column of row numbers needs a header",
        Checks.excerpt(field));
  }

  /** Refuses the input at this line, unless the condition holds. */
  public void check(boolean condition, String message, Object... values) {
    if (!condition) {
      throw error(message, values);
    }
  }

  /** A refusal of what stands at a position. It ends with the line, and a mark below that place. */
  IllegalArgumentException errorAt(int position, String culprit, String complaint) {
    int from = Math.max(0, position - POINTER_CONTEXT);
    String shown = StringUtils.mid(text, from, 2 * POINTER_CONTEXT).replace('\t', ' ');
    String pointer = shown + "\n" + " ".repeat(position - from) + "^";
    return error("'%s' at column %s %s%s", culprit, position + 1, complaint, "\n" + pointer);
  }

  /** A refusal that names the source and the line. */
  public IllegalArgumentException error(String message, Object... values) {
    return refusal("%s, line %s: %s", source, number, String.format(Locale.ROOT, message, values));
  }
}
