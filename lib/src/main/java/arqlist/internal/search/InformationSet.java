package arqlist.internal.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * A code in systematic form: row i holds the check bits of the word whose only information bit is
 * the i-th. An anchored code stands for its words with a 1 at position 0, if all others are their
 * shifts. That position's row is then part of every sum, and no longer one of the k.
 */
public final class InformationSet {
  private static final int MAX_COMPARED_ROWS = 2048;

  final int dimension;
  final int redundancy;
  final int anchors;
  // The positions of the rows, and then those of the check bits.
  final int[] positions;
  // The k rows, and then the one that every sum starts from.
  final long[][] rows;

  private InformationSet(int[] positions, long[][] rows, int anchors) {
    this.positions = positions;
    this.rows = rows;
    this.anchors = anchors;
    dimension = rows.length - 1;
    redundancy = positions.length - dimension;
  }

  /** The code whose rows are at the first positions, and whose check bits are at the others. */
  public static InformationSet of(int[] positions, long[][] checks) {
    int width = (positions.length - checks.length + 63) / 64;
    long[][] rows = new long[checks.length + 1][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(i < checks.length ? checks[i] : new long[0], Math.max(1, width));
    }
    return new InformationSet(positions, rows, 0);
  }

  /** The anchored code of a polynomial's multiples, with the highest power at position 0. */
  public static InformationSet ofMultiples(BigInteger generator, int length) {
    int degree = generator.bitLength() - 1;
    long[][] rows = remainders(generator, degree, length);
    int[] positions = new int[length - 1];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = length - 1 - (i < rows.length - 1 ? degree + i : i - rows.length + 1);
    }
    return new InformationSet(positions, rows, 1);
  }

  /** The remainders of the powers of x in a range, which starts at the degree or below. */
  public static long[][] remainders(BigInteger generator, int from, int to) {
    int degree = generator.bitLength() - 1;
    long[] modulus = new long[degree / 64 + 1];
    Arrays.setAll(modulus, c -> generator.shiftRight(64 * c).longValue());
    long[] power = new long[modulus.length];
    power[from >> 6] = 1L << from;
    long[][] rows = new long[to - from][];
    for (int i = 0; i < rows.length; i++) {
      if (get(power, degree)) {
        add(modulus, power);
      }
      rows[i] = Arrays.copyOf(power, Math.max(1, (degree + 63) / 64));
      for (int c = power.length - 1; c >= 0; c--) {
        power[c] = power[c] << 1 | (c > 0 ? power[c - 1] >>> 63 : 0);
      }
    }
    return rows;
  }

  /** The number of codewords that a word found here stands for: itself and its shifts. */
  public int copies(int[] ones) {
    return anchors > 0 ? positions.length + 1 - NumberUtils.max(ones) : 1;
  }

  /** The largest of 1, 2 and 4 that is known to divide every weight. */
  public int divisor() {
    int count = dimension + anchors;
    int divisor = count <= MAX_COMPARED_ROWS ? 4 : 2;
    for (int i = 0; i < count && divisor > 1; i++) {
      divisor = Math.min(divisor, Integer.lowestOneBit(1 + weight(rows[i])));
      for (int j = 0; j < i && divisor == 4; j++) {
        long[] sum = rows[i].clone();
        add(rows[j], sum);
        divisor = Math.min(divisor, Integer.lowestOneBit(2 + weight(sum)));
      }
    }
    return divisor;
  }

  /** How many disjoint sets of positions could each serve as the check bits: at least so many. */
  public int checkSets() {
    int independent = 0;
    long[][] byLowestBit = new long[redundancy][];
    for (int i = 0; i < rows.length && redundancy > 0 && redundancy <= MAX_COMPARED_ROWS; i++) {
      long[] row = rows[i].clone();
      for (int bit = 0; bit < redundancy; bit++) {
        if (get(row, bit) && byLowestBit[bit] == null) {
          byLowestBit[bit] = row;
          if (++independent % redundancy == 0) {
            Arrays.fill(byLowestBit, null);
          }
          break;
        } else if (get(row, bit)) {
          add(byLowestBit[bit], row);
        }
      }
    }
    return 1 + independent / Math.max(1, redundancy);
  }

  /** The same code, with about half of its information set drawn anew. */
  InformationSet shuffled(SplittableRandom random) {
    return avoiding(BitSet.valueOf(random.longs(positions.length / 64 + 1).toArray()), random);
  }

  /** About the cost of moving to another information set. */
  long shuffleSteps() {
    return (dimension + 64L) * (Math.min(dimension, redundancy) + 64) * (rows[0].length + 4);
  }

  /** The same code on a random information set that holds as few of these positions as can be. */
  InformationSet avoiding(BitSet avoided, SplittableRandom random) {
    int[] moved = positions.clone();
    long[][] changed = Arrays.stream(rows).map(long[]::clone).toArray(long[][]::new);
    BitSet open = new BitSet();
    IntStream.range(0, redundancy).forEach(c -> open.set(c, !avoided.get(moved[dimension + c])));
    int start = random.nextInt(dimension + 1);
    for (int turn = 0; turn < dimension && !open.isEmpty(); turn++) {
      int i = (start + turn) % dimension;
      BitSet choices = BitSet.valueOf(changed[i]);
      choices.and(open);
      if (avoided.get(moved[i]) && !choices.isEmpty()) {
        int column = choices.nextSetBit(random.nextInt(choices.length()));
        exchange(changed, i, column);
        moved[i] = positions[dimension + column];
        moved[dimension + column] = positions[i];
        open.clear(column);
      }
    }
    return new InformationSet(moved, changed, anchors);
  }

  /** Swaps the roles of a row's information bit and one of its check bits. */
  private static void exchange(long[][] rows, int pivot, int column) {
    for (int i = 0; i < rows.length; i++) {
      if (i != pivot && get(rows[i], column)) {
        add(rows[pivot], rows[i]);
        rows[i][column >> 6] |= 1L << column;
      }
    }
  }

  /** The positions of the ones in the sum of these rows, which has these check bits. */
  int[] ones(int[] chosen, long[] checks) {
    int[] ones = new int[chosen.length + weight(checks) + anchors];
    int next = 0;
    for (int row : chosen) {
      ones[next++] = positions[row];
    }
    for (int c = 0; c < checks.length; c++) {
      for (long rest = checks[c]; rest != 0; rest &= rest - 1) {
        ones[next++] = positions[dimension + 64 * c + Long.numberOfTrailingZeros(rest)];
      }
    }
    return ones;
  }

  /** The share of ones among the check bits, from up to about 64 rows. */
  double density() {
    double ones = 0;
    double bits = 1;
    for (int i = 0; i < dimension; i += 1 + dimension / 64) {
      ones += weight(rows[i]);
      bits += redundancy;
    }
    return ones / bits;
  }

  /** Whether a bit of a row is 1. */
  public static boolean get(long[] row, int bit) {
    return (row[bit >> 6] >>> bit & 1) == 1;
  }

  /** Adds a row to the sum, modulo 2. */
  public static void add(long[] row, long[] sum) {
    for (int c = 0; c < sum.length; c++) {
      sum[c] ^= row[c];
    }
  }

  /** The ones in a row. */
  public static int weight(long[] row) {
    int ones = 0;
    for (long bits : row) {
      ones += Long.bitCount(bits);
    }
    return ones;
  }
}
