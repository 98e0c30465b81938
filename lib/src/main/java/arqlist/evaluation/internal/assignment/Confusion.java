package arqlist.evaluation.internal.assignment;

import arqlist.code.Word;

/** What makes a receiver take one symbol for another. A search keeps such symbols' words apart. */
public sealed interface Confusion {
  /** For each exclusive or of two keys, how likely the channel is to confuse their codewords. */
  double[] closeness(KeySpace space);

  /** The probability of error when the channel confuses two sentences of these weights. */
  double overlap(double weight, double otherWeight);

  /** Whether the receiver has had the next symbol when it decides on this one. */
  boolean seesNext();

  /** With both codewords in a list, a decoder errs if the less likely sentence was sent. */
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
   * probability of at most sqrt(ab) z^w. Closeness is z^w over its value at n/2, as for random
   * words.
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
