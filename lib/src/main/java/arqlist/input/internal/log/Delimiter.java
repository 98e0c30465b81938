package arqlist.input.internal.log;

import arqlist.input.internal.table.Separator;
import arqlist.input.internal.text.Line;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;

/** What stands between the fields of a log's lines. */
enum Delimiter {
  TAB('\t', Separator.TAB),
  SEMICOLON(';', Separator.SEMICOLON),
  COMMA(',', Separator.COMMA),
  SPACES(' ', Separator.SPACE);

  private static final CharMatcher QUOTE = CharMatcher.is('"');
  private static final int MOST_LINES_IN_A_ROW = 50;

  private final char character;
  private final Separator separator;

  Delimiter(char character, Separator separator) {
    this.character = character;
    this.separator = separator;
  }

  /** The fields of a CSV's row, the empty ones included, or else the runs without spaces. */
  List<String> split(String text) {
    if (this == SPACES) {
      return Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(text);
    }
    if (QUOTE.matchesNoneOf(text)) {
      return Splitter.on(character).trimResults().splitToList(text);
    }
    // A table's row loses the empty cells at its end, so one more cell is added and taken off. If a
    // quote is never closed, that cell is part of the unfinished field, which so goes with it.
    List<String> cells = separator.split(new Line("", 0, text + character + "end")).cells();
    return cells.subList(0, cells.size() - 1);
  }

  /**
   * Joins the lines that a quoted line break has split, such as {@code 0.5,0a0b,"sent} and {@code
   * twice"}. Two lines that each have a row's usual number of fields are never joined, since a
   * trace may show its bytes as characters too, and any byte may be that of a quote.
   */
  List<LogLine> rows(List<LogLine> lines, int usualFields) {
    List<LogLine> rows = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      List<LogLine> row = lines.subList(next, next + linesInRow(lines, next, usualFields));
      String text = String.join(" ", row.stream().map(LogLine::text).toList());
      rows.add(row.size() == 1 ? row.get(0) : new LogLine(row.get(0).number(), text));
      next += row.size();
    }
    return rows;
  }

  private int linesInRow(List<LogLine> lines, int first, int usualFields) {
    int quotes = 0;
    int fullLines = 0;
    for (int count = 1; count <= Math.min(MOST_LINES_IN_A_ROW, lines.size() - first); count++) {
      String text = lines.get(first + count - 1).text();
      quotes += QUOTE.countIn(text);
      fullLines += CharMatcher.is(character).countIn(text) + 1 >= usualFields ? 1 : 0;
      if (this == SPACES || fullLines > 1) {
        break;
      } else if (quotes % 2 == 0) {
        return count;
      }
    }
    return 1;
  }
}
