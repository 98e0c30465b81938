package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** A line of a user's input that knows where it stands, so that a refusal can say. */
record Line(String source, int number, String text) {
  /** A spreadsheet's error value also begins with #, but is a wrong entry. */
  private static final Pattern COMMENT = Pattern.compile("#(?![A-Z/0]+[!?]|N/A)|%|//");

  /** Digits alone, or a list or a sum that does not end like the name of a file. */
  private static final Pattern TYPED =
      Pattern.compile("(?s)\\d[\\d\\s|]*+|(?=.*[\\[{(<,;+\n]).*+(?<!\\.[a-zA-Z]\\w{0,5})");

  private static final Pattern BLANK = Pattern.compile("(?U)\\s*+((```|~~~)([a-zA-Z]\\w*)?\\s*)?");
  private static final Pattern BITS = Pattern.compile("[01]++");
  private static final Pattern ODD_SPACE = Pattern.compile("[\u00A0\u202F\u200B\uFEFF]");

  /** The lines that are neither blank nor a Markdown fence. */
  static List<Line> split(String source, String text) {
    List<Line> lines = new ArrayList<>();
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      number++;
      String plain = ODD_SPACE.matcher(line).replaceAll(" ");
      if (!BLANK.matcher(plain).matches()) {
        lines.add(new Line(source, number, plain));
      }
    }
    require(!lines.isEmpty(), "%s is empty", source);
    return lines;
  }

  /** The lines of a file, or of what was typed in place of its name. */
  static List<Line> read(String fileOrText) {
    return TYPED.matcher(fileOrText).matches() && !new File(fileOrText).exists()
        ? split("The typed text", fileOrText)
        : split(fileOrText, TextFile.read(TextFile.path(fileOrText)));
  }

  /** The lines that hold more than a comment, without it. */
  static List<Line> withoutComments(List<Line> lines) {
    return lines.stream().map(Line::withoutComment).filter(line -> !line.text.isBlank()).toList();
  }

  static List<Line> replace(List<Line> lines, String pattern, String replacement) {
    return lines.stream()
        .map(line -> line.with(line.text.replaceAll(pattern, replacement)))
        .toList();
  }

  Line withoutComment() {
    boolean marked = text.contains("#") || text.contains("%") || text.contains("/"); // For speed.
    return marked ? with(COMMENT.split(text, 2)[0]) : this;
  }

  static boolean isBits(String field) {
    return field.equals("0") || field.equals("1") || BITS.matcher(field).matches();
  }

  Line with(String newText) {
    return new Line(source, number, newText);
  }

  /** The fields between spaces and the usual separators. */
  List<String> fields() {
    List<String> fields = new ArrayList<>();
    for (StringTokenizer all = new StringTokenizer(text, " \t,;|\"'()"); all.hasMoreTokens(); ) {
      fields.add(all.nextToken());
    }
    return fields;
  }

  /** A whole number in a range, both ends included. */
  int whole(String field, String meaning, int least, int most) {
    long value = field.matches("\\d{1,18}(\\.0*)?") ? new BigDecimal(field).longValue() : -1;
    check(
        value >= least && value <= most,
        "%s must be a whole number from %s to %s, not '%s'",
        meaning,
        least,
        most,
        Checks.excerpt(field));
    return (int) value;
  }

  /** Reads 0 or 1, in any numeric form. */
  boolean bit(String field) {
    if (field.matches("[-+]?\\d{1,30}(\\.\\d{0,30})?([eE][-+]?\\d{1,3})?")) {
      BigDecimal value = new BigDecimal(field);
      if (value.signum() == 0 || value.compareTo(BigDecimal.ONE) == 0) {
        return value.signum() == 1;
      }
    }
    throw error("the entry '%s' is neither 0 nor 1", Checks.excerpt(field));
  }

  void check(boolean condition, String message, Object... values) {
    if (!condition) {
      throw error(message, values);
    }
  }

  IllegalArgumentException error(String message, Object... values) {
    return refusal("%s, line %s: %s", source, number, String.format(Locale.ROOT, message, values));
  }
}
