package arqlist.input.internal.text;

import arqlist.code.Word;
import arqlist.internal.Checks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.FilenameUtils;

/**
 * Records how a text was read. A reader enters the lines that it uses, and every other line with a
 * letter or a digit is reported as skipped, so that no line can be dropped in silence.
 */
public final class Ledger {
  /** What a reader returns: its value, and the parts of the {@code Reading} that users see. */
  public record Loaded<T>(
      T value, String summary, List<String> skipped, List<String> warnings, List<Word> matrix) {}

  private final Line text;
  private final BitSet used = new BitSet();
  private final BitSet headings = new BitSet();
  private final SortedMap<Integer, String> skippedColumns = new TreeMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();

  /** Begins the reading of a whole text. */
  public Ledger(Line whole) {
    text = Layout.plain(whole);
  }

  /** The whole text as the readers take it, in its plain {@link Layout}. */
  public Line text() {
    return Layout.withLineComments(text);
  }

  /** Records that a line gave entries. */
  public void use(Line line) {
    used.set(line.number());
  }

  /** Records that these lines gave entries. */
  public void use(BitSet lineNumbers) {
    used.or(lineNumbers);
  }

  /** Records that a line named the columns. */
  public void useAsHeading(Line line) {
    headings.set(line.number());
  }

  /** Records that a column, counted from 0, gave no entries. */
  public void skipColumn(int column, String content) {
    skippedColumns.putIfAbsent(column, "column " + (column + 1) + ": " + Checks.excerpt(content));
  }

  /** Adds a sentence to the summary. */
  public void remark(String sentence) {
    remarks.add(" " + sentence);
  }

  /** Records a reason to think that something else was meant. */
  public void warn(String warning, Object... values) {
    warnings.add(String.format(Locale.ROOT, warning, values));
  }

  /** Ends the reading. The shape is a phrase such as "a model of 3 states". */
  public <T> Loaded<T> loaded(T value, String shape, List<Word> matrix) {
    List<String> skipped = new ArrayList<>();
    boolean continued = false;
    for (Line line : (Iterable<Line>) text.lines()::iterator) {
      if (continued || used.get(line.number())) {
        use(line);
        continued = Layout.isBroken(line);
      } else if (line.text().chars().anyMatch(Character::isLetterOrDigit)) {
        String role = headings.get(line.number()) ? ", the columns' names" : "";
        skipped.add("line " + line.number() + role + ": " + Checks.excerpt(line.text().strip()));
      }
    }
    skipped.addAll(skippedColumns.values());
    String summary = "Read " + shape + " from " + place() + "." + String.join("", remarks);
    return new Loaded<>(
        value, summary, List.copyOf(skipped), List.copyOf(warnings), List.copyOf(matrix));
  }

  private String place() {
    int first = used.nextSetBit(0);
    int last = used.length() - 1;
    String lines = first == last ? "line " + first : "lines " + first + " to " + last;
    boolean typed = text.source().equals(Line.TYPED_SOURCE);
    return lines + " of " + (typed ? "the typed text" : FilenameUtils.getName(text.source()));
  }
}
