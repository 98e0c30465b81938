package arqlist.input.internal.table;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.internal.Job;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the cells of a table. */
public enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  /** Markdown */
  BAR('|'),
  /** LaTeX */
  AMPERSAND('&'),
  COMMA(','),
  SPACE(' ');

  private static final Pattern SPACED_NUMBERS = Pattern.compile("[\\d%] +\\d");

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  /** The separator that a line seems to use. */
  public static Separator of(Line line) {
    String text = line.text().replaceAll("\"[^\"]*\"", "0").strip();
    if (text.contains(";")) {
      return SEMICOLON;
    }
    if (text.contains("\t")) {
      return TAB;
    }
    // Bars and ampersands separate "a | 0,5" and "0,5 & 0,5", but not the CSV "a|b,R&D,1".
    boolean commas = text.contains(",");
    if (text.indexOf('|', 1) > 0 && (!commas || text.endsWith("|") || text.contains(" | "))) {
      return BAR;
    }
    if (text.indexOf('&', 1) > 0
        && (!commas || text.endsWith("\\\\") || text.matches(".*\\d &.*"))) {
      return AMPERSAND;
    }
    // The commas are decimal marks in "0,75 0,25", but separators in "State 1 2, 3, 1".
    boolean decimalCommas = SPACED_NUMBERS.matcher(text).find() && !text.contains(", ");
    return commas && !decimalCommas ? COMMA : SPACE;
  }

  /** The trimmed cells, without markup and without the empty ones at the end. */
  public Row split(Line line) {
    Job.stopIfInterrupted();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(character)
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = CSVParser.parse(cellsOnly(line.text()), format)) {
      List<String> cells = new ArrayList<>();
      parser.forEach(record -> record.forEach(cell -> cells.add(Row.plain(cell))));
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return new Row(line, cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String cellsOnly(String line) {
    String text = Notation.MARKUP.pattern().matcher(line).replaceAll("");
    return switch (this) {
      case BAR -> text.strip().replaceFirst("^\\|", "");
      case SPACE -> // "25 %" and "Grand Total" are one cell each.
          text.strip()
              .replaceAll("\\s+", " ")
              .replaceAll("(?<=\\d) %", "%")
              .replaceAll("(?i)\\b(grand|row|column) (?=total)", "$1_");
      default -> text;
    };
  }
}
