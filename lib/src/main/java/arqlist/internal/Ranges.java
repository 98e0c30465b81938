package arqlist.internal;

import static arqlist.internal.Checks.refusal;

/** Refuses a number outside its range. A number within it costs no allocation. */
public final class Ranges {
  private Ranges() {}

  /** Refuses a number outside a range, both ends included. */
  public static void within(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw refusal("%s must be from %s to %s, not %s", name, least, most, value);
    }
  }

  /** Refuses a number below 0. */
  public static void notNegative(String name, int value) {
    if (value < 0) {
      throw refusal("%s cannot be %s; give 0 or more", name, value);
    }
  }

  /** Refuses NaN and anything outside [0, 1]. */
  public static void probability(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw refusal("%s = %s is not a probability; give a value from 0 to 1", name, value);
    }
  }

  /** Refuses a sentence length below 1. */
  public static void sentenceLength(int length) {
    if (length < 1) {
      throw refusal("The sentence length N = %s must be at least 1", length);
    }
  }

  /** Refuses a state that is not one of 0 to {@code states - 1}. */
  public static void state(int state, int states) {
    if (state < 0 || state >= states) {
      throw refusal("There is no state %s; the states are 0 to %s", state, states - 1);
    }
  }
}
