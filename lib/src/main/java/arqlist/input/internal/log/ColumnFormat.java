package arqlist.input.internal.log;

import arqlist.input.internal.log.Fields.Row;
import arqlist.input.internal.log.LogContents.Reason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads each line's frame from the fields that a {@link Column} names. */
final class ColumnFormat implements LogFormat {
  // The words of traces, as in "1.5 Rx 0123 4 RTR", "1.5 1 123 Rx r" and "1.5 1 ErrorFrame".
  private static final Set<String> REMOTE_WORDS = Set.of("RTR", "RR", "r", "remote");
  private static final Set<String> ERROR_WORDS = Set.of("ErrorFrame", "Error", "Warng", "ER");
  // As in "ID: 00000123 X Rx" and "Extended ID: 0x00000123".
  private static final Set<String> EXTENDED_WORDS = Set.of("X", "x", "Extended");
  private static final Pattern INTERFACE = Pattern.compile("[a-z]*can\\d+");

  private final Fields fields;
  private final Column column;
  private final List<Integer> remoteFlags;
  private final List<Integer> extendedFlags;
  private final boolean widthShowsExtended;
  private final Optional<Integer> interfaceField;

  ColumnFormat(Fields fields, Column column) {
    this.fields = fields;
    this.column = column;
    remoteFlags = fields.withRole(Role.REMOTE);
    extendedFlags = fields.withRole(Role.EXTENDED);
    // Beside 0123, the identifier 00000123 has 29 bits. But SavvyCAN gives all of them 8 digits.
    widthShowsExtended =
        column.identifier().map(fields::values).orElse(List.of()).stream()
            .anyMatch(id -> Hex.identifier(id).isPresent() && Hex.digits(id).length() < 8);
    interfaceField = findInterfaceField();
  }

  /**
   * The field that a CSV's header calls a bus or a channel. Without such a header, it is one digit
   * before the identifier that is no length and no row's number, as the 2 in {@code 1.5 2 123 Rx d
   * 1 0A}.
   */
  private Optional<Integer> findInterfaceField() {
    for (int field : fields.all()) {
      List<String> values = fields.values(field);
      boolean channel =
          field < column.identifier().orElse(0)
              && (!fields.isCsv() || !fields.hasHeader())
              && !column.length().equals(Optional.of(field))
              && Fields.most(values, value -> value.matches("\\d"))
              && !Hex.rise(values);
      if ((fields.isCsv() && fields.role(field) == Role.INTERFACE) || channel) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  @Override
  public LogContents read(List<LogLine> lines) {
    LogContents log =
        new LogContents(
            "fields, with the column \"%s\": a frame is %s"
                .formatted(column.text(fields), column.description(fields)));
    int firstDataLine = fields.rows.get(0).line().number();
    for (LogLine line : fields.rowsOf(lines)) {
      Row row = fields.row(line);
      Optional<Reason> skipped = fields.isHeader(row) ? Optional.of(Reason.HEADER) : add(row, log);
      skipped.ifPresent(why -> log.skip(line, line.number() < firstDataLine ? Reason.HEADER : why));
    }
    return log;
  }

  /** Adds a row's frame to the log, or returns the reason why it has none. */
  private Optional<Reason> add(Row row, LogContents log) {
    Optional<byte[]> data = data(row);
    if (column.identifier().isEmpty()) {
      if (data.isEmpty() || data.get().length == 0) {
        return Optional.of(hasEmptyCell(row) ? Reason.EMPTY : Reason.UNREADABLE);
      }
      log.add(row.line(), data.get());
    } else {
      String text = row.get(column.identifier().get());
      Optional<Integer> identifier = Hex.identifier(text);
      // Words after the data, such as a note or the bytes as characters, do not count.
      List<String> before = row.fields().subList(0, Math.min(column.first(), row.fields().size()));
      List<String> words = column.size(row) == 0 ? row.fields() : before;
      if (words.stream().anyMatch(ERROR_WORDS::contains)) {
        return Optional.of(Reason.ERROR);
      } else if (identifier.isPresent() && isRemote(row, words, data.isPresent())) {
        return Optional.of(Reason.REMOTE);
      } else if (identifier.isEmpty() || data.isEmpty()) {
        return Optional.of(Reason.UNREADABLE);
      }
      boolean extended =
          isSet(extendedFlags, row)
              || before.stream().anyMatch(EXTENDED_WORDS::contains)
              || text.endsWith("x")
              || (widthShowsExtended && Hex.digits(text).length() == 8);
      log.add(row.line(), identifier.get(), extended, data.get());
    }
    interfaceOf(row).ifPresent(log.interfaces()::add);
    return Optional.empty();
  }

  /** A remote frame is marked as one, or states a length and has no data: {@code 0.5,123,8,}. */
  private boolean isRemote(Row row, List<String> words, boolean hasItsData) {
    return isSet(remoteFlags, row)
        || words.stream().anyMatch(REMOTE_WORDS::contains)
        || (!hasItsData && hasEmptyCell(row));
  }

  private boolean hasEmptyCell(Row row) {
    return column.first() < row.fields().size() && row.get(column.first()).isEmpty();
  }

  private static boolean isSet(List<Integer> flags, Row row) {
    return flags.stream().map(row::get).anyMatch(f -> f.equals("1") || f.equalsIgnoreCase("true"));
  }

  /** The data of a row, which may have no bytes. It is absent if the row cannot be read. */
  private Optional<byte[]> data(Row row) {
    if (!fields.isCsv() && !fields.isAlignedBefore(column.first(), row)) {
      return Optional.empty();
    }
    if (column.length().isPresent()) {
      int size = column.size(row);
      return Hex.length(row.get(column.length().get()), size)
          .filter(stated -> stated <= size)
          .map(stated -> Arrays.copyOf(column.bytes(row).orElse(new byte[0]), stated));
    }
    // A CSV's row that ends before its one field of data was cut, as a frame without data has the
    // field and leaves it empty.
    boolean cut = fields.isCsv() && !column.isRun() && column.first() >= row.fields().size();
    return cut ? Optional.empty() : column.bytes(row);
  }

  /** A name such as can0 anywhere in the row, or else the value of the interface's field. */
  private Optional<String> interfaceOf(Row row) {
    return row.fields().stream()
        .filter(field -> field.contains("can") && INTERFACE.matcher(field).matches())
        .findFirst()
        .or(() -> interfaceField.map(row::get));
  }
}
