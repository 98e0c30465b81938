package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import arqlist.internal.Lazy;
import arqlist.internal.Limits;
import arqlist.internal.search.InformationSet;
import arqlist.internal.search.WeightCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The row space or the null space of a matrix in reduced echelon form. One matrix serves a code and
 * its dual, so a long code with few checks never needs its generator matrix.
 */
final class Subspace {

  private final int length;
  private final List<Word> rows;
  // Row i alone has a 1 at pivots[i]. Both arrays ascend, and together hold every position.
  private final int[] pivots;
  private final int[] free;
  private final boolean isNullSpace;

  private Subspace(int length, List<Word> rows, int[] pivots, int[] free, boolean isNullSpace) {
    this.length = length;
    this.rows = rows;
    this.pivots = pivots;
    this.free = free;
    this.isNullSpace = isNullSpace;
  }

  static Subspace spannedBy(int length, List<Word> rows) {
    return reduce(length, rows, false);
  }

  static Subspace orthogonalTo(int length, List<Word> rows) {
    return reduce(length, rows, true);
  }

  static void checkSize(int rows, int length) {
    require(
        (long) rows * length <= Limits.MAX_MATRIX_ENTRIES,
        "A %s by %s matrix is past the limit of 2^28 entries; use a shorter code",
        rows,
        length);
  }

  /** Gauss-Jordan elimination, with pivots that leave the message in the earliest positions. */
  private static Subspace reduce(int length, List<Word> rows, boolean isNullSpace) {
    checkSize(rows.size(), length);
    SortedMap<Integer, BitSet> reduced = new TreeMap<>();
    try (Job job = new Job("Reducing the matrix", rows.size())) {
      for (Word word : rows) {
        require(
            word.length() == length, "The rows differ in length: %s and %s", length, word.length());
        BitSet row = BitSet.valueOf(word.blocks);
        reduced.forEach((pivot, other) -> eliminate(row, pivot, other));
        if (!row.isEmpty()) {
          int pivot = isNullSpace ? row.length() - 1 : row.nextSetBit(0);
          reduced.values().forEach(other -> eliminate(other, pivot, row));
          reduced.put(pivot, row);
        }
        job.advance(1);
      }
    }
    return new Subspace(
        length,
        reduced.values().stream().map(row -> Word.of(length, row::get)).toList(),
        reduced.keySet().stream().mapToInt(Integer::intValue).toArray(),
        IntStream.range(0, length).filter(i -> !reduced.containsKey(i)).toArray(),
        isNullSpace);
  }

  private static void eliminate(BitSet row, int pivot, BitSet pivotRow) {
    if (row.get(pivot)) {
      row.xor(pivotRow);
    }
  }

  int length() {
    return length;
  }

  int dimension() {
    return messagePositions().length;
  }

  Subspace dual() {
    return new Subspace(length, rows, pivots, free, !isNullSpace);
  }

  List<Word> basis() {
    return Lazy.list(dimension(), i -> encode(Word.withOnes(dimension(), i)));
  }

  /** The systematic form on the message positions. */
  InformationSet informationSet() {
    int[] checks = isNullSpace ? pivots : free;
    long[][] matrix = new long[dimension()][(checks.length + 63) / 64];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < free.length; j++) {
        int check = isNullSpace ? i : j;
        matrix[isNullSpace ? j : i][check >> 6] |= rows.get(i).get(free[j]) ? 1L << check : 0;
      }
    }
    int[] positions = Arrays.copyOf(messagePositions(), length);
    System.arraycopy(checks, 0, positions, dimension(), checks.length);
    return InformationSet.of(positions, matrix);
  }

  /** The distribution, by going through all words. */
  WeightDistribution weights() {
    long[][] basis = basis().stream().map(word -> word.blocks).toArray(long[][]::new);
    long[] totals = WeightCounter.count(length, basis);
    Map<Integer, BigInteger> counts = new HashMap<>();
    for (int w = 0; w <= length; w++) {
      if (totals[w] > 0) {
        counts.put(w, BigInteger.valueOf(totals[w]));
      }
    }
    return WeightDistribution.trusted(length, counts);
  }

  Word encode(Word message) {
    long[] word = Word.emptyBlocks(length);
    if (isNullSpace) {
      for (int i : message.ones()) {
        word[free[i] >> 6] |= 1L << free[i];
      }
      for (int i = 0; i < pivots.length; i++) {
        word[pivots[i] >> 6] |= rows.get(i).dot(word) ? 1L << pivots[i] : 0;
      }
    } else {
      for (int i : message.ones()) {
        InformationSet.add(rows.get(i).blocks, word);
      }
    }
    return new Word(length, word);
  }

  Word message(Word word) {
    int[] positions = messagePositions();
    return Word.of(positions.length, i -> word.get(positions[i]));
  }

  boolean contains(Word word) {
    if (!isNullSpace) {
      return encode(message(word)).equals(word);
    }
    return rows.stream().noneMatch(row -> row.dot(word.blocks));
  }

  Subspace extended() {
    List<Word> longer = new ArrayList<>();
    for (Word row : rows) {
      boolean last = !isNullSpace && row.weight() % 2 == 1;
      longer.add(Word.of(length + 1, i -> i < length ? row.get(i) : last));
    }
    if (isNullSpace) {
      longer.add(Word.of(length + 1, i -> true));
    }
    return reduce(length + 1, longer, isNullSpace);
  }

  Subspace shortened(int bits) {
    int[] positions = messagePositions();
    int[] kept =
        IntStream.range(0, length)
            .filter(i -> Arrays.binarySearch(positions, 0, bits, i) < 0)
            .toArray();
    List<Word> shorter =
        rows.stream()
            .skip(isNullSpace ? 0 : bits)
            .map(row -> Word.of(kept.length, i -> row.get(kept[i])))
            .toList();
    return reduce(kept.length, shorter, isNullSpace);
  }

  /** Of a null space's checks, those remain that do not involve the dropped positions. */
  Subspace punctured(int bits) {
    int kept = length - bits;
    List<Word> all = new ArrayList<>(isNullSpace ? orthogonalTo(length, rows).rows : rows);
    all.removeIf(row -> isNullSpace && IntStream.range(kept, length).anyMatch(row::get));
    List<Word> shorter = all.stream().map(row -> Word.of(kept, row::get)).toList();
    return reduce(kept, shorter, isNullSpace);
  }

  private int[] messagePositions() {
    return isNullSpace ? free : pivots;
  }
}
