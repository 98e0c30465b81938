package arqlist.notebook.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The look of each series. A quantity is a series' name up to its first comma. */
final class Palette {
  /** The quantities that recur, in Okabe and Ito's colour-blind-safe colours. */
  private static final Map<String, Integer> FIXED =
      Map.ofEntries(
          Map.entry("plain ARQ", 0xD55E00),
          Map.entry("with list", 0x0072B2),
          Map.entry("benefit", 0x009E73),
          Map.entry("CLDA", 0xCC79A7),
          Map.entry("channel-aware", 0x000000),
          Map.entry("throughput", 0xE69F00),
          Map.entry("bound as defined", 0xD55E00),
          Map.entry("whole list", 0x0072B2),
          Map.entry("strict ARQ", 0x56B4E9),
          Map.entry("rule of thumb", 0x777777),
          Map.entry("combining", 0x009E73));

  /** Any other quantity takes one of Paul Tol's. */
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

  Color colour(String series) {
    String quantity = series.split(", ", 2)[0];
    if (FIXED.containsKey(quantity)) {
      return new Color(FIXED.get(quantity));
    }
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
