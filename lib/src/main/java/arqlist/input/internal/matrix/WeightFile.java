package arqlist.input.internal.matrix;

import static arqlist.internal.Checks.require;

import arqlist.code.WeightDistribution;
import arqlist.input.internal.matrix.Printout.Enclosure;
import arqlist.input.internal.matrix.Printout.PrintedRow;
import arqlist.input.internal.spec.Monomial;
import arqlist.input.internal.table.LabelledTable;
import arqlist.input.internal.table.Row;
import arqlist.input.internal.table.Sheet;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Ledger.Loaded;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.internal.Limits;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Tells whether weights are written as a table, a program's list or an enumerator polynomial. */
public final class WeightFile {
  private static final String PROMPT = "^\\s*+" + Notation.PROMPT.pattern();
  private static final Pattern BARE_COMMAND = Pattern.compile(PROMPT + "[^\\d\\[{(]*+");
  private static final Pattern LATEX_TABLE = Pattern.compile("\\\\begin\\{(tabular|array)}");
  private static final String LATEX_NAMES = "(?!.*\\\\begin)[^&]*?(?<![\\\\\\p{L}])\\p{L}[^&]*&.*";
  private static final String HEADING = "(?i)(?=.*\\bweight\\b).*\\bcount\\b.*";
  private static final String END_OF_SUM = ".*\\+(1|(\\d*+\\*?[a-z](_\\d)?[\\^\\d*]*+){1,2})";
  private static final String END_OF_LIST = ".*(" + Notation.PAIR.pattern() + "|[\\]})>])[\\s,;.]*";

  private WeightFile() {}

  /** The weight distribution in a file, or in a text that was typed in place of its name. */
  public static Loaded<WeightDistribution> read(String fileOrText) {
    Ledger ledger = new Ledger(Line.read(fileOrText));
    // A command without figures, such as ">>> quit", is no part of any form.
    List<Line> written =
        Line.list(
            ledger.text().lines().filter(line -> !BARE_COMMAND.matcher(line.text()).matches()));
    List<Line> lines = upToLastCount(written);
    Line last = Iterables.getLast(lines);
    boolean headed =
        hasHeading(written.stream().filter(line -> line.number() <= last.number()).toList());
    boolean wrapped = lines.stream().anyMatch(line -> Notation.WRAPPED_LIST.matches(line.text()));
    String sum = lines.stream().map(WeightFile::terms).collect(Collectors.joining());

    // An enumerator ends as "+ z^7" does, and a list as "7, 1]" or "A7 = 1".
    WeightCounts counts = new WeightCounts();
    if (!headed && StringUtils.right(sum, 10_000).matches(END_OF_SUM)) {
      readEnumerator(sum, last, counts);
      lines.stream().filter(line -> !terms(line).isEmpty()).forEach(ledger::use);
    } else if (!headed && (wrapped || lines.size() == 1 || last.text().matches(END_OF_LIST))) {
      readList(lines, wrapped, counts, ledger);
    } else {
      WeightTable.read(Sheet.read(written, ledger), counts, ledger);
    }
    WeightDistribution weights = counts.distribution(written);
    String shape =
        "the counts of " + counts.size() + " weights, with n = " + weights.length() + ",";
    return ledger.loaded(weights, shape, List.of());
  }

  /**
   * The lines without comments, a leading {@code n = 7}, and last titles such as {@code Table 2}.
   */
  private static List<Line> upToLastCount(List<Line> written) {
    List<Line> lines = new ArrayList<>();
    for (Line line : written) {
      lines.add(line.with(line.withoutComment().text().replaceFirst("^\\s*n ?= ?\\d+[,;:]?", "")));
    }
    lines.removeIf(line -> line.text().isBlank());
    require(!lines.isEmpty(), "%s holds no numbers", written.get(0).source());
    for (int i = lines.size() - 1; i > 0 && isTitleBelow(lines.get(i)); i--) {
      Titles.checkMayEndText(lines.remove(i));
    }
    return lines;
  }

  private static boolean isTitleBelow(Line line) {
    return line.isCaption() || Notation.BELOW_WEIGHTS.matches(line.text());
  }

  /**
   * Below {@code weight,count,source} or LaTeX's {@code $w$ & $A_w$}, a row may end in anything.
   */
  private static boolean hasHeading(List<Line> lines) {
    boolean latex = lines.stream().anyMatch(line -> LATEX_TABLE.matcher(line.text()).find());
    return lines.stream()
        .anyMatch(
            line -> line.text().matches(HEADING) || (latex && line.text().matches(LATEX_NAMES)));
  }

  /** What a line would add to an enumerator. A title adds nothing, nor does {@code sage: p}. */
  private static String terms(Line line) {
    String typed = line.text().replaceFirst(PROMPT, "");
    String terms = Monomial.plain(typed);
    boolean command = !typed.equals(line.text()) && !terms.contains("+");
    return command || line.with(terms).isProse() ? "" : terms;
  }

  /** Reads {@code 1 + 7z^4}, or {@code x^7 + 7x^3y^4}, where the variable of x^n counts zeros. */
  private static void readEnumerator(String sum, Line last, WeightCounts counts) {
    last.check(StringUtils.countMatches(sum, '+') <= Limits.MAX_LENGTH, Line.TOO_LONG);
    List<Monomial> terms =
        Monomial.parse(sum, term -> last.error("'%s' is no term of an enumerator", term));
    List<String> variables = Monomial.variables(terms);
    if (variables.size() < 2) {
      terms.forEach(term -> counts.add(last, String.valueOf(term.degree()), term.coefficient()));
      return;
    }
    int n = terms.get(0).degree();
    last.check(
        variables.size() == 2 && terms.stream().allMatch(term -> term.degree() == n),
        "an enumerator has one variable, or two and the same degree in every term");
    boolean firstIsZeros = terms.stream().anyMatch(term -> term.power(variables.get(0)) == n);
    String ones = variables.get(firstIsZeros ? 1 : 0);
    terms.forEach(term -> counts.add(last, String.valueOf(term.power(ones)), term.coefficient()));
    if (terms.stream().noneMatch(term -> term.power(ones) == n)) {
      counts.add(last, String.valueOf(n), "0");
    }
  }

  /**
   * Reads counts, which R's {@code [1]} may wrap over lines, or pairs as in {@code {0: 1, 4: 7}}.
   */
  private static void readList(
      List<Line> lines, boolean wrapped, WeightCounts counts, Ledger ledger) {
    Pattern pair = Notation.PAIR.pattern();
    List<Line> paired =
        lines.stream()
            .map(line -> line.with(pair.matcher(line.text()).replaceAll("[$1 $2]")))
            .toList();
    List<Blocks> all = Blocks.group(Grammar.parse(lines.get(0).source(), paired::stream));
    Line last = Iterables.getLast(all).firstLine();
    last.check(all.size() == 1, "a second list begins here; keep only the weights");
    Printout list = all.get(0).joined(ledger);
    List<Row> rows = list.rows().stream().map(PrintedRow::cells).toList();
    if (list.enclosure() == Enclosure.ROWS || (list.enclosure() == Enclosure.BARE && !wrapped)) {
      rows.forEach(row -> row.checkWidth(rows.get(0)));
      WeightTable.read(new LabelledTable(List.of(), rows, -1), counts, ledger);
    } else {
      rows.forEach(counts::addInOrder);
    }
  }
}
