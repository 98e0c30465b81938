package arqlist.notebook.internal.claims;

import static arqlist.internal.Checks.refusal;

import arqlist.notebook.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * A statement, what the library computes for it, and the verdict. A verdict other than the one that
 * the notebooks' prose is written for throws {@link IllegalStateException}.
 *
 * @param text what the claim is about
 * @param stated what the paper says of it
 * @param ours what the library computes
 */
public record Claim(String text, String stated, String ours, String verdict) {
  /** Checks the claims of one notebook. */
  public static List<Claim> of(int notebook) {
    return switch (notebook) {
      case 1 -> List.of(PaperClaims.listSize());
      case 2 -> List.of(PaperClaims.proposition1());
      case 3 -> List.of(PaperClaims.proposition2());
      case 4 -> PaperClaims.figure1();
      case 5 -> PaperClaims.figure2();
      case 6 -> List.of(PaperClaims.example1());
      case 7 -> List.of(PaperClaims.figure3());
      case 8 -> List.of(PaperClaims.average());
      case 10 -> List.of(TextClaims.decoding());
      case 11 -> List.of(TextClaims.assignment());
      case 12 -> List.of(TextClaims.combining());
      default -> throw refusal("Notebook %s has no claims; 1 to 8 and 10 to 12 have", notebook);
    };
  }

  /** A claim with the verdict on record, provided that the computed values still bear it out. */
  static Claim recorded(String verdict, String text, String stated, boolean stands, String ours) {
    if (!stands) {
      throw new IllegalStateException("'" + text + "' is no longer '" + verdict + "': " + ours);
    }
    return new Claim(text, stated, ours, verdict);
  }

  static Claim holding(String text, String stated, boolean holds, String ours) {
    return recorded("holds", text, stated, holds, ours);
  }

  /** Puts one value, to three digits, in the place of each pair of braces. */
  static String with(String template, double... values) {
    return Numbers.fill(template, Arrays.stream(values).mapToObj(Numbers::roughly).toArray());
  }
}
