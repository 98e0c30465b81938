package arqlist.input.internal.matrix;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.WeightDistribution;
import arqlist.input.internal.matrix.Printout.Enclosure;
import arqlist.input.internal.matrix.Printout.PrintedRow;
import arqlist.input.internal.spec.Monomial;
import arqlist.input.internal.table.LabelledTable;
import arqlist.input.internal.table.LabelledTable.Content;
import arqlist.input.internal.table.Row;
import arqlist.input.internal.table.Sheet;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Loaded;
import arqlist.input.internal.text.Notation;
import arqlist.internal.Limits;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Reads the counts of the weights from a table, a program's list or an enumerator polynomial. */
public final class WeightFile {
  private static final Pattern STATED_LENGTH =
      Pattern.compile("(?:\\bn ?= ?|^\\[(?=.* Code over))(\\d+)");
  private static final String HEADER = "(?i)(?=.*\\bweight\\b).*\\bcount\\b.*";
  private static final String SUM_END = ".*\\+(1|(\\d*+\\*?[a-z](_\\d)?[\\^\\d*]*+){1,2})";
  private static final Pattern LATEX_TABLE = Pattern.compile("\\\\begin\\{(tabular|array)}");
  private static final String LATEX_NAMES = "(?!.*\\\\begin)[^&]*?(?<![\\\\\\p{L}])\\p{L}[^&]*&.*";

  private static final String NAME_OF_COUNT = "(?i)^a_?\\{?(\\d+)}?";
  private static final String EVEN_ONLY =
      ". If these are the counts of the even weights alone, give the weight beside each";

  private final Pattern pair = Notation.PAIR.pattern();
  private final Pattern listEnd = Pattern.compile(".*(" + pair + "|[\\]})>])[\\s,;.]*");
  private final Pattern prompt = Pattern.compile("^\\s*+(" + Notation.PROMPT.pattern() + ")");
  private final Pattern bareCommand = Pattern.compile(prompt + "[^\\d\\[{(]*+");
  private final Ledger ledger;
  private final NavigableMap<Integer, BigInteger> counts = new TreeMap<>();
  private final NavigableSet<Integer> used = new TreeSet<>(); // The lines that gave counts.

  private WeightFile(Ledger ledger) {
    this.ledger = ledger;
  }

  /** The weight distribution in a file, or in a text that was typed in place of its name. */
  public static Loaded<WeightDistribution> read(String fileOrText) {
    return new WeightFile(new Ledger(Line.read(fileOrText))).read();
  }

  private Loaded<WeightDistribution> read() {
    Line text = ledger.text();
    List<Line> written =
        Line.list(text.lines().filter(line -> !bareCommand.matcher(line.text()).matches()));
    List<Line> lines =
        withoutClosingTitles(
            written.stream()
                .map(Line::withoutComment)
                .map(line -> line.with(line.text().replaceFirst("^\\s*n ?= ?\\d+[,;:]?", "")))
                .filter(line -> !line.text().isBlank())
                .toList());
    require(!lines.isEmpty(), "%s holds no numbers", text.source());
    Line last = lines.get(lines.size() - 1);
    boolean table =
        isSurelyTable(written.stream().filter(line -> line.number() <= last.number()).toList());
    boolean wrapped = lines.stream().anyMatch(line -> Notation.WRAPPED_LIST.matches(line.text()));
    String sum = lines.stream().map(this::terms).collect(Collectors.joining());
    if (!table && StringUtils.right(sum, 10_000).matches(SUM_END)) {
      addEnumerator(sum, last);
      lines.stream().filter(line -> !terms(line).isEmpty()).forEach(ledger::use);
    } else if (!table && (wrapped || lines.size() == 1 || listEnd.matcher(last.text()).matches())) {
      addList(lines, wrapped);
    } else {
      addTable(LabelledTable.of(Sheet.of(written), Content.NUMBERS, ledger));
    }
    WeightDistribution weights = distribution(written);
    String shape =
        "the counts of " + counts.size() + " weights, with n = " + weights.length() + ",";
    return ledger.loaded(weights, shape, List.of());
  }

  /** Below such a header there may be further columns, and they may hold anything. */
  private static boolean isSurelyTable(List<Line> lines) {
    boolean latex = lines.stream().anyMatch(line -> LATEX_TABLE.matcher(line.text()).find());
    return lines.stream()
        .anyMatch(
            line -> line.text().matches(HEADER) || (latex && line.text().matches(LATEX_NAMES)));
  }

  /** The last line tells a list from a table, so the titles below either may not count. */
  private static List<Line> withoutClosingTitles(List<Line> lines) {
    int end = lines.size();
    while (end > 1 && Titles.isTitleBelowWeights(lines.get(end - 1))) {
      Titles.checkMayClose(lines.get(end - 1));
      end--;
    }
    return lines.subList(0, end);
  }

  /** What a line would add to an enumerator: nothing, if it is a title or a command. */
  private String terms(Line line) {
    String terms = Monomial.plain(prompt.matcher(line.text()).replaceFirst(""));
    boolean command = prompt.matcher(line.text()).find() && !terms.contains("+");
    return command || line.with(terms).isProse() ? "" : terms;
  }

  private void add(Line line, Object weight, Object count) {
    Row cells =
        new Row(
            line, List.of(weight.toString().replaceFirst(NAME_OF_COUNT, "$1"), count.toString()));
    int w = line.whole(cells.count(0).toString(), "a weight", 0, Limits.MAX_LENGTH);
    line.check(counts.put(w, cells.count(1)) == null, "weight %s comes twice", w);
    used.add(line.number());
    ledger.use(line);
  }

  /** Counts alone stand for the weights 0, 1, 2 and so on. */
  private void addInOrder(List<Row> rows) {
    rows.forEach(row -> row.cells().forEach(count -> add(row.line(), counts.size(), count)));
  }

  /** A program's list of counts, or of pairs. The lines are wrapped if it has numbered them. */
  private void addList(List<Line> lines, boolean wrapped) {
    List<Line> paired =
        lines.stream()
            .map(line -> line.with(pair.matcher(line.text()).replaceAll("[$1 $2]")))
            .toList();
    List<Blocks> all = Blocks.group(Grammar.parse(lines.get(0).source(), paired::stream));
    Line last = all.get(all.size() - 1).first().rows().get(0).line();
    last.check(all.size() == 1, "a second list begins here; keep only the weights");
    all.get(0).below().forEach(Titles::checkMayClose);
    Printout list = all.get(0).joined(ledger);
    List<Row> rows = list.rows().stream().map(PrintedRow::cells).toList();
    if (list.enclosure() == Enclosure.ROWS || (list.enclosure() == Enclosure.BARE && !wrapped)) {
      rows.forEach(row -> row.checkWidth(rows.get(0)));
      addTable(new LabelledTable(List.of(), rows, -1));
    } else {
      addInOrder(rows);
    }
  }

  /**
   * A table runs down in one or two columns, or across in two rows of which one may be its heading.
   */
  private void addTable(LabelledTable table) {
    Optional<List<Integer>> columns = weightAndCount(table);
    if (table.width() == 1) {
      addInOrder(table.rows());
    } else if (columns.isPresent()) {
      table.take(columns.get(), ledger);
      for (Row row : table.rows()) {
        add(row.line(), row.cell(columns.get().get(0)), row.cell(columns.get().get(1)));
      }
    } else {
      addAcross(table);
    }
  }

  /**
   * The two columns by their names, or else by their order if there are only two beside an index.
   */
  private static Optional<List<Integer>> weightAndCount(LabelledTable table) {
    int weight = table.find("weight"::equals);
    int count = table.find("count"::equals);
    if (table.width() == 2 && weight >= 0) {
      return Optional.of(List.of(weight, 1 - weight));
    }
    weight = weight >= 0 ? weight : table.find(Notation.WEIGHT_NAME::matches);
    count = count >= 0 ? count : table.find(Notation.COUNT_NAME::matches);
    if (weight >= 0 && count >= 0) {
      return Optional.of(List.of(weight, count));
    }
    boolean indexed = table.width() == 3 && table.name(0).isEmpty() && table.rows().size() > 1;
    if (table.width() == 2 || indexed) {
      return Optional.of(List.of(table.width() - 2, table.width() - 1));
    }
    return Optional.empty();
  }

  private void addAcross(LabelledTable table) {
    List<Row> rows = table.rows();
    Row first = rows.get(0);
    Row last = rows.get(rows.size() - 1);
    first
        .line()
        .check(rows.size() <= 2, "of %s columns, name two 'weight' and 'count'", table.width());
    int start = Row.isNumber(last.cell(0)) ? 0 : 1;
    table.take(IntStream.range(start, table.width()).boxed().toList(), ledger);
    ledger.use(first.line());
    for (int i = start; i < table.width(); i++) {
      if (rows.size() == 2) {
        add(last.line(), first.cell(i), last.cell(i));
      } else if (!table.heading().isEmpty()) {
        add(last.line(), table.name(i), last.cell(i));
      } else {
        add(last.line(), counts.size(), last.cell(i));
      }
    }
  }

  /** Of two variables, one with a term to itself counts the zeros. If both have, either will do. */
  private void addEnumerator(String sum, Line last) {
    last.check(StringUtils.countMatches(sum, '+') <= Limits.MAX_LENGTH, Line.TOO_LONG);
    List<Monomial> terms =
        Monomial.parse(sum, term -> last.error("'%s' is no term of an enumerator", term));
    List<String> variables = Monomial.variables(terms);
    if (variables.size() < 2) {
      terms.forEach(term -> add(last, term.degree(), term.coefficient()));
      return;
    }
    int n = terms.get(0).degree();
    last.check(
        variables.size() == 2 && terms.stream().allMatch(term -> term.degree() == n),
        "an enumerator has one variable, or two and the same degree in every term");
    boolean firstIsZeros = terms.stream().anyMatch(term -> term.power(variables.get(0)) == n);
    String ones = variables.get(firstIsZeros ? 1 : 0);
    terms.forEach(term -> add(last, term.power(ones), term.coefficient()));
    counts.putIfAbsent(n, BigInteger.ZERO);
  }

  private WeightDistribution distribution(List<Line> written) {
    int stated = 0;
    for (Line line : written) {
      Matcher n = STATED_LENGTH.matcher(line.text());
      if (stated == 0 && line.number() <= used.first() && n.find()) {
        stated = line.whole(n.group(1), "n", 1, Limits.MAX_LENGTH);
      }
    }
    int length = stated > 0 ? stated : counts.lastKey();
    try {
      checkLength(length, stated > 0);
      return WeightDistribution.of(length, counts);
    } catch (IllegalArgumentException e) {
      String source = written.get(0).source();
      String hint = counts.size() == counts.lastKey() + 1 ? EVEN_ONLY : "";
      throw refusal(
          "%s, lines %s to %s: %s%s", source, used.first(), used.last(), e.getMessage(), hint);
    }
  }

  /** Each position that is not always 0 is 1 in half the words, so n is twice the mean or more. */
  private void checkLength(int length, boolean stated) {
    BigInteger total = BigInteger.ZERO;
    BigInteger ones = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> entry : counts.entrySet()) {
      total = total.add(entry.getValue());
      ones = ones.add(entry.getValue().multiply(BigInteger.valueOf(entry.getKey())));
    }
    if (total.bitCount() == 1) { // Otherwise the sum is the mistake to report.
      int least = ones.shiftLeft(1).divide(total).intValue();
      boolean half = counts.size() == length / 2 + 1 && 2 * least <= length;
      require(
          !half || length < 3,
          "The list ends at weight n/2, and leaves half the positions always 0");
      require(
          least <= length,
          "%s: the counts need n = %s or more. State n in a first line such as '# n = %s'",
          stated ? "The stated length is too short" : "The length n is unclear",
          least,
          least);
    }
  }
}
