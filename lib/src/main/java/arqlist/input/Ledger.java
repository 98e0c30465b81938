package arqlist.input;

import arqlist.code.Word;
import arqlist.internal.Checks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Collects a {@link Reading} while a text is read. A reader enters the lines that it uses, and
 * every other line with a letter or a digit counts as skipped. So none can be dropped in silence.
 */
final class Ledger {
  private final Line text;
  private final BitSet used = new BitSet();
  private final List<String> skippedColumns = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Ledger(Line text) {
    this.text = text;
  }

  void use(Line line) {
    used.set(line.number());
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** The shape is a phrase such as "a model of 3 states". */
  Reading reading(String shape, List<Word> matrix) {
    int first = used.nextSetBit(0);
    int last = used.length() - 1;
    String lines = first == last ? "line " + first : "lines " + first + " to " + last;
    String source = text.source().replaceFirst(".*[/\\\\]", "").replace("The typed", "the typed");
    Stream<String> skippedLines =
        text.lines()
            .filter(line -> !used.get(line.number()))
            .filter(line -> line.text().chars().anyMatch(Character::isLetterOrDigit))
            .map(line -> "line " + line.number() + ": " + Checks.excerpt(line.text().strip()));
    List<String> skipped = Stream.concat(skippedLines, skippedColumns.stream()).toList();
    return new Reading(
        "Read " + shape + " from " + lines + " of " + source + ".", skipped, warnings, matrix);
  }
}
