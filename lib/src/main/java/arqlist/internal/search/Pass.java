package arqlist.internal.search;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * One pass of a {@link Join}, on one thread. It deals with the halves whose keys have the pass's
 * number in their lowest bits. It walks through the stored halves once to count them, and again to
 * put them into a {@link HalfTable}. It walks through the probing halves to look each one up there.
 *
 * <p>A walk chooses a half's rows one by one, and adds up their keys and their {@linkplain
 * FoldedRows heads} as it goes.
 */
final class Pass {
  private static final int MAX_TABLE_LONGS = 1 << 24;

  /** All threads share the budget, so a pass pays it only after so many steps. */
  private static final int STEPS_PER_PAYMENT = 1 << 22;

  /** What a walk does with each half that it completes. */
  private enum Action {
    COUNT,
    STORE,
    PROBE
  }

  private final Join join;
  private final int number;
  private final Budget budget;
  private final Consumer<int[]> hits;
  private final HalfTable table;

  // These are copied from the join, since the inner loops read them.
  private final Half stored;
  private final Half probing;
  private final long[] rowKeys;
  private final long[] rowHeads;
  private final int passBits;
  private final int width;
  private final int least;
  private final int most;
  private final int accessSteps;
  private final boolean keysMustBeEqual;

  // The rows of the current sum: first those of its stored half, then those of its probing half.
  private final int[] chosen;
  private final long[] probingTail;
  private Action action = Action.COUNT;
  private long unpaidSteps;

  Pass(Join join, int number, Budget budget, Consumer<int[]> hits) {
    this.join = join;
    this.number = number;
    this.budget = budget;
    this.hits = hits;
    stored = join.split.stored();
    probing = join.split.probing();
    rowKeys = join.keys.ofRow;
    rowHeads = join.folded.heads;
    passBits = join.passBits;
    width = join.level.width();
    least = join.level.isFolded() ? 0 : join.level.least(); // Folding can make a sum look lighter.
    most = join.level.most();
    accessSteps = Prices.access(stored);
    keysMustBeEqual = join.keys.block.allowance() == 0;
    table = new HalfTable(join.bucketBits, join.folded, stored.size());
    chosen = new int[stored.size() + probing.size()];
    probingTail = new long[join.folded.tailLength];
  }

  /**
   * Stored and probing halves take their rows from opposite ends of the k rows, and two halves make
   * a sum only if their ranges of rows do not overlap. So the probing halves that reach deepest go
   * first, and a stored half enters the table only once the probing halves no longer reach its
   * rows. In that way each sum is met exactly once.
   */
  void run() {
    for (int deepest = stored.minDeepest(); deepest <= stored.maxDeepest(); deepest++) {
      walk(stored, deepest, 0, 0);
    }
    table.layOut();

    int k = join.level.set().dimension;
    int start = join.level.set().startRow();
    int toStore = stored.minDeepest();
    for (int deepest = probing.maxDeepest(); deepest >= probing.minDeepest(); deepest--) {
      action = Action.STORE;
      int rowsOutOfReach = k - (deepest + 1);
      while (toStore <= stored.maxDeepest() && toStore < rowsOutOfReach) {
        walk(stored, toStore++, 0, 0);
      }
      action = Action.PROBE;
      for (long pattern : join.patterns) {
        walk(probing, deepest, rowKeys[start] ^ pattern, rowHeads[start]);
      }
    }
    budget.spend(unpaidSteps + table.setUpSteps());
  }

  /** Acts on every half of this pass whose deepest row is at this depth. */
  private void walk(Half half, int deepest, long key, long head) {
    if (half.size() == 0) {
      complete(half, 0, deepest, key, head);
      return;
    }
    int row = half.row(deepest);
    chosen[placeOf(half.size())] = row;
    complete(half, half.size() - 1, deepest, key ^ rowKeys[row], head ^ rowHeads[row]);
  }

  /** Chooses a half's missing rows in every way, at depths below the limit, the deepest first. */
  private void complete(Half half, int missing, int limit, long key, long head) {
    int place = placeOf(missing);
    // The half belongs to this pass if the key of its missing rows ends in these bits.
    int ending = (int) (key ^ number) & ((1 << passBits) - 1);
    unpaidSteps += Prices.WALK;
    if (missing > 1) {
      for (int depth = missing - 1; depth < limit; depth++) {
        int row = half.row(depth);
        chosen[place] = row;
        complete(half, missing - 1, depth, key ^ rowKeys[row], head ^ rowHeads[row]);
      }
    } else if (missing == 1) {
      // The join has listed the rows by the endings of their keys, so no other row is tried.
      Join.RowsByPass rows = action == Action.PROBE ? join.probingRows : join.storedRows;
      int[] next = rows.next;
      for (int depth = rows.first[ending]; depth < limit; depth = next[depth]) {
        int row = half.row(depth);
        chosen[place] = row;
        act(key ^ rowKeys[row], head ^ rowHeads[row]);
      }
    } else if (ending == 0) {
      act(key, head);
    }
    if (unpaidSteps > STEPS_PER_PAYMENT) {
      budget.spend(unpaidSteps);
      unpaidSteps = 0;
    }
  }

  /** The index in {@code chosen} for the n-th row, from 1, of the half being walked. */
  private int placeOf(int n) {
    return (action == Action.PROBE ? stored.size() : 0) + n - 1;
  }

  private void act(long key, long head) {
    long keyInPass = key >>> passBits;
    unpaidSteps += accessSteps;
    if (action == Action.COUNT) {
      table.count(keyInPass);
      if (table.longsNeeded() > MAX_TABLE_LONGS) {
        budget.giveUp(); // Sparse rows can crowd far more halves into one pass than was planned.
      }
    } else if (action == Action.STORE) {
      unpaidSteps += accessSteps + Prices.copy(width);
      table.store(keyInPass, head, chosen);
    } else {
      probe(keyInPass, head);
    }
  }

  private void probe(long key, long head) {
    // The filter reads more bits of a key than a pattern has, so it serves only without patterns.
    if (keysMustBeEqual && !table.mayHold(key)) {
      return;
    }
    int from = table.start(key);
    int to = table.end(key);
    if (from < to) {
      meet(from, to, head);
    }
  }

  /** Adds the probing half to each stored half in these slots, and reports the light sums. */
  private void meet(int from, int to, long head) {
    unpaidSteps += (long) (to - from) * Prices.pair(width);
    if (width > 1) {
      sumProbingTail();
    } else if (table.areAllHeavy(from, to, head, most)) {
      return;
    }
    for (int slot = from; slot < to; slot++) {
      int ones = table.onesInSum(slot, head, probingTail);
      if (ones <= most && ones >= least) {
        report(slot);
      }
    }
  }

  private void sumProbingTail() {
    Arrays.fill(probingTail, 0);
    join.folded.addTail(join.level.set().startRow(), probingTail, 0);
    for (int i = stored.size(); i < chosen.length; i++) {
      join.folded.addTail(chosen[i], probingTail, 0);
    }
  }

  private void report(int slot) {
    unpaidSteps += Prices.HIT + Prices.copy(join.level.set().rows[0].length + most);
    table.copyRows(slot, chosen);
    hits.accept(chosen);
  }
}
