package arqlist.arq;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.internal.Bisection;
import arqlist.internal.Job;
import arqlist.internal.Ranges;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Section V's bound on the probability that CLDA selects a whole sentence correctly, read two ways.
 * The channel treats each codeword independently, so for N of them it is q^N, with
 *
 * <pre>
 * q = (P_c + P^List (|S| - 1) / A_d) / (P_c + P_ue).
 * </pre>
 */
public final class SelectionBound {
  /** |S| takes a search through a list, and a sweep over p asks for it again and again. */
  private static final Map<LinearCode, Integer> SAME_LIST_SIZES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final double logPerWord;

  private SelectionBound(double logPerWord) {
    this.logPerWord = logPerWord;
  }

  /**
   * The formula as printed, with |S| from {@link #sameList}. It is a lower bound for a sentence
   * that meets the section's assumption. Where |S| = 1 it is plain ARQ's probability of no error.
   */
  public static SelectionBound asDefined(LinearCode code, double p) {
    Arq arq = Arq.of(code, p);
    // In a linear code every S(s) is a translate of S(0).
    Word zero = Word.withOnes(code.length());
    int sameListSize = SAME_LIST_SIZES.computeIfAbsent(code, key -> sameList(key, zero).size());
    double neighbours = code.weights().count(code.minimumDistance()).doubleValue();
    return new SelectionBound(arq.logIntactOr((sameListSize - 1) / neighbours));
  }

  /**
   * The formula with the list size in place of |S|, which matches what the paper reports for Figure
   * 3. It is the probability that every list holds its sent codeword, and so an upper bound.
   */
  public static SelectionBound wholeList(LinearCode code, double p) {
    return new SelectionBound(Arq.of(code, p).logIntactOr(1));
  }

  /** The paper's S(s): the codewords whose list equals that of s. */
  public static List<Word> sameList(LinearCode code, Word sent) {
    List<Word> list = code.list(sent);
    BigInteger allWords = code.weights().listSize(code.length());
    if (allWords.equals(BigInteger.valueOf(list.size()))) {
      return list; // Every list is the whole code.
    }
    // Lists are equally long and hold their own word, so L(c) = L(s) if c is near all of L(s).
    int radius = code.minimumDistance();
    return list.stream().filter(candidate -> isNearAll(candidate, list, radius)).toList();
  }

  private static boolean isNearAll(Word candidate, List<Word> words, int radius) {
    Job.stopIfInterrupted();
    return words.stream().allMatch(word -> word.distance(candidate) <= radius);
  }

  /** The bound for a sentence of N codewords. */
  public double at(int sentenceLength) {
    Ranges.sentenceLength(sentenceLength);
    return Math.exp(sentenceLength * logPerWord);
  }

  /**
   * The largest N at which the bound still reaches the target: 0 if there is none, and {@link
   * Integer#MAX_VALUE} if every N up to that does.
   */
  public int longestSentence(double target) {
    Ranges.probability("The target", target);
    if (target == 1) { // The bound may round to 1 without being 1.
      return logPerWord == 0 ? Integer.MAX_VALUE : 0;
    }
    return Bisection.largest(0, Integer.MAX_VALUE, length -> at(length) >= target);
  }
}
