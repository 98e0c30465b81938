package arqlist.input.internal.log;

import arqlist.input.internal.log.Fields.Row;
import arqlist.internal.Checks;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What to tell the user about a log's fields: which column to give, and what one leaves out. */
final class Advice {
  private static final String HOW =
      "Give it as the parameter column in chapter 14, or as the second argument of FrameFile.read.";
  private static final String NONE =
      "No field seems to hold bytes in hex. If some do, name them as the column: 4 for the bytes in field 4, 5.. for a byte from each field from 5 on, or 2+5..:4 with an identifier in field 2 and the length in field 4. ";

  // A label, perhaps a count, and a byte: "Data:0A", or Modbus Poll's "Tx:000012-01".
  private static final Pattern LABELLED_BYTE =
      Pattern.compile("(?i)(?!id|dl|len)[a-z]+[:=](\\d+-)?(0x)?\\p{XDigit}{2}");

  private final Fields fields;
  private final Identifiers identifiers;
  private final Likeliest likeliest;

  Advice(Fields fields, Likeliest likeliest) {
    this.fields = fields;
    identifiers = new Identifiers(fields);
    this.likeliest = likeliest;
  }

  /** Shows a line with its fields numbered, and the likeliest column. */
  String onWhatToName() {
    String several = "";
    if (likeliest.hexFields.size() > 1) {
      String labels =
          likeliest.hexFields.stream()
              .limit(20)
              .map(fields::label)
              .collect(Collectors.joining(", "));
      several = "Fields " + labels + " all hold hex. Name the one with the frames. ";
    }
    return several
        + likeliest
            .suggestion()
            .map(this::suggest)
            .orElse(fields.numbered(fields.example()) + " " + NONE + HOW);
  }

  private String suggest(Column column) {
    ColumnFormat format = new ColumnFormat(fields, column);
    Row row = fields.example();
    String result =
        format.read(List.of(row.line())).frames().stream()
            .map(frame -> HexFormat.ofDelimiter(" ").withUpperCase().formatHex(frame.bytes()))
            .map(hex -> ", which reads that line as " + Checks.excerpt(hex))
            .collect(Collectors.joining());
    return "%s The likeliest column is \"%s\"%s. %s"
        .formatted(fields.numbered(row), column.text(fields), result, HOW);
  }

  /** The reasons to think that a column does not give the frames as they were sent. */
  List<String> warnings(Column column) {
    List<String> warnings = new ArrayList<>();
    bytesLeftOut(column).ifPresent(warnings::add);
    if (column.identifier().isEmpty()) {
      identifierLeftOut(column).or(() -> identifiersAlone(column)).ifPresent(warnings::add);
    } else {
      paddingRead(column).or(() -> byteAfterIdentifier(column)).ifPresent(warnings::add);
      decimalIdentifiers(column.identifier().get()).ifPresent(warnings::add);
    }
    if (Hex.seemDecimal(column.texts(fields))) {
      warnings.add(HexLines.DECIMAL);
    }
    return warnings;
  }

  /** The column 2 takes one byte of {@code rx 01 03}, and 2.. misses that of {@code Tx:01 03}. */
  private Optional<String> bytesLeftOut(Column column) {
    Column run = Column.run(column.first(), Column.OPEN);
    if (!column.isRun() && Fields.most(fields.rows, row -> run.size(row) > 1)) {
      Column whole = run.withIdentifier(column.identifier()).withLength(column.length());
      return warning("The bytes after field %s were left out.", column.first(), suggest(whole));
    }
    int before = column.first() - 1;
    if (column.isRun()
        && before >= 0
        && Fields.most(fields.values(before), LABELLED_BYTE.asMatchPredicate())) {
      return warning(
          "Field %s may end in the frame's first byte, and was left out. If so, put a space before that byte.",
          before, fields.numbered(fields.example()));
    }
    return Optional.empty();
  }

  /** The column 3 leaves the 7E8 of {@code 0.5,7E8,0a0b} out. */
  private Optional<String> identifierLeftOut(Column column) {
    Optional<Integer> identifier = identifiers.beside(column);
    return identifier.flatMap(
        field ->
            warning(
                "Field %s may be an identifier, and was left out.",
                field, suggest(column.withIdentifier(identifier))));
  }

  /** In {@code 0.5,0000021A,254,54} the only hex is the identifier, as the data is decimal. */
  private Optional<String> identifiersAlone(Column column) {
    int field = column.first();
    List<String> values = fields.values(field);
    boolean alone =
        !column.isRun()
            && fields.role(field) == Role.UNKNOWN
            && identifiers.mayIdentify(field)
            && identifiers.isWide(field)
            && Set.copyOf(values).size() <= values.size() / 2
            && !fields.values(field + 1).isEmpty();
    if (!alone) {
      return Optional.empty();
    }
    return warning(
        "Field %s may hold only the identifiers, and the fields after it were left out.",
        field, fields.numbered(fields.example()));
  }

  /** The column ID+D1..D3 reads three bytes of {@code 7E8,1,0A,00,00}, whose length is 1. */
  private Optional<String> paddingRead(Column column) {
    Optional<Integer> length =
        likeliest
            .suggestion()
            .filter(other -> other.first() == column.first() && column.length().isEmpty())
            .flatMap(Column::length)
            .filter(field -> fields.rows.stream().anyMatch(row -> column.surplus(row, field) > 0));
    return length.flatMap(
        field ->
            warning(
                "More bytes were read than field %s states.",
                field, suggest(column.withLength(length))));
  }

  /** Under {@code time,id,function,d0,d1}, the 03 of {@code 0.5,1F,03,0A,0B} has no known name. */
  private Optional<String> byteAfterIdentifier(Column column) {
    int field = column.first() - 1;
    boolean leftOut =
        fields.isCsv()
            && fields.hasHeader()
            && field > column.identifier().orElseThrow()
            && fields.role(field) == Role.UNKNOWN
            && column.length().isEmpty()
            && Fields.most(
                fields.values(field), value -> value.length() == 2 && Hex.isBytes(value));
    return leftOut
        ? warning(
            "Field %s holds a byte, and was left out.", field, fields.numbered(fields.example()))
        : Optional.empty();
  }

  /** Wireshark writes the identifier 0x123 as 291, without a letter or a leading zero. */
  private Optional<String> decimalIdentifiers(int field) {
    List<String> values = fields.values(field);
    if (!Hex.haveNoLetter(values) || values.stream().anyMatch(value -> value.matches("0\\d+"))) {
      return Optional.empty();
    }
    return warning(
        "No identifier in field %s has a digit from A to F.",
        field, "They were read as hex, not as decimal.");
  }

  private Optional<String> warning(String onField, int field, String rest) {
    return Optional.of(onField.formatted(fields.label(field)) + " " + rest);
  }
}
