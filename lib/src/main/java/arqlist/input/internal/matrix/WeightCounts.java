package arqlist.input.internal.matrix;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.WeightDistribution;
import arqlist.input.internal.table.Row;
import arqlist.input.internal.text.Line;
import arqlist.internal.Limits;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the number of codewords of each Hamming weight, and settles the length n. */
final class WeightCounts {
  /** As in {@code n = 7}, or Magma's {@code [7, 3, 4] Linear Code over GF(2)}. */
  private static final Pattern STATED_LENGTH =
      Pattern.compile("(?:\\bn ?= ?|^\\[(?=.* Code over))(\\d+)");

  private static final String EVEN_ONLY =
      ". If these are the counts of the even weights alone, give the weight beside each";
  private static final String TOO_SHORT =
      "%s: the counts need n = %s or more. State n in a first line such as '# n = %2$s'";

  private final NavigableMap<Integer, BigInteger> counts = new TreeMap<>();
  private final NavigableSet<Integer> lines = new TreeSet<>();

  /** The weight may be written as the name of its count, such as {@code A_8}. */
  void add(Line line, String weight, String count) {
    Row cells = new Row(line, List.of(weight.replaceFirst("(?i)^a_?\\{?(\\d+)}?", "$1"), count));
    int w = line.whole(cells.count(0).toString(), "a weight", 0, Limits.MAX_LENGTH);
    line.check(counts.put(w, cells.count(1)) == null, "weight %s comes twice", w);
    lines.add(line.number());
  }

  /** Counts alone stand for the weights 0, 1, 2 and so on. */
  void addInOrder(Row row) {
    row.cells().forEach(count -> add(row.line(), String.valueOf(counts.size()), count));
  }

  int size() {
    return counts.size();
  }

  /** The length is the one that the text states before the counts, or else the largest weight. */
  WeightDistribution distribution(List<Line> text) {
    int stated = 0;
    for (Line line : text) {
      Matcher n = STATED_LENGTH.matcher(line.text());
      if (stated == 0 && line.number() <= lines.first() && n.find()) {
        stated = line.whole(n.group(1), "n", 1, Limits.MAX_LENGTH);
      }
    }
    int length = stated > 0 ? stated : counts.lastKey();
    try {
      checkLength(
          length, stated > 0 ? "The stated length is too short" : "The length n is unclear");
      return WeightDistribution.of(length, counts);
    } catch (IllegalArgumentException e) {
      String place = text.get(0).source() + ", lines " + lines.first() + " to " + lines.last();
      String hint = counts.size() == counts.lastKey() + 1 ? EVEN_ONLY : "";
      throw refusal("%s: %s%s", place, e.getMessage(), hint);
    }
  }

  /**
   * A position is always 0, or is 1 in half the codewords. So n is twice the mean weight or more.
   */
  private void checkLength(int length, String fault) {
    BigInteger total = BigInteger.ZERO;
    BigInteger ones = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> entry : counts.entrySet()) {
      total = total.add(entry.getValue());
      ones = ones.add(entry.getValue().multiply(BigInteger.valueOf(entry.getKey())));
    }
    if (total.bitCount() == 1) { // Otherwise the sum is the mistake to report.
      int least = ones.shiftLeft(1).divide(total).intValue();
      // "n = 8, [1, 0, 14, 0, 1]" lists the even weights alone.
      boolean half = length > 2 && counts.size() == length / 2 + 1 && 2 * least <= length;
      require(
          !half,
          "The list ends at weight n/2, which would make half the positions 0 in every codeword");
      require(least <= length, TOO_SHORT, fault, least);
    }
  }
}
