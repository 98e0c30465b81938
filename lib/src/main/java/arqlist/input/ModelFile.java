package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.internal.Checks;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads a Markov model and a codebook from a table: CSV, Markdown, LaTeX or a program's printout.
 * There is one row for each state, with its transitions. Columns named {@code prior} and {@code
 * codeword} are optional, and so are labels and totals. Entries are whole counts, or probabilities
 * such as 0.25, 0,25, 25% or 2/9.
 */
public final class ModelFile {
  static final double MAX_ROUNDING = 0.02;

  private ModelFile() {}

  /**
   * The model in a file. Without a column {@code prior} it starts in its stationary state. Its
   * {@link MarkovModel#notes} tell what was read, and a warning also goes to standard error, once.
   */
  public static MarkovModel model(Path file) {
    Loaded<MarkovModel> loaded = loadModel(file);
    Warnings.printOnce(file.toString(), loaded.reading().warnings());
    return loaded.value().withNotes(loaded.reading().notes());
  }

  /** What {@link #model} reads from a file. */
  public static Reading reading(Path file) {
    return loadModel(file).reading();
  }

  /** The codebook in a file's column {@code codeword}, or in its only column. */
  public static Codebook codebook(Path file, LinearCode code) {
    return loadCodebook(file, code).value();
  }

  /** What {@link #codebook} reads from a file. Its matrix holds the codewords. */
  public static Reading reading(Path file, LinearCode code) {
    return loadCodebook(file, code).reading();
  }

  private static Ledger open(Path file) {
    return new Ledger(new Line(file.toString(), 0, TextFile.read(file)));
  }

  private static Loaded<MarkovModel> loadModel(Path file) {
    Ledger ledger = open(file);
    Table table = Table.read(ledger);
    List<Integer> columns = transitionColumns(table, ledger);
    List<Row> rows = table.rows().stream().map(row -> row.select(columns)).toList();
    double[][] transitions = transitions(rows);
    warnOfTotals(table.labels(), rows, ledger);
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
      Row start = new Row(rows.get(0).line(), table.column(prior));
      model =
          MarkovModel.of(distribution(start, areCounts(start), "the prior column"), transitions);
    }
    String shape = "a model of " + model.states() + " states" + (prior < 0 ? "" : " and its prior");
    return new Loaded<>(model, ledger.reading(shape, List.of()));
  }

  private static MarkovModel stationary(double[][] transitions, Path file) {
    try {
      return MarkovModel.of(transitions);
    } catch (IllegalArgumentException e) {
      throw refusal("%s: %s, in a column named 'prior'", file, e.getMessage());
    }
  }

  private static List<Integer> transitionColumns(Table table, Ledger ledger) {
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
    return ordered;
  }

  /** Names the columns that are not like transitions, or else all of them. */
  private static String inTheWay(Table table, List<Integer> columns) {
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

  private static double[][] transitions(List<Row> rows) {
    boolean counts = rows.stream().allMatch(ModelFile::areCounts);
    if (!counts && !rows.stream().allMatch(ModelFile::sumsToOne)) {
      Line first = rows.get(0).line();
      IntFunction<Row> column = j -> new Row(first, rows.stream().map(row -> row.cell(j)).toList());
      rows.forEach(ModelFile::numbers); // A cell that is no number is refused at its own line.
      first.check(
          !IntStream.range(0, rows.size()).mapToObj(column).allMatch(ModelFile::sumsToOne),
          "the columns sum to 1, and not the rows. Transpose the table, so that each row holds the transitions from one state");
    }
    return rows.stream().map(row -> distribution(row, counts, "this row")).toArray(double[][]::new);
  }

  private static List<BigDecimal> numbers(Row row) {
    return IntStream.range(0, row.width()).mapToObj(row::number).toList();
  }

  private static boolean areCounts(Row row) {
    return numbers(row).stream().allMatch(Row::isWhole)
        && row.cells().stream().noneMatch(cell -> cell.endsWith("%"));
  }

  /** Probabilities may miss 1 only by the rounding of their last digit. A sum of 100 is percent. */
  private static boolean sumsToOne(Row row) {
    List<BigDecimal> values = numbers(row);
    int shift =
        sum(values) > 50 && row.cells().stream().noneMatch(cell -> cell.endsWith("%")) ? 2 : 0;
    int digits = shift + values.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    double rounding = Math.max(1e-6, 0.499 * values.size() * Math.pow(10, -digits));
    return Math.abs(sum(values) / Math.pow(10, shift) - 1) <= Math.min(MAX_ROUNDING, rounding);
  }

  private static double sum(List<BigDecimal> values) {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
  }

  private static double[] distribution(Row row, boolean counts, String what) {
    List<BigDecimal> values = numbers(row);
    double sum = sum(values);
    row.line().check(sum > 0, "%s is all zeros, so it gives no probabilities", what);
    String remedy = "Give probabilities that sum to 1, or whole counts throughout";
    row.line().check(counts || sumsToOne(row), "%s sums to %s. %s", what, sum, remedy);
    return values.stream().mapToDouble(value -> value.doubleValue() / sum).toArray();
  }

  /** Beside a count such as 300, a spreadsheet's 6,000 is more likely six thousand than six. */
  private static void warnOfThousands(List<Row> rows, Ledger ledger) {
    for (Row row : rows) {
      Optional<String> grouped =
          row.cells().stream().filter(cell -> cell.matches("[1-9]\\d{0,2}[,.]000")).findFirst();
      if (grouped.isPresent() && row.cells().stream().anyMatch(cell -> cell.matches("[1-9]\\d*"))) {
        ledger.warn(
            "%s at line %s was read as a decimal. If it is in thousands, write its digits alone"
                .formatted(grouped.get(), row.line().number()));
        return;
      }
    }
  }

  /** Totals that lack their usual name or place, or do not add up, have been read as a state. */
  private static void warnOfTotals(List<String> labels, List<Row> rows, Ledger ledger) {
    double[][] cells =
        rows.stream()
            .map(row -> numbers(row).stream().mapToDouble(BigDecimal::doubleValue).toArray())
            .toArray(double[][]::new);
    int last = cells.length - 1;
    if (!labels.isEmpty() && Notation.TOTAL.matches(labels.get(last))) {
      ledger.warn(
          "'%s' at line %s was read as a state, since its figures are not the sums of the others. If it holds totals, delete its row and column"
              .formatted(Checks.excerpt(labels.get(last)), rows.get(last).line().number()));
      return;
    }
    for (int state : new int[] {0, last}) {
      if (cells.length > 2 && holdsSums(cells, state)) {
        ledger.warn(
            "The row at line %s and its column are the sums of the others, but were read as a state. If they are totals, delete them"
                .formatted(rows.get(state).line().number()));
      }
    }
  }

  /** A total is half of what its whole row or column sums to. */
  private static boolean holdsSums(double[][] cells, int state) {
    for (int i = 0; i < cells.length; i++) {
      int column = i;
      double rowSum = Arrays.stream(cells[i]).sum();
      double columnSum = Arrays.stream(cells).mapToDouble(row -> row[column]).sum();
      if (2 * cells[i][state] != rowSum || 2 * cells[state][column] != columnSum) {
        return false;
      }
    }
    return true;
  }

  private static Loaded<Codebook> loadCodebook(Path file, LinearCode code) {
    Ledger ledger = open(file);
    Table table = Table.read(ledger);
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
    return new Loaded<>(
        Codebook.of(code, words), ledger.reading(shape, words.stream().map(Word::of).toList()));
  }
}
