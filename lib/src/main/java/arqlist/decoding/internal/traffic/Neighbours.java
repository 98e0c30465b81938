package arqlist.decoding.internal.traffic;

import arqlist.code.LinearCode;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.decoding.internal.frames.PairSum;
import java.util.Optional;

/**
 * Sums a {@link TrafficModel}'s probabilities over the neighbours of a payload of one size: the
 * payloads of the codewords at distance d from its frame. The model may go on learning.
 */
public sealed interface Neighbours permits ListedNeighbours, PairedNeighbours {
  /** The most entries that a list may have. */
  int MAX_ENTRIES = 400_000;

  /** The longest payload whose sum is found by pairs. */
  int MAX_PAIRED_BYTES = 300;

  /** Lists of up to so many entries are quick, and those of all sizes fit in memory together. */
  int LONG_LIST = 5000;

  /**
   * Pairs are a poor approximation for a frame of up to so many bytes, so it keeps a longer list.
   */
  int SHORT_BYTES = 40;

  int LONG_LIST_OF_SHORT_FRAME = 100_000;

  /** The log of the sum of P(y) over the payload's neighbours y. */
  double logChance(byte[] payload);

  /** The layout of the frames. */
  FrameLayout layout();

  /** About the memory that this takes, with its code. */
  int bytes();

  /**
   * The sum for this layout, by pairs or by its list. Empty if its frames are too long for both.
   */
  static Optional<Neighbours> of(FrameLayout layout, TrafficModel model) {
    if (isPaired(layout.code())) {
      return Optional.of(new PairedNeighbours(layout, model));
    }
    if (layout.hasErrorsUpTo(MAX_ENTRIES)) {
      return Optional.of(new ListedNeighbours(layout, model));
    }
    return Optional.empty();
  }

  /** Whether the sum is found by pairs: they must suit the code, and its list must be long. */
  static boolean isPaired(LinearCode code) {
    int size = code.dimension() / Byte.SIZE;
    int longList = size <= SHORT_BYTES ? LONG_LIST_OF_SHORT_FRAME : LONG_LIST;
    return size <= MAX_PAIRED_BYTES
        && FrameLayout.hasFewChecks(code)
        && code.minimumDistance() <= PairSum.MAX_WEIGHT
        && FrameLayout.countErrors(code) > longList;
  }
}
