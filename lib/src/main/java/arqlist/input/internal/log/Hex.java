package arqlist.input.internal.log;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Bytes in hex, as people write them. */
final class Hex {
  private static final CharMatcher DIGIT = CharMatcher.anyOf("0123456789abcdefABCDEF");
  private static final CharMatcher MARK = CharMatcher.anyOf(",;:-");
  private static final CharMatcher MARGIN =
      CharMatcher.whitespace().or(CharMatcher.anyOf(",;\"'[]{}"));
  private static final Pattern EPOCH = Pattern.compile("1\\d{9}(\\d{3}){0,3}");
  private static final int DIGITS_THAT_SHOW_A_LETTER = 100;

  private Hex() {}

  /**
   * The bytes of a text that is one run of digits, or single bytes with the same separator between
   * all. Any mixture is left unread, since that is how a time, an offset or a count before the
   * bytes looks.
   */
  static Optional<byte[]> bytes(String text) {
    String inner = MARGIN.trimFrom(text);
    int mark = MARK.indexIn(inner);
    Splitter splitter =
        mark >= 0
            ? Splitter.on(inner.charAt(mark)).trimResults()
            : Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
    List<String> groups = splitter.splitToList(inner);
    if (groups.size() == 1) {
      return run(withoutPrefix(groups.get(0)));
    }
    StringBuilder digits = new StringBuilder();
    for (String group : groups) {
      String own = withoutPrefix(group);
      if (own.length() == 1 && group.length() > 1) {
        own = "0" + own; // As in 0xA.
      }
      if (own.length() != 2) {
        return Optional.empty();
      }
      digits.append(own);
    }
    return run(digits.toString());
  }

  private static Optional<byte[]> run(String digits) {
    boolean whole = !digits.isEmpty() && digits.length() % 2 == 0 && DIGIT.matchesAllOf(digits);
    return whole ? Optional.of(HexFormat.of().parseHex(digits)) : Optional.empty();
  }

  /** The value of a number in hex of up to 32 bits. */
  static Optional<Integer> number(String text) {
    String digits = withoutPrefix(text.strip());
    boolean fits = !digits.isEmpty() && digits.length() <= 8 && DIGIT.matchesAllOf(digits);
    return fits ? Optional.of(HexFormat.fromHexDigits(digits)) : Optional.empty();
  }

  private static String withoutPrefix(String group) {
    return group.startsWith("0x") || group.startsWith("0X") ? group.substring(2) : group;
  }

  /** A frame that begins with its identifier in four bytes, the high one first. */
  static byte[] identified(int identifier, byte[] data) {
    return ByteBuffer.allocate(Integer.BYTES + data.length).putInt(identifier).put(data).array();
  }

  /** Whether the texts could all be decimal: none has a letter, not even the x of 0x. */
  static boolean haveNoLetter(List<String> texts) {
    return texts.stream().noneMatch(text -> text.chars().anyMatch(Character::isLetter));
  }

  /** Whether the texts have no letter, and so many digits that hex would hardly lack one. */
  static boolean seemDecimal(List<String> texts) {
    long digits = texts.stream().mapToLong(DIGIT::countIn).sum();
    return digits >= DIGITS_THAT_SHOW_A_LETTER && haveNoLetter(texts);
  }

  /** Whether the texts are decimal numbers that rise, or that count the time since 1970. */
  static boolean seemTimes(List<String> texts) {
    if (texts.stream().allMatch(EPOCH.asMatchPredicate())) {
      return true;
    }
    return seemDecimal(texts) && rise(texts);
  }

  /** Whether the texts, as numbers of any base, never fall and are not all the same. */
  static boolean rise(List<String> texts) {
    return !texts.get(0).equals(texts.get(texts.size() - 1))
        && IntStream.range(1, texts.size()).allMatch(i -> isAtMost(texts.get(i - 1), texts.get(i)));
  }

  private static boolean isAtMost(String first, String second) {
    return first.length() == second.length()
        ? first.compareToIgnoreCase(second) <= 0
        : first.length() < second.length();
  }
}
