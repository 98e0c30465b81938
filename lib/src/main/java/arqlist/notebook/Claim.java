package arqlist.notebook;

import arqlist.internal.text.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A statement, and what the library computes for it.
 *
 * @param recorded the verdict that the notebooks' prose is written for
 */
record Claim(String text, String stated, String ours, Verdict computed, Verdict recorded) {
  enum Verdict {
    HOLDS("holds"),
    WEAK("weak"),
    OTHER_READING("only under another reading"),
    OUT_OF_REACH("out of CLDA's reach here"),
    FAILS("does not hold"),
    MET("met"),
    MISSED("missed");

    private final String words;

    Verdict(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** A claim of the paper that is on record as holding. */
  static Claim holding(String text, String stated, boolean holds, String ours) {
    return new Claim(text, stated, ours, holds ? Verdict.HOLDS : Verdict.FAILS, Verdict.HOLDS);
  }

  /** A target of ours that is on record as met. */
  static Claim target(String text, String stated, boolean met, String ours) {
    return new Claim(text, stated, ours, met ? Verdict.MET : Verdict.MISSED, Verdict.MET);
  }

  /** The values to three digits, with commas between them. */
  static String figures(double... values) {
    return Arrays.stream(values).mapToObj(Numbers::roughly).collect(Collectors.joining(", "));
  }

  /** The computed verdict, which must be the recorded one. */
  Verdict verdict() {
    if (computed != recorded) {
      throw new IllegalStateException(
          "The verdict on '"
              + text
              + "' has changed from '"
              + recorded
              + "' to '"
              + computed
              + "': "
              + ours);
    }
    return computed;
  }
}
