package arqlist.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Refuses bad input, with a message that names the value. */
public final class Checks {
  private static final int MAX_EXCERPT = 80;
  private static final String ELLIPSIS = "...";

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

  /** The text of a value, cut to a length that suits a message. */
  public static String excerpt(Object value) {
    String text = value.toString();
    if (text.length() <= MAX_EXCERPT) {
      return text;
    }
    return text.substring(0, MAX_EXCERPT - ELLIPSIS.length()) + ELLIPSIS;
  }
}
