package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.WeightDistribution;
import arqlist.input.Tokens.Kind;
import arqlist.internal.Limits;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads the counts of the weights from a table, a program's list or an enumerator polynomial. */
final class WeightFile {
  private static final Pattern STATED_LENGTH =
      Pattern.compile("(?:\\bn ?= ?|^\\[(?=.* Code over))(\\d+)");
  private static final String HEADER = "(?i)(?=.*\\bweight\\b).*\\bcount\\b.*";
  private static final String PAIR = Notation.any("pair").pattern();
  private static final String LIST_END = ".*(" + PAIR + "|[\\]})>])[\\s,;.]*";
  private static final Pattern WRAPPED = Notation.any("wrapped");
  private static final String SUM_END = ".*\\+(1|(\\d*+\\*?[a-z](_\\d)?[\\^\\d*]*+){1,2})";
  private static final Pattern PROMPT = Pattern.compile("^\\s*+(" + Kind.PROMPT.pattern + ")");
  private static final Pattern BARE_COMMAND = Pattern.compile(PROMPT + "[^\\d\\[{(]*+");
  private static final String EVEN_ONLY =
      ". If these are the counts of the even weights alone, give the weight beside each";
  private static final Pattern WORD = Pattern.compile("[a-z]{3}");

  private final NavigableMap<Integer, BigInteger> counts = new TreeMap<>();
  private final NavigableSet<Integer> used = new TreeSet<>(); // The lines that gave counts.

  static Loaded<WeightDistribution> read(String fileOrText) {
    Line text = Line.read(fileOrText);
    List<Line> written =
        Line.list(text.lines().filter(line -> !BARE_COMMAND.matcher(line.text()).matches()));
    List<Line> lines =
        written.stream()
            .map(Line::withoutComment)
            .map(line -> line.with(line.text().replaceFirst("^\\s*n ?= ?\\d+[,;:]?", "")))
            .filter(line -> !line.text().isBlank())
            .toList();
    require(!lines.isEmpty(), "%s holds no numbers", text.source());
    Line last = lines.get(lines.size() - 1);
    // Under this header there may be further columns, and they may hold anything.
    boolean table = written.stream().anyMatch(line -> line.text().matches(HEADER));
    boolean wrapped = lines.stream().anyMatch(line -> WRAPPED.matcher(line.text()).matches());
    String sum = lines.stream().map(WeightFile::terms).collect(Collectors.joining());
    WeightFile file = new WeightFile();
    if (!table && StringUtils.right(sum, 10_000).matches(SUM_END)) {
      file.addEnumerator(sum, last);
    } else if (!table && (wrapped || lines.size() == 1 || last.text().matches(LIST_END))) {
      file.addList(lines, wrapped);
    } else {
      file.addTable(Sheet.of(written));
    }
    WeightDistribution weights = file.distribution(written);
    Ledger ledger = new Ledger(text);
    written.stream().filter(line -> file.used.contains(line.number())).forEach(ledger::use);
    return new Loaded<>(
        weights, ledger.reading("the counts of " + file.counts.size() + " weights", List.of()));
  }

  /** What a line would add to an enumerator: nothing, if it is a title or a command. */
  private static String terms(Line line) {
    String terms = Term.plain(PROMPT.matcher(line.text()).replaceFirst(""));
    boolean command = PROMPT.matcher(line.text()).find() && !terms.contains("+");
    return command || WORD.matcher(terms).find() ? "" : terms;
  }

  private void add(Line line, Object weight, Object count) {
    Sheet.Row pair = new Sheet.Row(line, List.of(weight.toString(), count.toString()));
    int w = line.whole(pair.count(0).toString(), "a weight", 0, Limits.MAX_LENGTH);
    line.check(counts.put(w, pair.count(1)) == null, "weight %s comes twice", w);
    used.add(line.number());
  }

  /** Counts alone stand for the weights 0, 1, 2 and so on. */
  private void addInOrder(List<Sheet.Row> rows) {
    rows.forEach(row -> row.cells().forEach(count -> add(row.line(), counts.size(), count)));
  }

  private void addList(List<Line> lines, boolean wrapped) {
    Stream<Line> paired =
        lines.stream().map(line -> line.with(line.text().replaceAll(PAIR, "[$1 $2]")));
    List<Printout> all = Grammar.parse(lines.get(0).source(), paired);
    Printout list = all.get(all.size() - 1);
    list.rows.get(0).check(all.size() == 1, "a second list begins here; keep only the weights");
    List<Sheet.Row> rows = list.rows.stream().map(row -> new Sheet.Row(row, row.fields())).toList();
    if (!list.nested && (list.lists == 1 || (wrapped && list.lists == 0))) {
      addInOrder(rows);
    } else {
      rows.forEach(row -> row.checkWidth(rows.get(0)));
      addTable(new Sheet(List.of(), rows));
    }
  }

  /** A table runs down in two columns, or across in two rows of which one may be its header. */
  private void addTable(Sheet sheet) {
    List<Sheet.Row> rows = sheet.rows();
    List<String> names = sheet.names();
    int width = sheet.width();
    if (width == 1) {
      addInOrder(rows);
    } else if (width == 2 || names.containsAll(List.of("weight", "count"))) {
      int weight = Math.max(0, names.indexOf("weight"));
      int count = width == 2 ? 1 - weight : names.indexOf("count");
      rows.forEach(row -> add(row.line(), row.cells().get(weight), row.cells().get(count)));
    } else {
      Line first = rows.get(0).line();
      first.check(rows.size() <= 2, "of %s columns, name two 'weight' and 'count'", width);
      Sheet.Row last = rows.get(rows.size() - 1);
      List<String> weights = rows.size() == 2 ? rows.get(0).cells() : names;
      for (int i = Sheet.isNumber(last.cells().get(0)) ? 0 : 1; i < width; i++) {
        Object weight =
            weights.isEmpty() ? counts.size() : weights.get(i).replaceFirst("^a_?(?=\\d)", "");
        add(last.line(), weight, last.cells().get(i));
      }
    }
  }

  /** Of two variables, one with a term to itself counts the zeros. If both have, either will do. */
  private void addEnumerator(String sum, Line last) {
    last.check(StringUtils.countMatches(sum, '+') <= Limits.MAX_LENGTH, Line.TOO_LONG);
    List<Term> terms =
        Term.parse(sum, term -> last.error("'%s' is no term of an enumerator", term));
    List<String> variables = Term.variables(terms);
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
