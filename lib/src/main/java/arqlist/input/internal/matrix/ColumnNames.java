package arqlist.input.internal.matrix;

import arqlist.input.internal.table.Names;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.input.internal.text.Notation;
import java.util.List;
import java.util.regex.Matcher;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The columns that the title above a matrix announces. A sentence announces none.
 *
 * @param names short names, as in {@code c1 c2 c3}, or else none
 * @param first the first column's number, or -1 if they are not numbered in order
 * @param count how many columns there are
 * @param ofBlock whether the title is MATLAB's {@code Columns 1 through 13} or R's {@code [,1]}
 */
record ColumnNames(List<String> names, int first, int count, boolean ofBlock) {
  static ColumnNames in(Line title) {
    Matcher range = Notation.COLUMN_BLOCK.pattern().matcher(title.text());
    if (range.matches()) {
      int from = Integer.parseInt(range.group(1));
      return new ColumnNames(
          List.of(), from, NumberUtils.toInt(range.group(2), from) - from + 1, true);
    }
    String plain =
        title.text().replaceAll("\\[,(\\d+)]", "V$1").replaceAll("\\\\(\\\\|hline)|[*$`&{}]", " ");
    List<String> fields = title.with(plain).fields();
    // Numbered columns may have one word beside them, as in "Position 0 1 2" or "1,2,3,Total".
    List<String> numbers = fields.stream().filter(StringUtils::isNumeric).toList();
    boolean numbered =
        numbers.size() == fields.size() - 1
            && numbers.size() > 2
            && numbers.containsAll(List.of("1", "2"));
    List<String> names = numbered ? numbers : List.of();
    if (Names.areShort(fields)) {
      names = fields;
    }
    return new ColumnNames(
        names, Names.firstNumber(names), names.size(), title.text().contains("[,"));
  }

  /** Whether a title is three or more different short names, perhaps as in {@code row c0 c1 c2}. */
  static boolean isHeading(Line title) {
    List<String> names = in(title).names;
    if (names.isEmpty()) {
      names = title.fields().stream().skip(1).toList();
    }
    boolean mistypedBits = LookAlikes.standForBits(String.join("", names));
    return names.size() > 2 && Names.areShort(names) && Names.areDistinct(names) && !mistypedBits;
  }
}
