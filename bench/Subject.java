import arqlist.arq.Arq;
import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.code.WeightDistribution;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.context.TextSource;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.Simulation;
import arqlist.input.CodeSpec;
import arqlist.input.TextFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Our side of each benchmark. It prints a line of seconds, one for each run, and one of results.
 */
final class Subject {
  private static final double WARM_UP_SECONDS = 3;
  private static final int RUNS = 7;
  private static final int STATES = 2048;

  private Subject() {}

  public static void main(String[] arguments) throws IOException {
    switch (arguments[0]) {
      case "weights" -> weights(CodeSpec.code(arguments[1]).generator());
      case "first-weights" -> firstWeights(CodeSpec.code(arguments[1]).generator());
      case "distance" -> {
        LinearCode code = CodeSpec.code(arguments[1]);
        print(Stream.of(once(code::minimumDistance)));
      }
      case "profile" ->
          print(Stream.of(once(() -> CodeSpec.profile(arguments[1])).longestMessage(4)));
      case "ethernet" -> ethernet();
      default ->
          decoding(
              arguments[1].equals("dense") ? denseModel() : wordModel(),
              Integer.parseInt(arguments[2]),
              Double.parseDouble(arguments[3]),
              Path.of(arguments[4]));
    }
  }

  private static void weights(List<Word> rows) {
    WeightDistribution weights = measure(() -> LinearCode.generatedBy("G", rows).weights());
    print(IntStream.rangeClosed(0, weights.length()).mapToObj(weights::count));
  }

  private static void firstWeights(List<Word> rows) {
    LinearCode code = LinearCode.generatedBy("G", rows);
    WeightDistribution weights = once(code::weights);
    print(IntStream.rangeClosed(0, weights.length()).mapToObj(weights::count));
  }

  /** One run in a cold JVM, as a user would have it. */
  private static void ethernet() {
    long started = System.nanoTime();
    WeightDistribution weights = CodeSpec.weights("CRC-32(12112)");
    long counted = System.nanoTime();
    double sum =
        IntStream.range(0, 200)
            .mapToDouble(i -> Arq.of(weights, 0.5 * Math.pow(1e-9, i / 199.0)).undetected())
            .sum();
    print(Stream.of(since(started)));
    print(Stream.of(weights.count(4), weights.count(5), weights.count(6), since(counted), sum));
  }

  /** Also writes the problem out for the peers. */
  private static void decoding(MarkovModel model, int length, double p, Path directory)
      throws IOException {
    Codebook book = Codebook.random(Codes.hamming(4), STATES, 1);
    Link link = Link.of(book, model, p);
    List<Word> received =
        Simulation.send(link, Decoder.ARQ, model.sample(length, 1), length, 1).received();
    write(
        directory.resolve("model"),
        DoubleStream.concat(
            IntStream.range(0, STATES).mapToDouble(model::prior),
            IntStream.range(0, STATES * STATES)
                .mapToDouble(i -> model.transition(i / STATES, i % STATES))));
    write(
        directory.resolve("codewords"),
        IntStream.range(0, STATES)
            .mapToDouble(i -> Integer.parseInt(book.codeword(i).toString(), 2)));
    write(directory.resolve("received"), received.stream().mapToDouble(book::state));
    print(Arrays.stream(measure(() -> Decoder.CHANNEL_AWARE.decode(link, received))).boxed());
  }

  /** Rows drawn uniformly from all distributions: no entry is 0, and there is no structure. */
  private static MarkovModel denseModel() {
    Random random = new Random(1);
    Supplier<double[]> row =
        () -> {
          double[] weights = random.doubles(STATES).map(u -> -Math.log1p(-u)).toArray();
          double sum = Arrays.stream(weights).sum();
          return Arrays.stream(weights).map(weight -> weight / sum).toArray();
        };
    return MarkovModel.of(row.get(), Stream.generate(row).limit(STATES).toArray(double[][]::new));
  }

  /** The sample text's word bigrams, without the words too rare to get a codeword. */
  private static MarkovModel wordModel() {
    TextSource all = TextSource.words(TextFile.sample());
    int[] common =
        Arrays.stream(all.encode(TextFile.sample())).filter(word -> word < STATES - 1).toArray();
    return TextSource.words(all.decode(common)).model();
  }

  /** Lets the compiler settle, prints the time of each further run, and returns the last result. */
  private static <T> T measure(Supplier<T> work) {
    T result;
    long warming = System.nanoTime();
    do {
      result = work.get();
    } while (since(warming) < WARM_UP_SECONDS);
    List<Double> seconds = new ArrayList<>();
    while (seconds.size() < RUNS) {
      long started = System.nanoTime();
      result = work.get();
      seconds.add(since(started));
    }
    print(seconds.stream());
    return result;
  }

  /** Prints the time of the JVM's first such call. */
  private static <T> T once(Supplier<T> work) {
    long started = System.nanoTime();
    T result = work.get();
    print(Stream.of(since(started)));
    return result;
  }

  private static double since(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  private static void print(Stream<?> values) {
    System.out.println(values.map(Object::toString).collect(Collectors.joining(" ")));
  }

  private static void write(Path file, DoubleStream values) throws IOException {
    double[] all = values.toArray();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * all.length);
    bytes.asDoubleBuffer().put(all);
    Files.write(file, bytes.array());
  }
}
