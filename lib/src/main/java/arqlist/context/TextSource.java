package arqlist.context;

import static arqlist.internal.Checks.require;

import arqlist.internal.Ranges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An alphabet and a bigram model with Witten-Bell smoothing, both learned from a text in any
 * script. States go by falling frequency, and the last stands for every symbol that the text lacks.
 */
public final class TextSource {
  private static final String UNKNOWN = "\uFFFD";
  private static final String ERASED = "\u25A1";
  private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}";
  private static final String LETTER = "[\\p{L}\\p{M}\\p{N}_\u200C\u200D&&[^" + UNSPACED + "]]";
  private static final Pattern WORD =
      Pattern.compile("(?U)" + LETTER + "++(?:['\u2019]" + LETTER + "++)*+|\\S");
  private static final Pattern CHARACTER = Pattern.compile("(?s).");

  private final Pattern token;
  private final String separator;
  private final List<String> symbols;
  private final Map<String, Integer> states = new HashMap<>();
  private final MarkovModel model;

  private TextSource(String text, Pattern token, String separator, int maxStates) {
    require(maxStates >= 2, "A source needs at least 2 states, not %s", maxStates);
    this.token = token;
    this.separator = separator;
    Map<String, Long> counts =
        split(text)
            .collect(Collectors.groupingBy(s -> s, LinkedHashMap::new, Collectors.counting()));
    require(!counts.isEmpty(), "The training text has no symbols; give it some");
    List<String> common = new ArrayList<>(counts.keySet());
    common.sort(Comparator.comparing(counts::get).reversed());
    symbols = Stream.concat(common.stream().limit(maxStates - 1), Stream.of(UNKNOWN)).toList();
    symbols.subList(0, symbols.size() - 1).forEach(symbol -> states.put(symbol, states.size()));
    model = WittenBell.train(encode(text), symbols.size());
  }

  /** A source whose symbols are Unicode code points, exactly as they stand in the text. */
  public static TextSource characters(String trainingText) {
    return new TextSource(trainingText, CHARACTER, "", Integer.MAX_VALUE);
  }

  /**
   * A source whose symbols are words and punctuation marks, without the space between them. Each
   * Chinese or Japanese character counts as a word.
   */
  public static TextSource words(String trainingText) {
    return words(trainingText, Integer.MAX_VALUE);
  }

  /** The same with at most so many states. The rarest words then count as the unknown symbol. */
  public static TextSource words(String trainingText, int maxStates) {
    return new TextSource(trainingText, WORD, " ", maxStates);
  }

  /** The model. Its memory follows the bigrams seen. */
  public MarkovModel model() {
    return model;
  }

  /** The symbol of each state. The unknown symbol is last, and reads as U+FFFD. */
  public List<String> symbols() {
    return symbols;
  }

  /** The states of a text. */
  public int[] encode(String text) {
    return split(text).mapToInt(symbol -> states.getOrDefault(symbol, states.size())).toArray();
  }

  /** The text of these states, with a space between words. An erasure, -1, reads as a box. */
  public String decode(int... sentence) {
    StringJoiner text = new StringJoiner(separator);
    for (int state : sentence) {
      if (state != -1) {
        Ranges.state(state, symbols.size());
      }
      text.add(state == -1 ? ERASED : symbols.get(state));
    }
    return text.toString();
  }

  private Stream<String> split(String text) {
    return token.matcher(text).results().map(MatchResult::group);
  }

  @Override
  public String toString() {
    String kind = separator.isEmpty() ? " characters" : " words";
    return states.size() + kind + " and the unknown symbol";
  }
}
