package arqlist.input;

import arqlist.internal.Checks;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Prints warnings to standard error, so that they reach a user who does not ask for them. */
final class Warnings {
  private static final Set<String> PRINTED = ConcurrentHashMap.newKeySet();

  private Warnings() {}

  /** A notebook may read one spec in many cells, so each warning is printed once. */
  static void printOnce(String subject, List<String> warnings) {
    for (String warning : warnings) {
      if (PRINTED.add(subject + warning)) {
        print(subject, warning);
      }
    }
  }

  static void print(String subject, String warning) {
    System.err.println("Warning for " + Checks.excerpt(subject.strip()) + ": " + warning);
  }
}
