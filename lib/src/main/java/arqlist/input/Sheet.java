package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Job;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * A table of numbers as a spreadsheet saves it: with commas, semicolons, tabs or spaces between the
 * cells, and perhaps with titles and column names above.
 *
 * @param names the column names in lower case, or none if no heading is as wide as the rows
 * @param rows the rest, which are equally wide
 */
record Sheet(List<String> names, List<Row> rows) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,3})?( ?/ ?\\d+)?");
  private static final Pattern GROUPED_DIGITS = Pattern.compile("[1-9]\\d{0,2}([,.' ]\\d{3})++");

  record Row(Line line, List<String> cells) {
    /** A decimal with a point or a comma, or a fraction. It may not be negative. */
    BigDecimal number(int column) {
      String cell = cells.get(column);
      line.check(NUMBER.matcher(cell).matches(), "'%s' is not a number", Checks.excerpt(cell));
      String[] parts = cell.replace(',', '.').split(" ?/ ?", 2);
      BigDecimal value = new BigDecimal(parts[0]);
      line.check(value.signum() >= 0, "%s is negative", Checks.excerpt(cell));
      if (parts.length == 1) {
        return value;
      }
      line.check(!parts[1].matches("0+"), "%s divides by 0", Checks.excerpt(cell));
      return value.divide(new BigDecimal(parts[1]), MathContext.DECIMAL128);
    }

    void checkWidth(Row first) {
      String message = "this row has %s cells, but the row at line %s has %s";
      int width = first.cells.size();
      line.check(cells.size() == width, message, cells.size(), first.line.number(), width);
    }

    /** A whole number, whose digits may be grouped in threes. */
    BigInteger count(int column) {
      String cell = cells.get(column);
      if (GROUPED_DIGITS.matcher(cell).matches()) {
        return new BigInteger(cell.replaceAll("\\D", ""));
      }
      BigDecimal value = number(column);
      line.check(isWhole(value), "%s is not a whole number", Checks.excerpt(cell));
      return value.toBigInteger();
    }
  }

  static Sheet read(Path file) {
    return of(Line.list(new Line(file.toString(), 0, TextFile.read(file)).lines()));
  }

  static Sheet of(List<Line> lines) {
    String file = lines.get(0).source();
    Line last =
        lines.stream()
            .filter(line -> !isComment(line) && line.text().chars().anyMatch(Character::isDigit))
            .reduce((earlier, later) -> later)
            .orElseThrow(() -> refusal("%s holds no numbers", file));
    char delimiter = delimiter(last.text().replaceAll("\"[^\"]*\"", "0").strip());
    int width = split(last, delimiter).cells().size();
    List<Row> headings = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (Line line : lines) {
      Row row = split(line, delimiter);
      if (rows.isEmpty() && !row.cells().isEmpty() && (isComment(line) || isHeading(row, width))) {
        headings.add(row);
        Grammar.checkSkipped(line, headings.size());
      } else if (!isComment(line) && !row.cells().isEmpty()) {
        rows.add(row);
        row.checkWidth(rows.get(0));
      }
    }
    require(!rows.isEmpty(), "%s holds no row of numbers", file);
    headings.removeIf(heading -> heading.cells().size() != rows.get(0).cells().size());
    List<String> names = headings.isEmpty() ? List.of() : Iterables.getLast(headings).cells();
    Stream<String> plain = names.stream().map(name -> name.replaceFirst("^#\\s*", ""));
    return new Sheet(plain.map(name -> name.toLowerCase(Locale.ROOT)).toList(), rows);
  }

  int width() {
    return rows.get(0).cells().size();
  }

  /** A column's name in the header, or else its number. */
  String name(int column) {
    return names.isEmpty() ? "column " + (column + 1) : names.get(column);
  }

  List<BigDecimal> numbers(int column) {
    return rows.stream().map(row -> row.number(column)).toList();
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static boolean isWhole(BigDecimal value) {
    return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
  }

  private static boolean isComment(Line line) {
    return line.text().stripLeading().startsWith("#");
  }

  private static boolean isHeading(Row row, int width) {
    String first = row.cells().get(0);
    return row.cells().stream().noneMatch(Sheet::isNumber)
        || first.matches("(?i)|codewords?|prior|state|symbol|from")
        || (row.cells().size() != width && !isNumber(first));
  }

  private static char delimiter(String data) {
    if (data.contains("\t") || data.contains(";")) {
      return data.contains(";") ? ';' : '\t';
    }
    boolean decimalCommas =
        Pattern.compile("\\d +\\d").matcher(data).find() && !data.contains(", ");
    return data.contains(",") && !decimalCommas ? ',' : ' ';
  }

  /** The trimmed cells, without the empty ones at the end. */
  private static Row split(Line line, char delimiter) {
    Job.stopIfInterrupted();
    String text = delimiter == ' ' ? line.text().strip().replaceAll("\\s+", " ") : line.text();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrim(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      List<String> cells = new ArrayList<>();
      parser.forEach(record -> cells.addAll(record.toList()));
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return new Row(line, cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
