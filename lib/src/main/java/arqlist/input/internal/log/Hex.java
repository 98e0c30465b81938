package arqlist.input.internal.log;

import arqlist.input.internal.text.Line;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Bytes in hex, as people write them. */
final class Hex {
  private static final CharMatcher DIGIT =
      CharMatcher.anyOf("0123456789abcdefABCDEF").precomputed();
  private static final CharMatcher MARK = CharMatcher.anyOf(",;:-");
  private static final CharMatcher MARGIN =
      CharMatcher.whitespace().or(CharMatcher.anyOf(",;\"'[]{}")).precomputed();
  private static final Pattern EPOCH = Pattern.compile("1\\d{9}(\\d{3}){0,3}");
  private static final CharMatcher PUNCTUATION = CharMatcher.anyOf(",;:\"'[](){}<>").precomputed();
  // The bytes of CAN FD's length codes from 9 to 15.
  private static final List<Integer> FD_SIZES = List.of(12, 16, 20, 24, 32, 48, 64);
  private static final int DIGITS_THAT_SHOW_A_LETTER = 100;

  private Hex() {}

  /**
   * The bytes of a text that is one run of digits, or single bytes with the same separator between
   * all. Any mixture is left unread, since a time, an offset or a count before the bytes looks like
   * that: {@code 12:30:05 0a 0b}, or {@code 0010 0a 0b}.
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

  static boolean isBytes(String text) {
    return bytes(text).isPresent();
  }

  /** The value of a field with one byte, such as {@code 0A}, {@code A} or {@code 0xa,}, or -1. */
  static int singleByte(String field) {
    String digits = withoutPrefix(MARGIN.trimFrom(field));
    boolean fits = !digits.isEmpty() && digits.length() <= 2 && DIGIT.matchesAllOf(digits);
    return fits ? HexFormat.fromHexDigits(digits) : -1;
  }

  /** A byte from each field, up to the first that holds none. */
  static byte[] singleBytes(List<String> fields) {
    byte[] bytes = new byte[fields.size()];
    for (int i = 0; i < bytes.length; i++) {
      int value = singleByte(fields.get(i));
      if (value < 0) {
        return Arrays.copyOf(bytes, i);
      }
      bytes[i] = (byte) value;
    }
    return bytes;
  }

  /** The value of an identifier of up to 32 bits. */
  static Optional<Integer> identifier(String field) {
    String digits = digits(field);
    boolean fits = !digits.isEmpty() && digits.length() <= 8 && DIGIT.matchesAllOf(digits);
    return fits ? Optional.of(HexFormat.fromHexDigits(digits)) : Optional.empty();
  }

  /** An identifier without its marks, as in {@code 0x123:}, {@code 123h} and {@code 1ABCDEx}. */
  static String digits(String field) {
    return CharMatcher.anyOf("hx").trimTrailingFrom(withoutPrefix(PUNCTUATION.trimFrom(field)));
  }

  /**
   * The number of bytes that a field such as {@code 8}, {@code [8]} or {@code 8.0} states, for data
   * of this size. A length code of CAN FD is known by its size: 15 or F stands for 64 bytes.
   */
  static Optional<Integer> length(String field, int size) {
    String text = withoutPrefix(PUNCTUATION.trimFrom(field));
    text = text.endsWith(".0") || text.endsWith(",0") ? text.substring(0, text.length() - 2) : text;
    Integer stated = Ints.tryParse(text, text.length() == 1 ? 16 : 10);
    if (stated == null || stated < 0) {
      return Optional.empty();
    }
    boolean coded = FD_SIZES.contains(size) && stated == 9 + FD_SIZES.indexOf(size);
    return Optional.of(coded ? size : stated);
  }

  private static String withoutPrefix(String group) {
    return group.startsWith("0x") || group.startsWith("0X") ? group.substring(2) : group;
  }

  /** Whether the texts could all be decimal: none has a letter, not even the x of 0x. */
  static boolean haveNoLetter(List<String> texts) {
    return texts.stream().noneMatch(Line::hasLetter);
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
