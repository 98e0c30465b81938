package arqlist.notebook;

import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.internal.Job;
import arqlist.notebook.internal.chart.Images;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;

/**
 * A small picture of a matrix of any size, in dots that are darker for larger entries. Where the
 * entries outnumber the pixels, a dot stands for the sum of a block of them.
 */
final class MatrixPicture {
  private static final int MAX_WIDTH = 720;
  private static final int MAX_HEIGHT = 240;
  private static final int LARGEST_DOT = 14;
  private static final int SMALLEST_FRAMED_DOT = 5;
  private static final int WHITE = 255;
  private static final int ZERO_GREY = 232;

  /** The lightest grey of any other dot, so that a lone one in a sparse matrix still shows. */
  private static final int FAINTEST_GREY = 176;

  private final int rows;
  private final int columns;
  private final int blockHeight;
  private final int blockWidth;
  private final double[][] sums;

  private MatrixPicture(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    blockHeight = divideUp(rows, MAX_HEIGHT);
    // Blocks are at least as wide as high, so that a tall matrix does not look wide.
    blockWidth = Math.max(divideUp(columns, MAX_WIDTH), Math.min(blockHeight, columns / 16));
    sums = new double[divideUp(rows, blockHeight)][divideUp(columns, blockWidth)];
  }

  static Html ofBits(List<Word> matrix) {
    MatrixPicture picture = new MatrixPicture(matrix.size(), matrix.get(0).length());
    for (int i = 0; i < matrix.size(); i++) {
      Job.stopIfInterrupted();
      for (int j : matrix.get(i).ones()) {
        picture.add(i, j, 1);
      }
    }
    return picture.shown("ones are dark");
  }

  static Html ofTransitions(MarkovModel model) {
    MatrixPicture picture = new MatrixPicture(model.states(), model.states());
    for (int i = 0; i < model.states(); i++) {
      for (int j = 0; j < model.states(); j++) {
        picture.add(i, j, model.transition(i, j));
      }
    }
    return picture.shown(
        "a row holds the transition probabilities from one state, and larger ones are darker");
  }

  private void add(int row, int column, double entry) {
    sums[row / blockHeight][column / blockWidth] += entry;
  }

  private Html shown(String key) {
    String caption = "The " + rows + " by " + columns + " matrix as it was read: " + key + ".";
    if (blockHeight * blockWidth > 1) {
      caption += " Each dot stands for " + blockHeight + " by " + blockWidth + " entries.";
    }
    BufferedImage image = image();
    String picture = Markup.image("image/png", Images.png(image), image.getWidth(), caption);
    return new Markup("<div>" + picture + "</div>" + Footnotes.html(List.of(caption)), caption);
  }

  private BufferedImage image() {
    int down = sums.length;
    int across = sums[0].length;
    int side = Math.min(LARGEST_DOT, Math.min(MAX_WIDTH / across, MAX_HEIGHT / down));
    double largest = largestSum();
    BufferedImage image = new BufferedImage(side * across, side * down, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        boolean frame = side >= SMALLEST_FRAMED_DOT && (x % side == 0 || y % side == 0);
        int grey = frame ? WHITE : grey(sums[y / side][x / side], largest);
        image.setRGB(x, y, grey << 16 | grey << 8 | grey);
      }
    }
    return image;
  }

  private double largestSum() {
    return Arrays.stream(sums).flatMapToDouble(Arrays::stream).max().orElseThrow();
  }

  private static int grey(double sum, double largest) {
    return sum == 0 ? ZERO_GREY : (int) Math.round(FAINTEST_GREY * (1 - sum / largest));
  }

  private static int divideUp(int number, int divisor) {
    return (number + divisor - 1) / divisor;
  }
}
