package arqlist.input.internal.log;

import static arqlist.internal.Checks.require;

import arqlist.input.internal.log.Log.Reason;
import arqlist.internal.Checks;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table whose frames stand in one column, in {@link Hex}, perhaps with their identifiers. */
final class FrameColumn implements Form {
  private static final Pattern FRAMES =
      Pattern.compile("(?i)(frame|data|payload|packet|message|bytes|hex)s?([ _]?hex)?");
  private static final Pattern TIME =
      Pattern.compile("(?i).*(time|stamp|date|epoch|tick|clock).*|ts?|[mun]?s(ec\\w*)?");
  private static final Pattern IDENTIFIER =
      Pattern.compile("(?i)(.*[\\W_]|can|msg)?id(entifier)?(\\W.*)?");
  private static final Pattern OTHER =
      Pattern.compile("(?i).*(addr|seq|index|dlc|length).*|crc\\d*");

  private final CsvTable table;
  private final int column;
  private final Optional<Integer> identifiers;

  private FrameColumn(CsvTable table, int column, Optional<Integer> identifiers) {
    this.table = table;
    this.column = column;
    this.identifiers = identifiers;
  }

  /** The column of a name or number, or with "id+data" those of the identifiers and the data. */
  static FrameColumn named(CsvTable table, String choice) {
    Optional<Integer> identifiers = Optional.empty();
    String name = choice;
    if (table.find(choice).isEmpty() && choice.contains("+")) {
      identifiers = Optional.of(index(table, choice.substring(0, choice.indexOf('+'))));
      name = choice.substring(choice.indexOf('+') + 1);
    }
    int column = index(table, name);
    require(
        !isTime(table, column),
        "Column %s holds time stamps, not frames. The columns are %s",
        table.label(column),
        labels(table, all(table)));
    return new FrameColumn(table, column, identifiers);
  }

  /** The only column that may hold frames. Several are refused. */
  static Optional<FrameColumn> only(CsvTable table) {
    List<Integer> likely = all(table).stream().filter(c -> mayHoldFrames(table, c)).toList();
    require(
        likely.size() <= 1,
        "Columns %s all hold hex. Name the one with the frames, by its header or its number",
        labels(table, likely));
    return likely.stream().findFirst().map(c -> new FrameColumn(table, c, Optional.empty()));
  }

  /**
   * Whether most cells are hex, and nothing suggests another meaning. Counts and times pass for hex
   * if their digits are even in number, and single bytes are parts of a frame that fills the row.
   */
  private static boolean mayHoldFrames(CsvTable table, int column) {
    String header = table.header(column);
    List<String> cells = table.cells(column);
    List<String> hex = cells.stream().filter(cell -> Hex.bytes(cell).isPresent()).toList();
    if (hex.size() <= cells.size() / 2 || isTime(table, column)) {
      return false;
    }
    if (FRAMES.matcher(header).matches()) {
      return !Hex.seemDecimal(hex); // A column named "frame" may only number them.
    }
    boolean singleBytes = hex.stream().allMatch(cell -> Hex.bytes(cell).orElseThrow().length == 1);
    boolean count = Hex.haveNoLetter(hex) || Hex.rise(hex);
    boolean namedOtherwise =
        IDENTIFIER.matcher(header).matches() || OTHER.matcher(header).matches();
    return !singleBytes && !count && !namedOtherwise;
  }

  private static boolean isTime(CsvTable table, int column) {
    List<String> cells = table.cells(column);
    return TIME.matcher(table.header(column)).matches()
        || (!cells.isEmpty() && Hex.seemTimes(cells));
  }

  private static int index(CsvTable table, String name) {
    Optional<Integer> column = table.find(name);
    require(
        column.isPresent(),
        "There is no column '%s'. The columns are %s",
        Checks.excerpt(name),
        labels(table, all(table)));
    return column.orElseThrow();
  }

  private static List<Integer> all(CsvTable table) {
    return IntStream.range(0, table.width()).boxed().toList();
  }

  private static String labels(CsvTable table, List<Integer> columns) {
    return columns.stream().limit(20).map(table::label).collect(Collectors.joining(", "));
  }

  @Override
  public int identifierBytes() {
    return identifiers.isPresent() ? Integer.BYTES : 0;
  }

  @Override
  public Log read(List<LogLine> lines) {
    Log log = new Log(description());
    for (LogLine line : lines) {
      List<String> row = table.row(line);
      if (table.isAboveData(line)) {
        log.skip(line, Reason.HEADER);
      } else if (row.size() <= column) {
        log.skip(line, Reason.UNREADABLE);
      } else if (row.get(column).isEmpty() && identifiers.isEmpty()) {
        log.skip(line, Reason.EMPTY);
      } else {
        frame(row).ifPresentOrElse(f -> add(log, line, f), () -> log.skip(line, Reason.UNREADABLE));
      }
    }
    for (int other : all(table)) {
      if (identifiers.isEmpty() && IDENTIFIER.matcher(table.header(other)).matches()) {
        String message =
            "Column %s was left out. If it tells the kinds of frame apart, name the column as \"%s+%s\".";
        log.warnings().add(message.formatted(table.label(other), other + 1, column + 1));
      }
    }
    return log;
  }

  private void add(Log log, LogLine line, byte[] frame) {
    if (identifiers.isEmpty()) {
      log.add(line, frame);
    } else {
      log.add(line, Ints.fromByteArray(frame), false, Arrays.copyOfRange(frame, 4, frame.length));
    }
  }

  private Optional<byte[]> frame(List<String> row) {
    String cell = row.get(column);
    if (identifiers.isEmpty()) {
      return Hex.bytes(cell);
    }
    Optional<byte[]> data = cell.isEmpty() ? Optional.of(new byte[0]) : Hex.bytes(cell);
    Optional<Integer> identifier =
        identifiers.filter(c -> c < row.size()).map(row::get).flatMap(Hex::number);
    return identifier.flatMap(id -> data.map(bytes -> Hex.identified(id, bytes)));
  }

  private String description() {
    List<Integer> others = new ArrayList<>(all(table));
    others.removeIf(c -> c == column || identifiers.equals(Optional.of(c)));
    return "a table, with frames in column "
        + table.label(column)
        + identifiers.map(c -> " after 4 bytes from column " + table.label(c)).orElse("")
        + (others.isEmpty() ? "" : ", and without the columns " + labels(table, others));
  }
}
