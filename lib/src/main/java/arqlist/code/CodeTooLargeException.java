package arqlist.code;

import java.util.Locale;

/** Refuses work on a code whose words or matrix are too large to hold. */
final class CodeTooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  CodeTooLargeException(String message, Object... values) {
    super(String.format(Locale.ROOT, message, values));
  }
}
