package arqlist.evaluation;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The codewords that a search may assign, numbered by keys that add as the words do. It is the
 * whole code, or a random subcode of a large one. For each difference of keys it knows how the two
 * words can come to share a list.
 */
final class KeySpace {
  private static final int USUAL_BITS = 20;

  final int size;

  /** The differences of weight d: each word is in the other's list. */
  final int[] neighbours;

  /** For each difference, the errors of weight d on one word whose list then holds the other. */
  final double[] shared;

  private final LinearCode code;
  // Message i is the i-th unit vector in the first positions, and random in the others.
  private final List<Word> basis = new ArrayList<>();

  KeySpace(LinearCode code, int states, UniformRandomProvider random) {
    this.code = code;
    int bits =
        Math.min(code.dimension(), Math.max(USUAL_BITS, 33 - Integer.numberOfLeadingZeros(states)));
    size = 1 << bits;
    for (int i = 0; i < bits; i++) {
      int unit = i;
      basis.add(Word.of(code.dimension(), j -> j == unit || (j >= bits && random.nextBoolean())));
    }
    // Two lightest words differ by a word of the subcode when they lie in the same coset of it.
    Map<Word, List<Integer>> cosets = new HashMap<>();
    for (Word word : code.wordsOfWeight(code.minimumDistance())) {
      Job.stopIfInterrupted();
      Word message = code.message(word);
      int key = IntStream.range(0, bits).map(i -> message.get(i) ? 1 << i : 0).sum();
      cosets.computeIfAbsent(message.plus(message(key)), coset -> new ArrayList<>()).add(key);
    }
    neighbours = cosets.getOrDefault(message(0), List.of()).stream().mapToInt(key -> key).toArray();
    shared = new double[size];
    for (List<Integer> keys : cosets.values()) {
      keys.forEach(a -> keys.forEach(b -> shared[a ^ b]++));
    }
  }

  /** For each difference, z to the distance, over its value for two random words. */
  double[] powers(double z) {
    double[] powers = new double[size];
    Arrays.setAll(powers, key -> Math.pow(z, codeword(key).weight() - code.length() / 2.0));
    return powers;
  }

  Word codeword(int key) {
    return code.encode(message(key));
  }

  private Word message(int key) {
    Word message = Word.withOnes(code.dimension());
    for (int rest = key; rest != 0; rest &= rest - 1) {
      message = message.plus(basis.get(Integer.numberOfTrailingZeros(rest)));
    }
    return message;
  }
}
