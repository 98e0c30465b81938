package arqlist.internal.search;

import arqlist.internal.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The sums of so many rows that have from {@code least} to {@code most} ones in their check bits.
 *
 * <p>Trying them all takes C(k, rows) steps. But when the check bits are dealt out to blocks, a
 * light sum is nearly 0 on at least one, and there its two halves nearly agree. So for each block,
 * a {@link Join} needs to meet only the pairs of halves that do.
 */
record Level(InformationSet set, int rows, int least, int most) {
  /**
   * A long of random bits has about 32 ones. So if a row is folded to one long for each 16 ones
   * that a sum may have, nearly all heavy sums still look heavy.
   */
  private static final int ONES_PER_FOLDED_LONG = 16;

  /** The number of longs that {@link FoldedRows} keeps of each row. */
  int width() {
    return Math.min(set.rows[0].length, 1 + most / ONES_PER_FOLDED_LONG);
  }

  boolean isFolded() {
    return width() < set.rows[0].length;
  }

  /** The expected steps of the {@link #completeSearch}. */
  double cost() {
    return LevelCost.cheapest(this).steps();
  }

  /**
   * The search for all these sums, in parts that can run side by side. The positions of each sum's
   * ones are given to {@code found} exactly once.
   */
  List<Runnable> completeSearch(Budget budget, Consumer<int[]> found) {
    return search(LevelCost.cheapest(this).blocks(), budget, found);
  }

  /**
   * Stern's shortcut: only the sums that are 0 on one block. With h stored halves the block has
   * about log2(h) bits, so that each probe meets about one of them.
   */
  List<Runnable> sternTrial(Budget budget, Consumer<int[]> found) {
    double halves = 0;
    for (Split split : splits()) {
      halves += split.stored().count();
    }
    Block block = Block.EMPTY;
    if (halves >= 4 && set.redundancy > 0) {
      int spacing = (int) Math.ceil(set.redundancy * Math.log(2) / Math.log(halves));
      block = Block.spaced(set.redundancy, 0, spacing, 0);
    }
    return search(List.of(block), budget, found);
  }

  List<Split> splits() {
    return Split.all(set.dimension, rows);
  }

  private List<Runnable> search(List<Block> blocks, Budget budget, Consumer<int[]> found) {
    FoldedRows folded = new FoldedRows(set.rows, width());
    List<Split> splits = splits();
    List<BlockKeys> earlier = new ArrayList<>();
    List<Runnable> parts = new ArrayList<>();
    for (Block block : blocks) {
      BlockKeys keys = new BlockKeys(block, set.rows);
      List<BlockKeys> before = List.copyOf(earlier);
      Consumer<int[]> hits = chosen -> confirm(chosen, keys, before, found);
      for (Split split : splits) {
        if (!split.isEmpty()) {
          parts.addAll(new Join(this, folded, keys, split).passes(budget, hits));
        }
      }
      earlier.add(keys);
    }
    return parts;
  }

  /**
   * A join sees only hashed and folded bits, so its hits are checked here in full. A sum may be met
   * on several blocks, and belongs to the first that allows it.
   */
  private void confirm(int[] chosen, BlockKeys own, List<BlockKeys> before, Consumer<int[]> found) {
    long[] checks = set.checksOf(chosen);
    int ones = Bits.weight(checks);
    if (ones < least || ones > most || !own.allows(checks)) {
      return;
    }
    for (BlockKeys other : before) {
      if (other.allows(checks)) {
        return;
      }
    }
    found.accept(set.ones(chosen, checks));
  }
}
