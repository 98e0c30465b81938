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
  private static final int UNSEEN_DIFFERENCE = 12;

  /** Commoner colours are kept first, and each other becomes the nearest one that is kept. */
  static BufferedImage of(BufferedImage rgb) {
    int[] pixels = ((DataBufferInt) rgb.getRaster().getDataBuffer()).getData();
    Map<Integer, Integer> runs = new HashMap<>();
    for (int i = 0; i < pixels.length; i++) {
      if (i == 0 || pixels[i] != pixels[i - 1]) {
        runs.merge(pixels[i], 1, Integer::sum);
      }
    }
    List<Integer> colours = new ArrayList<>(runs.keySet());
    colours.sort(Comparator.comparing(runs::get).reversed());
    int[] palette = new int[256];
    Map<Integer, Integer> indices = new HashMap<>();
    int size = 0;
    for (int colour : colours) {
      int best = 0;
      for (int k = 1; k < size; k++) {
        best = distance(colour, palette[k]) < distance(colour, palette[best]) ? k : best;
      }
      if (size == 0 || (size < 256 && distance(colour, palette[best]) > UNSEEN_DIFFERENCE)) {
        best = size++;
        palette[best] = colour;
      }
      indices.put(colour, best);
    }
    IndexColorModel model =
        new IndexColorModel(8, 256, palette, 0, false, -1, DataBufferByte.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(rgb.getWidth(), rgb.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] out = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < pixels.length; i++) {
      boolean same = i > 0 && pixels[i] == pixels[i - 1];
      out[i] = same ? out[i - 1] : indices.getOrDefault(pixels[i], 0).byteValue();
    }
    return image;
  }

  private static int distance(int one, int other) {
    return Math.abs((one >> 16 & 255) - (other >> 16 & 255))
        + Math.abs((one >> 8 & 255) - (other >> 8 & 255))
        + Math.abs((one & 255) - (other & 255));
  }
}
