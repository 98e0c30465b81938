package arqlist.input.internal.log;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.input.internal.log.Fields.Row;
import arqlist.internal.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The fields that make a frame, which the user writes as {@code ID+FIRST..LAST:LENGTH}. Every part
 * but FIRST may be left out.
 *
 * @param identifier the field of a CAN identifier
 * @param first the field with the data, or with its first byte
 * @param last present if each field holds one byte; it is {@link #OPEN} if the run has no end
 * @param length the field that states the number of data bytes
 */
record Column(
    Optional<Integer> identifier, int first, Optional<Integer> last, Optional<Integer> length) {
  static final int OPEN = Integer.MAX_VALUE;

  /** The bytes in one field. */
  static Column field(int field) {
    return new Column(Optional.empty(), field, Optional.empty(), Optional.empty());
  }

  /** A byte from each of these fields. */
  static Column run(int first, int last) {
    return new Column(Optional.empty(), first, Optional.of(last), Optional.empty());
  }

  boolean isRun() {
    return last.isPresent();
  }

  /** Whether two columns differ at most in where their run ends. */
  boolean beginsLike(Column other) {
    return first == other.first
        && isRun() == other.isRun()
        && identifier.equals(other.identifier)
        && length.equals(other.length);
  }

  Column withIdentifier(Optional<Integer> field) {
    return new Column(field, first, last, length);
  }

  Column withLength(Optional<Integer> field) {
    return new Column(identifier, first, last, field);
  }

  /** Reads what the user wrote. A name in the header comes first, even if it has a + or a colon. */
  static Column parse(String text, Fields fields) {
    int plus = text.indexOf('+');
    int colon = text.lastIndexOf(':');
    int dots = text.indexOf("..");
    if (fields.find(text).isPresent() || (plus < 0 && colon < 0 && dots < 0)) {
      int field = find(text, fields);
      require(!fields.isTime(field), "Field %s holds time stamps, not frames", fields.label(field));
      return field(field);
    }
    if (plus >= 0) {
      Column data = parse(text.substring(plus + 1), fields);
      require(data.identifier.isEmpty(), "A column has one + at most, after its identifier");
      return data.withIdentifier(Optional.of(find(text.substring(0, plus), fields)));
    }
    if (colon >= 0) {
      Column data = parse(text.substring(0, colon), fields);
      return data.withLength(Optional.of(find(text.substring(colon + 1), fields)));
    }
    int first = find(text.substring(0, dots), fields);
    String end = text.substring(dots + 2);
    // A run may end past the fields of the sample, as later frames may be longer.
    int last = end.isBlank() ? OPEN : fields.find(end).orElseGet(() -> find(end, fields));
    require(first <= last, "The fields '%s' run backwards", Checks.excerpt(text));
    return run(first, last);
  }

  private static int find(String name, Fields fields) {
    return fields
        .find(name)
        .filter(fields.all()::contains)
        .orElseThrow(() -> refusal("There is no column '%s'", Checks.excerpt(name)));
  }

  /**
   * All bytes in a row's data fields, whatever length it states. It is absent if they are no hex.
   */
  Optional<byte[]> bytes(Row row) {
    if (last.isPresent()) {
      return Optional.of(row.run(first, last.get()));
    }
    return row.get(first).isEmpty() ? Optional.of(new byte[0]) : Hex.bytes(row.get(first));
  }

  /** The number of those bytes. */
  int size(Row row) {
    return bytes(row).map(bytes -> bytes.length).orElse(0);
  }

  /** The bytes of a row's data beyond the length that a field states. It is negative if too few. */
  int surplus(Row row, int lengthField) {
    int size = size(row);
    return Hex.length(row.get(lengthField), size).map(stated -> size - stated).orElse(-1);
  }

  /**
   * The texts in the sample that are read as data, without those of one digit, which tell little.
   */
  List<String> texts(Fields fields) {
    List<String> texts = new ArrayList<>();
    for (Row row : fields.rows) {
      int count = isRun() ? size(row) : Math.min(1, size(row));
      for (int i = 0; i < count; i++) {
        texts.add(row.get(first + i));
      }
    }
    texts.removeIf(text -> text.length() == 1);
    return texts;
  }

  /** The column as the user can write it. */
  String text(Fields fields) {
    return identifier.map(field -> text(field, fields) + "+").orElse("")
        + text(first, fields)
        + last.map(field -> field == OPEN ? ".." : ".." + text(field, fields)).orElse("")
        + length.map(field -> ":" + text(field, fields)).orElse("");
  }

  /** A field's number, unless the header has that for a name, as {@code time,0,1,2} does. */
  private static String text(int field, Fields fields) {
    String number = String.valueOf(field + 1);
    return fields.find(number).equals(Optional.of(field)) ? number : fields.name(field);
  }

  /** The column in words. */
  String description(Fields fields) {
    String data = "field " + fields.label(first);
    if (last.isPresent()) {
      String end = last.get() == OPEN ? " on" : " to " + fields.label(last.get());
      data = "the fields from " + fields.label(first) + end;
    }
    return identifier
            .map(f -> "its identifier in 4 bytes from field " + fields.label(f) + ", and then ")
            .orElse("")
        + "the bytes of "
        + data
        + length.map(f -> ", as many as field " + fields.label(f) + " states").orElse("");
  }
}
