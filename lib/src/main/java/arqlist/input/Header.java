package arqlist.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * What a title says of the columns below it.
 *
 * @param first the first column's number, or -1 if they are not numbered in order
 * @param count how many columns it names, or 0 if it is no header
 */
record Header(int first, int count) {
  static final String MISFIT = "the header has %s columns, but the rows have %s";
  private static final Pattern BLOCK = Notation.any("block");
  private static final Pattern NAMES =
      Pattern.compile("(\\d{1,7} )++|([a-zA-Z]([a-zA-Z_]*+\\d{1,7})? )++");

  static Header of(Line title) {
    Matcher range = BLOCK.matcher(title.text());
    if (range.matches()) {
      int from = Integer.parseInt(range.group(1));
      int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
      return new Header(from, to - from + 1);
    }
    List<String> names = title.with(title.text().replaceAll("\\[,(\\d+)]", "V$1")).fields();
    List<String> figures = names.stream().filter(StringUtils::isNumeric).toList();
    if (figures.size() == names.size() - 1
        && figures.size() > 2
        && figures.containsAll(List.of("1", "2"))) {
      names = figures; // The other field names the labels.
    }
    if (!NAMES.matcher(String.join(" ", names) + " ").matches()) {
      return new Header(-1, 0);
    }
    int[] numbers =
        names.stream().mapToInt(name -> Integer.parseInt(name.replaceFirst("\\D*", "0"))).toArray();
    boolean inOrder =
        IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
    return new Header(inOrder ? numbers[0] : -1, names.size());
  }

  /** Drops the rows' labels, and joins the blocks of columns in which R and MATLAB print. */
  static List<Printout> apply(List<Printout> blocks) {
    List<Printout> all = new ArrayList<>();
    int next = -1;
    for (Printout block : blocks) {
      Line title = block.title;
      Header header = of(title);
      boolean goesOn = header.first > 1 && header.first == next;
      boolean ofBlock = BLOCK.matcher(title.text()).matches() || title.text().contains("[,");
      title.check(goesOn || !ofBlock || header.first <= 1, "the columns before these are missing");
      if (goesOn || ofBlock || header.count > 2) {
        header.check(block);
      }
      if (goesOn) {
        all.get(all.size() - 1).append(block);
      } else {
        all.add(block);
      }
      next = header.first + header.count;
    }
    return all;
  }

  /** One more entry than names is a label, if no two are alike. A name may head a group of bits. */
  private void check(Printout block) {
    List<Line> rows = block.rows;
    long labels = rows.stream().map(row -> row.text().split("[ ,]", 3)[1]).distinct().count();
    if (rows.get(0).fields().size() == count + 1 && labels == rows.size()) {
      rows.replaceAll(row -> row.with(row.text().replaceFirst(".[^ ,]*", "")));
    }
    List<String> row = rows.get(0).fields();
    boolean grouped = row.stream().anyMatch(field -> field.length() > 1 && Line.isBits(field));
    block.title.check(grouped || row.size() == count, MISFIT, count, row.size());
  }
}
