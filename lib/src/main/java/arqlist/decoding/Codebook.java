package arqlist.decoding;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.internal.Checks;
import arqlist.internal.Ranges;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The codeword that each state sends. Codewords may be left unused. */
public final class Codebook {
  /** Stands in a decoded sentence where no state could be given. It counts as an error. */
  public static final int ERASURE = -1;

  private final LinearCode code;
  private final List<Word> codewords;
  private final Map<Word, Integer> states = new HashMap<>();

  /** blocks[b][s] is the b-th 64 bits of the word of state s, so a scan reads memory in order. */
  private final long[][] blocks;

  private Codebook(LinearCode code, List<Word> codewords) {
    this.code = code;
    this.codewords = codewords;
    blocks = new long[IntMath.divide(code.length(), Long.SIZE, RoundingMode.CEILING)][size()];
    for (int state = 0; state < codewords.size(); state++) {
      Word word = codewords.get(state);
      checkCodeword(word, "so state " + state + " cannot send it");
      Integer earlier = states.put(word, state);
      if (earlier != null) {
        throw refusal(
            "States %s and %s share the codeword %s; each needs its own",
            earlier, state, Checks.excerpt(word));
      }
      for (int b = 0; b < blocks.length; b++) {
        blocks[b][state] = block(word, b);
      }
    }
  }

  /** The codebook in which state i sends the i-th word, written in bits. */
  public static Codebook of(LinearCode code, List<String> codewords) {
    checkRoom(code, codewords.size());
    return new Codebook(code, codewords.stream().map(Word::of).toList());
  }

  /** Distinct codewords for so many states, drawn uniformly. */
  public static Codebook random(LinearCode code, int states, long seed) {
    checkRoom(code, states);
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    Stream<Word> messages =
        Stream.generate(() -> Word.of(code.dimension(), i -> random.nextBoolean()));
    return new Codebook(code, messages.distinct().limit(states).map(code::encode).toList());
  }

  /** Refuses a model that has another number of states. */
  void checkFits(MarkovModel model) {
    checkRoom(code, model.states());
    require(
        size() == model.states(),
        "The codebook has %s words and the model %s states; each state needs one word",
        size(),
        model.states());
  }

  private static void checkRoom(LinearCode code, int states) {
    require(states > 0, "A codebook needs at least one state, not %s", states);
    int bits = IntMath.log2(states, RoundingMode.CEILING);
    if (bits > code.dimension()) {
      throw refusal(
          "An alphabet of %s symbols needs k = %s or more, but %s has k = %s. Hamming(%s) would do",
          states, bits, code.name(), code.dimension(), smallestHamming(bits));
    }
  }

  /** Hamming(m) has k = 2^m - m - 1. */
  private static int smallestHamming(int k) {
    int m = 2;
    while ((1 << m) - m - 1 < k) {
      m++;
    }
    return m;
  }

  /** The code that the words belong to. */
  public LinearCode code() {
    return code;
  }

  /** The number of states. */
  public int size() {
    return codewords.size();
  }

  /** The codeword of a state. */
  public Word codeword(int state) {
    Ranges.state(state, size());
    return codewords.get(state);
  }

  /** The state that sends this codeword, or {@link #ERASURE} if none does. */
  public int state(Word codeword) {
    Integer state = states.get(codeword);
    if (state != null) {
      return state;
    }
    checkCodeword(codeword, "so ARQ would not accept it");
    return ERASURE;
  }

  /** The codewords of a sentence. */
  public List<Word> encode(int... sentence) {
    return Arrays.stream(sentence).mapToObj(this::codeword).toList();
  }

  /** The distance from a codeword to the word of each state. */
  public int[] distances(Word codeword) {
    checkCodeword(codeword, "so ARQ would not accept it");
    return distancesOfAny(codeword);
  }

  /** The same from any frame, codeword or not. */
  int[] distancesOfAny(Word frame) {
    if (frame.length() != code.length()) {
      throw refusal(
          "A frame of %s has %s bits, not %s", code.name(), code.length(), frame.length());
    }
    int[] distances = new int[size()];
    for (int b = 0; b < blocks.length; b++) {
      long bits = block(frame, b);
      long[] ofStates = blocks[b];
      for (int state = 0; state < distances.length; state++) {
        distances[state] += Long.bitCount(bits ^ ofStates[state]);
      }
    }
    return distances;
  }

  private void checkCodeword(Word word, String consequence) {
    if (!code.contains(word)) {
      throw refusal(
          "The word %s is not a codeword of %s, %s",
          Checks.excerpt(word), code.summary(), consequence);
    }
  }

  private static long block(Word word, int b) {
    int first = b * Long.SIZE;
    long bits = 0;
    for (int i = 0; i < Math.min(Long.SIZE, word.length() - first); i++) {
      bits |= (word.get(first + i) ? 1L : 0L) << i;
    }
    return bits;
  }

  @Override
  public String toString() {
    return "Codebook of " + size() + " words of " + code;
  }
}
