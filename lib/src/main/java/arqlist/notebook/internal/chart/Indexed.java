package arqlist.notebook.internal.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reduces a chart to 256 colours, so that its PNG is a third of the size and quicker to write. */
final class Indexed {
  private static final int MAX_COLOURS = 256;
  private static final int UNSEEN_DIFFERENCE = 12;

  private final int[] palette = new int[MAX_COLOURS];
  private int size;

  private Indexed() {}

  /** Commoner colours are kept first, and each other becomes the nearest one that is kept. */
  static BufferedImage of(BufferedImage rgb) {
    int[] pixels = ((DataBufferInt) rgb.getRaster().getDataBuffer()).getData();
    Indexed kept = new Indexed();
    Map<Integer, Integer> indices = new HashMap<>();
    for (int colour : commonestFirst(pixels)) {
      indices.put(colour, kept.indexFor(colour));
    }
    IndexColorModel model =
        new IndexColorModel(8, MAX_COLOURS, kept.palette, 0, false, -1, DataBufferByte.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(rgb.getWidth(), rgb.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] out = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < pixels.length; i++) {
      out[i] = startsRun(pixels, i) ? indices.getOrDefault(pixels[i], 0).byteValue() : out[i - 1];
    }
    return image;
  }

  /** Most pixels are like the one before, so it is much quicker to go by runs of them. */
  private static boolean startsRun(int[] pixels, int i) {
    return i == 0 || pixels[i] != pixels[i - 1];
  }

  private static List<Integer> commonestFirst(int[] pixels) {
    Map<Integer, Integer> runs = new HashMap<>();
    for (int i = 0; i < pixels.length; i++) {
      if (startsRun(pixels, i)) {
        runs.merge(pixels[i], 1, Integer::sum);
      }
    }
    List<Integer> colours = new ArrayList<>(runs.keySet());
    colours.sort(Comparator.comparing(runs::get).reversed());
    return colours;
  }

  /** Keeps the colour if there is room and none looks like it. */
  private int indexFor(int colour) {
    int nearest = 0;
    for (int k = 1; k < size; k++) {
      if (distance(colour, palette[k]) < distance(colour, palette[nearest])) {
        nearest = k;
      }
    }
    boolean looksKept = size > 0 && distance(colour, palette[nearest]) <= UNSEEN_DIFFERENCE;
    if (looksKept || size == MAX_COLOURS) {
      return nearest;
    }
    palette[size] = colour;
    return size++;
  }

  /** The differences in red, green and blue, added up. */
  private static int distance(int one, int other) {
    return Math.abs((one >> 16 & 255) - (other >> 16 & 255))
        + Math.abs((one >> 8 & 255) - (other >> 8 & 255))
        + Math.abs((one & 255) - (other & 255));
  }
}
