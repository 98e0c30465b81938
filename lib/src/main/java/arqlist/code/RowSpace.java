package arqlist.code;

import arqlist.internal.Bits;
import java.util.List;

/** The sums of the rows of a generator matrix. The message stands at the pivots. */
final class RowSpace extends Subspace {
  RowSpace(Echelon matrix) {
    super(matrix, matrix.pivots, matrix.free);
  }

  /** The space that these rows span, with the message as early as it can be. */
  static Subspace of(int length, List<Word> rows) {
    return new RowSpace(Echelon.withEarlyPivots(length, rows));
  }

  @Override
  Word encode(Word message) {
    long[] sum = Word.emptyBlocks(length());
    for (int i : message.ones()) {
      Bits.add(matrix.rows.get(i).blocks, sum);
    }
    return new Word(length(), sum);
  }

  @Override
  boolean contains(Word word) {
    return encode(message(word)).equals(word);
  }

  @Override
  boolean enters(int i, int j) {
    return matrix.rows.get(i).get(matrix.free[j]);
  }

  @Override
  Subspace dual() {
    return new NullSpace(matrix);
  }

  @Override
  Subspace extended() {
    List<Word> rows = matrix.rows.stream().map(row -> row.append(row.weight() % 2 == 1)).toList();
    return of(length() + 1, rows);
  }

  @Override
  Subspace shortened(int bits) {
    List<Word> remaining = matrix.rows.subList(bits, dimension());
    return of(length() - bits, withoutMessageBits(bits, remaining));
  }

  @Override
  Subspace punctured(int bits) {
    int kept = length() - bits;
    return of(kept, matrix.rows.stream().map(row -> row.prefix(kept)).toList());
  }
}
