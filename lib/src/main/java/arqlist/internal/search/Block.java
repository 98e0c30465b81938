package arqlist.internal.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Some of the check bits, evenly spaced, on which a sum may have at most {@code allowance} ones.
 *
 * @param bits how many they are, from the check bit {@code first} on
 */
record Block(int first, int spacing, int bits, int allowance) {
  /** The block without bits, which therefore allows every sum. */
  static final Block EMPTY = new Block(0, 1, 0, 0);

  /**
   * Deals all check bits out to so many blocks, like cards. The allowances, each plus 1, sum to
   * {@code mostOnes} + 1. So a sum that exceeds the allowance in every block has more than {@code
   * mostOnes} ones.
   */
  static List<Block> deal(int redundancy, int count, int mostOnes) {
    List<Block> blocks = new ArrayList<>();
    for (int first = 0; first < count; first++) {
      blocks.add(spaced(redundancy, first, count, (mostOnes - first) / count));
    }
    return blocks;
  }

  /** As many check bits as there are at this spacing. */
  static Block spaced(int redundancy, int first, int spacing, int allowance) {
    return new Block(first, spacing, (redundancy - first + spacing - 1) / spacing, allowance);
  }

  /** The index among all check bits of this block's i-th. */
  int check(int i) {
    return first + i * spacing;
  }
}
