package arqlist.input;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.WeightDistribution;
import arqlist.internal.Limits;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads a table of weight and count. */
final class WeightFile {
  private static final Pattern STATED_LENGTH = Pattern.compile("\\bn ?= ?(\\d+)");

  private WeightFile() {}

  static WeightDistribution read(Path file) {
    Sheet sheet = Sheet.read(file);
    Line first = sheet.rows().get(0).line();
    List<String> names = sheet.names();
    first.check(
        sheet.width() == 2 || names.containsAll(List.of("weight", "count")),
        "a row should hold a weight and its count, not %s cells; or name two columns 'weight' and 'count'",
        sheet.width());
    int weightColumn = Math.max(0, names.indexOf("weight"));
    int countColumn = sheet.width() == 2 ? 1 - weightColumn : names.indexOf("count");
    NavigableMap<Integer, BigInteger> counts = new TreeMap<>();
    for (Sheet.Row row : sheet.rows()) {
      int weight =
          row.line().whole(row.count(weightColumn).toString(), "a weight", 0, Limits.MAX_LENGTH);
      row.line()
          .check(
              counts.put(weight, row.count(countColumn)) == null, "weight %s comes twice", weight);
    }
    Line last = sheet.rows().get(sheet.rows().size() - 1).line();
    Optional<Integer> stated = statedLength(sheet);
    int length = stated.orElse(counts.lastKey());
    try {
      checkLength(counts, length, stated.isPresent());
      return WeightDistribution.of(length, counts);
    } catch (IllegalArgumentException e) {
      throw refusal("%s, lines %s to %s: %s", file, first.number(), last.number(), e.getMessage());
    }
  }

  private static Optional<Integer> statedLength(Sheet sheet) {
    return sheet.headings().stream()
        .map(Sheet.Row::line)
        .flatMap(
            line ->
                STATED_LENGTH
                    .matcher(line.text())
                    .results()
                    .map(match -> line.whole(match.group(1), "n", 1, Limits.MAX_LENGTH)))
        .findFirst();
  }

  /** Each position that is not always 0 is 1 in half the words, so n is twice the mean or more. */
  private static void checkLength(Map<Integer, BigInteger> counts, int length, boolean stated) {
    BigInteger total = BigInteger.ZERO;
    BigInteger ones = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> entry : counts.entrySet()) {
      total = total.add(entry.getValue());
      ones = ones.add(entry.getValue().multiply(BigInteger.valueOf(entry.getKey())));
    }
    if (total.bitCount() == 1) { // Otherwise the sum is the mistake to report.
      int least = ones.shiftLeft(1).divide(total).intValue();
      require(
          least <= length,
          "%s: the counts need n = %s or more. State n in a first line such as '# n = %s'",
          stated ? "The stated length is too short" : "The length n is unclear",
          least,
          least);
    }
  }
}
