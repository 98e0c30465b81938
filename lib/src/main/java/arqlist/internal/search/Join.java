package arqlist.internal.search;

import arqlist.internal.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Meets the halves of one {@link Split} that nearly agree on one block. The stored halves go into
 * buckets by their keys. A probing half adds each allowed pattern to its own key, and looks there.
 *
 * <p>To keep the table small, the work goes in passes. A key's lowest bits name its pass, and the
 * bits above them its bucket. This class holds what the passes share, and never changes.
 */
final class Join {
  /**
   * The rows that a kind of half can have, in one linked list for each pass: those whose keys end
   * in that pass's number. With it a pass finds the rows that complete a half without trying the
   * rest.
   */
  static final class RowsByPass {
    /** Ends a list, and is greater than any depth. */
    private static final int END = Integer.MAX_VALUE;

    /** The least depth in each pass's list. */
    final int[] first;

    /** The depth that follows each depth in its list. */
    final int[] next;

    private RowsByPass(Half half, long[] keys, int passes) {
      first = new int[passes];
      next = new int[half.extent()];
      Arrays.fill(first, END);
      for (int depth = half.extent() - 1; depth >= 0; depth--) {
        int pass = (int) keys[half.row(depth)] & (passes - 1);
        next[depth] = first[pass];
        first[pass] = depth;
      }
    }
  }

  final Level level;
  final FoldedRows folded;
  final BlockKeys keys;
  final Split split;
  final int passBits;
  final int bucketBits;
  final long[] patterns;
  final RowsByPass storedRows;
  final RowsByPass probingRows;

  Join(Level level, FoldedRows folded, BlockKeys keys, Split split) {
    this.level = level;
    this.folded = folded;
    this.keys = keys;
    this.split = split;
    // Each stored half gets two to four buckets, if the block has enough bits to name so many.
    passBits = Math.min(keys.block.bits(), Prices.passBits(split.stored()));
    int halvesInAPass = (int) (split.stored().count() / passCount());
    bucketBits = Math.min(keys.block.bits() - passBits, 1 + Bits.length(halvesInAPass));
    patterns = keys.allowedPatterns(passBits + bucketBits);
    storedRows = new RowsByPass(split.stored(), keys.ofRow, passCount());
    probingRows = new RowsByPass(split.probing(), keys.ofRow, passCount());
  }

  int passCount() {
    return 1 << passBits;
  }

  /**
   * The passes, which may run side by side. Each takes its memory only while it runs.
   *
   * @param hits takes the rows of each sum that looks light, in an array that is reused
   */
  List<Runnable> passes(Budget budget, Consumer<int[]> hits) {
    List<Runnable> passes = new ArrayList<>();
    for (int pass = 0; pass < passCount(); pass++) {
      int number = pass;
      passes.add(() -> new Pass(this, number, budget, hits).run());
    }
    return passes;
  }
}
