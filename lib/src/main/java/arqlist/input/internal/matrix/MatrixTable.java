package arqlist.input.internal.matrix;

import arqlist.input.internal.matrix.Printout.PrintedRow;
import arqlist.input.internal.table.Heading;
import arqlist.input.internal.table.LabelledTable;
import arqlist.input.internal.table.LabelledTable.Content;
import arqlist.input.internal.table.Row;
import arqlist.input.internal.table.Separator;
import arqlist.input.internal.table.Sheet;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A printout that was read as a {@link LabelledTable}, because it has a heading or labels.
 *
 * @param rows its entries alone
 * @param fitsHeading whether a heading named each of its columns
 */
record MatrixTable(List<PrintedRow> rows, boolean fitsHeading) {
  static final String MISFIT = "the header has %s columns, but the rows have %s";

  /** The flag tells whether the last title is surely a series of the columns' names. */
  static MatrixTable of(Printout block, boolean announced, Ledger ledger) {
    List<Row> titles = lastTitles(block).stream().map(MatrixTable::cells).toList();
    // A view, so that the cells of a large matrix are never all in memory.
    List<Row> cells = Lists.transform(block.rows(), PrintedRow::cells);
    boolean labelled = block.rows().stream().anyMatch(row -> row.label().isPresent());
    Row first = cells.get(0);
    int width = first.width();
    List<Row> headings = titles.stream().filter(title -> mayHead(title, width, announced)).toList();
    if (labelled) {
      checkLabels(block.rows(), !headings.isEmpty());
      cells.forEach(row -> row.checkWidth(first));
    } else if (headings.isEmpty() || cells.stream().anyMatch(row -> row.width() != width)) {
      return new MatrixTable(block.rows(), false);
    }
    LabelledTable table =
        LabelledTable.of(
            new Sheet(headings, cells), labelled ? Content.LABELLED_BITS : Content.BITS, ledger);
    List<Integer> columns = bitColumns(table, ledger);
    table.take(columns, ledger);
    boolean commas = block.rows().get(0).entries().contains(",");
    List<PrintedRow> rows =
        table.rows().stream().map(row -> entries(row.select(columns), commas)).toList();
    return new MatrixTable(rows, !table.heading().isEmpty());
  }

  /** The heading is the last title, unless pandas has put the name of the labels below it. */
  private static List<Line> lastTitles(Printout block) {
    List<Line> titles = block.above().titles();
    boolean nameOfLabels =
        block.rows().size() > 2
            && block
                .above()
                .lastTitle()
                .filter(title -> title.text().matches("\\w+\\s*"))
                .isPresent();
    return titles.subList(Math.max(0, titles.size() - (nameOfLabels ? 2 : 1)), titles.size());
  }

  private static Row cells(Line title) {
    List<String> shortNames = Heading.shortNames(title);
    Row row = Separator.of(title).split(title);
    boolean spaced = Separator.of(title) == Separator.SPACE || title.text().contains("[,");
    return spaced && !shortNames.isEmpty() ? new Row(title, shortNames) : row;
  }

  /** A sentence may have a word for each column by chance, so spaces alone make no heading. */
  private static boolean mayHead(Row title, int width, boolean announced) {
    if (title.width() < width - 1 || title.width() > width) {
      return false;
    }
    if (Separator.of(title.line()) != Separator.SPACE && title.width() == width) {
      return true;
    }
    return (announced && !Heading.shortNames(title.line()).isEmpty())
        || Heading.namesColumns(title.line())
        || (title.width() == width && title.cells().stream().anyMatch(MatrixTable::namesCodewords));
  }

  private static boolean namesCodewords(String name) {
    return Notation.CODEWORD_NAME.matches(name.toLowerCase(Locale.ROOT));
  }

  /** A word is a label only if every row has one of its own. Otherwise it is a mistake. */
  private static void checkLabels(List<PrintedRow> rows, boolean headed) {
    List<Token> labels = rows.stream().flatMap(row -> row.label().stream()).toList();
    labels.get(0).expect(labels.size() == rows.size() && (headed || rows.size() > 1));
    labels.get(0).expect(!labels.stream().map(Token::text).allMatch(LookAlikes::spoil));
    Set<String> seen = new HashSet<>();
    labels.forEach(label -> label.expect(seen.add(label.text()) || headed));
  }

  /** Beside messages, the codewords are the code. Otherwise every column but the labels is. */
  private static List<Integer> bitColumns(LabelledTable table, Ledger ledger) {
    int codeword = table.find(Notation.CODEWORD_NAME::matches);
    if (codeword >= 0 && table.find(Notation.MESSAGE_NAME::matches) >= 0) {
      return List.of(codeword);
    }
    List<Integer> written =
        IntStream.range(0, table.width()).filter(i -> i != table.labelColumn()).boxed().toList();
    if (mayNumberRows(table)) {
      ledger.warn(
          "The first column was read as bits, but it may number the rows. If so, name it 'row'");
    }
    List<Integer> ordered = table.inNumberOrder(written);
    if (!ordered.equals(written)) {
      ledger.remark("The columns were put in the order of their numbers.");
    }
    return ordered;
  }

  /** Two rows that begin with 0 and 1, below a name that is not numbered as the others are. */
  private static boolean mayNumberRows(LabelledTable table) {
    return table.labelColumn() < 0
        && table.rows().size() == 2
        && Heading.countRows(table.column(0))
        && table.name(0).matches("\\D+")
        && table.heading().stream().skip(1).allMatch(name -> name.matches(".*\\d"));
  }

  private static PrintedRow entries(Row row, boolean commas) {
    return new PrintedRow(
        row.line(), Optional.empty(), " " + String.join(commas ? "," : " ", row.cells()));
  }
}
