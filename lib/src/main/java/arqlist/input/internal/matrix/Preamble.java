package arqlist.input.internal.matrix;

import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** What the titles, targets and comments above a printout say of it: its name and its shape. */
final class Preamble {
  /** Rows and columns as a line states them, or perhaps n and k. 0 leaves a figure open. */
  record Shape(Line line, int height, int width, boolean mayBeOfCode) {}

  /** A comment may mention any matrix, so only its first words name one: {@code # Generator}. */
  private static final Pattern NAMING_COMMENT =
      Pattern.compile("(?i)\\W*(name: |the )?(parity.?)?([GH]\\b|gen|check).*");

  /** A spreadsheet's heading whose first cell is empty, as in {@code ,c1,c2,c3}. */
  private static final Pattern EMPTY_CORNER = Pattern.compile("(\"\")?[,;].*|\t.*\\S\t.*");

  /** The titles and targets, without their comments. */
  final List<Line> titles = new ArrayList<>();

  final List<Shape> shapes = new ArrayList<>();
  private String name = "";
  private boolean emptyCorner;

  /** G or H if a title such as {@code Generator matrix:} calls a matrix so, and otherwise empty. */
  static String nameIn(Line title) {
    Matcher name = Notation.MATRIX_NAME.pattern().matcher(title.text());
    if (!name.find()) {
      return "";
    }
    return name.group().matches("(?i)g.*") ? "G" : "H";
  }

  static String nameInComment(Line comment) {
    return NAMING_COMMENT.matcher(comment.text()).matches() ? nameIn(comment) : "";
  }

  void addTitle(Line line) {
    Line title = line.withoutComment();
    titles.add(title);
    emptyCorner = EMPTY_CORNER.matcher(title.text()).matches();
    rename(nameIn(title));
    addShapesIn(line);
  }

  /** The title right above the rows, or an empty line if there is none. */
  Line lastTitle() {
    return titles.isEmpty() ? new Line("", 0, "") : Iterables.getLast(titles);
  }

  /** G or H if the text calls the matrix so, and otherwise empty. */
  String name() {
    return name;
  }

  /** An empty name changes nothing. */
  void rename(String newName) {
    name = newName.isEmpty() ? name : newName;
  }

  /** Whether the last title leaves the first cell of each row to a label. */
  boolean hasEmptyCorner() {
    return emptyCorner;
  }

  void addShapesIn(Line line) {
    for (Notation.Spelling spelling : Notation.STATED_SHAPE.spellings()) {
      Matcher shape = spelling.pattern().matcher(line.text());
      if (shape.find()) {
        int height = NumberUtils.toInt(shape.group(1));
        int width = NumberUtils.toInt(shape.group(2));
        shapes.add(new Shape(line, height, width, shape.group().contains("Code")));
      }
    }
  }
}
