package arqlist.input;

import arqlist.input.internal.text.Encodings;
import arqlist.internal.Resources;
import java.nio.file.Path;

/** Reads text however it was saved. */
public final class TextFile {
  private TextFile() {}

  /**
   * The text of a file of up to 100 MB in UTF-8, UTF-16, UTF-32 or Windows-1252. It comes without a
   * byte-order mark, with every line end as a line feed, and with accents composed (NFC).
   */
  public static String read(Path file) {
    return Encodings.read(file);
  }

  /** Lewis Carroll's Alice's Adventures in Wonderland, with single spaces between its words. */
  public static String sample() {
    String text = Resources.read("input/alice_in_wonderland.txt");
    return text.substring(text.indexOf("Alice was beginning"), text.lastIndexOf("THE END"))
        .replaceAll("\\s+", " ")
        .strip();
  }
}
