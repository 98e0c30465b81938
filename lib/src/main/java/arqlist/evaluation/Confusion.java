package arqlist.evaluation;

import arqlist.code.Word;

/** What makes a receiver take one symbol for another. A search keeps such symbols' words apart. */
sealed interface Confusion {
  /** For each difference of two keys, how readily the channel leaves their words in doubt. */
  double[] closeness(KeySpace space);

  /** What is at stake when the channel leaves two sentences of these weights in doubt. */
  double overlap(double weight, double otherWeight);

  /** Whether the receiver has had the next symbol when it decides on this one. */
  boolean seesNext();

  /**
   * A list decoder loses the lighter sentence, after an error that lands equally near both words.
   */
  record OfLists() implements Confusion {
    @Override
    public double[] closeness(KeySpace space) {
      return space.errorsThatList();
    }

    @Override
    public double overlap(double weight, double otherWeight) {
      return Math.min(weight, otherWeight);
    }

    @Override
    public boolean seesNext() {
      return true;
    }
  }

  /**
   * Bhattacharyya's bound: one copy confuses sentences of weights a and b at the distance w with a
   * chance of at most sqrt(ab) z^w. Closeness is z^w over its value at n/2, as for random words.
   */
  record OfCombining(double z) implements Confusion {
    @Override
    public double[] closeness(KeySpace space) {
      double[] closeness = new double[space.size()];
      for (int key = 0; key < closeness.length; key++) {
        Word difference = space.codeword(key);
        closeness[key] = Math.pow(z, difference.weight() - difference.length() / 2.0);
      }
      return closeness;
    }

    @Override
    public double overlap(double weight, double otherWeight) {
      return Math.sqrt(weight * otherWeight);
    }

    @Override
    public boolean seesNext() {
      return false;
    }
  }
}
