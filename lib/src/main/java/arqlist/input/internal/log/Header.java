package arqlist.input.internal.log;

import arqlist.input.internal.log.Fields.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the line that names a log's fields, among the lines above its data. */
final class Header {
  private static final Pattern UNIT =
      Pattern.compile("(?i)\\W*|[\\[(].*[\\])]|[mµun]?s(ec\\w*)?|hex|dec|bytes?|units?");

  private Header() {}

  /**
   * The header is the title with the most known names, and the last of several such.
   *
   * @param width the usual number of fields in a row of data
   */
  static Optional<Row> among(List<Row> titles, int width, boolean csv) {
    Optional<Row> best = Optional.empty();
    for (Row title : titles) {
      List<String> names = title.fields();
      List<String> above = best.map(Row::fields).orElse(List.of());
      if (mayName(names, width, csv) && !isUnits(names, above) && known(names) >= known(above)) {
        best = Optional.of(title);
      }
    }
    return best;
  }

  /**
   * A row with a frame in it, as {@code ,0a0b} whose time is missing, is no header. Between spaces,
   * prose such as {@code base hex timestamps absolute} is none, and nor is {@code Time Stamp Data}
   * above two fields.
   */
  private static boolean mayName(List<String> names, int width, boolean csv) {
    if (names.stream().anyMatch(name -> name.length() > 2 && Hex.isBytes(name))) {
      return false;
    }
    if (csv) {
      // A spreadsheet pads a title to the full width: "Export of Monday,,,".
      boolean full = names.size() >= width && !Fields.most(names, String::isEmpty);
      return full || known(names) > 0;
    }
    boolean namesBytes = names.stream().anyMatch(name -> Role.of(name) == Role.BYTE);
    return names.size() == width
        || (known(names) > names.size() / 2 && (names.size() < width || namesBytes));
  }

  /** A row of units, such as {@code s,hex} under {@code Zeit,Paket}. */
  private static boolean isUnits(List<String> names, List<String> above) {
    return names.size() > 1
        && names.size() <= above.size()
        && Fields.most(names, UNIT.asMatchPredicate());
  }

  /** The number of these names that have a {@link Role}. */
  static long known(List<String> names) {
    return names.stream().filter(name -> Role.of(name) != Role.UNKNOWN).count();
  }
}
