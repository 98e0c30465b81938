package arqlist.input.internal.matrix;

import arqlist.input.internal.matrix.Printout.Enclosure;
import arqlist.input.internal.matrix.Printout.PrintedRow;
import arqlist.input.internal.table.LabelledTable;
import arqlist.input.internal.table.Names;
import arqlist.input.internal.table.Row;
import arqlist.input.internal.table.Separator;
import arqlist.input.internal.table.Totals;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes the entries out of a printout that may have a heading, labels and totals. */
final class MatrixTable {
  private static final String MISFIT = "the header has %s columns, but the rows have %s";
  private static final Pattern CELL = Pattern.compile("[\\p{L}\\d][^,;\t]*+");

  private MatrixTable() {}

  /** The rows with their entries alone. The flag tells whether the block continues another. */
  static List<PrintedRow> entries(Printout block, boolean continues, Ledger ledger) {
    // One or two short names may be a mere title, such as "G" or "H1 H2".
    ColumnNames names = ColumnNames.in(block.above().lastTitle());
    boolean announced = continues || names.count() > 2 || names.ofBlock();
    // This is a view, so that the cells of a large matrix are never all in memory.
    List<Row> cells = Lists.transform(block.rows(), PrintedRow::cells);
    Optional<Row> heading = heading(block, cells, announced);
    if (isLabelled(block)) {
      checkLabels(block.rows(), heading.isPresent());
    }
    if (heading.isEmpty()) {
      checkTitleFits(block, announced);
    }
    if (heading.isEmpty() && !isLabelled(block)) {
      ledger.use(block.lines());
      return block.rows();
    }
    Row first = cells.get(0);
    cells.forEach(row -> row.checkWidth(first));
    LabelledTable table = labelled(LabelledTable.of(heading, cells, ledger), block, ledger);
    List<Integer> columns = bitColumns(table, ledger);
    table.take(columns, ledger);
    BitSet lines = (BitSet) block.lines().clone();
    lines.set(Iterables.getLast(cells).line().number(), table.rows().size() == cells.size());
    ledger.use(lines);
    String separator = block.rows().get(0).entries().contains(",") ? "," : " ";
    List<PrintedRow> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      String entries = " " + String.join(separator, row.select(columns).cells());
      rows.add(new PrintedRow(row.line(), Optional.empty(), entries));
    }
    return rows;
  }

  private static boolean isLabelled(Printout block) {
    return block.rows().stream().anyMatch(row -> row.label().isPresent());
  }

  /** The heading is the last title, unless pandas has put a word such as {@code row} below it. */
  private static Optional<Row> heading(Printout block, List<Row> rows, boolean announced) {
    int width = rows.get(0).width();
    boolean nameOfLabels = rows.size() > 2 && block.above().lastTitle().text().matches("\\w+\\s*");
    return Lists.reverse(block.above().titles).stream()
        .limit(nameOfLabels ? 2 : 1)
        .map(MatrixTable::cells)
        .filter(title -> title.width() == width || title.width() == width - 1)
        .filter(title -> holdsNames(title, width, announced))
        .filter(title -> isLabelled(block) || fitsUnlabelled(title, rows))
        .map(title -> title.withCorner(width))
        .findFirst();
  }

  private static Row cells(Line title) {
    List<String> shortNames = ColumnNames.in(title).names();
    boolean spaced = Separator.of(title) == Separator.SPACE || title.text().contains("[,");
    return spaced && !shortNames.isEmpty()
        ? new Row(title, shortNames)
        : Separator.of(title).split(title);
  }

  /**
   * {@code Row order as published} has a word for each of four columns by chance, and is no
   * heading.
   */
  private static boolean holdsNames(Row title, int width, boolean announced) {
    boolean separated = Separator.of(title.line()) != Separator.SPACE;
    boolean codewords =
        title.cells().stream()
            .anyMatch(name -> Notation.CODEWORD_NAME.matches(name.toLowerCase(Locale.ROOT)));
    return (title.width() == width && (separated || codewords))
        || (announced && !ColumnNames.in(title.line()).names().isEmpty())
        || ColumnNames.isHeading(title.line());
  }

  /** pandas prints no corner, as in {@code a b c} above {@code 7 1 0 1}, but its indexes differ. */
  private static boolean fitsUnlabelled(Row title, List<Row> rows) {
    int width = rows.get(0).width();
    List<String> names =
        title.cells().stream().filter(name -> !Notation.TOTAL.matches(name)).toList();
    boolean indexed =
        Names.areShort(names) && Names.areDistinct(Lists.transform(rows, row -> row.cell(0)));
    return (title.width() == width || indexed)
        && rows.stream().allMatch(row -> row.width() == width);
  }

  /** Refuses a title that names columns, but not as many as the rows have. */
  private static void checkTitleFits(Printout block, boolean announced) {
    Line title = block.above().lastTitle();
    List<String> first = block.rows().get(0).fields();
    int bits = first.stream().mapToInt(entry -> Line.isBits(entry) ? entry.length() : 1).sum();
    int count = ColumnNames.in(title).count();
    boolean grouped = bits > first.size();
    title.check(!announced || grouped || count == bits, MISFIT, count, bits);
    // A spreadsheet may leave a 0 empty, and then "1,1,0," is narrower than its heading.
    long cells = CELL.matcher(title.text()).results().count();
    boolean sheet = block.rows().get(0).entries().contains(",") || title.text().contains("\t");
    title.check(
        block.enclosure() != Enclosure.BARE || !sheet || cells <= bits, MISFIT, cells, bits);
  }

  /** The word in {@code about 1 0 1} is a label only if every row has one of its own. */
  private static void checkLabels(List<PrintedRow> rows, boolean headed) {
    List<Token> labels = rows.stream().flatMap(row -> row.label().stream()).toList();
    labels.get(0).expect(labels.size() == rows.size() && (headed || rows.size() > 1));
    labels.get(0).expect(!labels.stream().map(Token::text).allMatch(LookAlikes::standForBits));
    Set<String> seen = new HashSet<>();
    labels.forEach(label -> label.expect(headed || seen.add(label.text())));
  }

  /** Finds the labels, and leaves out the totals. A column {@code sum} of bits is a check bit. */
  private static LabelledTable labelled(LabelledTable table, Printout block, Ledger ledger) {
    int label = isLabelled(block) || table.name(0).isEmpty() || numbersRows(table, ledger) ? 0 : -1;
    boolean onlyBits =
        table.rows().stream()
            .allMatch(row -> row.cells().stream().skip(label + 1L).allMatch(Line::isBits));
    return onlyBits ? table.labelledBy(label) : Totals.leftOut(table.labelledBy(label), ledger);
  }

  /** Whether the first column counts the rows. Just 0 and 1 may be bits, so its name decides. */
  private static boolean numbersRows(LabelledTable table, Ledger ledger) {
    String name = table.name(0);
    if (!Names.countRows(table.column(0))) {
      return false;
    }
    if (Notation.ROW_NAME.matches(name)
        || Notation.STATE_NAME.matches(name)
        || !table.column(0).stream().allMatch(Line::isBits)) {
      return true;
    }
    // In "check,c1,c2,c3" the first name is the only one without a number.
    if (table.rows().size() == 2
        && name.matches("\\D+")
        && table.heading().stream().skip(1).allMatch(other -> other.matches(".*\\d"))) {
      ledger.warn(
          "The first column was read as bits, but it may number the rows. If so, name it 'row'");
    }
    return false;
  }

  /** Of {@code message,codeword} the second is the code. Otherwise all columns but labels are. */
  private static List<Integer> bitColumns(LabelledTable table, Ledger ledger) {
    int codeword = table.find(Notation.CODEWORD_NAME::matches);
    if (codeword >= 0 && table.find(Notation.MESSAGE_NAME::matches) >= 0) {
      return List.of(codeword);
    }
    List<Integer> written =
        IntStream.range(table.labelColumn() + 1, table.width()).boxed().toList();
    List<String> names = written.stream().map(table::name).toList();
    boolean series =
        names.stream().allMatch(name -> name.matches("[a-z_]*\\d{1,7}"))
            && names.stream().map(name -> name.replaceAll("\\d", "")).distinct().count() == 1;
    // "x3,x1,x2" is put in order, but "b2,b1,b0" is how the bits of a word are usually named.
    if (!series || Names.firstNumber(Lists.reverse(names)) >= 0) {
      return written;
    }
    List<Integer> sorted = new ArrayList<>(written);
    sorted.sort(Comparator.comparingInt(column -> Names.numberIn(table.name(column))));
    if (sorted.equals(written) || Names.firstNumber(Lists.transform(sorted, table::name)) < 0) {
      return written;
    }
    ledger.remark("The columns were put in the order of their numbers.");
    return sorted;
  }
}
