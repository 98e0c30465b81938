package arqlist.input.internal.text;

import static arqlist.internal.Checks.require;
import static java.util.Objects.requireNonNull;

import arqlist.internal.Resources;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.commons.lang3.EnumUtils;

/**
 * The keys of the resource notation.txt, which says how programs and documents write matrices and
 * tables, and what each key means. It is read on first use, and a mistake in it names its line.
 */
public enum Notation {
  // Parts of later patterns
  SIZE,
  FIELD,
  UNIT,
  ARRAY,
  INDEX,
  WORDING,
  PIECE,
  LINE_COMMENT,
  // Layout
  BLOCK_COMMENT,
  BROKEN_LINE,
  MARKUP,
  RULE,
  // Tokens, in the order in which they are tried. The first two can only begin a line.
  PROMPT,
  TARGET,
  OPTION,
  SHAPE,
  TOP_PIECE,
  LAYOUT,
  CAST,
  ZERO,
  ONE,
  NUMBER,
  CALL,
  OPEN,
  CLOSE,
  COMMA,
  SEMICOLON,
  CONTINUATION,
  COMMENT,
  WORD,
  // Calls
  HOLDER,
  DEFINITION,
  // Titles
  STATED_SHAPE,
  MATRIX_NAME,
  FIGURES,
  CAPTION,
  BELOW_WEIGHTS,
  STATEMENT,
  COLUMN_NUMBERS,
  COLUMN_BLOCK,
  // Tables
  ROW_LABEL,
  ROW_TARGET,
  STATE_NAME,
  ROW_NAME,
  DIRECTION,
  TOTAL,
  WEIGHT_NAME,
  COUNT_NAME,
  MESSAGE_NAME,
  CODEWORD_NAME,
  // Lists of weights
  PAIR,
  WRAPPED_LIST,
  // Refusals
  REMEDY;

  /** One line of the resource, with the patterns of earlier keys filled in. */
  public record Spelling(Pattern pattern, String remark) {}

  /** The lines of one key, and the pattern that matches what any of them does. */
  record Spellings(List<Spelling> each, Pattern any) {}

  private static final Pattern REFERENCE = Pattern.compile("(?<!\\(\\?)<([a-zA-Z_]+)>");
  private static final Supplier<Map<Notation, Spellings>> TABLE =
      Suppliers.memoize(() -> parse(Resources.read("input/notation.txt")));

  /** How many groups the readers take from a match, where they take any. */
  private static final Map<Notation, Integer> GROUPS =
      Map.of(STATED_SHAPE, 2, PAIR, 2, ROW_LABEL, 1);

  /** The lines of this key, in the order of the resource. */
  public List<Spelling> spellings() {
    return requireNonNull(TABLE.get().get(this)).each();
  }

  /** What any line of this key matches. */
  public Pattern pattern() {
    return requireNonNull(TABLE.get().get(this)).any();
  }

  /** Whether a line of this key matches the whole text. */
  public boolean matches(String text) {
    return pattern().matcher(text).matches();
  }

  /** Whether a line of this key matches the start of the text. */
  public boolean begins(String text) {
    return pattern().matcher(text).lookingAt();
  }

  static Map<Notation, Spellings> parse(String text) {
    Map<Notation, Spellings> table = new EnumMap<>(Notation.class);
    Line whole = new Line("notation.txt", 0, text);
    whole.lines().filter(line -> !line.text().startsWith("#")).forEach(line -> add(line, table));
    for (Notation key : values()) {
      require(table.containsKey(key), "notation.txt has no line for %s", key);
    }
    return table;
  }

  private static void add(Line line, Map<Notation, Spellings> table) {
    String[] cells = line.text().strip().split(" {2,}", 3);
    boolean parted = cells.length > 1 && !cells[0].contains(" ");
    line.check(parted, "two spaces must stand between the key and its pattern");
    Notation key = key(cells[0], line);
    Pattern pattern = compile(cells[1], line, table);
    int groups = GROUPS.getOrDefault(key, 0);
    line.check(pattern.matcher("").groupCount() >= groups, "this key needs %s groups", groups);
    boolean needsText = key == REMEDY || key == BLOCK_COMMENT;
    line.check(cells.length > 2 || !needsText, "a %s needs a text after its pattern", cells[0]);

    List<Spelling> each = table.containsKey(key) ? table.get(key).each() : new ArrayList<>();
    each.add(new Spelling(pattern, cells.length > 2 ? cells[2] : ""));
    List<String> all = each.stream().map(one -> one.pattern().pattern()).toList();
    table.put(key, new Spellings(each, Pattern.compile("(?:" + String.join("|", all) + ")")));
  }

  private static Notation key(String name, Line line) {
    Notation key = EnumUtils.getEnum(Notation.class, name.toUpperCase(Locale.ROOT));
    if (key == null) {
      throw line.error("there is no key '%s'; a new one needs a constant in Notation", name);
    }
    return key;
  }

  private static Pattern compile(String regex, Line line, Map<Notation, Spellings> table) {
    StringBuilder filled = new StringBuilder();
    Matcher reference = REFERENCE.matcher(regex);
    while (reference.find()) {
      Spellings earlier = table.get(key(reference.group(1), line));
      if (earlier == null) {
        throw line.error("%s must have its lines above this one", reference.group());
      }
      reference.appendReplacement(filled, Matcher.quoteReplacement(earlier.any().pattern()));
    }
    try {
      return Pattern.compile(reference.appendTail(filled).toString());
    } catch (PatternSyntaxException e) {
      throw line.error("the pattern is no regular expression: %s", e.getDescription());
    }
  }
}
