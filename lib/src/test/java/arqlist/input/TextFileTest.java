package arqlist.input;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "“Grüße” für 5 €\nand a second line\n";

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameText(Charset charset, boolean marked) throws IOException {
    String saved = (marked ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n");
    assertThat(TextFile.read(Files.writeString(directory.resolve("text"), saved, charset)))
        .isEqualTo(TEXT);
  }

  @Test
  void whatIsNoTextOrTooLargeIsRefused() throws IOException {
    Path file = directory.resolve("book.xlsx");
    assertRefused(() -> TextFile.read(file), "no file", "book.xlsx");
    assertRefused(() -> TextFile.read(directory), "directory");
    Files.write(file, new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8});
    assertRefused(() -> TextFile.read(file), "not a text file");
    Files.writeString(
        file, "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 56\n");
    assertRefused(() -> TextFile.read(file), "Git LFS pointer", "git lfs pull");
    Files.writeString(file, TEXT);
    Files.write(file, new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);
    assertRefused(() -> TextFile.read(file), "line 3", "not UTF-8");
    Files.write(file, new byte[] {(byte) 0xFF, (byte) 0xFE, 'a', 0, 'b'});
    assertRefused(() -> TextFile.read(file), "not valid UTF-16");
    Files.write(file, new byte[] {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, (byte) 0xE9});
    assertRefused(() -> TextFile.read(file), "not valid UTF-8");
    try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
      large.setLength(100_000_001);
    }
    assertRefused(() -> TextFile.read(file), "100 MB");
  }
}
