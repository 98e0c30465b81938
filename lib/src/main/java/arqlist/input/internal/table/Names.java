package arqlist.input.internal.table;

import arqlist.input.internal.text.Notation;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a series of names tells, be they the names of columns or the labels of rows. */
public final class Names {
  private static final Pattern SHORT =
      Pattern.compile("(\\d{1,7} )++|([a-zA-Z]([a-zA-Z_]*+\\d{1,7})? )++");

  /** Ever more lenient ways to recognise the label sun in a name: sun, Sun, to_sun. */
  private static final List<UnaryOperator<String>> KEYS =
      List.of(
          name -> name,
          name -> name.toLowerCase(Locale.ROOT),
          name ->
              Notation.DIRECTION.pattern().matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""));

  private Names() {}

  /** Whether the names cannot be a sentence: all are numbers, or all are like x, c3 and V12. */
  public static boolean areShort(List<String> names) {
    return SHORT.matcher(String.join(" ", names) + " ").matches();
  }

  /** Whether no value comes twice. */
  public static boolean areDistinct(List<?> values) {
    return Set.copyOf(values).size() == values.size();
  }

  /** Whether the labels are 0, 1, 2 and so on, or 1, 2, 3. */
  public static boolean countRows(List<String> labels) {
    boolean figures = labels.stream().allMatch(label -> label.matches("\\d{1,7}"));
    return figures && List.of(0, 1).contains(firstNumber(labels));
  }

  /** The number in the first short name if they count up from there, as c0 c1 c2 do, or else -1. */
  public static int firstNumber(List<String> shortNames) {
    int first = shortNames.isEmpty() ? -1 : numberIn(shortNames.get(0));
    boolean countUp =
        IntStream.range(0, shortNames.size())
            .allMatch(i -> numberIn(shortNames.get(i)) == first + i);
    return countUp ? first : -1;
  }

  /** The 3 of c3, or 0 if a short name has no number. */
  public static int numberIn(String shortName) {
    return Integer.parseInt(shortName.replaceFirst("\\D*", "0"));
  }

  /** Where each label stands among the names, if they differ and all are there. */
  static Optional<List<Integer>> positions(List<String> labels, List<String> names) {
    for (UnaryOperator<String> key : KEYS) {
      List<String> keys = names.stream().map(key).toList();
      List<Integer> positions = labels.stream().map(key).map(keys::indexOf).toList();
      if (!positions.contains(-1) && areDistinct(positions)) {
        return Optional.of(positions);
      }
    }
    return Optional.empty();
  }
}
