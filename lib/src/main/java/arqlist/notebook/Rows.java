package arqlist.notebook;

import arqlist.arq.Interval;
import arqlist.evaluation.Estimate;
import arqlist.internal.Job;
import arqlist.notebook.internal.text.Text;
import arqlist.notebook.internal.text.TextTable;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Builds a Tablesaw table from one item per row and one function per column. It is immutable.
 * Titles and the columns' names are typeset like the template of {@link Notebook#say}.
 */
public final class Rows<T> {
  /** Beyond this a double has lost the last digits of a whole number. */
  private static final double MAX_EXACT_COUNT = 0x1p53;

  private final List<T> items;
  private final Table columns;

  private Rows(List<T> items, Table columns) {
    this.items = items;
    this.columns = columns;
  }

  /** One row for each item, and no column yet. */
  public static <T> Rows<T> rows(List<T> items) {
    return new Rows<>(List.copyOf(items), Table.create());
  }

  /** One row for each item, with the items themselves as the first column. */
  public static <T> Rows<T> rows(String name, List<T> items) {
    return rows(items).column(name, item -> item);
  }

  /** The same columns so far; later ones are computed from the mapped items. */
  public <U> Rows<U> map(Function<? super T, ? extends U> mapping) {
    return new Rows<>(items.stream().<U>map(mapping).toList(), columns);
  }

  /** Adds a column. Numbers and exact intervals stay numbers, and anything else becomes text. */
  public Rows<T> column(String name, Function<? super T, ?> value) {
    return column(Text.typeset(name), value);
  }

  private Rows<T> column(Text name, Function<? super T, ?> value) {
    List<?> values = items.stream().map(item -> cell(value.apply(item))).toList();
    TextTable wider = TextTable.of(columns);
    String plain = wider.keep(name);
    if (values.stream().allMatch(Rows::isLong)) {
      wider.addColumns(
          LongColumn.create(plain, values.stream().mapToLong(v -> ((Number) v).longValue())));
    } else if (values.stream().allMatch(Rows::isDouble)) {
      wider.addColumns(
          DoubleColumn.create(plain, values.stream().mapToDouble(v -> ((Number) v).doubleValue())));
    } else {
      wider.addColumns(
          StringColumn.create(plain, values.stream().map(v -> wider.keep(Sentence.value(v)))));
    }
    return new Rows<>(items, wider);
  }

  /** Adds one column for each key. */
  public <K> Rows<T> columns(List<K> keys, Function<K, String> name, BiFunction<T, K, ?> value) {
    Rows<T> wider = this;
    for (K key : keys) {
      wider = wider.column(name.apply(key), item -> value.apply(item, key));
    }
    return wider;
  }

  /** Adds "name", "name low" and "name high", which a {@link Plot} draws as points with bars. */
  public Rows<T> estimate(String name, Function<? super T, Estimate> estimate) {
    Rows<Estimate> wider = map(estimate).column(name, Estimate::value);
    wider = wider.column(name + " low", Estimate::low).column(name + " high", Estimate::high);
    return new Rows<>(items, wider.columns);
  }

  /** Adds "name low" and "name high", which a {@link Plot} draws as a band; or if exact, "name". */
  public Rows<T> band(String name, Function<? super T, Interval> interval) {
    Rows<Interval> ends = map(interval);
    if (ends.items.stream().allMatch(Interval::isExact)) {
      return new Rows<>(items, ends.column(name, Interval::low).columns);
    }
    Text low = Text.typeset(name + " low").withNotes(List.of(Footnotes.RANGE));
    Rows<Interval> wider = ends.column(low, Interval::low).column(name + " high", Interval::high);
    return new Rows<>(items, wider.columns);
  }

  /** The table. Each pair of braces in the title takes one value. */
  public Table table(String title, Object... values) {
    TextTable table = TextTable.of(columns.copy());
    return table.setName(table.keep(Sentence.of(title, values).text()));
  }

  /** An exact interval is a number, and a count among them keeps all its digits. */
  private static Object cell(Object value) {
    Job.stopIfInterrupted();
    if (value instanceof Interval ends && ends.isExact()) {
      double end = ends.low();
      boolean isCount = end > 1 && end < MAX_EXACT_COUNT && end % 1 == 0;
      if (isCount) {
        return (long) end;
      }
      return end;
    }
    return value;
  }

  private static boolean isDouble(Object value) {
    return value instanceof Double || value instanceof Float || isLong(value);
  }

  private static boolean isLong(Object value) {
    return value instanceof Integer
        || value instanceof Long
        || (value instanceof BigInteger whole && whole.bitLength() < 63);
  }
}
