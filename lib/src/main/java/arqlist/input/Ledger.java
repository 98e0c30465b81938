package arqlist.input;

import arqlist.code.Word;
import arqlist.internal.Checks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.FilenameUtils;

/**
 * Collects a {@link Reading} while a text is read. A reader enters the lines that it uses, and
 * every other line with a letter or a digit counts as skipped. So none can be dropped in silence.
 */
final class Ledger {
  private final Line text;
  private final BitSet used = new BitSet();
  private final BitSet headings = new BitSet();
  private final SortedMap<Integer, String> skippedColumns = new TreeMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();

  /** Begins the reading of a whole text. */
  Ledger(Line whole) {
    text = Layout.plain(whole);
  }

  /** The whole text as the readers take it, in its plain {@link Layout}. */
  Line text() {
    return Layout.withLineComments(text);
  }

  void use(Line line) {
    used.set(line.number());
  }

  void use(BitSet lineNumbers) {
    used.or(lineNumbers);
  }

  void useAsHeading(Line line) {
    headings.set(line.number());
  }

  /** The columns are counted from 0 here, and from 1 for the user. */
  void skipColumn(int column, String content) {
    skippedColumns.putIfAbsent(column, "column " + (column + 1) + ": " + Checks.excerpt(content));
  }

  /** Adds a sentence to the summary. */
  void remark(String sentence) {
    remarks.add(sentence);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** The shape is a phrase such as "a model of 3 states". */
  Reading reading(String shape, List<Word> matrix) {
    List<String> skipped = new ArrayList<>();
    boolean goesOn = false;
    for (Line line : (Iterable<Line>) text.lines()::iterator) {
      if (goesOn || used.get(line.number())) {
        use(line);
        goesOn = Layout.isBroken(line);
      } else if (line.text().chars().anyMatch(Character::isLetterOrDigit)) {
        String role = headings.get(line.number()) ? ", the columns' names" : "";
        skipped.add("line " + line.number() + role + ": " + Checks.excerpt(line.text().strip()));
      }
    }
    skipped.addAll(skippedColumns.values());
    List<String> summary = new ArrayList<>(List.of("Read " + shape + " from " + place() + "."));
    summary.addAll(remarks);
    return new Reading(String.join(" ", summary), skipped, warnings, matrix);
  }

  private String place() {
    int first = used.nextSetBit(0);
    int last = used.length() - 1;
    String lines = first == last ? "line " + first : "lines " + first + " to " + last;
    boolean typed = text.source().equals(Line.TYPED_SOURCE);
    return lines + " of " + (typed ? "the typed text" : FilenameUtils.getName(text.source()));
  }
}
