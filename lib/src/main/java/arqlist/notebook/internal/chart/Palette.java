package arqlist.notebook.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The look of each series. A quantity is a series' name up to its first comma. */
final class Palette {
  /** Paul Tol's colours, for the quantities that have no fixed one. */
  private static final int[] OTHERS = {
    0x332288, 0x44AA99, 0x882255, 0x999933, 0x88CCEE, 0xCC6677, 0x117733
  };

  /** The lengths of dashes and gaps, in turn. The first line is solid. */
  private static final float[][] DASHES = {
    {}, {8, 4}, {2, 3}, {9, 3, 2, 3}, {4, 4}, {14, 4}, {9, 3, 2, 3, 2, 3}
  };

  private static final Marker[] MARKERS = {
    SeriesMarkers.CIRCLE,
    SeriesMarkers.SQUARE,
    SeriesMarkers.DIAMOND,
    SeriesMarkers.TRIANGLE_UP,
    SeriesMarkers.CROSS
  };

  private final List<String> others = new ArrayList<>();

  /**
   * A quantity that recurs in the book has one of Okabe and Ito's colour-blind-safe colours, under
   * each name that a notebook may give it.
   */
  Color colour(String series) {
    String quantity = series.split(", ", 2)[0];
    return switch (quantity) {
      case "plain ARQ", "bound as defined" -> new Color(0xD55E00);
      case "ideal selection", "with list", "whole list" -> new Color(0x0072B2);
      case "benefit proportion", "benefit", "Chase combining", "combining" -> new Color(0x009E73);
      case "CLDA" -> new Color(0xCC79A7);
      case "MAP decoding", "channel-aware" -> Color.BLACK;
      case "throughput" -> new Color(0xE69F00);
      case "strict ARQ" -> new Color(0x56B4E9);
      case "rule of thumb" -> new Color(0x777777);
      default -> otherColour(quantity);
    };
  }

  private Color otherColour(String quantity) {
    if (!others.contains(quantity)) {
      others.add(quantity);
    }
    return new Color(OTHERS[others.indexOf(quantity) % OTHERS.length]);
  }

  static Color shade(Color colour) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 60);
  }

  static Marker marker(int index) {
    return MARKERS[index % MARKERS.length];
  }

  static BasicStroke line(int index) {
    float[] dashes = DASHES[index % DASHES.length];
    if (dashes.length == 0) {
      return new BasicStroke(2);
    }
    return new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
