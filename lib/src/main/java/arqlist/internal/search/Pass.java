package arqlist.internal.search;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * One pass of a {@link Join}, on one thread: it walks through the halves whose keys end in its
 * number, and counts, stores or probes with each. A half's key and head are summed along the walk.
 */
final class Pass {
  private static final int MAX_TABLE_LONGS = 1 << 24;
  private static final int STEPS_PER_PAYMENT = 1 << 22;

  private enum Action {
    COUNT,
    STORE,
    PROBE
  }

  private final Join join;
  private final int number;
  private final Budget budget;
  private final Consumer<int[]> hits;

  // What the inner loops need of the join, close at hand.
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

  // The table. Each slot holds a stored half: its folded check bits, and its rows.
  private final Buckets buckets;
  private int slots;
  private long[] slotHeads = {};
  private long[] slotTails = {};
  private int[] slotRows = {};

  // The sum in hand: the rows of its stored half, and then those of its probing half.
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
    buckets = new Buckets(join.bucketBits);
    chosen = new int[stored.size() + probing.size()];
    probingTail = new long[join.folded.tailLength];
  }

  /**
   * The two kinds of half start from opposite ends of the k rows, and a pair is a sum only if they
   * do not cross. So the deepest probing halves go first, and as they draw back, the stored halves
   * that now fit in front of them enter the table. Each sum is then met once.
   */
  void run() {
    countAndLayOut();
    int k = join.level.set().dimension;
    int start = join.level.set().startRow();
    int toStore = stored.minDeepest();
    for (int deepest = probing.maxDeepest(); deepest >= probing.minDeepest(); deepest--) {
      action = Action.STORE;
      while (toStore <= stored.maxDeepest() && (toStore + 1) + (deepest + 1) <= k) {
        walk(stored, toStore++, 0, 0);
      }
      action = Action.PROBE;
      for (long pattern : join.patterns) {
        walk(probing, deepest, rowKeys[start] ^ pattern, rowHeads[start]);
      }
    }
    budget.spend(unpaidSteps + buckets.steps());
  }

  private void countAndLayOut() {
    for (int deepest = stored.minDeepest(); deepest <= stored.maxDeepest(); deepest++) {
      walk(stored, deepest, 0, 0);
    }
    buckets.layOut();
    slotHeads = new long[slots];
    slotTails = new long[slots * probingTail.length];
    slotRows = new int[slots * stored.size()];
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

  /** Chooses the missing rows in every way, at depths below the limit, the deepest first. */
  private void complete(Half half, int missing, int limit, long key, long head) {
    int place = placeOf(missing);
    // What the missing rows' key must end in, for the whole key to end in this pass's number.
    int ending = (int) (key ^ number) & ((1 << passBits) - 1);
    unpaidSteps += Prices.WALK;
    if (missing > 1) {
      for (int depth = missing - 1; depth < limit; depth++) {
        int row = half.row(depth);
        chosen[place] = row;
        complete(half, missing - 1, depth, key ^ rowKeys[row], head ^ rowHeads[row]);
      }
    } else if (missing == 1) {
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
      count(keyInPass);
    } else if (action == Action.STORE) {
      store(buckets.claim(keyInPass), head);
    } else if (!keysMustBeEqual || buckets.mayHold(keyInPass)) {
      // Patterns are cut to the bits that name a bucket, so with any the filter cannot be asked.
      int bucket = buckets.of(keyInPass);
      int from = buckets.bounds[bucket];
      int to = buckets.bounds[bucket + 1];
      if (from < to) {
        meet(from, to, head);
      }
    }
  }

  private void count(long key) {
    buckets.count(key);
    slots++;
    int longsInASlot = width + stored.size() / 2;
    if (slots > MAX_TABLE_LONGS / longsInASlot) {
      budget.giveUp(); // Sparse rows can crowd far more halves into one pass than was planned.
    }
  }

  private void store(int slot, long head) {
    unpaidSteps += accessSteps + Prices.copy(width);
    slotHeads[slot] = head;
    for (int i = 0; i < stored.size(); i++) {
      slotRows[slot * stored.size() + i] = chosen[i];
      join.folded.addTail(chosen[i], slotTails, slot * probingTail.length);
    }
  }

  /** Adds the probing half to each stored half in these slots, and reports the light sums. */
  private void meet(int from, int to, long head) {
    unpaidSteps += (long) (to - from) * Prices.pair(width);
    if (width > 1) {
      sumProbingTail();
    } else if (areAllHeavy(slotHeads, from, to, head, most)) {
      return;
    }
    for (int slot = nextLight(from, to, head); slot < to; slot = nextLight(slot + 1, to, head)) {
      unpaidSteps += Prices.HIT + Prices.copy(join.level.set().rows[0].length + most);
      System.arraycopy(slotRows, slot * stored.size(), chosen, 0, stored.size());
      hits.accept(chosen);
    }
  }

  private void sumProbingTail() {
    Arrays.fill(probingTail, 0);
    join.folded.addTail(join.level.set().startRow(), probingTail, 0);
    for (int i = stored.size(); i < chosen.length; i++) {
      join.folded.addTail(chosen[i], probingTail, 0);
    }
  }

  /**
   * Nearly all the time of a long search is spent here, so the loop has no branch: a sum is heavy
   * if {@code most} minus its weight is negative, and the sign bit survives only if all are.
   */
  private static boolean areAllHeavy(long[] heads, int from, int to, long other, int most) {
    int signs = -1;
    for (int slot = from; slot < to; slot++) {
      signs &= most - Long.bitCount(heads[slot] ^ other);
    }
    return signs < 0;
  }

  /** The first of these slots whose sum with the probing half looks light, or else their end. */
  private int nextLight(int from, int to, long head) {
    int tailLength = probingTail.length;
    for (int slot = from; slot < to; slot++) {
      int ones = Long.bitCount(slotHeads[slot] ^ head);
      for (int i = 0; i < tailLength; i++) {
        ones += Long.bitCount(slotTails[slot * tailLength + i] ^ probingTail[i]);
      }
      if (ones <= most && ones >= least) {
        return slot;
      }
    }
    return to;
  }
}
