import arqlist.code.Codes;
import arqlist.context.MarkovModel;
import arqlist.context.TextSource;
import arqlist.decoding.Codebook;
import arqlist.evaluation.Combining;
import arqlist.input.TextFile;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * Our side of combining.py. It prints the seconds of each run, the cold one first, and then the
 * result. The arguments are characters or words, the symbols, p, the doubt, N, and a file.
 */
final class CombiningSubject {
  private static final int RUNS = 8;

  private CombiningSubject() {}

  public static void main(String[] arguments) throws IOException {
    String text = TextFile.sample();
    String training = text.substring(0, (int) (0.7 * text.length()));
    TextSource source =
        arguments[0].equals("words")
            ? TextSource.words(training, 2048)
            : TextSource.characters(training);
    int[] test = source.encode(text.substring(training.length()));
    int[] sent =
        IntStream.range(0, Integer.parseInt(arguments[1]))
            .map(i -> test[i % test.length])
            .toArray();
    Combining combining =
        Combining.of(
            Codebook.random(Codes.hamming(4), source.model().states(), 1),
            source.model(),
            Double.parseDouble(arguments[2]),
            Double.parseDouble(arguments[3]));
    Combining.Run run;
    int runs = 0;
    do {
      long started = System.nanoTime();
      run = combining.send(sent, Integer.parseInt(arguments[4]), 1);
      System.out.print((System.nanoTime() - started) / 1e9 + " ");
    } while (++runs < RUNS);
    System.out.println("\n" + run.symbolErrors().total() + " " + run.transmissions().value());
    write(Path.of(arguments[5]), combining, test);
  }

  /** For the peer, as doubles: M, the codewords, the prior, the transitions and the text. */
  private static void write(Path file, Combining combining, int[] text) throws IOException {
    MarkovModel model = combining.model();
    int states = model.states();
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeDouble(states);
      for (int i = 0; i < states; i++) {
        out.writeDouble(Integer.parseInt(combining.codebook().codeword(i).toString(), 2));
      }
      for (int i = 0; i < states * (states + 1); i++) {
        out.writeDouble(i < states ? model.prior(i) : model.transition(i / states - 1, i % states));
      }
      for (int state : text) {
        out.writeDouble(state);
      }
    }
  }
}
