package arqlist.input;

import static arqlist.internal.Checks.require;

import arqlist.input.Tokens.Kind;
import arqlist.internal.Checks;
import arqlist.internal.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Parses matrices and lists. A title is skipped whole, and on any other line each token must fit:
 *
 * <pre>
 * text  = { title | [PROMPT] [TARGET] { value | SHAPE | CAST | LAYOUT } [COMMENT] }
 * value = row | OPEN { value } CLOSE | CALL value { OPTION | SHAPE } CLOSE
 * row   = [label] NUMBER { [COMMA] NUMBER } [SEMICOLON]
 * </pre>
 */
final class Grammar {
  private static final int MAX_NESTING = 20;
  private static final int MAX_SKIPPED = 20_000;
  private static final int TOKENS_TO_JUDGE = 100;
  private static final Pattern BIT = Pattern.compile("[01]++|[01]?\\.0*+([eE].*)?");
  private static final Pattern HOLDER = Notation.any("holder");
  private static final Pattern DEFINITION = Notation.any("definition");
  private static final Pattern BROKEN = Notation.any("broken");
  private static final Pattern FIGURES = Notation.any("figures");
  private static final Pattern COLUMNS = Notation.any("columns");
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("[\\s;]*+(\"?[01],0++([eE][-+]?0++)?\"?([\\s;]++|,(?=\")|$)){2,}+");

  private final List<Printout> all = new ArrayList<>();
  private final Map<String, Boolean> binary = new HashMap<>(); // The fields and spaces, by name.
  private @Nullable Line unfinished; // A title since the last row that is no closing remark.
  private int lastOfData;
  private int skipped;
  private Printout last = new Printout();
  private String open = ""; // The open brackets, innermost first, with c for a call's.

  /** The printouts of a text. After one, a title, a target or another matrix begins the next. */
  static List<Printout> parse(String source, Stream<Line> lines) {
    Grammar grammar = new Grammar();
    StringBuilder joined = new StringBuilder();
    Line first = new Line(source, 0, "");
    boolean indented = false;
    for (Line line : (Iterable<Line>) lines::iterator) {
      Job.stopIfInterrupted();
      first = joined.isEmpty() ? line : first;
      String text = indented ? line.text().strip() : line.text().stripTrailing();
      Matcher broken = BROKEN.matcher(StringUtils.right(text, 8));
      boolean goesOn = broken.find() && line.withoutComment().equals(line);
      indented = goesOn && broken.group().isEmpty();
      joined.append(text, 0, text.length() - (goesOn && !indented ? 1 : 0));
      if (!goesOn) {
        grammar.line(first.with(joined.toString()));
        joined.setLength(0);
      }
    }
    first.check(
        grammar.open.isEmpty() && joined.isEmpty(), "the brackets do not end; is it cut off?");
    grammar.beginPrintout();
    if (grammar.unfinished != null) {
      refuse(grammar.unfinished);
    }
    require(!grammar.all.isEmpty(), "%s holds no row of numbers", source);
    return Header.apply(grammar.all);
  }

  /** Refuses a line that was taken for a title, by its first word. */
  static void refuse(Line title) {
    new Grammar().data(title, false);
    throw title.error("'%s' is no row of numbers", Checks.excerpt(title.text()));
  }

  private void line(Line line) {
    for (Matcher name = DEFINITION.matcher(StringUtils.left(line.text(), 300)); name.find(); ) {
      binary.put(name.group(1), name.group(2) == null || name.group(2).equals("2"));
    }
    last.takeSize(line);
    int bits = open.isEmpty() && line.text().length() < Tokens.LONGEST ? bitsOfTitle(line) : -1;
    if (bits >= 0) {
      beginPrintout();
      last.title(line, bits);
      checkSkipped(line, ++skipped);
      boolean remark =
          line.number() > lastOfData + 1 && !StringUtils.containsAny(line.text(), "=([0123456789");
      unfinished = remark ? unfinished : line;
    } else if (open.isEmpty()) {
      Line row = last.hasLabelCells() ? line.with(line.text().replaceFirst("[^,;\t]*", "")) : line;
      boolean decimals = DECIMAL_COMMAS.matcher(row.withoutComment().text()).matches();
      last.decimalCommas |= decimals;
      data(
          decimals ? row.with(row.text().replaceAll("(?<=\\d),", ".")) : row,
          last.title.number() > 0);
    } else {
      data(line, false);
    }
  }

  /**
   * How many bits a title holds, or -1 if the line is none. A title is words that are no fewer than
   * its bits, an assignment of no list, or the numbers of the columns.
   */
  private int bitsOfTitle(Line line) {
    int bits = 0;
    int surplus = 0;
    boolean worded = false;
    boolean assigns = false;
    boolean listed = false;
    String text = line.text();
    Tokens token =
        new Tokens(
            text.length() > 200 ? line : line.with(FIGURES.matcher(text).replaceAll("figure")));
    for (int i = 0; i < TOKENS_TO_JUDGE && token.next(); i++) {
      boolean word = token.kind == Kind.WORD || (token.kind == Kind.CALL && !holdsData(token));
      if (token.kind == Kind.NUMBER && BIT.matcher(token.text).matches()) {
        bits += Line.isBits(token.text) ? token.text.length() : 1;
        surplus++;
      } else if (word || token.kind == Kind.NUMBER) {
        bits += word ? Line.BIT.countIn(token.text) : 0;
        surplus--;
      }
      worded |= word && token.text.chars().anyMatch(Character::isLetter);
      assigns |= token.kind == Kind.TARGET;
      listed |= token.kind == Kind.OPEN || token.kind == Kind.CALL;
    }
    boolean bare = !listed && assigns && (bits < 3 || Printout.nameIn(line).isEmpty());
    boolean opens = token.kind == Kind.OPEN || token.kind == Kind.CALL;
    boolean numbers = COLUMNS.matcher(text).lookingAt() && Header.of(line).first() >= 0;
    return numbers || (worded ? surplus <= 0 && !opens : bare) ? bits : -1;
  }

  static void checkSkipped(Line line, int count) {
    line.check(count <= MAX_SKIPPED, "at most %s titles and comments are read", MAX_SKIPPED);
  }

  private boolean holdsData(Tokens call) {
    String[] parts = call.text.replaceFirst("^[\\w.]*\\.", "").split("[(, ]+", -1);
    return binary.getOrDefault(parts[0], HOLDER.matcher(parts[0]).matches())
        && binary.getOrDefault(parts[1], true);
  }

  private void beginPrintout() {
    if (!last.rows.isEmpty()) {
      all.add(last);
      last = new Printout();
    }
  }

  /** Below a title a row may begin with a word, which its {@link Header} must then account for. */
  private void data(Line line, boolean mayHaveLabel) {
    Tokens token = new Tokens(line);
    while (token.next()) {
      switch (token.kind) {
        case TARGET -> target(token);
        case COMMENT -> comment(line.with(token.text));
        case SHAPE -> last.note(line.with(token.text));
        case CAST -> token.expect(binary.getOrDefault(token.text.replaceAll("\\W", ""), false));
        case OPTION -> token.expect(open.startsWith("c"));
        case NUMBER, WORD -> {
          boolean label = mayHaveLabel && token.leading && Character.isLetter(token.text.charAt(0));
          token.expect((token.kind == Kind.NUMBER || label) && !open.startsWith("c"));
          last.entry(line, token.text);
          lastOfData = line.number();
          unfinished = null;
        }
        case COMMA -> last.separators++;
        case SEMICOLON -> last.semicolon(token, depth());
        case CONTINUATION -> token.expect(last.lists == 1 && !token.leading && depth() == 1);
        case CALL, OPEN -> begin(token);
        case CLOSE -> end(token);
        default -> {} // A prompt, or layout.
      }
    }
    last.endLine(token, depth());
  }

  /** A series such as g1 = [...], g2 = [...] gives the rows of one matrix. */
  private void target(Tokens token) {
    token.expect(open.isEmpty());
    checkSkipped(token.line, ++skipped);
    if (last.nested || !token.text.matches("\\w*\\d *=")) {
      beginPrintout();
    }
    last.title(token.line.with(token.text), 0);
    unfinished = token.line;
  }

  /** A comment may speak of any matrix, so it names one only with its first words. */
  private void comment(Line comment) {
    checkSkipped(comment, ++skipped);
    boolean names =
        comment.text().matches("(?i)\\W*(name: |the )?(parity.?)?([GH]\\b|gen|check).*");
    String name = names && open.isEmpty() ? Printout.nameIn(comment) : "";
    if ((last.name + name).matches("GH|HG")) {
      beginPrintout();
    }
    last.name = name.isEmpty() || !last.rows.isEmpty() ? last.name : name;
    last.note(comment);
  }

  private void begin(Tokens token) {
    token.line.check(open.length() < MAX_NESTING, "brackets nest at most %s deep", MAX_NESTING);
    if (open.isEmpty() && last.nested) {
      token.expect(token.leading);
      beginPrintout();
    }
    String ahead = StringUtils.mid(token.line.text(), token.end, 9).strip();
    if (token.kind == Kind.CALL) {
      token.expect(holdsData(token));
      String call = token.line.text().substring(Math.max(0, token.end - 200), token.end);
      last.note(token.line.with(call));
      open = "c" + open;
    } else if (token.text.equals("(") && ahead.matches("[\\[({].*|")) { // It only holds a list.
      open = "c" + open;
    } else {
      last.beginList(token, depth());
      open = token.text.charAt(0) + open;
    }
  }

  private void end(Tokens token) {
    char opener = "[{(<\\".charAt("]})>\\".indexOf(token.text.charAt(0)));
    token.expect(open.replace('c', '(').indexOf(opener) == 0);
    open = open.substring(1);
    last.endRow();
  }

  private int depth() {
    return open.replace("c", "").length();
  }
}
