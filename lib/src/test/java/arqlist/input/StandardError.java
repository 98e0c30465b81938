package arqlist.input;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Catches the warnings that a call prints. */
public final class StandardError {
  private StandardError() {}

  public static String during(Runnable call) {
    PrintStream standardError = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      call.run();
    } finally {
      System.setErr(standardError);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
