package arqlist.notebook;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** The first chart in some HTML, and for each row the x and the heights at which it is read. */
record Picture(BufferedImage image, List<int[]> points) {
  static Picture of(String html) {
    byte[] png = Base64.getDecoder().decode(found("image/png;base64,([^\"]*)", html).get(0));
    List<int[]> points =
        found("data-at=\"([^\"]*)", html).stream()
            .map(row -> Arrays.stream(row.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toList();
    try {
      return new Picture(ImageIO.read(new ByteArrayInputStream(png)), points);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> found(String regex, String html) {
    return Pattern.compile(regex).matcher(html).results().map(match -> match.group(1)).toList();
  }

  int colour(int x, int y) {
    return image.getRGB(2 * x, 2 * y);
  }

  /** Whether a thin green line passes within a pixel of this place. */
  boolean isInked(int x, int y) {
    return isShaded(x - 1, y) || isShaded(x, y) || isShaded(x + 1, y);
  }

  boolean isShaded(int x, int y) {
    Color colour = new Color(colour(x, y));
    return colour.getGreen() > colour.getRed() + 20;
  }
}
