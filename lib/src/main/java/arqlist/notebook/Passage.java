package arqlist.notebook;

import static arqlist.internal.Checks.require;

import arqlist.context.TextSource;
import arqlist.notebook.internal.text.Text;
import java.util.Arrays;
import java.util.StringJoiner;

/** The start of a text as it was sent and as decoders gave it back, with each change marked. */
public final class Passage implements Html {
  /** What became of a symbol, unless it arrived intact and stayed so. */
  private enum Mark {
    CORRECTED("corrected", "#A6E3C8", "underline"),
    MISCORRECTED("miscorrected", "#F6C0DF", "underline wavy"),
    WRONG("wrong", "#FFD08A", "underline dotted");

    private final String tag;

    Mark(String title, String colour, String line) {
      tag =
          "<mark title=\"%s\" style=\"color:black;background:%s;text-decoration:%s\">"
              .formatted(title, colour, line);
    }

    String around(String html) {
      return tag + html + "</mark>";
    }
  }

  private static final String BLOCK =
      "<p><b>%s</b><br><span style=\"font-family:monospace;white-space:pre-wrap;overflow-wrap:anywhere\">%s</span></p>";

  private final TextSource source;
  private final int[] sent;
  private final int[] arrived;
  private final String blocks;

  private Passage(TextSource source, int[] sent, int[] arrived, String blocks) {
    this.source = source;
    this.sent = sent;
    this.arrived = arrived;
    this.blocks = blocks;
  }

  /** The first symbols of what was sent, and of what plain ARQ made of it. */
  public static Passage of(TextSource source, int[] sent, int[] afterArq, int symbols) {
    require(symbols >= 1, "A passage needs at least 1 symbol, not %s", symbols);
    int length = Math.min(symbols, Math.min(sent.length, afterArq.length));
    return new Passage(source, Arrays.copyOf(sent, length), Arrays.copyOf(afterArq, length), "")
        .with("As sent", sent, sent)
        .and("After plain ARQ", afterArq);
  }

  /** With one more decoding below the others. */
  public Passage and(String title, int[] decoded) {
    require(decoded.length >= sent.length, "'%s' lacks some of the %s symbols", title, sent.length);
    return with(title, arrived, decoded);
  }

  private Passage with(String title, int[] before, int[] after) {
    StringJoiner text = new StringJoiner(separator());
    for (int i = 0; i < sent.length; i++) {
      String symbol = Text.escape(source.decode(after[i]));
      boolean intact = before[i] == sent[i];
      if (after[i] == sent[i]) {
        text.add(intact ? symbol : Mark.CORRECTED.around(symbol));
      } else {
        text.add((intact ? Mark.MISCORRECTED : Mark.WRONG).around(symbol));
      }
    }
    return new Passage(source, sent, arrived, blocks + BLOCK.formatted(Text.escape(title), text));
  }

  /** What the source puts between two symbols: a space if they are words. */
  private String separator() {
    String one = source.decode(0);
    String two = source.decode(0, 0);
    return two.substring(one.length(), two.length() - one.length());
  }

  @Override
  public String html() {
    String key =
        String.join(
            "; ",
            Mark.CORRECTED.around("corrected"),
            Mark.MISCORRECTED.around("miscorrected (arrived intact, but decoded wrongly)"),
            Mark.WRONG.around("arrived wrong and not corrected"));
    return "<div %s>%s<p>Key: %s. A box is an erasure: the receiver had no symbol to deliver.</p></div>"
        .formatted(Markup.NO_MATH, blocks, key);
  }

  @Override
  public String toString() {
    return "Passage of " + sent.length + " symbols";
  }
}
