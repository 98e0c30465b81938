package arqlist.decoding;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.MarkovModel;
import arqlist.internal.Checks;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
  // All codewords end to end, for a scan that stays in the cache.
  private final long[] packed;
  private final int blocks;

  private Codebook(LinearCode code, List<Word> codewords) {
    this.code = code;
    this.codewords = codewords;
    blocks = (code.length() + 63) / 64;
    packed = new long[Math.multiplyExact(blocks, codewords.size())];
    for (int state = 0; state < codewords.size(); state++) {
      Word word = codewords.get(state);
      checkCodeword(word, "so state " + state + " cannot send it");
      Integer earlier = states.put(word, state);
      if (earlier != null) {
        throw refusal(
            "States %s and %s share the codeword %s; each needs its own",
            earlier, state, Checks.excerpt(word));
      }
      pack(word, packed, state * blocks);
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
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(states - 1);
    int m = IntStream.range(2, 7).filter(i -> (1 << i) - i > bits).min().orElseThrow();
    String message =
        "An alphabet of %s symbols needs k = %s or more, but %s has k = %s. Hamming(%s) would do";
    require(bits <= code.dimension(), message, states, bits, code.name(), code.dimension(), m);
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
    if (state == null) {
      checkCodeword(codeword, "so ARQ would not accept it");
    }
    return state == null ? ERASURE : state;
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

  int[] distancesOfAny(Word frame) {
    if (frame.length() != code.length()) {
      throw refusal(
          "A frame of %s has %s bits, not %s", code.name(), code.length(), frame.length());
    }
    long[] word = new long[blocks];
    pack(frame, word, 0);
    int[] distances = new int[size()];
    for (int block = 0; block < blocks; block++) {
      for (int state = 0; state < distances.length; state++) {
        distances[state] += Long.bitCount(word[block] ^ packed[state * blocks + block]);
      }
    }
    return distances;
  }

  private void checkCodeword(Word word, String consequence) {
    if (!code.contains(word)) {
      throw refusal(
          "The word %s is not a codeword of %s, %s", Checks.excerpt(word), code, consequence);
    }
  }

  private static void pack(Word word, long[] target, int offset) {
    for (int position = 0; position < word.length(); position++) {
      target[offset + position / 64] |= (word.get(position) ? 1L : 0) << position;
    }
  }

  @Override
  public String toString() {
    return "Codebook of " + size() + " words of " + code;
  }
}
