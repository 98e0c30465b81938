package arqlist.notebook.internal.text;

import com.google.common.primitives.Ints;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** Writes a Tablesaw table as HTML and as CSV. */
public final class Tables {
  private static final int MAX_SHOWN = 40;
  private static final int AT_EACH_END = 10;

  /** Stands among the indices for those that are left out. */
  private static final int GAP = -1;

  /** Text that a spreadsheet would take for a formula. */
  private static final Pattern FORMULA = Pattern.compile("(?s)(\\s*[-+=@]|[\\t\\r]).*");

  /** A line should not break within an interval, a number, or a setting such as "p = 0.1". */
  private static final Pattern UNBROKEN =
      Pattern.compile("\\(\\d[^\\s()]* to \\d[^\\s()]*\\)|1 \u2212 \\d|\\b[a-zA-Z] = \\d");

  private Tables() {}

  /** A large table shows its head and tail, and says so. */
  public static String html(TextTable table) {
    int[] rows = shown(table.rowCount());
    int[] columns = shown(table.columnCount());
    StringBuilder html =
        new StringBuilder("<p><b>")
            .append(table.text(Objects.toString(table.name(), "")).html())
            .append("</b></p><table style=\"margin-left:0;table-layout:auto\"><thead><tr>");
    for (int c : columns) {
      html.append(c == GAP ? "<th>\u2026</th>" : cell("th", table, c, table.column(c).name()));
    }
    html.append("</tr></thead><tbody>");
    for (int r : rows) {
      html.append("<tr>");
      for (int c : columns) {
        boolean gap = r == GAP || c == GAP;
        html.append(gap ? "<td>\u2026</td>" : cell("td", table, c, value(table, r, c)));
      }
      html.append("</tr>");
    }
    return html.append("</tbody></table>")
        .append(omission(table.rowCount(), "rows"))
        .append(omission(table.columnCount(), "columns"))
        .toString();
  }

  /** The indices of the rows or columns to show. */
  private static int[] shown(int count) {
    if (count <= MAX_SHOWN) {
      return IntStream.range(0, count).toArray();
    }
    int[] head = IntStream.range(0, AT_EACH_END).toArray();
    int[] tail = IntStream.range(count - AT_EACH_END, count).toArray();
    return Ints.concat(head, new int[] {GAP}, tail);
  }

  private static String omission(int count, String what) {
    String text = "<p>The first %s and the last %s of %s %s are shown.</p>";
    return count <= MAX_SHOWN ? "" : text.formatted(AT_EACH_END, AT_EACH_END, count, what);
  }

  private static String cell(String tag, TextTable table, int column, Object value) {
    String side = table.column(column) instanceof NumericColumn ? "right" : "left";
    String plain = Numbers.format(value);
    Text text = value instanceof Number ? Text.typeset(plain) : table.text(plain);
    String html =
        UNBROKEN.matcher(text.html()).replaceAll("<span style=\"white-space:nowrap\">$0</span>");
    return "<" + tag + " style=\"text-align:" + side + "\">" + html + "</" + tag + ">";
  }

  private static Object value(Table table, int row, int column) {
    return table.column(column).isMissing(row) ? "" : table.get(row, column);
  }

  /** Numbers keep every digit. Text that a spreadsheet would run gets an apostrophe before it. */
  public static String csv(Table table) {
    StringBuilder csv = new StringBuilder(line(table.columnNames().stream()));
    for (int r = 0; r < table.rowCount(); r++) {
      int row = r;
      csv.append(line(IntStream.range(0, table.columnCount()).mapToObj(c -> value(table, row, c))));
    }
    return csv.toString();
  }

  private static String line(Stream<?> cells) {
    return CSVFormat.RFC4180.format(cells.map(Tables::inert).toArray()) + "\r\n";
  }

  private static Object inert(Object cell) {
    return cell instanceof String text && FORMULA.matcher(text).matches() ? "'" + text : cell;
  }
}
