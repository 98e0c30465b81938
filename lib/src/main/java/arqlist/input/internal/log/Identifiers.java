package arqlist.input.internal.log;

import arqlist.input.internal.table.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells which fields of a log may hold the identifiers of its frames. */
final class Identifiers {
  private static final Set<Role> OTHER_ROLES = Set.of(Role.TIME, Role.LENGTH, Role.INTERFACE);

  private final Fields fields;

  Identifiers(Fields fields) {
    this.fields = fields;
  }

  /**
   * The field that most likely identifies this data: one that a CSV's header calls an identifier,
   * or else the one with the most digits and the most different values.
   */
  Optional<Integer> beside(Column data) {
    return fields.all().stream()
        .filter(field -> isNamed(field) || (standsBeside(data, field) && mayIdentify(field)))
        .filter(field -> field != data.first() && !isLength(field, data))
        .max(
            Comparator.comparing(this::isNamed)
                .thenComparing(this::isWide)
                .thenComparing(field -> Set.copyOf(fields.values(field)).size()));
  }

  /**
   * After the data only evident hex counts, as in {@code 0a0b0c,7E8} but not {@code 0a0b0c,250}.
   */
  private boolean standsBeside(Column data, int field) {
    return field < data.first()
        || (!data.isRun()
            && fields.role(field) == Role.UNKNOWN
            && isWide(field)
            && !Hex.haveNoLetter(numbers(field)));
  }

  private boolean isNamed(int field) {
    return fields.isCsv()
        && (fields.role(field) == Role.CAN_ID || fields.role(field) == Role.OTHER_ID);
  }

  /** The 12 in {@code 0.5,12,0a0b...} is no identifier if it counts the bytes. */
  private boolean isLength(int field, Column data) {
    return data.length().equals(Optional.of(field))
        || Fields.most(fields.rows, row -> data.surplus(row, field) == 0);
  }

  /**
   * Whether a field holds numbers in hex that are no times or counts, as 1000, 1020, 1040 would be.
   * A single digit throughout, with no name, is taken for a channel or a flag.
   */
  boolean mayIdentify(int field) {
    List<String> values = numbers(field);
    if (values.size() <= fields.rows.size() / 2) {
      return false;
    }
    boolean unique = Names.areDistinct(values);
    if (isNamed(field)) {
      return !(Hex.rise(values) && unique && Hex.haveNoLetter(values));
    }
    return !(Hex.rise(values) && (unique || Hex.haveNoLetter(values)))
        && !(fields.isCsv() && OTHER_ROLES.contains(fields.role(field)))
        && values.stream().anyMatch(value -> value.length() > 1);
  }

  /** Whether some value has three digits or more, and so is not a single byte. */
  boolean isWide(int field) {
    return numbers(field).stream().anyMatch(value -> Hex.digits(value).length() >= 3);
  }

  private List<String> numbers(int field) {
    return fields.values(field).stream().filter(v -> Hex.identifier(v).isPresent()).toList();
  }
}
