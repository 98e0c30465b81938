import arqlist.context.ByteModel;
import arqlist.decoding.FrameCheck;
import arqlist.input.CodeSpec;
import arqlist.input.TextFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Our side of frames.py. It prints the seconds of each run, the cold one first, and then the mean
 * chance that a frame is intact. The arguments are a CRC, the context, p, the frames, and a folder.
 */
final class FramesSubject {
  private static final int RUNS = 8;

  private FramesSubject() {}

  public static void main(String[] arguments) throws IOException {
    byte[] text = TextFile.sample().getBytes(StandardCharsets.UTF_8);
    int split = (int) (0.7 * text.length);
    ByteModel model = ByteModel.train(Arrays.copyOf(text, split), Integer.parseInt(arguments[1]));
    String crc = arguments[0];
    double p = Double.parseDouble(arguments[2]);
    FrameCheck check = FrameCheck.of(CodeSpec.code(crc), CodeSpec.bitOrder(crc), model, p);
    int size = check.code().dimension() / 8;
    int heldOut = (text.length - split) / size;
    double mean = 0;
    for (int run = 0; run < RUNS; run++) {
      long started = System.nanoTime();
      mean =
          IntStream.range(0, Integer.parseInt(arguments[3]))
              .parallel()
              .map(frame -> split + frame % heldOut * size)
              .mapToDouble(
                  at ->
                      check.intact(
                          Arrays.copyOfRange(text, at - 2, at),
                          Arrays.copyOfRange(text, at, at + size)))
              .average()
              .orElseThrow();
      System.out.print((System.nanoTime() - started) / 1e9 + " ");
    }
    System.out.println("\n" + mean + " " + size + " " + check.code().minimumDistance());
    Files.write(Path.of(arguments[4], "text"), text);
    try (var out = new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[4], "list")))) {
      for (byte[] entry : check.list(new byte[size])) {
        out.write(entry);
      }
    }
  }
}
