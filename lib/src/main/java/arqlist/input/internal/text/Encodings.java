package arqlist.input.internal.text;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;

/** Finds the encoding of a text file, and decodes it. */
public final class Encodings {
  private static final int MAX_BYTES = 100_000_000;
  private static final int SNIFFED_BYTES = 4096;
  private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";

  private Encodings() {}

  /** The decoded text, with line feeds for line ends and without a byte-order mark. */
  public static String read(Path file) {
    byte[] bytes = bytes(file);
    Charset charset = charset(bytes);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      boolean guessed = charset.equals(StandardCharsets.UTF_8) && !startsWith(bytes, "efbbbf");
      require(guessed, "%s is damaged or is not text: it is not valid %s", file, charset);
      text = legacy(file, bytes);
    }
    require(text.indexOf(0) < 0, "%s is not a text file; save it as plain text or CSV", file);
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    require(
        !text.startsWith(LFS_POINTER),
        "%s is a Git LFS pointer, not the file itself. Fetch that with 'git lfs pull', or download it again as a raw file",
        file);
    return Normalizer.normalize(
        text.replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC);
  }

  private static byte[] bytes(Path file) {
    require(
        !Files.isDirectory(file), "%s is a directory; name a file in it", file.toAbsolutePath());
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      require(bytes.length <= MAX_BYTES, "%s is past the limit of 100 MB; use a part of it", file);
      return bytes;
    } catch (NoSuchFileException e) {
      throw refusal("There is no file %s", file.toAbsolutePath());
    } catch (IOException e) {
      throw new IllegalArgumentException("Cannot read " + file + ": " + e, e);
    }
  }

  /** Decodes Windows-1252, unless most accents are valid UTF-8: then the file is damaged UTF-8. */
  private static String legacy(Path file, byte[] bytes) {
    String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
    require(
        asUtf8.chars().filter(c -> c > 127).count()
            <= 2 * asUtf8.chars().filter(c -> c == 0xFFFD).count(),
        "%s, line %s: a byte is not UTF-8, though the rest of the file is; save it again in one encoding",
        file,
        asUtf8.substring(0, asUtf8.indexOf(0xFFFD) + 1).lines().count());
    return new String(bytes, Charset.forName("windows-1252"));
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, "fffe0000") || startsWith(bytes, "0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, "fffe") || startsWith(bytes, "feff")) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows in the zero bytes of its spaces, digits and line ends.
    int[] zeros = new int[2];
    for (int i = 0; i < Math.min(bytes.length, SNIFFED_BYTES); i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int margin = Math.min(bytes.length, SNIFFED_BYTES) / 32;
    if (zeros[1] > 4 * zeros[0] + margin) {
      return StandardCharsets.UTF_16LE;
    }
    return zeros[0] > 4 * zeros[1] + margin ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, String hex) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4)).startsWith(hex);
  }
}
