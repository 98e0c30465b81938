package arqlist.code;

import arqlist.internal.Bits;
import arqlist.internal.Lazy;
import arqlist.internal.search.InformationSet;
import arqlist.internal.search.WeightCounter;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The words of a code, as the row space or the null space of a matrix. One matrix serves a code and
 * its dual, so a long code with few checks never needs its generator matrix.
 */
abstract sealed class Subspace permits RowSpace, NullSpace {
  final Echelon matrix;
  private final int[] messagePositions;
  private final int[] checkPositions;

  /** A word has its message at the message positions, and these decide its other bits. */
  Subspace(Echelon matrix, int[] messagePositions, int[] checkPositions) {
    this.matrix = matrix;
    this.messagePositions = messagePositions;
    this.checkPositions = checkPositions;
  }

  abstract Word encode(Word message);

  abstract boolean contains(Word word);

  /** Whether the i-th message bit enters the j-th check bit. */
  abstract boolean enters(int i, int j);

  abstract Subspace dual();

  /** The words with a parity bit appended. */
  abstract Subspace extended();

  /** The words whose first message bits are 0, without those bits. */
  abstract Subspace shortened(int bits);

  /** The words without their last positions. */
  abstract Subspace punctured(int bits);

  int length() {
    return matrix.length;
  }

  int dimension() {
    return messagePositions.length;
  }

  Word message(Word word) {
    return Word.of(dimension(), i -> word.get(messagePositions[i]));
  }

  /** The words of the messages with a single 1. */
  List<Word> basis() {
    return Lazy.list(dimension(), i -> encode(Word.withOnes(dimension(), i)));
  }

  /** The systematic form on the message positions. */
  InformationSet informationSet() {
    long[][] rows = new long[dimension()][InformationSet.longsInRow(checkPositions.length)];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < checkPositions.length; j++) {
        Bits.setIf(enters(i, j), rows[i], j);
      }
    }
    return InformationSet.of(Ints.concat(messagePositions, checkPositions), rows);
  }

  /** The distribution, by going through all words. */
  WeightDistribution weights() {
    long[][] basis = basis().stream().map(word -> word.blocks).toArray(long[][]::new);
    long[] totals = WeightCounter.count(length(), basis);
    Map<Integer, BigInteger> counts = new HashMap<>();
    for (int w = 0; w <= length(); w++) {
      if (totals[w] > 0) {
        counts.put(w, BigInteger.valueOf(totals[w]));
      }
    }
    return WeightDistribution.trusted(length(), counts);
  }

  /** These rows without the columns of the first so many message bits. */
  List<Word> withoutMessageBits(int bits, List<Word> rows) {
    int[] dropped = Arrays.copyOf(messagePositions, bits);
    int[] kept =
        IntStream.range(0, length()).filter(i -> Arrays.binarySearch(dropped, i) < 0).toArray();
    return rows.stream().map(row -> Word.of(kept.length, i -> row.get(kept[i]))).toList();
  }
}
