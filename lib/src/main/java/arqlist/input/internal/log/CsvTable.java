package arqlist.input.internal.log;

import arqlist.internal.Checks;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The shape of a CSV, as its first lines show it: the separator, the columns and their header. */
final class CsvTable {
  private static final List<Character> SEPARATORS =
      List.of('\t', ';', ','); // A comma may also stand within a cell.

  private final CSVFormat format;
  private final int width;
  private final List<String> headers;
  private final int firstDataLine;
  private final List<List<String>> sample;

  CsvTable(List<LogLine> lines) {
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator(lines))
            .setTrim(true)
            .setIgnoreSurroundingSpaces(true)
            .get();
    Multiset<Integer> widths = HashMultiset.create();
    lines.forEach(line -> widths.add(row(line).size()));
    width = Collections.max(widths.elementSet(), Comparator.comparing(widths::count));
    int first = 0;
    while (first < lines.size() - 1 && !isData(row(lines.get(first)))) {
      first++;
    }
    firstDataLine = lines.get(first).number();
    headers = first > 0 ? row(lines.get(first - 1)) : List.of();
    sample = lines.subList(first, lines.size()).stream().map(this::row).toList();
  }

  private static char separator(List<LogLine> lines) {
    for (char separator : SEPARATORS) {
      long having = lines.stream().filter(line -> line.text().indexOf(separator) >= 0).count();
      if (having > lines.size() / 2) {
        return separator;
      }
    }
    return ',';
  }

  /** Titles and headers come before the first full row with bytes in it. */
  private boolean isData(List<String> row) {
    return row.size() >= width
        && row.stream().anyMatch(cell -> cell.length() > 2 && Hex.bytes(cell).isPresent());
  }

  /** The cells of a line, or none if its quotes are broken. */
  List<String> row(LogLine line) {
    try (CSVParser parser = CSVParser.parse(line.text(), format)) {
      return parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  int width() {
    return width;
  }

  boolean isAboveData(LogLine line) {
    return line.number() < firstDataLine;
  }

  /** The name of a column, or empty. */
  String header(int column) {
    return headers.size() == width ? headers.get(column) : "";
  }

  /** A column as a message names it: its number from 1, and its header if it has one. */
  String label(int column) {
    String header = header(column);
    return (column + 1) + (header.isEmpty() ? "" : " ('" + Checks.excerpt(header) + "')");
  }

  /** The column with this header, whatever its case, or else with this number from 1. */
  Optional<Integer> find(String name) {
    String wanted = name.strip();
    return IntStream.range(0, width)
        .boxed()
        .filter(column -> header(column).equalsIgnoreCase(wanted))
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(Ints.tryParse(wanted))
                    .map(n -> n - 1)
                    .filter(c -> c >= 0 && c < width));
  }

  /** The first cells of a column, without the empty ones. */
  List<String> cells(int column) {
    return sample.stream()
        .filter(row -> column < row.size() && !row.get(column).isEmpty())
        .map(row -> row.get(column))
        .toList();
  }
}
