package arqlist.input.internal.matrix;

import arqlist.input.internal.table.LabelledTable;
import arqlist.input.internal.table.Row;
import arqlist.input.internal.text.Ledger;
import arqlist.input.internal.text.Notation;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.IntStream;

/** Reads weights and counts from a table that runs down its columns, or across its rows. */
final class WeightTable {
  private WeightTable() {}

  static void read(LabelledTable table, WeightCounts counts, Ledger ledger) {
    List<Integer> columns = weightAndCount(table);
    if (table.width() == 1) {
      table.take(List.of(0), ledger);
      table.rows().forEach(counts::addInOrder);
    } else if (columns.isEmpty()) {
      readAcross(table, counts, ledger);
    } else {
      table.take(columns, ledger);
      for (Row row : table.rows()) {
        counts.add(row.line(), row.cell(columns.get(0)), row.cell(columns.get(1)));
      }
    }
  }

  /** The column of the weights and that of the counts, or none if the table runs across. */
  private static List<Integer> weightAndCount(LabelledTable table) {
    int weight = table.find("weight"::equals);
    int count = table.find("count"::equals);
    if (table.width() == 2 && weight >= 0) {
      return List.of(weight, 1 - weight);
    }
    // Other names, as in "A_w,w", count only where these two are missing.
    weight = weight >= 0 ? weight : table.find(Notation.WEIGHT_NAME::matches);
    count = count >= 0 ? count : table.find(Notation.COUNT_NAME::matches);
    if (weight >= 0 && count >= 0) {
      return List.of(weight, count);
    }
    // Without names the weight comes first, after any index that pandas writes as in ",0,1".
    boolean indexed = table.width() == 3 && table.name(0).isEmpty() && table.rows().size() > 1;
    return table.width() == 2 || indexed
        ? List.of(table.width() - 2, table.width() - 1)
        : List.of();
  }

  /** The last row has the counts, as in {@code A_w,1,7,7,1}. Any weights stand above them. */
  private static void readAcross(LabelledTable table, WeightCounts counts, Ledger ledger) {
    List<Row> rows = table.rows();
    Row last = Iterables.getLast(rows);
    String tooMany = "the table has %s columns, so name two of them 'weight' and 'count'";
    rows.get(0).line().check(rows.size() <= 2, tooMany, table.width());
    int start = Row.isNumber(last.cell(0)) ? 0 : 1;
    List<Integer> columns = IntStream.range(start, table.width()).boxed().toList();
    table.take(columns, ledger);
    if (rows.size() == 1 && table.heading().isEmpty()) {
      counts.addInOrder(last.select(columns));
      return;
    }
    for (int i : columns) {
      counts.add(last.line(), rows.size() == 2 ? rows.get(0).cell(i) : table.name(i), last.cell(i));
    }
  }
}
