package arqlist.input.internal.log;

import arqlist.input.internal.log.Fields.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Proposes the {@link Column} of a log, from its header and from the values of its fields. */
final class Likeliest {
  private static final int CAN_BYTES = 8;

  /** A run of bytes, or a field with their number, is sought only among so many fields. */
  private static final int LEADING_FIELDS = 32;

  /** The fields that may each hold the whole data of a frame. */
  final List<Integer> hexFields;

  private final Fields fields;
  private final Identifiers identifiers;

  Likeliest(Fields fields) {
    this.fields = fields;
    identifiers = new Identifiers(fields);
    hexFields = fields.all().stream().filter(this::mayHoldFrames).toList();
  }

  /** The column that may be read without asking, if the log leaves no doubt about its data. */
  Optional<Column> certain() {
    Optional<Column> named = byHeader();
    if (!fields.isCsv()) {
      // Between spaces the values must bear the header out. Under "Time Stamp ID Len Data", each
      // name would otherwise be taken for that of the next field.
      return named.filter(column -> byValues().filter(column::beginsLike).isPresent());
    }
    if (named.isEmpty() && hexFields.size() == 1) {
      Column only = Column.field(hexFields.get(0));
      return byValues().filter(column -> column.first() == only.first()).map(column -> only);
    }
    return named;
  }

  /** The column to suggest to the user. */
  Optional<Column> suggestion() {
    return fields.isCsv() ? byHeader().map(this::identified).or(this::byValues) : byValues();
  }

  /**
   * The column that a header such as {@code time,id,dlc,data} names. An identifier is joined to one
   * field of data only where the frames are like CAN's. Under {@code id,packet}, or before long
   * data, it may be the key of a database.
   */
  private Optional<Column> byHeader() {
    Optional<Integer> identifier =
        fields.withRole(Role.CAN_ID).stream().filter(identifiers::mayIdentify).findFirst();
    Optional<Column> named =
        namedBytes().or(this::overflowingData).or(() -> namedField(identifier.isPresent()));
    if (named.isEmpty()) {
      return named;
    }
    Column data = named.get();
    Optional<Integer> length =
        fields.withRole(Role.LENGTH).stream()
            .filter(field -> Fields.most(fields.rows, row -> data.surplus(row, field) >= 0))
            .max(Comparator.comparing(field -> count(row -> data.surplus(row, field) == 0)));
    if (data.isRun() && length.isEmpty() && !fields.withRole(Role.LENGTH).isEmpty()) {
      return Optional.empty(); // The bytes may be padded, and the length does not say how far.
    }
    boolean likeCan =
        identifier.isPresent()
            && fields.role(data.first()) != Role.FRAME
            && (length.isPresent() || count(row -> data.size(row) > CAN_BYTES) == 0);
    return data.isRun() || likeCan
        ? Optional.of(data.withIdentifier(identifier).withLength(length))
        : named;
  }

  /**
   * The fields under {@code D1,D2,D3}, in that order, unless one holds more than a byte, as 255
   * does.
   */
  private Optional<Column> namedBytes() {
    List<Integer> named = fields.withRole(Role.BYTE);
    if (named.size() < 2) {
      return Optional.empty();
    }
    int first = named.get(0);
    int last = named.get(named.size() - 1);
    boolean single =
        named.stream()
            .flatMap(field -> fields.values(field).stream())
            .noneMatch(value -> value.matches("\\p{XDigit}{3,}"));
    boolean inOrder =
        last - first + 1 == named.size() && Hex.rise(named.stream().map(fields::name).toList());
    return single && inOrder ? Optional.of(Column.run(first, last)) : Optional.empty();
  }

  /** Bytes that go on past the last name, as {@code 0.5,123,0A,0B} under {@code time,id,data}. */
  private Optional<Column> overflowingData() {
    return fields.all().stream()
        .filter(field -> namesData(field) && fields.name(field + 1).isEmpty())
        .map(field -> Column.run(field, Column.OPEN))
        .filter(run -> count(row -> run.size(row) > 1) > 0)
        .findFirst();
  }

  /** The field named like {@code data}, unless another could be meant: {@code payload,reply}. */
  private Optional<Column> namedField(boolean hasIdentifier) {
    List<Integer> named = hexFields.stream().filter(this::namesData).toList();
    boolean alone = named.size() == 1 && (hexFields.size() == 1 || hasIdentifier);
    return alone ? Optional.of(Column.field(named.get(0))) : Optional.empty();
  }

  private boolean namesData(int field) {
    return fields.role(field) == Role.DATA || fields.role(field) == Role.FRAME;
  }

  /**
   * Whether most values are hex, and nothing suggests another meaning. A count such as 127250 has
   * no letter, one such as 0x00a0 rises, and single bytes are the parts of a run.
   */
  private boolean mayHoldFrames(int field) {
    List<String> values = fields.values(field);
    List<String> hex = values.stream().filter(Hex::isBytes).toList();
    if (hex.size() <= values.size() / 2 || fields.isTime(field)) {
      return false;
    }
    if (namesData(field)) {
      return !Hex.seemDecimal(hex); // A field named "frame" may only number the frames.
    }
    return (fields.role(field) == Role.UNKNOWN || fields.role(field) == Role.BYTE)
        && !Hex.haveNoLetter(hex)
        && !Hex.rise(hex)
        && hex.stream().anyMatch(value -> Hex.singleByte(value) < 0);
  }

  /** Data whose length a field states, or else a run of bytes, or else the longest field of hex. */
  private Optional<Column> byValues() {
    return countedData()
        .or(() -> longestRun().filter(this::outweighsHexFields))
        .or(this::longestField)
        .map(this::identified);
  }

  private Column identified(Column data) {
    return data.withIdentifier(data.identifier().or(() -> identifiers.beside(data)));
  }

  /**
   * The longest data that has an identifier, and its length in one of the two fields before it:
   * {@code 0123 2 0A 0B} or {@code 0123 DLC: 2 Data: 0A 0B}. Some identifier must have three
   * digits, since in Modbus's {@code 11 03 02 0A 0B} the address and the count belong to the frame.
   */
  private Optional<Column> countedData() {
    List<Column> found = new ArrayList<>();
    for (int first = 2; first < Math.min(fields.all().size(), LEADING_FIELDS); first++) {
      for (Column data : List.of(Column.field(first), Column.run(first, Column.OPEN))) {
        for (int length : List.of(first - 2, first - 1)) {
          if (statesLength(length, data) && seemsHex(data.texts(fields))) {
            found.add(identified(data.withLength(Optional.of(length))));
          }
        }
      }
    }
    return found.stream()
        .filter(column -> column.identifier().filter(identifiers::isWide).isPresent())
        .max(Comparator.comparing(this::totalSize));
  }

  /** Short frames may be padded to 8 bytes, as in {@code 0123 2 0A 0B 00 00 00 00 00 00}. */
  private boolean statesLength(int field, Column data) {
    Predicate<Row> exact = row -> data.surplus(row, field) == 0;
    Predicate<Row> padded = row -> data.surplus(row, field) > 0 && data.size(row) == CAN_BYTES;
    return count(exact.and(row -> data.size(row) > 1)) > 0
        && Fields.most(fields.rows, exact.or(padded));
  }

  private Optional<Column> longestRun() {
    return fields.all().stream()
        .limit(LEADING_FIELDS)
        .map(first -> Column.run(first, Column.OPEN))
        .filter(run -> Fields.most(fields.rows, row -> run.size(row) > 0))
        .filter(run -> totalSize(run) > fields.rows.size() && !beginsTooEarly(run))
        .filter(run -> seemsHex(run.texts(fields)))
        .max(Comparator.comparing(this::totalSize));
  }

  /** Flags such as {@code 0,0,1} are no bytes, and nor is {@code 166 52 47}. */
  private static boolean seemsHex(List<String> texts) {
    return !texts.isEmpty() && !Hex.seemDecimal(texts);
  }

  /** Where bytes keep their leading zeros, the 1 in {@code 10:00:01 1 0A 3B} is not one of them. */
  private boolean beginsTooEarly(Column run) {
    boolean oneDigit = Fields.most(fields.values(run.first()), value -> value.length() == 1);
    return fields.isTime(run.first()) || (oneDigit && hasLeadingZeros(run));
  }

  private boolean hasLeadingZeros(Column run) {
    return run.texts(fields).stream().anyMatch(text -> text.length() == 2 && text.startsWith("0"));
  }

  /**
   * Whether a run is likelier to be the data than a field of hex is. It must look like hex, as in
   * {@code 0000021A,FE,36}, and not like the counts in {@code 0a0b0c,1,25} or the date in {@code
   * 03,01,0a0b0c}. Under a header such as {@code reply,src,dst}, it must follow an identifier.
   */
  private boolean outweighsHexFields(Column run) {
    if (hexFields.isEmpty()) {
      return true;
    }
    boolean letters = !Hex.haveNoLetter(run.texts(fields));
    int field = hexFields.get(0);
    if (run.first() > field && identifiers.mayIdentify(field)) {
      return letters || hasLeadingZeros(run);
    }
    return letters && !fields.hasHeader();
  }

  /** The field with the most bytes. It may rise, as a frame with a counter does. */
  private Optional<Column> longestField() {
    return fields.all().stream()
        .filter(field -> hexFields.contains(field) || mayHoldRisingFrames(field))
        .map(Column::field)
        .max(
            Comparator.comparing((Column column) -> hexFields.contains(column.first()))
                .thenComparing(this::totalSize));
  }

  private boolean mayHoldRisingFrames(int field) {
    List<String> values = fields.values(field);
    boolean unnamedHex = fields.role(field) == Role.UNKNOWN && !Hex.haveNoLetter(values);
    return (namesData(field) || unnamedHex) && Fields.most(values, Hex::isBytes);
  }

  private int totalSize(Column data) {
    return fields.rows.stream().mapToInt(data::size).sum();
  }

  private long count(Predicate<Row> test) {
    return fields.rows.stream().filter(test).count();
  }
}
