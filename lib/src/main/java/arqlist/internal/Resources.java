package arqlist.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.IOUtils;

/** The text files in the jar. */
public final class Resources {
  private Resources() {}

  /** The text of a file, by its path below arqlist. */
  public static String read(String path) {
    try {
      return IOUtils.toString(
          Resources.class.getResource("/arqlist/" + path), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
