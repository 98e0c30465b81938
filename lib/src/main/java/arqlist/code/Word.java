package arqlist.code;

import static arqlist.internal.Checks.refusal;
import static arqlist.internal.Checks.require;

import arqlist.internal.Bits;
import arqlist.internal.Checks;
import arqlist.internal.Lazy;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable string of bits. Position 0 is written first. */
public final class Word {
  static final int MAX_LISTED_LENGTH = 24;

  private final int length;

  /** The positions as a row of {@link Bits}, which is 0 past the length. Never change it. */
  final long[] blocks;

  Word(int length, long[] blocks) {
    this.length = length;
    this.blocks = blocks;
  }

  /** The word written as, for example, {@code "0001011"}, or in groups as {@code "0001 011"}. */
  public static Word of(String text) {
    String bits = text.replaceAll("[\\h\\v_]", "");
    require(
        bits.matches("[01]+"),
        "'%s' is not a word; write it with 0 and 1 only, and spaces or _ between groups",
        Checks.excerpt(text));
    return of(bits.length(), i -> bits.charAt(i) == '1');
  }

  /** The word with a 1 wherever the test holds. Positions are tested once each, in order. */
  public static Word of(int length, IntPredicate isOne) {
    long[] blocks = emptyBlocks(length);
    for (int i = 0; i < length; i++) {
      Bits.setIf(isOne.test(i), blocks, i);
    }
    return new Word(length, blocks);
  }

  /** The word with a 1 at each of these positions: the zero word if there are none. */
  public static Word withOnes(int length, int... positions) {
    long[] blocks = emptyBlocks(length);
    for (int i : positions) {
      Bits.set(blocks, checkPosition(i, length));
    }
    return new Word(length, blocks);
  }

  /** A number in binary, with its lowest bit last. */
  public static Word binary(int length, long number) {
    long[] blocks = emptyBlocks(length);
    int digits = Long.SIZE - Long.numberOfLeadingZeros(number);
    if (number < 0 || digits > length) {
      throw refusal("%s does not fit in %s bits", number, length);
    }
    for (int digit = 0; digit < digits; digit++) {
      Bits.setIf((number >> digit & 1) == 1, blocks, length - 1 - digit);
    }
    return new Word(length, blocks);
  }

  /** All words of a length up to 24, in counting order. Each is built when it is asked for. */
  public static List<Word> all(int length) {
    Ranges.within("To list all 2^" + length + " words, the length", length, 0, MAX_LISTED_LENGTH);
    return Lazy.list(1 << length, i -> binary(length, i));
  }

  /** The number of bits. */
  public int length() {
    return length;
  }

  /** Whether the bit at this position is 1. */
  public boolean get(int position) {
    return Bits.get(blocks, checkPosition(position, length));
  }

  /** The Hamming weight: the number of ones. */
  public int weight() {
    return Bits.weight(blocks);
  }

  /** The Hamming distance: the number of positions at which the two words differ. */
  public int distance(Word other) {
    checkSameLength(other);
    return Bits.distance(blocks, other.blocks);
  }

  /** The sum modulo 2. */
  public Word plus(Word other) {
    checkSameLength(other);
    long[] sum = blocks.clone();
    Bits.add(other.blocks, sum);
    return new Word(length, sum);
  }

  /** The positions of the ones, ascending. */
  public int[] ones() {
    return Bits.ones(blocks);
  }

  /** This word and one more bit. */
  Word append(boolean bit) {
    long[] longer = Arrays.copyOf(blocks, Bits.longsFor(length + 1));
    Bits.setIf(bit, longer, length);
    return new Word(length + 1, longer);
  }

  /** The first so many bits. */
  Word prefix(int bits) {
    return of(bits, this::get);
  }

  static long[] emptyBlocks(int length) {
    Ranges.notNegative("A word's length", length);
    return new long[Bits.longsFor(length)];
  }

  private void checkSameLength(Word other) {
    if (other.length != length) {
      throw refusal("The words differ in length: %s and %s bits", length, other.length);
    }
  }

  private static int checkPosition(int position, int length) {
    if (position < 0 || position >= length) {
      throw refusal("A word of %s bits has no position %s", length, position);
    }
    return position;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word word
        && length == word.length
        && Arrays.equals(blocks, word.blocks);
  }

  @Override
  public int hashCode() {
    // Arrays.hashCode would make many low-weight codewords collide, so each block is stirred in.
    long hash = length;
    for (long block : blocks) {
      hash = Long.rotateLeft((hash + block) * 0x9E3779B97F4A7C15L, 29);
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    StringBuilder bits = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      bits.append(get(i) ? '1' : '0');
    }
    return bits.toString();
  }
}
