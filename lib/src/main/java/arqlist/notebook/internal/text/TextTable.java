package arqlist.notebook.internal.text;

import static arqlist.internal.Checks.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A table that holds plain text, and knows how that text is typeset. Unlike Tablesaw's own, it
 * tells the columns n and N apart.
 */
public final class TextTable extends Table {
  private final Map<String, Text> texts = new HashMap<>();

  private TextTable(Table like) {
    super(like.name());
    if (like instanceof TextTable table) {
      texts.putAll(table.texts);
    }
  }

  /** A table with the same name and columns, which it shares with the given one. */
  public static TextTable of(Table table) {
    return new TextTable(table).addColumns(table.columnArray());
  }

  /** The tables' rows one below another. They share a first column, and each has its own others. */
  public static TextTable stacked(List<Table> tables) {
    TextTable all = new TextTable(tables.get(0));
    int height = tables.stream().mapToInt(Table::rowCount).sum();
    DoubleColumn x = DoubleColumn.create(tables.get(0).column(0).name(), height);
    all.addColumns(x);
    int top = 0;
    for (Table table : tables) {
      all.texts.putAll(of(table).texts);
      copyInto(x, top, table.numberColumn(0));
      for (int c = 1; c < table.columnCount(); c++) {
        DoubleColumn series = DoubleColumn.create(table.column(c).name(), height);
        copyInto(series, top, table.numberColumn(c));
        all.addColumns(series);
      }
      top += table.rowCount();
    }
    return all;
  }

  private static void copyInto(DoubleColumn target, int top, NumericColumn<?> values) {
    for (int r = 0; r < values.size(); r++) {
      target.set(top + r, values.getDouble(r));
    }
  }

  /** Keeps the text, and returns the plain form that stands for it in the table. */
  public String keep(Text text) {
    texts.put(text.plain(), text);
    return text.plain();
  }

  /** How a title, a column's name or a cell is shown. */
  public Text text(String plain) {
    return texts.getOrDefault(plain, Text.verbatim(plain));
  }

  /** The notes of the title, the columns' names and the cells, each once. */
  public List<String> notes() {
    List<String> shown = new ArrayList<>(columnNames());
    shown.add(0, Objects.toString(name(), ""));
    for (StringColumn column : stringColumns()) {
      shown.addAll(column.asList());
    }
    return Text.notesOf(shown.stream().filter(texts::containsKey).map(this::text).toList());
  }

  @Override
  public TextTable addColumns(Column<?>... columns) {
    for (Column<?> column : columns) {
      String name = column.name();
      require(!columnNames().contains(name), "There are two columns '%s'; rename one", name);
      boolean differsOnlyInCase = containsColumn(name); // Tablesaw would refuse it as a twin.
      if (differsOnlyInCase && column.size() == rowCount()) {
        internalAddWithoutValidation(column);
      } else {
        super.addColumns(column);
      }
    }
    return this;
  }

  @Override
  public int columnIndex(String name) {
    return columnNames().contains(name) ? columnNames().indexOf(name) : super.columnIndex(name);
  }

  @Override
  public Column<?> column(String name) {
    return columnNames().contains(name) ? column(columnIndex(name)) : super.column(name);
  }

  @Override
  public Table emptyCopy() {
    return emptyCopy(0);
  }

  @Override
  public Table emptyCopy(int rows) {
    Table copy = new TextTable(this);
    columns().forEach(column -> copy.addColumns(column.emptyCopy(rows)));
    return copy;
  }

  @Override
  public Iterator<Row> iterator() {
    checkRowsAreSafe();
    return super.iterator();
  }

  @Override
  public Row row(int index) {
    checkRowsAreSafe();
    return super.row(index);
  }

  private void checkRowsAreSafe() {
    require(
        columnNames().stream().allMatch(name -> super.columnIndex(name) == columnIndex(name)),
        "A Tablesaw Row would confuse names that differ only in case; read %s by column",
        columnNames());
  }
}
