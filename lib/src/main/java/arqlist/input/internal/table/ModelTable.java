package arqlist.input.internal.table;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.input.internal.text.Encodings;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Ledger.Loaded;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import arqlist.internal.Checks;
import com.google.common.collect.Ordering;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads a Markov model or a codebook from a table that has one row for each state. */
public final class ModelTable {
  private static final String UNLIKE_TOTALS =
      "'%s' at line %s was read as a state, since its figures are not the sums of the others. If it holds totals, delete its row and column";
  private static final String LIKE_TOTALS =
      "The row at line %s and its column are the sums of the others, but were read as a state. If they are totals, delete them";
  private static final String SPARE_ROWS =
      "there are %s rows but %s columns of transitions. Each state needs a row and a column; delete any other rows";
  private static final String SPARE_COLUMNS =
      "there are %s rows but %s columns of transitions%s. Name any other columns 'state', 'prior' or 'codeword' in a header, or delete them";
  private static final String MISPLACED =
      "the column named '%s' is not in this row's place; give the columns the rows' order, or all their labels";
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[,.]000");

  private ModelTable() {}

  private static Ledger open(Path file) {
    return new Ledger(new Line(file.toString(), 0, Encodings.read(file)));
  }

  /** The transition probabilities, and the prior if a column gives it. */
  public static Loaded<MarkovModel> model(Path file) {
    Ledger ledger = open(file);
    LabelledTable table = Sheet.read(Line.list(ledger.text().lines()), ledger);
    List<Integer> columns = transitionColumns(table, ledger);
    List<Row> rows = table.rows().stream().map(row -> row.select(columns)).toList();
    List<Proportions> proportions = rows.stream().map(Proportions::of).toList();
    double[][] transitions = transitions(proportions);
    warnOfTotals(table.labels(), proportions, ledger);
    warnOfThousands(rows, ledger);

    int prior = table.find("prior"::equals);
    List<Integer> taken = new ArrayList<>(columns);
    taken.add(prior);
    table.take(taken, ledger);
    MarkovModel model = prior < 0 ? stationary(transitions, file) : withPrior(transitions, table);
    String shape = "a model of " + model.states() + " states" + (prior < 0 ? "" : " and its prior");
    return ledger.loaded(model, shape, List.of());
  }

  private static MarkovModel withPrior(double[][] transitions, LabelledTable table) {
    List<Integer> column = List.of(table.find("prior"::equals));
    Stream<Row> cells = table.rows().stream().map(row -> row.select(column));
    Proportions prior = Proportions.column(cells.map(Proportions::of).toList(), 0);
    return MarkovModel.of(prior.distribution(prior.areCounts(), "the prior column"), transitions);
  }

  private static MarkovModel stationary(double[][] transitions, Path file) {
    try {
      return MarkovModel.of(transitions);
    } catch (IllegalArgumentException e) {
      throw refusal("%s: %s, in a column named 'prior'", file, e.getMessage());
    }
  }

  /** The columns of the transitions, in the order of the rows. */
  private static List<Integer> transitionColumns(LabelledTable table, Ledger ledger) {
    int states = table.rows().size();
    List<Integer> columns = table.entryColumns();
    Line first = table.rows().get(0).line();
    first.check(columns.size() >= states, SPARE_ROWS, states, columns.size());
    if (columns.size() > states) {
      throw first.error(SPARE_COLUMNS, states, columns.size(), inTheWay(table, columns));
    }
    boolean named = table.labelColumn() >= 0 && !table.heading().isEmpty();
    List<Integer> ordered = named ? inRowOrder(table, columns, ledger) : columns;
    if (table.name(0).matches("to\\W+from")) {
      ledger.warn(
          "Each row was read as the transitions from its state, but the corner says 'to'. If the columns hold them, transpose the table");
    }
    return ordered;
  }

  /** Matches the columns to the rows' labels by name, or else by number: "State 2" is state 2. */
  private static List<Integer> inRowOrder(
      LabelledTable table, List<Integer> columns, Ledger ledger) {
    List<String> labels = table.labels();
    List<String> names = columns.stream().map(table.heading()::get).toList();
    Optional<List<Integer>> positions =
        Names.positions(labels, names).or(() -> positionsBy(StringUtils::getDigits, labels, names));
    List<Integer> ordered =
        positions.map(all -> all.stream().map(columns::get).toList()).orElse(columns);
    if (!ordered.equals(columns)) {
      ledger.remark("The columns were put in the order of the rows' labels.");
      return ordered;
    }
    List<String> lowerCase = columns.stream().map(table::name).toList();
    for (int i = 0; positions.isEmpty() && i < labels.size(); i++) {
      // The heading "b,x" names one of the states a and b, and in the other's place.
      String label = labels.get(i).toLowerCase(Locale.ROOT);
      boolean inPlace = label.equals(lowerCase.get(i)) || !lowerCase.contains(label);
      table.rows().get(i).line().check(inPlace, MISPLACED, Checks.excerpt(label));
    }
    // The heading "Dry,Wet" above the rows w and d has their initials in another order.
    UnaryOperator<String> initial = name -> StringUtils.left(name, 1).toLowerCase(Locale.ROOT);
    if (!positionsBy(initial, labels, lowerCase).map(Ordering.natural()::isOrdered).orElse(true)) {
      ledger.warn(
          "The columns were read as they stand, but their names look like the rows' labels in another order. Spell the two alike");
    }
    return columns;
  }

  private static Optional<List<Integer>> positionsBy(
      UnaryOperator<String> key, List<String> labels, List<String> names) {
    return Names.positions(labels.stream().map(key).toList(), names.stream().map(key).toList());
  }

  /** Lists the columns that do not look like transitions, or else all of them. */
  private static String inTheWay(LabelledTable table, List<Integer> columns) {
    List<String> labels =
        table.labels().stream().map(label -> label.toLowerCase(Locale.ROOT)).toList();
    List<String> names = columns.stream().map(table::name).toList();
    boolean namesBearLabels = !labels.isEmpty() && names.containsAll(labels);
    List<String> odd = new ArrayList<>();
    for (int column : columns) {
      if (namesBearLabels ? !labels.contains(table.name(column)) : table.holdsLabels(column)) {
        odd.add(table.name(column));
      }
    }
    String listed = Checks.excerpt("'" + String.join("', '", odd.isEmpty() ? names : odd) + "'");
    return odd.isEmpty() ? ": " + listed : "; these are in the way: " + listed;
  }

  private static double[][] transitions(List<Proportions> rows) {
    boolean counts = rows.stream().allMatch(Proportions::areCounts);
    if (!counts && !rows.stream().allMatch(Proportions::areProbabilities)) {
      boolean transposed =
          IntStream.range(0, rows.size())
              .allMatch(j -> Proportions.column(rows, j).areProbabilities());
      Line first = rows.get(0).line();
      first.check(
          !transposed,
          "the columns sum to 1, and not the rows. Transpose the table, so that each row holds the transitions from one state");
    }
    return rows.stream().map(row -> row.distribution(counts, "this row")).toArray(double[][]::new);
  }

  /** Beside a count such as 300, a spreadsheet's 6,000 is more likely six thousand than six. */
  private static void warnOfThousands(List<Row> rows, Ledger ledger) {
    for (Row row : rows) {
      Optional<String> grouped =
          row.cells().stream().filter(THOUSANDS.asMatchPredicate()).findFirst();
      if (grouped.isPresent() && row.cells().stream().anyMatch(cell -> cell.matches("[1-9]\\d*"))) {
        String warning =
            "%s at line %s was read as a decimal. If it is in thousands, write its digits alone";
        ledger.warn(warning, grouped.get(), row.line().number());
        return;
      }
    }
  }

  /** Warns of a state with the name of totals, or with their figures, as in {@code 4,3,7}. */
  private static void warnOfTotals(List<String> labels, List<Proportions> rows, Ledger ledger) {
    int last = rows.size() - 1;
    if (!labels.isEmpty() && Notation.TOTAL.matches(labels.get(last))) {
      ledger.warn(UNLIKE_TOTALS, Checks.excerpt(labels.get(last)), rows.get(last).line().number());
      return;
    }
    for (int state : new int[] {0, last}) {
      if (rows.size() > 2 && holdsSums(rows, state)) {
        ledger.warn(LIKE_TOTALS, rows.get(state).line().number());
      }
    }
  }

  private static boolean holdsSums(List<Proportions> rows, int state) {
    return IntStream.range(0, rows.size())
        .allMatch(
            i -> rows.get(i).haveTotalAt(state) && Proportions.column(rows, i).haveTotalAt(state));
  }

  /** The codewords in the column of that name, or in the only column. */
  public static Loaded<Codebook> codebook(Path file, LinearCode code) {
    Ledger ledger = open(file);
    LabelledTable table = Sheet.read(Line.list(ledger.text().lines()), ledger);
    int column = table.width() == 1 ? 0 : table.find(Notation.CODEWORD_NAME::matches);
    require(column >= 0, "%s has no column named 'codeword'", file);
    table.take(List.of(column), ledger);
    // A spreadsheet takes codewords for numbers, and saves 0001011 as 1011.
    boolean zerosDropped = table.column(column).stream().noneMatch(cell -> cell.matches("0.+"));
    Map<String, Integer> lineOfWord = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      String cell = row.cell(column);
      String word = zerosDropped ? StringUtils.leftPad(cell, code.length(), '0') : cell;
      Line line = row.line();
      if (LookAlikes.standForBits(cell)) {
        throw LookAlikes.refusal(line, line.text().indexOf(cell));
      }
      boolean valid = Line.isBits(cell) && code.contains(Word.of(word));
      line.check(valid, "'%s' is not a codeword of %s", Checks.excerpt(cell), code.summary());
      int first = lineOfWord.computeIfAbsent(word, w -> line.number());
      line.check(
          first == line.number(), "the codeword %s is at line %s too", Checks.excerpt(word), first);
    }
    List<String> words = List.copyOf(lineOfWord.keySet());
    String shape = words.size() + " codewords of " + code.length() + " bits";
    return ledger.loaded(Codebook.of(code, words), shape, words.stream().map(Word::of).toList());
  }
}
