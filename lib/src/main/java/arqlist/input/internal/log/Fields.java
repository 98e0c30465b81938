package arqlist.input.internal.log;

import arqlist.input.internal.text.Line;
import arqlist.internal.Checks;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The fields of a log's lines, as its first lines show them: their delimiter, their header, and a
 * sample of their values. Fields count from 0 here, and from 1 for the user.
 */
final class Fields {
  private static final int MOST_SHOWN = 24;
  private static final Pattern DIGIT_FIRST = Pattern.compile("\\W*\\d");

  /** One line, cut into its fields. */
  record Row(LogLine line, List<String> fields) {
    /** A field, which is empty if the line ends before it. */
    String get(int field) {
      return field < fields.size() ? fields.get(field) : "";
    }

    /** The bytes of the fields from {@code first} to {@code last}, up to one that holds none. */
    byte[] run(int first, int last) {
      int end = Math.min(last, fields.size() - 1) + 1;
      return Hex.singleBytes(fields.subList(Math.min(first, end), end));
    }
  }

  final Delimiter delimiter;

  /** The sample's rows, without its titles and its header. */
  final List<Row> rows;

  private final int usualWidth;
  // For each field, whether it usually holds a number, and whether it usually holds a word.
  private final List<Boolean> holdsNumbers = new ArrayList<>();
  private final List<Boolean> holdsWords = new ArrayList<>();
  private final int firstNumberField;
  private final List<String> names;
  private final List<Role> roles;
  private final int headerLine;

  private Fields(List<LogLine> sample, Delimiter delimiter) {
    this.delimiter = delimiter;
    List<Row> later = typical(sample, delimiter).stream().map(this::row).toList();
    usualWidth =
        later.stream().mapToInt(row -> row.fields.size()).sorted().toArray()[later.size() / 2];
    for (int field = 0; field < usualWidth; field++) {
      List<String> values = values(later, field);
      boolean words = most(values, Fields::isWord);
      holdsWords.add(words);
      holdsNumbers.add(!words && values.stream().anyMatch(Fields::isNumber));
    }
    firstNumberField = Math.max(0, holdsNumbers.indexOf(true));

    List<Row> all = rowsOf(sample).stream().map(this::row).toList();
    Optional<Row> header = Header.among(titles(all), usualWidth, isCsv());
    names = header.map(Row::fields).orElse(List.of());
    roles = names.stream().map(Role::of).toList();
    headerLine = header.map(row -> row.line.number()).orElse(0);
    List<Row> data = all.stream().filter(row -> isData(row) && !isHeader(row)).toList();
    rows = data.isEmpty() ? all : data;
  }

  /**
   * Finds the delimiter. Of those that most lines have, it is the one that leaves the longest
   * frames whole, so {@code 0,5;0a,0b} is cut at its semicolon. Spaces are taken instead if they
   * show far more bytes, as in {@code 12,345 7E8 2 0A 0B}, unless the CSV has a header and hex in
   * its fields.
   *
   * @param wholeLines whether a line that is hex throughout, as {@code 0a 0b}, is a single field
   */
  static Fields of(List<LogLine> sample, boolean wholeLines) {
    List<Fields> candidates = new ArrayList<>();
    for (Delimiter delimiter : List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA)) {
      List<LogLine> typical = typical(sample, delimiter);
      if (!most(typical, line -> delimiter.split(line.text()).size() < 2)) {
        candidates.add(new Fields(sample, delimiter));
      }
    }
    if (candidates.isEmpty()
        && wholeLines
        && most(typical(sample, Delimiter.COMMA), line -> Hex.isBytes(line.text()))) {
      return new Fields(sample, Delimiter.COMMA);
    }
    Optional<Fields> csv = candidates.stream().max(Comparator.comparing(Fields::evidentBytes));
    int inCsv = csv.map(Fields::evidentBytes).orElse(0);
    if (inCsv > 0 && csv.orElseThrow().hasHeader()) {
      return csv.orElseThrow();
    }
    Fields spaced = new Fields(sample, Delimiter.SPACES);
    return spaced.evidentBytes() > 2 * inCsv ? spaced : csv.orElse(spaced);
  }

  /** Titles stand at the top, so the second half of a sample's rows shows what is usual. */
  private static List<LogLine> typical(List<LogLine> sample, Delimiter delimiter) {
    List<LogLine> rows = delimiter.rows(sample, 2);
    return rows.subList(rows.size() / 2, rows.size());
  }

  /** The sum over the rows of the longest frame that has a letter, and so is no date or count. */
  private int evidentBytes() {
    int sum = 0;
    for (Row row : rows) {
      int longest = 0;
      int run = 0;
      for (String field : row.fields) {
        run = Hex.singleByte(field) >= 0 ? run + 1 : 0;
        if (Line.hasLetter(field)) {
          longest = Ints.max(longest, run, Hex.bytes(field).map(bytes -> bytes.length).orElse(0));
        }
      }
      sum += longest;
    }
    return sum;
  }

  private static boolean isNumber(String value) {
    return DIGIT_FIRST.matcher(value).lookingAt();
  }

  /** {@code Rx} is a word and {@code 0.5} a number, while {@code FD} could be either. */
  private static boolean isWord(String value) {
    return Line.hasLetter(value)
        && !isNumber(value)
        && !Hex.isBytes(value)
        && Hex.identifier(value).isEmpty();
  }

  /** A title or a header has a word, or nothing, where the other rows have their first number. */
  private boolean isData(Row row) {
    String first = row.get(firstNumberField);
    return !first.isEmpty() && !isWord(first) && !HexLines.isByteNames(row.line.text());
  }

  /**
   * The rows above the data that are no data. The data begins with its first full row, unless that
   * is a setting above the header, as {@code Bitrate,9600} above {@code dir,data}.
   */
  private List<Row> titles(List<Row> all) {
    for (int i = 0; i < all.size(); i++) {
      boolean full = isData(all.get(i)) && all.get(i).fields.size() >= usualWidth;
      boolean setting =
          i + 1 < all.size() && !isData(all.get(i + 1)) && Header.known(all.get(i + 1).fields) > 0;
      if (full && !setting) {
        return all.subList(0, i).stream().filter(row -> !isData(row)).toList();
      }
    }
    return List.of();
  }

  boolean isCsv() {
    return delimiter != Delimiter.SPACES;
  }

  boolean hasHeader() {
    return !names.isEmpty();
  }

  /**
   * Whether a row is the header or stands above it. A log joined from several repeats the header.
   */
  boolean isHeader(Row row) {
    return row.line.number() <= headerLine || row.fields.equals(names);
  }

  /**
   * Whether the fields before this one have words and numbers in their usual places. Between
   * spaces, a flag that only some lines have moves the later fields: {@code 0 2102 X 8 60 00} has
   * its length where {@code 0 14B 2 60 00} has its first byte.
   */
  boolean isAlignedBefore(int field, Row row) {
    for (int before = 0; before < Math.min(field, usualWidth); before++) {
      String value = row.get(before);
      if (holdsNumbers.get(before) ? isWord(value) : holdsWords.get(before) && isNumber(value)) {
        return false;
      }
    }
    return row.fields.size() >= field;
  }

  /** The lines, with any that a quoted line break has split joined again. */
  List<LogLine> rowsOf(List<LogLine> lines) {
    return delimiter.rows(lines, usualWidth);
  }

  Row row(LogLine line) {
    return new Row(line, delimiter.split(line.text()));
  }

  /** The numbers of all fields. */
  List<Integer> all() {
    int width = rows.stream().mapToInt(row -> row.fields.size()).max().orElse(0);
    return IntStream.range(0, Math.max(width, names.size())).boxed().toList();
  }

  /** A field's name in the header, or empty. */
  String name(int field) {
    return field < names.size() ? names.get(field) : "";
  }

  Role role(int field) {
    return field < roles.size() ? roles.get(field) : Role.UNKNOWN;
  }

  List<Integer> withRole(Role role) {
    return IntStream.range(0, roles.size()).filter(f -> roles.get(f) == role).boxed().toList();
  }

  /** The field with this name, whatever its case, or else with this number from 1. */
  Optional<Integer> find(String nameOrNumber) {
    String wanted = nameOrNumber.strip();
    int named = Iterables.indexOf(names, wanted::equalsIgnoreCase);
    if (named >= 0 && !wanted.isEmpty()) {
      return Optional.of(named);
    }
    return Optional.ofNullable(Ints.tryParse(wanted)).filter(n -> n > 0).map(n -> n - 1);
  }

  /** The sample's values of a field, without the empty ones. */
  List<String> values(int field) {
    return values(rows, field);
  }

  private static List<String> values(List<Row> rows, int field) {
    return rows.stream().map(row -> row.get(field)).filter(value -> !value.isEmpty()).toList();
  }

  /** Whether a field holds times, by its name or because its values are like 1700000000. */
  boolean isTime(int field) {
    List<String> values = values(field);
    return role(field) == Role.TIME || (!values.isEmpty() && Hex.seemTimes(values));
  }

  /** A field as a message names it: its number from 1, and its name if that is sure. */
  String label(int field) {
    boolean named = !name(field).isEmpty() && (isCsv() || names.size() == usualWidth);
    return (field + 1) + (named ? " ('" + Checks.excerpt(name(field)) + "')" : "");
  }

  /** A row with the usual number of fields, for a message to show. */
  Row example() {
    return Iterables.find(rows, row -> row.fields.size() >= usualWidth, rows.get(0));
  }

  /** A sentence that shows a row with its fields numbered. */
  String numbered(Row row) {
    String shown =
        IntStream.range(0, Math.min(row.fields.size(), MOST_SHOWN))
            .mapToObj(field -> label(field) + " = '" + Checks.excerpt(row.get(field)) + "'")
            .collect(Collectors.joining(", "));
    String more = row.fields.size() > MOST_SHOWN ? ", and more" : "";
    return "The fields of line %s are %s%s.".formatted(row.line.number(), shown, more);
  }

  /** Whether more than half of the items pass a test. */
  static <T> boolean most(List<T> items, Predicate<T> test) {
    return items.stream().filter(test).count() > items.size() / 2;
  }
}
