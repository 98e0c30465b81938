package arqlist.evaluation;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.decoding.Codebook;
import arqlist.decoding.Decoder;
import arqlist.decoding.Link;
import arqlist.evaluation.internal.noise.Noise;
import arqlist.internal.Job;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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
  /** Each block of so many symbols has its own stream of noise, so any thread may take it. */
  private static final int BLOCK = 1024;

  private static final int SYMBOLS_PER_REPORT = 16;

  private final int[] sent;
  private final Sentences sentences;
  private final Word[] received;
  private final boolean[] damaged;
  private final int[] decoded;
  private final double transmissions;

  private Simulation(Link link, Decoder decoder, int[] sent, int sentenceLength, long seed) {
    this.sent = sent;
    sentences = new Sentences(sent.length, sentenceLength);
    received = link.codebook().encode(sent).toArray(Word[]::new);
    damaged = new boolean[sent.length];
    decoded = new int[sent.length];
    transmissions = transmit(link.codebook().code(), link.p(), seed);
    sentences.forEach(
        "Decoding",
        (start, end) -> {
          int[] states = decoder.decode(link, received().subList(start, end));
          System.arraycopy(states, 0, decoded, start, states.length);
        });
  }

  /** Sends the states in sentences of N, of which the last may be shorter, and decodes them. */
  public static Simulation send(
      Link link, Decoder decoder, int[] states, int sentenceLength, long seed) {
    return new Simulation(link, decoder, states.clone(), sentenceLength, seed);
  }

  /** Adds noise to the words, and returns the number of transmissions that they took. */
  private double transmit(LinearCode code, double p, long seed) {
    Noise noise = Noise.of(code, p, sent.length);
    double[] counts = new double[(sent.length - 1) / BLOCK + 1];
    List<UniformRandomProvider> streams =
        ((JumpableUniformRandomProvider) RandomSource.XO_RO_SHI_RO_128_PP.create(seed))
            .jumps(counts.length)
            .toList();
    try (Job job = new Job("Sending " + sent.length + " symbols", sent.length)) {
      job.inParallel(counts.length, b -> counts[b] = transmitBlock(b, noise, streams.get(b), job));
    }
    return Arrays.stream(counts).sum();
  }

  private double transmitBlock(int block, Noise noise, UniformRandomProvider random, Job job) {
    double count = 0;
    for (int i = block * BLOCK; i < Math.min(sent.length, (block + 1) * BLOCK); i++) {
      Noise.Delivery delivery = noise.draw(random);
      count += delivery.transmissions();
      if (delivery.pattern().weight() > 0) {
        damaged[i] = true;
        received[i] = received[i].plus(delivery.pattern());
      }
      if (i % SYMBOLS_PER_REPORT == 0) {
        job.advance(SYMBOLS_PER_REPORT);
      }
    }
    return count;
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
    return sentences.perSymbol(this::wrong);
  }

  /** {@link #sentenceErrorRate} with its interval. */
  public Estimate sentenceErrors() {
    return sentences.withAny(this::wrong);
  }

  /** Symbols that arrived as another codeword and were decoded rightly, per symbol sent. */
  public Estimate mended() {
    return sentences.perSymbol(i -> damaged[i] && !wrong(i));
  }

  /** Symbols that arrived intact and were decoded wrongly, per symbol sent. */
  public Estimate spoiled() {
    return sentences.perSymbol(i -> !damaged[i] && wrong(i));
  }

  /** Erasures per symbol sent. */
  public Estimate erasures() {
    return sentences.perSymbol(i -> decoded[i] == Codebook.ERASURE);
  }

  /** Transmissions per symbol. */
  public Estimate transmissions() {
    return Estimators.transmissions(transmissions, sent.length);
  }

  private boolean wrong(int position) {
    return decoded[position] != sent[position];
  }

  @Override
  public String toString() {
    return sent.length + " symbols, error rate " + symbolErrors();
  }
}
