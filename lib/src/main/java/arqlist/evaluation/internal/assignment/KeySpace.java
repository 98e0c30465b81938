package arqlist.evaluation.internal.assignment;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The codewords that a search may assign: the whole code, or a random subcode of a large one. Each
 * has a number, its key, and the exclusive or of two keys is the key of the sum of their words.
 */
public final class KeySpace {
  private static final int USUAL_BITS = 20;

  private final LinearCode code;
  private final int bits;

  /** The message of each bit of a key: that one bit in the first positions, and random after. */
  private final List<Word> basis = new ArrayList<>();

  /**
   * The code's words of weight d, by their coset of the subcode. Each is a word of the subcode,
   * given by its key, plus a remainder that names the coset.
   */
  private final Map<Word, List<Integer>> lightestByCoset = new HashMap<>();

  KeySpace(LinearCode code, int states, UniformRandomProvider random) {
    this.code = code;
    int bitsOfStates = Integer.SIZE - Integer.numberOfLeadingZeros(states);
    bits = Math.min(code.dimension(), Math.max(USUAL_BITS, bitsOfStates + 1));
    for (int i = 0; i < bits; i++) {
      int unit = i;
      basis.add(Word.of(code.dimension(), j -> j < bits ? j == unit : random.nextBoolean()));
    }
    for (Word word : code.wordsOfWeight(code.minimumDistance())) {
      Job.stopIfInterrupted();
      Word message = code.message(word);
      int key = firstBits(message);
      Word remainder = message.plus(message(key));
      lightestByCoset.computeIfAbsent(remainder, coset -> new ArrayList<>()).add(key);
    }
  }

  /** The number of keys. */
  int size() {
    return 1 << bits;
  }

  Word codeword(int key) {
    return code.encode(message(key));
  }

  /** The keys of weight d. Two words that differ by one are each in the other's list. */
  int[] neighbours() {
    List<Integer> inSubcode = lightestByCoset.getOrDefault(message(0), List.of());
    return inSubcode.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * For each difference of two words, the errors of weight d on one whose list then holds the
   * other. The difference is then the sum of two words of weight d, which so lie in one coset.
   */
  double[] errorsThatList() {
    double[] errors = new double[size()];
    for (List<Integer> coset : lightestByCoset.values()) {
      for (int one : coset) {
        for (int other : coset) {
          errors[one ^ other]++;
        }
      }
    }
    return errors;
  }

  private int firstBits(Word message) {
    int key = 0;
    for (int i = 0; i < bits; i++) {
      key |= message.get(i) ? 1 << i : 0;
    }
    return key;
  }

  private Word message(int key) {
    Word message = Word.withOnes(code.dimension());
    for (int i = 0; i < bits; i++) {
      if ((key >> i & 1) == 1) {
        message = message.plus(basis.get(i));
      }
    }
    return message;
  }
}
