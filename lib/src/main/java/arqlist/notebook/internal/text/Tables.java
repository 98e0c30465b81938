package arqlist.notebook.internal.text;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Writes a Tablesaw table as HTML and as CSV. */
public final class Tables {
  private static final int MAX_ROWS = 40;
  private static final int MAX_COLUMNS = 40;
  private static final Pattern FORMULA = Pattern.compile("(?s)(\\s*[-+=@]|[\\t\\r]).*");

  /** A line should not break within an interval, a number, or a setting such as "p = 0.1". */
  private static final Pattern UNBROKEN =
      Pattern.compile("\\(\\d[^\\s()]* to \\d[^\\s()]*\\)|1 \u2212 \\d|\\b[a-zA-Z] = \\d");

  private Tables() {}

  /** A large table shows its head and tail, and says so. */
  public static String html(TextTable table) {
    int[] rows = shown(table.rowCount(), MAX_ROWS);
    int[] columns = shown(table.columnCount(), MAX_COLUMNS);
    StringBuilder html =
        new StringBuilder("<p><b>")
            .append(table.text(Objects.toString(table.name(), "")).html())
            .append("</b></p><table style=\"margin-left:0;table-layout:auto\"><thead><tr>");
    for (int c : columns) {
      html.append(
          c < 0
              ? "<th>\u2026</th>"
              : cell("th", table.column(c), table.text(table.column(c).name())));
    }
    html.append("</tr></thead><tbody>");
    for (int r : rows) {
      html.append("<tr>");
      for (int c : columns) {
        html.append(
            r < 0 || c < 0 ? "<td>\u2026</td>" : cell("td", table.column(c), text(table, r, c)));
      }
      html.append("</tr>");
    }
    return html.append("</tbody></table>")
        .append(omission(table.rowCount(), MAX_ROWS, "rows"))
        .append(omission(table.columnCount(), MAX_COLUMNS, "columns"))
        .toString();
  }

  /** The indices to show, with -1 for the gap. */
  private static int[] shown(int count, int most) {
    return IntStream.range(0, count <= most ? count : most / 2 + 1)
        .map(
            i ->
                count <= most || i < most / 4 ? i : i == most / 4 ? -1 : count - (most / 2 + 1 - i))
        .toArray();
  }

  private static String omission(int count, int most, String what) {
    return count <= most
        ? ""
        : Numbers.fill(
            "<p>The first {} and the last {} of {} {} are shown.</p>",
            most / 4,
            most / 4,
            count,
            what);
  }

  private static String cell(String tag, Column<?> column, Text text) {
    String style = column instanceof NumericColumn ? "text-align:right" : "text-align:left";
    String html =
        UNBROKEN.matcher(text.html()).replaceAll("<span style=\"white-space:nowrap\">$0</span>");
    return "<" + tag + " style=\"" + style + "\">" + html + "</" + tag + ">";
  }

  private static Text text(TextTable table, int row, int column) {
    Object value = table.column(column).isMissing(row) ? "" : table.get(row, column);
    String plain = Numbers.format(value);
    return value instanceof Number ? Text.typeset(plain) : table.text(plain);
  }

  /** Numbers keep every digit. Text that a spreadsheet would run gets an apostrophe before it. */
  public static String csv(Table table) {
    StringBuilder csv = new StringBuilder(line(table.columnNames().stream()));
    for (int r = 0; r < table.rowCount(); r++) {
      int row = r;
      csv.append(
          line(
              table.columns().stream()
                  .map(column -> column.isMissing(row) ? "" : column.get(row))));
    }
    return csv.toString();
  }

  private static String line(Stream<?> cells) {
    Object[] safe =
        cells
            .map(
                cell ->
                    cell instanceof String text && FORMULA.matcher(text).matches()
                        ? "'" + text
                        : cell)
            .toArray();
    return CSVFormat.RFC4180.format(safe) + "\r\n";
  }
}
