package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.arq.Arq;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.internal.Checks;
import arqlist.internal.Job;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * One run of the whole link: encoding, noise, retransmission, lists and selection. The noise
 * depends only on the code, p and the seed, so decoders, radii, sentence lengths and codebooks are
 * compared on the same noise, on any number of threads.
 */
public final class Simulation {
  private static final int BLOCK = 1024;

  private final int[] sent;
  private final int sentenceLength;
  private final Word[] received;
  private final boolean[] damaged;
  private final int[] decoded;
  private final double transmissions;

  private Simulation(Link link, Decoder decoder, int[] sent, int sentenceLength, long seed) {
    this.sent = sent;
    this.sentenceLength = sentenceLength;
    received = link.codebook().encode(sent).toArray(Word[]::new);
    damaged = new boolean[sent.length];
    decoded = new int[sent.length];
    transmissions = transmit(link.codebook().code(), link.p(), seed);
    int perPart = Math.max(1, BLOCK / sentenceLength);
    Job.forEach(
        "Decoding " + sent.length + " symbols",
        (sentences() - 1) / perPart + 1,
        part -> {
          for (int i = part * perPart; i < Math.min(sentences(), (part + 1) * perPart); i++) {
            int[] states = decoder.decode(link, received().subList(start(i), start(i + 1)));
            System.arraycopy(states, 0, decoded, start(i), states.length);
          }
        });
  }

  /** Sends the states in sentences of N, of which the last may be shorter, and decodes them. */
  public static Simulation send(
      Link link, Decoder decoder, int[] states, int sentenceLength, long seed) {
    Checks.sentenceLength(sentenceLength);
    require(states.length > 0, "There are no symbols to send");
    return new Simulation(link, decoder, states.clone(), sentenceLength, seed);
  }

  /** Adds noise to the words, and returns the number of transmissions that they took. */
  private double transmit(LinearCode code, double p, long seed) {
    Arq arq = Noise.arq(code, p);
    double logRepeat = Math.log1p(-Math.min(1, Math.exp(arq.logAccepted())));
    Noise noise = Noise.of(code, p, sent.length);
    double[] counts = new double[(sent.length - 1) / BLOCK + 1];
    List<UniformRandomProvider> streams =
        ((JumpableUniformRandomProvider) RandomSource.XO_RO_SHI_RO_128_PP.create(seed))
            .jumps(counts.length)
            .toList();
    try (Job job = new Job("Sending " + sent.length + " symbols", sent.length)) {
      job.inParallel(
          counts.length,
          block -> {
            UniformRandomProvider random = streams.get(block);
            for (int i = block * BLOCK; i < Math.min(sent.length, (block + 1) * BLOCK); i++) {
              Word pattern = noise.draw(random);
              damaged[i] = pattern.weight() > 0;
              received[i] = damaged[i] ? received[i].plus(pattern) : received[i];
              // The number of repeats is geometric, and independent of the accepted pattern.
              counts[block] += 1 + Math.floor(Math.log(1 - random.nextDouble()) / logRepeat);
              if (i % 16 == 0) {
                job.advance(16);
              }
            }
          });
    }
    return Arrays.stream(counts).sum();
  }

  /** The codewords that were accepted. */
  public List<Word> received() {
    return Collections.unmodifiableList(Arrays.asList(received));
  }

  /** The decoder's states, with {@link Codebook#ERASURE} where it had none to give. */
  public int[] decoded() {
    return decoded.clone();
  }

  /** The share of symbols that are wrong or erased after decoding. */
  public double symbolErrorRate() {
    return (double) IntStream.range(0, sent.length).filter(this::wrong).count() / sent.length;
  }

  /** The share of sentences with such a symbol: an estimate of 1 - P_average. */
  public double sentenceErrorRate() {
    return sentenceErrors().value();
  }

  /** {@link #symbolErrorRate} with its interval. */
  public Estimate symbolErrors() {
    return perSymbol(this::wrong);
  }

  /** {@link #sentenceErrorRate} with its interval. */
  public Estimate sentenceErrors() {
    return Estimate.ofClusters(anyOf(count(this::wrong)), anyOf(count(i -> true)));
  }

  /** Symbols that arrived as another codeword and were decoded rightly, per symbol sent. */
  public Estimate mended() {
    return perSymbol(i -> damaged[i] && !wrong(i));
  }

  /** Symbols that arrived intact and were decoded wrongly, per symbol sent. */
  public Estimate spoiled() {
    return perSymbol(i -> !damaged[i] && wrong(i));
  }

  /** Erasures per symbol sent. */
  public Estimate erasures() {
    return perSymbol(i -> decoded[i] == Codebook.ERASURE);
  }

  /** Transmissions per symbol. */
  public Estimate transmissions() {
    return Estimate.ofTransmissions(transmissions, sent.length);
  }

  private boolean wrong(int position) {
    return decoded[position] != sent[position];
  }

  private Estimate perSymbol(IntPredicate event) {
    return Estimate.ofClusters(count(event), count(i -> true));
  }

  private int[] count(IntPredicate event) {
    int[] counts = new int[sentences()];
    IntStream.range(0, sent.length).filter(event).forEach(i -> counts[i / sentenceLength]++);
    return counts;
  }

  private static int[] anyOf(int[] counts) {
    return Arrays.stream(counts).map(Integer::signum).toArray();
  }

  private int sentences() {
    return (sent.length - 1) / sentenceLength + 1;
  }

  private int start(int sentence) {
    return (int) Math.min(sent.length, (long) sentence * sentenceLength);
  }

  @Override
  public String toString() {
    return sent.length + " symbols, error rate " + symbolErrors();
  }
}
