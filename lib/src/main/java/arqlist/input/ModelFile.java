package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.decoding.Codebook;
import arqlist.internal.Checks;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads a Markov model and a codebook from CSV. There is one row for each state, with its
 * transitions in order. Columns named {@code prior} and {@code codeword} are optional, and so is a
 * column of labels. Entries are whole counts, or probabilities such as 0.25, 0,25 or 2/9.
 */
public final class ModelFile {
  private static final double MAX_ROUNDING = 0.02;

  private ModelFile() {}

  /** The model in a file. Without a column {@code prior} it starts in its stationary state. */
  public static MarkovModel model(Path file) {
    return chain(file).withNotes(reading(file).notes());
  }

  /** What {@link #model} reads from a file. */
  public static Reading reading(Path file) {
    return reading(file, "a model of " + chain(file).states() + " states");
  }

  /** What {@link #codebook} reads from a file. Its matrix holds the codewords. */
  public static Reading reading(Path file, LinearCode code) {
    return reading(file, codebook(file, code).size() + " codewords");
  }

  private static Reading reading(Path file, String shape) {
    Ledger ledger = new Ledger(new Line(file.toString(), 0, TextFile.read(file)));
    Sheet.read(file).rows().forEach(row -> ledger.use(row.line()));
    return ledger.reading(shape, List.of());
  }

  private static MarkovModel chain(Path file) {
    Sheet sheet = Sheet.read(file);
    List<Sheet.Row> rows = sheet.rows();
    int priorColumn = sheet.names().indexOf("prior");
    int[] columns = transitionColumns(sheet, priorColumn);
    boolean counts =
        rows.stream().allMatch(row -> numbers(row, columns).stream().allMatch(Sheet::isWhole));
    Line first = rows.get(0).line();
    first.check(
        counts
            || !Arrays.stream(columns).allMatch(i -> sumsToOne(sheet.numbers(i)))
            || rows.stream().allMatch(row -> sumsToOne(numbers(row, columns))),
        "the columns sum to 1, and not the rows. Transpose the table, so that each row holds the transitions from one state");
    double[][] transitions =
        rows.stream()
            .map(row -> distribution(numbers(row, columns), counts, row.line(), "this row"))
            .toArray(double[][]::new);
    if (priorColumn < 0) {
      try {
        return MarkovModel.of(transitions);
      } catch (IllegalArgumentException e) {
        throw refusal("%s: %s, in a column named 'prior'", file, e.getMessage());
      }
    }
    List<BigDecimal> prior = sheet.numbers(priorColumn);
    boolean whole = prior.stream().allMatch(Sheet::isWhole);
    return MarkovModel.of(distribution(prior, whole, first, "the prior column"), transitions);
  }

  /** The codebook in a file's column {@code codeword}, or in its only column. */
  public static Codebook codebook(Path file, LinearCode code) {
    Sheet sheet = Sheet.read(file);
    int column = sheet.width() == 1 ? 0 : codewordColumn(sheet);
    require(column >= 0, "%s has no column named 'codeword'", file);
    // A spreadsheet takes the words for numbers and drops every leading zero.
    boolean zerosDropped =
        sheet.rows().stream().noneMatch(row -> row.cells().get(column).matches("0.+"));
    Map<String, Integer> words = new LinkedHashMap<>();
    for (Sheet.Row row : sheet.rows()) {
      String cell = row.cells().get(column);
      String word =
          "0".repeat(zerosDropped ? Math.max(0, code.length() - cell.length()) : 0) + cell;
      Line line = row.line();
      boolean valid = Line.isBits(cell) && code.contains(Word.of(word));
      line.check(valid, "'%s' is not a codeword of %s", Checks.excerpt(cell), code);
      int first = words.computeIfAbsent(word, w -> line.number());
      line.check(
          first == line.number(), "the codeword %s is at line %s too", Checks.excerpt(word), first);
    }
    return Codebook.of(code, List.copyOf(words.keySet()));
  }

  private static int codewordColumn(Sheet sheet) {
    return Math.max(sheet.names().indexOf("codeword"), sheet.names().indexOf("codewords"));
  }

  private static int[] transitionColumns(Sheet sheet, int priorColumn) {
    int states = sheet.rows().size();
    List<Integer> columns = new ArrayList<>(IntStream.range(0, sheet.width()).boxed().toList());
    columns.removeAll(List.of(priorColumn, codewordColumn(sheet)));
    Optional<Integer> labelled = columns.stream().filter(i -> holdsLabels(sheet, i)).findFirst();
    labelled.ifPresent(columns::remove);
    List<String> labels = labelled.map(i -> labels(sheet, i)).orElse(List.of());
    if (columns.size() != states) {
      Line first = sheet.rows().get(0).line();
      throw first.error(
          "there are %s rows but %s columns of transitions%s. Name any other columns 'state', 'prior' or 'codeword' in a header, or delete them",
          states, columns.size(), columns.size() > states ? inTheWay(sheet, columns, labels) : "");
    }
    return Ints.toArray(labels.isEmpty() ? columns : inRowOrder(sheet, columns, labels));
  }

  /** Names the columns that are not like transitions, or else all of them. */
  private static String inTheWay(Sheet sheet, List<Integer> columns, List<String> labels) {
    List<String> names = columns.stream().map(sheet::name).toList();
    boolean borne = !labels.isEmpty() && names.containsAll(labels);
    List<String> odd =
        columns.stream()
            .filter(i -> borne ? !labels.contains(sheet.name(i)) : holdsLabels(sheet, i))
            .map(sheet::name)
            .toList();
    String listed = Checks.excerpt("'" + String.join("', '", odd.isEmpty() ? names : odd) + "'");
    return odd.isEmpty() ? ": " + listed : "; in the way: " + listed;
  }

  private static List<String> labels(Sheet sheet, int column) {
    return sheet.rows().stream()
        .map(row -> row.cells().get(column).toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Columns that bear the rows' labels may come in any order. */
  private static List<Integer> inRowOrder(Sheet sheet, List<Integer> columns, List<String> labels) {
    List<String> names = columns.stream().map(sheet::name).toList();
    if (names.containsAll(labels) && Set.copyOf(labels).size() == labels.size()) {
      return labels.stream().map(label -> columns.get(names.indexOf(label))).toList();
    }
    for (int i = 0; i < labels.size(); i++) {
      Line line = sheet.rows().get(i).line();
      line.check(
          labels.get(i).equals(names.get(i)) || !names.contains(labels.get(i)),
          "the column named '%s' is not in this row's place; give the columns the rows' order, or all their labels",
          Checks.excerpt(labels.get(i)));
    }
    return columns;
  }

  private static boolean holdsLabels(Sheet sheet, int column) {
    long numbers =
        sheet.rows().stream().filter(row -> Sheet.isNumber(row.cells().get(column))).count();
    return 2 * numbers < sheet.rows().size() || sheet.name(column).matches("|state|symbol|from");
  }

  private static List<BigDecimal> numbers(Sheet.Row row, int[] columns) {
    return Arrays.stream(columns).mapToObj(row::number).toList();
  }

  /** Probabilities may miss 1 only by the rounding of their last digit. */
  private static boolean sumsToOne(List<BigDecimal> values) {
    int digits = values.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    double rounding = Math.max(1e-6, 0.499 * values.size() * Math.pow(10, -digits));
    return Math.abs(sum(values) - 1) <= Math.min(MAX_ROUNDING, rounding);
  }

  private static double sum(List<BigDecimal> values) {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
  }

  private static double[] distribution(
      List<BigDecimal> values, boolean counts, Line line, String what) {
    double sum = sum(values);
    line.check(sum > 0, "%s is all zeros, so it gives no probabilities", what);
    String remedy = "Give probabilities that sum to 1, or whole counts throughout";
    line.check(counts || sumsToOne(values), "%s sums to %s. %s", what, sum, remedy);
    return values.stream().mapToDouble(value -> value.doubleValue() / sum).toArray();
  }
}
