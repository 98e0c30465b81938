package arqlist.internal.search;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Meets left and right halves of sums. The fewer are stored in buckets by key, and the others look
 * into the buckets that their key and an allowed pattern lead to. A half is stored only once all
 * halves still to come lie beyond it, so each sum is met once.
 *
 * <p>To keep its table small, the work goes in passes: one for each value of the keys' low bits.
 */
final class Join {
  static final int HIT_STEPS = 400;
  private static final int MOST_STORED = 1 << 20;
  private static final int WALK_STEPS = 12;
  private static final int CACHED = 1 << 15;
  private static final int MAX_TABLE_LONGS = 1 << 24;
  private static final int STEPS_PER_REPORT = 1 << 22;

  /** The sets of so many rows among the {@code extent} that lie from the origin on. */
  record Half(int size, int extent, int origin, int direction) {
    int row(int i) {
      return origin + direction * i;
    }

    double count() {
      return Level.choose(extent, size);
    }

    /** More passes than rows would mostly walk in vain, so only memory can call for them. */
    int passBits() {
      return bits(
          Math.max(Math.min(count() / CACHED, extent / (size + 1.0)), count() / MOST_STORED));
    }

    /** The steps to reach a bucket of these halves, which grow as the table leaves the cache. */
    int accessSteps() {
      return 32 + 16 * bits(Math.scalb(count() / CACHED, -passBits()));
    }

    /** The steps to come upon one of these halves, in so many passes. */
    double walkSteps(int passBits) {
      return WALK_STEPS * Math.scalb((double) size / (extent + 1), passBits);
    }
  }

  private enum Action {
    COUNT,
    STORE,
    PROBE
  }

  final int passes;
  private final Block block;
  private final Half stored;
  private final Half probing;
  private final int passBits;
  private final int indexBits;
  private final long[] patterns;
  private final int[] storedChains;
  private final int[] probingChains;

  Join(Block block, Half left, Half right) {
    this.block = block;
    stored = left.count() <= right.count() ? left : right;
    probing = left.count() <= right.count() ? right : left;
    passBits = Math.min(block.bits, stored.passBits());
    passes = 1 << passBits;
    indexBits = Math.min(block.bits - passBits, 1 + bits(stored.count() / passes));
    patterns = block.patterns(passBits + indexBits);
    storedChains = chains(stored);
    probingChains = chains(probing);
  }

  private static int bits(double count) {
    return 32 - Integer.numberOfLeadingZeros((int) count);
  }

  /** Entry {@code extent + p} is the first row of pass p, and entry i the next after row i. */
  private int[] chains(Half half) {
    int[] chains = new int[half.extent + passes];
    Arrays.fill(chains, Integer.MAX_VALUE);
    for (int i = half.extent - 1; i >= 0; i--) {
      int start = half.extent + (int) (block.keys[half.row(i)] & (passes - 1));
      chains[i] = chains[start];
      chains[start] = i;
    }
    return chains;
  }

  static int pairSteps(int width) {
    return width == 1 ? 1 : 4 * width;
  }

  /** Nearly all the time of a long search is spent here, so the loop has no branch. */
  private static boolean isAllHeavy(long[] values, int from, int to, long other, int most) {
    int signs = -1;
    for (int i = from; i < to; i++) {
      signs &= most - Long.bitCount(values[i] ^ other);
    }
    return signs < 0;
  }

  /** One thread's table. */
  final class Pass {
    private final int number;
    private final Budget budget;
    private final Consumer<int[]> hits;
    private final int accessSteps = stored.accessSteps();
    private final int width = block.level.width;
    private final int most = block.level.most;
    private final int least = block.level.isFolded() ? 0 : block.level.least;
    // Bucket b has the slots from buckets[2b] up to buckets[2b + 1].
    private final int[] buckets = new int[2 << indexBits];
    // Eight bits for each bucket turn most probes away within the cache. Patterns ignore these
    // bits.
    private final long[] filter = new long[Math.max(1, buckets.length / 16)];
    private final boolean filtered = block.allowance == 0;
    // The rows of the stored half, and then those of the other.
    private final int[] chosen = new int[stored.size + probing.size];
    private final long[] tail = new long[width - 1];
    private long[] heads = {};
    private long[] tails = {};
    private int[] storedRows = {};
    private Action action = Action.COUNT;
    private int slots;
    private long steps;

    /** The hits are the rows of each sum that looks light enough, in an array that is reused. */
    Pass(int number, Budget budget, Consumer<int[]> hits) {
      this.number = number;
      this.budget = budget;
      this.hits = hits;
    }

    void run() {
      for (int last = stored.size - 1; last < reach(stored); last++) {
        walk(stored, last, 0, 0);
      }
      allocate();
      int k = block.level.set.dimension;
      int next = stored.size - 1;
      for (int last = reach(probing) - 1; last >= probing.size - 1; last--) {
        action = Action.STORE;
        for (; next < reach(stored) && next + last < k - 1; next++) {
          walk(stored, next, 0, 0);
        }
        action = Action.PROBE;
        for (long pattern : patterns) {
          walk(probing, last, block.keys[k] ^ pattern, block.heads[k]);
        }
      }
      budget.spend(steps + buckets.length);
    }

    /** The empty half counts as one whose last row is number -1. */
    private int reach(Half half) {
      return half.size == 0 ? 0 : half.extent;
    }

    private void allocate() {
      for (int b = 0, start = 0; b < buckets.length; b += 2) {
        int size = buckets[b];
        buckets[b] = start;
        buckets[b + 1] = start;
        start += size;
      }
      heads = new long[slots];
      tails = new long[slots * tail.length];
      storedRows = new int[slots * stored.size];
    }

    /** Acts on every half of this pass that has this last row. */
    private void walk(Half half, int last, long key, long head) {
      if (half.size > 0) {
        int row = half.row(last);
        chosen[(action == Action.PROBE ? stored.size : 0) + half.size - 1] = row;
        extend(half, half.size - 1, last, key ^ block.keys[row], head ^ block.heads[row]);
      } else {
        extend(half, 0, last, key, head);
      }
    }

    private void extend(Half half, int missing, int below, long key, long head) {
      int at = (action == Action.PROBE ? stored.size : 0) + missing - 1;
      int needed = (int) (key ^ number) & (passes - 1);
      steps += WALK_STEPS;
      if (missing > 1) {
        for (int i = missing - 1; i < below; i++) {
          int row = half.row(i);
          chosen[at] = row;
          extend(half, missing - 1, i, key ^ block.keys[row], head ^ block.heads[row]);
        }
      } else if (missing == 1) {
        int[] chains = action == Action.PROBE ? probingChains : storedChains;
        for (int i = chains[half.extent + needed]; i < below; i = chains[i]) {
          int row = half.row(i);
          chosen[at] = row;
          act(key ^ block.keys[row], head ^ block.heads[row]);
        }
      } else if (needed == 0) {
        act(key, head);
      }
      if (steps > STEPS_PER_REPORT) {
        budget.spend(steps);
        steps = 0;
      }
    }

    private void act(long key, long head) {
      int bucket = (int) (key >>> passBits << 1) & (buckets.length - 1);
      long bit = 1L << (key >>> passBits);
      int entry = (int) (key >>> passBits >>> 6) & (filter.length - 1);
      steps += accessSteps;
      if (action == Action.COUNT) {
        filter[entry] |= bit;
        buckets[bucket]++;
        if (++slots > MAX_TABLE_LONGS / (width + stored.size / 2)) {
          budget.spend(budget.left() + 1);
        }
      } else if (action == Action.STORE) {
        store(buckets[bucket + 1]++, head);
      } else if ((!filtered || (filter[entry] & bit) != 0)
          && buckets[bucket] < buckets[bucket + 1]) {
        scan(buckets[bucket], buckets[bucket + 1], head);
      }
    }

    private void store(int slot, long head) {
      steps += accessSteps + 8L * width;
      heads[slot] = head;
      for (int i = 0; i < stored.size; i++) {
        storedRows[slot * stored.size + i] = chosen[i];
        block.addTail(chosen[i], tails, slot * tail.length);
      }
    }

    private void scan(int from, int to, long head) {
      steps += (long) (to - from) * pairSteps(width);
      if (width == 1 && isAllHeavy(heads, from, to, head, most)) {
        return;
      }
      if (width > 1) {
        Arrays.fill(tail, 0);
        block.addTail(block.level.set.dimension, tail, 0);
        for (int i = stored.size; i < chosen.length; i++) {
          block.addTail(chosen[i], tail, 0);
        }
      }
      for (int slot = nextLight(from, to, head); slot < to; slot = nextLight(slot + 1, to, head)) {
        steps += HIT_STEPS + 8L * (block.level.set.rows[0].length + most);
        System.arraycopy(storedRows, slot * stored.size, chosen, 0, stored.size);
        hits.accept(chosen);
      }
    }

    private int nextLight(int from, int to, long head) {
      for (int slot = from; slot < to; slot++) {
        int ones = Long.bitCount(heads[slot] ^ head);
        for (int c = 0; c < tail.length; c++) {
          ones += Long.bitCount(tails[slot * tail.length + c] ^ tail[c]);
        }
        if (ones <= most && ones >= least) {
          return slot;
        }
      }
      return to;
    }
  }
}
