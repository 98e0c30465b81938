package arqlist.input.internal.table;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.input.internal.text.Encodings;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Loaded;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import arqlist.internal.Checks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Reads a Markov model or a codebook from a table that has one row for each state. */
public final class ModelTable {
  private static final String UNLIKE_TOTALS =
      "'%s' at line %s was read as a state, since its figures are not the sums of the others. If it holds totals, delete its row and column";
  private static final String LIKE_TOTALS =
      "The row at line %s and its column are the sums of the others, but were read as a state. If they are totals, delete them";
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[,.]000");

  private ModelTable() {}

  private static Ledger open(Path file) {
    return new Ledger(new Line(file.toString(), 0, Encodings.read(file)));
  }

  /** The transition probabilities, and the prior if a column gives it. */
  public static Loaded<MarkovModel> model(Path file) {
    Ledger ledger = open(file);
    LabelledTable table = LabelledTable.read(ledger);
    List<Integer> columns = transitionColumns(table, ledger);
    List<Row> rows = table.rows().stream().map(row -> row.select(columns)).toList();
    List<Chances> chances = rows.stream().map(Chances::of).toList();
    double[][] transitions = transitions(chances);
    warnOfTotals(table.labels(), chances, ledger);
    warnOfThousands(rows, ledger);

    int prior = table.find("prior"::equals);
    List<Integer> taken = new ArrayList<>(columns);
    taken.add(prior);
    table.take(taken, ledger);
    rows.forEach(row -> ledger.use(row.line()));
    MarkovModel model;
    if (prior < 0) {
      model = stationary(transitions, file);
    } else {
      Chances start =
          Chances.column(
              table.rows().stream().map(row -> Chances.of(row.select(List.of(prior)))).toList(), 0);
      model =
          MarkovModel.of(start.distribution(start.areCounts(), "the prior column"), transitions);
    }
    String shape = "a model of " + model.states() + " states" + (prior < 0 ? "" : " and its prior");
    return ledger.loaded(model, shape, List.of());
  }

  private static MarkovModel stationary(double[][] transitions, Path file) {
    try {
      return MarkovModel.of(transitions);
    } catch (IllegalArgumentException e) {
      throw refusal("%s: %s, in a column named 'prior'", file, e.getMessage());
    }
  }

  private static List<Integer> transitionColumns(LabelledTable table, Ledger ledger) {
    int states = table.rows().size();
    List<Integer> columns = table.entryColumns();
    if (columns.size() != states) {
      Line first = table.rows().get(0).line();
      String remedy =
          columns.size() > states
              ? inTheWay(table, columns)
                  + ". Name any other columns 'state', 'prior' or 'codeword' in a header, or delete them"
              : ". Each state needs a row and a column; delete any other rows";
      throw first.error(
          "there are %s rows but %s columns of transitions%s", states, columns.size(), remedy);
    }
    List<Integer> ordered = table.inRowOrder(columns);
    if (!ordered.equals(columns)) {
      ledger.remark("The columns were put in the order of the rows' labels.");
    } else if (table.hasInitialsOutOfOrder(columns)) {
      ledger.warn(
          "The columns were read as they stand, but their names look like the rows' labels in another order. Spell the two alike");
    }
    if (table.name(0).matches("to\\W+from")) {
      ledger.warn(
          "Each row was read as the transitions from its state, but the corner says 'to'. If the columns hold them, transpose the table");
    }
    return ordered;
  }

  /** Names the columns that are not like transitions, or else all of them. */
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
    return odd.isEmpty() ? ": " + listed : "; in the way: " + listed;
  }

  private static double[][] transitions(List<Chances> rows) {
    boolean counts = rows.stream().allMatch(Chances::areCounts);
    if (!counts && !rows.stream().allMatch(Chances::areProbabilities)) {
      boolean transposed =
          IntStream.range(0, rows.size()).allMatch(j -> Chances.column(rows, j).areProbabilities());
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
        ledger.warn(
            "%s at line %s was read as a decimal. If it is in thousands, write its digits alone"
                .formatted(grouped.get(), row.line().number()));
        return;
      }
    }
  }

  /** Totals that lack their usual name or place, or do not add up, have been read as a state. */
  private static void warnOfTotals(List<String> labels, List<Chances> rows, Ledger ledger) {
    int last = rows.size() - 1;
    if (!labels.isEmpty() && Notation.TOTAL.matches(labels.get(last))) {
      ledger.warn(
          UNLIKE_TOTALS.formatted(
              Checks.excerpt(labels.get(last)), rows.get(last).line().number()));
      return;
    }
    for (int state : new int[] {0, last}) {
      if (rows.size() > 2 && holdsSums(rows, state)) {
        ledger.warn(LIKE_TOTALS.formatted(rows.get(state).line().number()));
      }
    }
  }

  private static boolean holdsSums(List<Chances> rows, int state) {
    return IntStream.range(0, rows.size())
        .allMatch(
            i -> rows.get(i).haveTotalAt(state) && Chances.column(rows, i).haveTotalAt(state));
  }

  /** The codewords in the column of that name, or in the only column. */
  public static Loaded<Codebook> codebook(Path file, LinearCode code) {
    Ledger ledger = open(file);
    LabelledTable table = LabelledTable.read(ledger);
    int column = table.width() == 1 ? 0 : table.find(Notation.CODEWORD_NAME::matches);
    require(column >= 0, "%s has no column named 'codeword'", file);
    table.take(List.of(column), ledger);
    // A spreadsheet takes the words for numbers and drops every leading zero.
    boolean zerosDropped = table.column(column).stream().noneMatch(cell -> cell.matches("0.+"));
    Map<String, Integer> lineOfWord = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      String cell = row.cell(column);
      String word = zerosDropped ? StringUtils.leftPad(cell, code.length(), '0') : cell;
      Line line = row.line();
      if (LookAlikes.spoil(cell)) {
        throw LookAlikes.refusal(line, line.text().indexOf(cell));
      }
      boolean valid = Line.isBits(cell) && code.contains(Word.of(word));
      line.check(valid, "'%s' is not a codeword of %s", Checks.excerpt(cell), code.summary());
      int first = lineOfWord.computeIfAbsent(word, w -> line.number());
      line.check(
          first == line.number(), "the codeword %s is at line %s too", Checks.excerpt(word), first);
      ledger.use(line);
    }
    List<String> words = List.copyOf(lineOfWord.keySet());
    String shape = words.size() + " codewords of " + code.length() + " bits";
    return ledger.loaded(Codebook.of(code, words), shape, words.stream().map(Word::of).toList());
  }
}
