package arqlist.input.internal.text;

import com.google.common.base.CharMatcher;

/** The letters that a scan, a PDF or a typist puts in place of 0 and 1. */
public final class LookAlikes {
  private static final CharMatcher ZEROS = CharMatcher.anyOf("Oo\u00D8\u039F\u03BF\u041E\u043E");
  private static final CharMatcher ONES = CharMatcher.anyOf("lIi\u0131\u0399\u0406\u2113");
  private static final CharMatcher LETTERS = ZEROS.or(ONES);

  private LookAlikes() {}

  /** Whether a word such as {@code 1OOl} would be bits, but for such letters. */
  public static boolean standForBits(String word) {
    return LETTERS.matchesAnyOf(word) && LETTERS.or(Line.BIT).matchesAllOf(word);
  }

  /** The text with digits in place of such letters. */
  public static String corrected(String text) {
    return ONES.replaceFrom(ZEROS.replaceFrom(text, '0'), '1');
  }

  /** Points at the first such letter from a position on. There must be one. */
  public static IllegalArgumentException refusal(Line line, int from) {
    int position = LETTERS.indexIn(line.text(), from);
    String letter = line.text().substring(position, position + 1);
    return line.errorAt(
        position, letter, "is a letter. Did you mean the digit " + corrected(letter) + "?");
  }
}
