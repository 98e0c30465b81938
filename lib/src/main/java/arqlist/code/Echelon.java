package arqlist.code;

import static arqlist.internal.Checks.require;

import arqlist.internal.Bits;
import arqlist.internal.Job;
import arqlist.internal.Limits;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A matrix in reduced echelon form: independent rows, of which row i alone has a 1 at pivot i. */
final class Echelon {
  final int length;
  final List<Word> rows;

  /** The pivots' positions, ascending. */
  final int[] pivots;

  /** All other positions, ascending. */
  final int[] free;

  private Echelon(int length, SortedMap<Integer, BitSet> byPivot) {
    this.length = length;
    List<Word> words = new ArrayList<>();
    for (BitSet row : byPivot.values()) {
      words.add(new Word(length, Arrays.copyOf(row.toLongArray(), Bits.longsFor(length))));
    }
    rows = List.copyOf(words);
    pivots = Ints.toArray(byPivot.keySet());
    free = IntStream.range(0, length).filter(i -> Arrays.binarySearch(pivots, i) < 0).toArray();
  }

  /** The form in which each row's first 1 is its pivot. */
  static Echelon withEarlyPivots(int length, List<Word> rows) {
    return reduce(length, rows, row -> row.nextSetBit(0));
  }

  /** The form in which each row's last 1 is its pivot. */
  static Echelon withLatePivots(int length, List<Word> rows) {
    return reduce(length, rows, row -> row.length() - 1);
  }

  /** Gauss-Jordan elimination, one row at a time. A dependent row comes out as 0 and is dropped. */
  private static Echelon reduce(int length, List<Word> rows, ToIntFunction<BitSet> pivotOf) {
    checkSize(rows.size(), length);
    SortedMap<Integer, BitSet> byPivot = new TreeMap<>();
    try (Job job = new Job("Reducing the matrix", rows.size())) {
      for (Word word : rows) {
        require(
            word.length() == length, "The rows differ in length: %s and %s", length, word.length());
        BitSet row = BitSet.valueOf(word.blocks);
        byPivot.forEach((pivot, earlier) -> eliminate(row, pivot, earlier));
        if (!row.isEmpty()) {
          int pivot = pivotOf.applyAsInt(row);
          byPivot.values().forEach(earlier -> eliminate(earlier, pivot, row));
          byPivot.put(pivot, row);
        }
        job.advance(1);
      }
    }
    return new Echelon(length, byPivot);
  }

  private static void eliminate(BitSet row, int pivot, BitSet pivotRow) {
    if (row.get(pivot)) {
      row.xor(pivotRow);
    }
  }

  /** Refuses a matrix that is too large to hold. */
  static void checkSize(int rows, int length) {
    if ((long) rows * length > Limits.MAX_MATRIX_ENTRIES) {
      throw new CodeTooLargeException(
          "A %s by %s matrix is past the limit of 2^28 entries; use a shorter code", rows, length);
    }
  }
}
