package arqlist.notebook;

import static arqlist.internal.Checks.require;

import arqlist.context.TextSource;
import arqlist.notebook.internal.text.Text;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;

/** The start of a text as it was sent and as decoders gave it back, with each change marked. */
public final class Passage implements Html {
  private enum Mark {
    MENDED("background:#A6E3C8;text-decoration:underline"),
    SPOILED("background:#F6C0DF;text-decoration:underline wavy"),
    WRONG("background:#FFD08A;text-decoration:underline dotted");

    private final String style;

    Mark(String style) {
      this.style = style;
    }

    String around(String html) {
      return "<mark title=\""
          + name().toLowerCase(Locale.ROOT)
          + "\" style=\"color:black;"
          + style
          + "\">"
          + html
          + "</mark>";
    }
  }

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
    require(
        decoded.length >= sent.length,
        "The passage has %s symbols, but '%s' only %s",
        sent.length,
        title,
        decoded.length);
    return with(title, arrived, decoded);
  }

  private Passage with(String title, int[] before, int[] after) {
    // What stands between two symbols: a space if they are words.
    StringJoiner text =
        new StringJoiner(source.decode(0, 0).length() > 2 * source.decode(0).length() ? " " : "");
    for (int i = 0; i < sent.length; i++) {
      String symbol = Text.escape(source.decode(after[i]));
      boolean intact = before[i] == sent[i];
      if (after[i] == sent[i]) {
        text.add(intact ? symbol : Mark.MENDED.around(symbol));
      } else {
        text.add((intact ? Mark.SPOILED : Mark.WRONG).around(symbol));
      }
    }
    String block =
        "<p><b>"
            + Text.escape(title)
            + "</b><br><span style=\"font-family:monospace;white-space:pre-wrap;overflow-wrap:anywhere\">"
            + text
            + "</span></p>";
    return new Passage(source, sent, arrived, blocks + block);
  }

  @Override
  public String html() {
    return "<div "
        + Markup.NO_MATH
        + ">"
        + blocks
        + "<p>Key: "
        + Mark.MENDED.around("mended")
        + ", "
        + Mark.SPOILED.around("spoiled, though it arrived intact")
        + ", "
        + Mark.WRONG.around("arrived wrong and still wrong")
        + ". A box is an erasure.</p></div>";
  }

  @Override
  public String toString() {
    return "Passage of " + sent.length + " symbols";
  }
}
