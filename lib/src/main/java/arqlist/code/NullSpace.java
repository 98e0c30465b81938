package arqlist.code;

import arqlist.internal.Bits;
import java.util.ArrayList;
import java.util.List;

/** The words that pass every row of a parity-check matrix. The check bits stand at the pivots. */
final class NullSpace extends Subspace {
  NullSpace(Echelon matrix) {
    super(matrix, matrix.free, matrix.pivots);
  }

  /** The words orthogonal to these rows, with the message as early as it can be. */
  static Subspace of(int length, List<Word> checks) {
    return new NullSpace(Echelon.withLatePivots(length, checks));
  }

  /** Each check has a pivot of its own, which is set if the message alone would fail it. */
  @Override
  Word encode(Word message) {
    long[] word = Word.emptyBlocks(length());
    for (int i : message.ones()) {
      Bits.set(word, matrix.free[i]);
    }
    for (int j = 0; j < matrix.pivots.length; j++) {
      Bits.setIf(Bits.dot(matrix.rows.get(j).blocks, word), word, matrix.pivots[j]);
    }
    return new Word(length(), word);
  }

  @Override
  boolean contains(Word word) {
    for (Word check : matrix.rows) {
      if (Bits.dot(check.blocks, word.blocks)) {
        return false;
      }
    }
    return true;
  }

  @Override
  boolean enters(int i, int j) {
    return matrix.rows.get(j).get(matrix.free[i]);
  }

  @Override
  Subspace dual() {
    return new RowSpace(matrix);
  }

  /** The old checks ignore the new bit, and a new one covers all bits. */
  @Override
  Subspace extended() {
    List<Word> checks = new ArrayList<>();
    for (Word check : matrix.rows) {
      checks.add(check.append(false));
    }
    checks.add(Word.of(length() + 1, i -> true));
    return of(length() + 1, checks);
  }

  @Override
  Subspace shortened(int bits) {
    return of(length() - bits, withoutMessageBits(bits, matrix.rows));
  }

  /** The checks remain that involve no dropped position. With late pivots, rows span them. */
  @Override
  Subspace punctured(int bits) {
    int kept = length() - bits;
    Echelon late = Echelon.withLatePivots(length(), matrix.rows);
    List<Word> checks = new ArrayList<>();
    for (int j = 0; j < late.pivots.length && late.pivots[j] < kept; j++) {
      checks.add(late.rows.get(j).prefix(kept));
    }
    return of(kept, checks);
  }
}
