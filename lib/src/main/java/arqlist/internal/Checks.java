package arqlist.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Argument checks, whose messages name the value, and the limits that several packages check. */
public final class Checks {
  public static final int MAX_LENGTH = 1 << 20;
  public static final long MAX_MATRIX_ENTRIES = 1L << 28;
  public static final int MAX_CRC_WIDTH = 256;

  private Checks() {}

  /** Refuses unless the condition holds. Each {@code %s} in the message takes one value. */
  public static void require(boolean condition, String message, @Nullable Object... values) {
    if (!condition) {
      throw refusal(message, values);
    }
  }

  /** The exception for bad input. Each {@code %s} in the message takes one value. */
  public static IllegalArgumentException refusal(String message, @Nullable Object... values) {
    return new IllegalArgumentException(String.format(Locale.ROOT, message, values));
  }

  /** Refuses NaN and anything outside [0, 1]. */
  public static void probability(String name, double value) {
    require(
        value >= 0 && value <= 1,
        "%s = %s is not a probability; give a value from 0 to 1",
        name,
        value);
  }

  /** Refuses a number outside a range, both ends included. */
  public static void range(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw refusal("%s must be from %s to %s, not %s", name, least, most, value);
    }
  }

  /** Refuses a sentence length below 1. */
  public static void sentenceLength(int length) {
    require(length >= 1, "The sentence length N = %s must be at least 1", length);
  }

  /** Refuses a state that is not one of 0 to {@code states - 1}. */
  public static void state(int state, int states) {
    if (state < 0 || state >= states) {
      throw refusal("There is no state %s; the states are 0 to %s", state, states - 1);
    }
  }

  /** The text of a value, cut to a length that suits a message. */
  public static String excerpt(Object value) {
    String text = value.toString();
    return text.length() <= 80 ? text : text.substring(0, 77) + "...";
  }
}
