package arqlist.input.internal.matrix;

import arqlist.input.internal.matrix.Printout.Preamble;
import arqlist.input.internal.matrix.Printout.Shape;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** Gathers what titles, targets and comments say of one printout: its name and its shape. */
final class PreambleBuilder {
  /** A comment may speak of any matrix, so it names one only with its first words. */
  private static final Pattern NAMING_COMMENT =
      Pattern.compile("(?i)\\W*(name: |the )?(parity.?)?([GH]\\b|gen|check).*");

  /** A spreadsheet's heading whose first cell is empty. */
  private static final Pattern EMPTY_CORNER = Pattern.compile("(\"\")?[,;].*|\t.*\\S\t.*");

  private final List<Line> titles = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private String name = "";
  private boolean emptyCorner;

  /** G or H if a title calls a matrix so, and otherwise empty. */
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

  /** An empty name changes nothing. */
  void rename(String newName) {
    if (!newName.isEmpty()) {
      name = newName;
    }
  }

  /** Whether this is G and the name is H, or the reverse. */
  boolean isOtherThan(String otherName) {
    return !name.isEmpty() && !otherName.isEmpty() && !name.equals(otherName);
  }

  /** Whether the last title leaves the first cell of each row to a label. */
  boolean hasEmptyCorner() {
    return emptyCorner;
  }

  void addShapesIn(Line line) {
    for (Notation.Spelling form : Notation.STATED_SHAPE.spellings()) {
      Matcher shape = form.pattern().matcher(line.text());
      if (shape.find()) {
        int height = NumberUtils.toInt(shape.group(1));
        int width = NumberUtils.toInt(shape.group(2));
        addShape(new Shape(line, height, width, shape.group().contains("Code")));
      }
    }
  }

  void addShape(Shape shape) {
    shapes.add(shape);
  }

  boolean statesShape() {
    return !shapes.isEmpty();
  }

  Preamble build() {
    return new Preamble(List.copyOf(titles), name, List.copyOf(shapes));
  }
}
