package arqlist.notebook;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Writes a Tablesaw table as HTML and as CSV. */
final class Tables {
  private static final int MAX_ROWS = 40;
  private static final int MAX_COLUMNS = 40;
  private static final Pattern FORMULA = Pattern.compile("(?s)(\\s*[-+=@]|[\\t\\r]).*");

  /** A line should not break within an interval, a number, or a setting such as "p = 0.1". */
  private static final Pattern UNBROKEN =
      Pattern.compile(
          "\\([-.\\de]+ to [-.\\de]+\\)|(1 \u2212 )?\\d[.\\d]{0,9}e-\\d+|\\b[a-zA-Z] = [.\\d]{1,9}");

  private Tables() {}

  /** A large table shows its head and tail, and says so. */
  static Markup markup(Table table) {
    int[] rows = shown(table.rowCount(), MAX_ROWS);
    int[] columns = shown(table.columnCount(), MAX_COLUMNS);
    StringBuilder html =
        new StringBuilder("<div " + Markup.NO_MATH + " style=\"overflow-x:auto\">");
    String title = Objects.toString(table.name(), "");
    html.append("<p><b>")
        .append(Markup.escape(title))
        .append("</b></p><table style=\"margin-left:0;table-layout:auto\"><thead><tr>");
    for (int c : columns) {
      html.append(c < 0 ? "<th>\u2026</th>" : cell("th", table.column(c), table.column(c).name()));
    }
    html.append("</tr></thead><tbody>");
    for (int r : rows) {
      html.append("<tr>");
      for (int c : columns) {
        html.append(
            r < 0 || c < 0
                ? "<td>\u2026</td>"
                : cell("td", table.column(c), text(table.column(c), r)));
      }
      html.append("</tr>");
    }
    html.append("</tbody></table>")
        .append(omission(table.rowCount(), MAX_ROWS, "rows"))
        .append(omission(table.columnCount(), MAX_COLUMNS, "columns"))
        .append("</div>");
    return new Markup(html.toString(), "Table '" + title + "' of " + table.rowCount() + " rows");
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
        : "<p>The first "
            + most / 4
            + " and the last "
            + most / 4
            + " of "
            + count
            + " "
            + what
            + " are shown.</p>";
  }

  private static String cell(String tag, Column<?> column, String text) {
    String style = column instanceof NumericColumn ? "text-align:right" : "text-align:left";
    String html =
        UNBROKEN
            .matcher(Markup.escape(text))
            .replaceAll("<span style=\"white-space:nowrap\">$0</span>");
    return "<" + tag + " style=\"" + style + "\">" + html + "</" + tag + ">";
  }

  private static String text(Column<?> column, int row) {
    return column.isMissing(row) ? "" : Numbers.format(column.get(row));
  }

  /** Numbers keep every digit. Text that a spreadsheet would run gets an apostrophe before it. */
  static String csv(Table table) {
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
