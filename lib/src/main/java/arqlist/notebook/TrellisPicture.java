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

  private TrellisPicture() {}

  /** The picture, with the label that the function gives for entry i of list j above each node. */
  public static Html of(Selection selection, BiFunction<Integer, Integer, ?> label) {
    return of(selection, label, 2 * selection.path().length);
  }

  /** The picture after so many steps: N that each fill a column, and then N that trace R back. */
  public static Html of(Selection selection, BiFunction<Integer, Integer, ?> label, int steps) {
    int[] path = selection.path();
    Ranges.within("The number of steps", steps, 0, 2L * path.length);
    int traced = 2 * path.length - steps;
    int rows =
        IntStream.range(0, path.length).map(j -> selection.list(j).length).max().orElseThrow();
    Ranges.within("To be drawn, the number of lists", path.length, 1, MAX_SIDE);
    Ranges.within("To be drawn, the size of a list", rows, 1, MAX_SIDE);
    StringBuilder edges = new StringBuilder();
    StringBuilder nodes = new StringBuilder();
    for (int j = 0; j < path.length; j++) {
      nodes.append(text(j, 18, "List " + j));
      int[] list = selection.list(j);
      for (int i = 0; i < list.length; i++) {
        boolean chosen = i == path[j] && j >= traced;
        if (j > 0 && j < steps && selection.logWeight(i, j) > Double.NEGATIVE_INFINITY) {
          String stroke = chosen && j > traced ? CHOSEN_EDGE : OTHER_EDGE;
          edges.append(Numbers.fill(EDGE, x(j - 1), y(selection.jump(i, j)), x(j), y(i), stroke));
        }
        nodes.append(Numbers.fill(NODE, x(j), y(i), chosen ? CHOSEN : "white"));
        nodes.append(text(j, y(i) + 5, list[i]));
        nodes.append(text(j, y(i) - 23, j < steps ? label.apply(i, j) : ""));
      }
    }
    String svg = Numbers.fill(PICTURE, COLUMN * path.length, y(rows) - ROW / 2, edges, nodes);
    String state =
        traced == 0
            ? "with the chosen path through the states " + Arrays.toString(selection.sentence())
            : "after step " + steps;
    String description = "The trellis of " + path.length + " lists, " + state;
    byte[] file = svg.getBytes(StandardCharsets.UTF_8);
    return new Markup(
        Markup.image("image/svg+xml", file, COLUMN * path.length, description), description);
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
