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
import java.util.stream.Stream;

/**
 * An alphabet and a bigram model with Witten-Bell smoothing, both learned from a text in any
 * script. States go by falling frequency, and the last stands for every symbol that the text lacks.
 */
public final class TextSource {
  private static final int ERASURE = -1;
  private static final String UNKNOWN = "\uFFFD";
  private static final String ERASED = "\u25A1";

  // A word is a run of letters, digits and joiners, perhaps with apostrophes inside. Any other
  // visible character stands alone, as do those of the scripts that put no space between words.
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
    List<String> alphabet = commonestSymbols(text, maxStates - 1);
    for (int state = 0; state < alphabet.size(); state++) {
      states.put(alphabet.get(state), state);
    }
    alphabet.add(UNKNOWN);
    symbols = List.copyOf(alphabet);
    model = WittenBell.train(encode(text), symbols.size());
  }

  /** Up to so many symbols by falling frequency, and where that ties, as they first occur. */
  private List<String> commonestSymbols(String text, int most) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    split(text).forEach(symbol -> counts.merge(symbol, 1, Integer::sum));
    require(!counts.isEmpty(), "The training text has no symbols; give it some");
    List<String> all = new ArrayList<>(counts.keySet());
    all.sort(Comparator.comparing(counts::get).reversed());
    return new ArrayList<>(all.subList(0, Math.min(most, all.size())));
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
    int unknown = symbols.size() - 1;
    return split(text).mapToInt(symbol -> states.getOrDefault(symbol, unknown)).toArray();
  }

  /** The text of these states, with a space between words. An erasure, -1, reads as a box. */
  public String decode(int... sentence) {
    StringJoiner text = new StringJoiner(separator);
    for (int state : sentence) {
      if (state == ERASURE) {
        text.add(ERASED);
      } else {
        Ranges.state(state, symbols.size());
        text.add(symbols.get(state));
      }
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
