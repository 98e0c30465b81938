package arqlist.input.internal.table;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.LookAlikes;
import arqlist.internal.Checks;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A line of a table, cut into its cells. */
public record Row(Line line, List<String> cells) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,3})?( ?/ ?\\d+| ?%)?");
  private static final Pattern GROUPED_DIGITS = Pattern.compile("[1-9]\\d{0,2}([,.' ]\\d{3})++");
  private static final Pattern EMPHASIS =
      Pattern.compile("(?:\\\\(?:text\\w*|math\\w+)\\{(.+)})|(?:[*$`\"]*+([^*$`\"]+)[*$`\"]++)");
  private static final Pattern LATEX_FRACTION =
      Pattern.compile("\\\\[dt]?frac\\{(\\d+)}\\{(\\d+)}");

  /** A cell without the marks of Markdown or LaTeX, as in {@code **off**} or {@code \text{off}}. */
  public static String plain(String cell) {
    if (cell.length() < 3 || Character.isDigit(cell.charAt(0))) {
      return cell;
    }
    Matcher marked = EMPHASIS.matcher(cell);
    if (marked.matches()) {
      return plain(marked.group(marked.group(1) == null ? 2 : 1).strip());
    }
    return LATEX_FRACTION.matcher(cell).replaceAll("$1/$2");
  }

  /** Whether a cell is a count, a decimal, a fraction or a percentage. */
  public static boolean isNumber(String cell) {
    return isCount(cell) || isDecimal(cell);
  }

  /** Whether a cell has a form that {@link #number} reads. */
  static boolean isDecimal(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** Whether a cell is digits alone, perhaps grouped in threes as in {@code 2,576}. */
  static boolean isCount(String cell) {
    return StringUtils.isNumeric(cell) || GROUPED_DIGITS.matcher(cell).matches();
  }

  static boolean isWhole(BigDecimal value) {
    return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
  }

  /** The number of cells. */
  public int width() {
    return cells.size();
  }

  /** The cell in a column, counted from 0. */
  public String cell(int column) {
    return cells.get(column);
  }

  String lastCell() {
    return cell(width() - 1);
  }

  /** How many of the cells are numbers. */
  long numbers() {
    return cells.stream().filter(Row::isNumber).count();
  }

  /** The cells of some columns, in the order given. */
  public Row select(List<Integer> columns) {
    return new Row(line, columns.stream().map(cells::get).toList());
  }

  /** A heading at its rows' width. A corner that is missing, or is several words, is left empty. */
  public Row withCorner(int width) {
    if (width() == width) {
      return this;
    }
    List<String> names = new ArrayList<>(cells.subList(width() - (width - 1), width()));
    names.add(0, "");
    return new Row(line, names);
  }

  /** A decimal with a point or a comma, a fraction or a percentage. It may not be negative. */
  BigDecimal number(int column) {
    String cell = cell(column);
    if (!NUMBER.matcher(cell).matches()) {
      throw noNumber(cell);
    }
    String[] parts = StringUtils.split(cell.replace(',', '.'), "/% ");
    BigDecimal value = new BigDecimal(parts[0]);
    line.check(value.signum() >= 0, "%s is negative", Checks.excerpt(cell));
    if (parts.length == 1) {
      return cell.endsWith("%") ? value.movePointLeft(2) : value;
    }
    line.check(!parts[1].matches("0+"), "%s divides by 0", Checks.excerpt(cell));
    return value.divide(new BigDecimal(parts[1]), MathContext.DECIMAL128);
  }

  private IllegalArgumentException noNumber(String cell) {
    if (cell.isEmpty()) {
      return line.error("a cell is empty. If it stands for 0, write 0");
    }
    int position = line.text().indexOf(cell);
    if (position >= 0 && !isCount(cell) && isNumber(LookAlikes.corrected(cell))) {
      return LookAlikes.refusal(line, position);
    }
    return line.error("'%s' is not a number", Checks.excerpt(cell));
  }

  /** A whole number, whose digits may be grouped in threes. */
  public BigInteger count(int column) {
    String cell = cell(column);
    if (GROUPED_DIGITS.matcher(cell).matches()) {
      return new BigInteger(cell.replaceAll("\\D", ""));
    }
    BigDecimal value = number(column);
    line.check(
        isWhole(value) && !cell.endsWith("%"), "%s is not a whole number", Checks.excerpt(cell));
    return value.toBigInteger();
  }

  /** Refuses this row unless it has as many cells as the first row. */
  public void checkWidth(Row first) {
    String message = "this row has %s cells, but the row at line %s has %s";
    line.check(width() == first.width(), message, width(), first.line.number(), first.width());
  }
}
