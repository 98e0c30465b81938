package arqlist.notebook;

import arqlist.decoding.Selection;
import arqlist.internal.Ranges;
import arqlist.notebook.internal.text.Numbers;
import arqlist.notebook.internal.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Draws what Algorithm 1 did: the weights T, the jumping points D and the chosen path R. */
public final class TrellisPicture {
  private static final int MAX_SIDE = 40;
  private static final int COLUMN = 150;
  private static final int ROW = 80;
  private static final String CHOSEN = "#CC79A7";
  private static final String CHOSEN_EDGE = "stroke='" + CHOSEN + "' stroke-width='5'";
  private static final String OTHER_EDGE = "stroke='#777' stroke-dasharray='5 4'";
  private static final String EDGE = "<line x1='{}' y1='{}' x2='{}' y2='{}' {}/>";
  private static final String NODE = "<circle cx='{}' cy='{}' r='16' stroke='#333' fill='{}'/>";
  private static final String PICTURE =
      "<svg xmlns='http://www.w3.org/2000/svg' width='{}' height='{}' style='background:white' font-family='sans-serif' font-size='15' text-anchor='middle'>{}{}</svg>";

  private final Selection selection;
  private final int[] path;
  private final int filled; // The lists before this one have their weights.
  private final int traced; // The path is traced back as far as this list.

  private TrellisPicture(Selection selection, int steps) {
    this.selection = selection;
    path = selection.path();
    Ranges.within("The number of steps", steps, 0, 2L * path.length);
    filled = Math.min(steps, path.length);
    traced = 2 * path.length - steps;
  }

  /** The picture, with the label that the function gives for entry i of list j above each node. */
  public static Html of(Selection selection, BiFunction<Integer, Integer, ?> label) {
    return of(selection, label, 2 * selection.path().length);
  }

  /** The picture after so many steps: N that each fill a column, and then N that trace R back. */
  public static Html of(Selection selection, BiFunction<Integer, Integer, ?> label, int steps) {
    return new TrellisPicture(selection, steps).shown(label, steps);
  }

  private Html shown(BiFunction<Integer, Integer, ?> label, int steps) {
    int rows =
        IntStream.range(0, path.length).map(j -> selection.list(j).length).max().orElseThrow();
    Ranges.within("To be drawn, the number of lists", path.length, 1, MAX_SIDE);
    Ranges.within("To be drawn, the size of a list", rows, 1, MAX_SIDE);
    int width = COLUMN * path.length;
    String svg = Numbers.fill(PICTURE, width, y(rows) - ROW / 2, edges(), nodes(label));
    String state =
        traced == 0
            ? "with the chosen path through the states " + Arrays.toString(selection.sentence())
            : "after step " + steps;
    String description = "The trellis of " + path.length + " lists, " + state;
    byte[] file = svg.getBytes(StandardCharsets.UTF_8);
    return new Markup(Markup.image("image/svg+xml", file, width, description), description);
  }

  /** A line from each entry that has any weight back to its jumping point. */
  private String edges() {
    StringBuilder svg = new StringBuilder();
    for (int j = 1; j < filled; j++) {
      for (int i = 0; i < selection.list(j).length; i++) {
        if (selection.logWeight(i, j) > Double.NEGATIVE_INFINITY) {
          int k = selection.jump(i, j);
          String stroke = isChosen(i, j) && isChosen(k, j - 1) ? CHOSEN_EDGE : OTHER_EDGE;
          svg.append(Numbers.fill(EDGE, x(j - 1), y(k), x(j), y(i), stroke));
        }
      }
    }
    return svg.toString();
  }

  /** Under each list's heading, a circle for each entry, with its state in it and a label above. */
  private String nodes(BiFunction<Integer, Integer, ?> label) {
    StringBuilder svg = new StringBuilder();
    for (int j = 0; j < path.length; j++) {
      svg.append(text(j, 18, "List " + j));
      int[] list = selection.list(j);
      for (int i = 0; i < list.length; i++) {
        svg.append(Numbers.fill(NODE, x(j), y(i), isChosen(i, j) ? CHOSEN : "white"));
        svg.append(text(j, y(i) + 5, list[i]));
        svg.append(text(j, y(i) - 23, j < filled ? label.apply(i, j) : ""));
      }
    }
    return svg.toString();
  }

  private boolean isChosen(int entry, int list) {
    return list >= traced && entry == path[list];
  }

  private static String text(int list, int y, Object value) {
    return Numbers.fill(
        "<text x='{}' y='{}'>{}</text>", x(list), y, Text.escape(Numbers.format(value)));
  }

  private static int x(int list) {
    return COLUMN / 2 + COLUMN * list;
  }

  private static int y(int entry) {
    return ROW * (entry + 1);
  }
}
