package arqlist.input.internal.matrix;

import static arqlist.internal.Checks.refusal;

import arqlist.input.internal.matrix.Preamble.Shape;
import arqlist.input.internal.text.Layout;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import arqlist.internal.Job;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the matrices and lists in a text. The {@link Titles} are skipped whole, and on any other
 * line each token must fit:
 *
 * <pre>
 * text  = { title | [PROMPT] [TARGET | label] { value | SHAPE | CAST | LAYOUT } [COMMENT] }
 * value = row | OPEN { value } CLOSE | CALL value { OPTION | SHAPE } CLOSE
 * row   = NUMBER { [COMMA] NUMBER } [SEMICOLON]
 * </pre>
 *
 * After a printout's rows, a title, a target or another matrix begins the next printout.
 */
final class Grammar {
  private static final int MAX_NESTING = 20;

  /** A spreadsheet's row such as {@code 1,0;0,0;1,0}. */
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("[\\s;]*+(\"?[01],0++([eE][-+]?0++)?\"?([\\s;]++|,(?=\")|$)){2,}+");

  /** A first line such as {@code 4 7}, {@code 4,7,,} or {@code 7 4 3}. */
  private static final Pattern SIZES =
      Pattern.compile("[\\s|,;\"]*+([1-9]\\d{0,6}+([\\s|,;\"]++|$)){2,3}");

  /** The kinds of bracket, each with the first character of the token that closes it. */
  private enum Bracket {
    SQUARE(']'),
    CURLY('}'),
    ROUND(')'),
    ANGLE('>'),
    LATEX_MATRIX('\\'),
    /** An array or a tabular, which may have a heading and labels. */
    LATEX_TABLE('\\'),
    /** The bracket of a call, or one that only wraps a list. It holds no entries itself. */
    CALL(')');

    private final char closer;

    Bracket(char closer) {
      this.closer = closer;
    }

    static Bracket openedBy(Token token) {
      return switch (token.text()) {
        case "[" -> SQUARE;
        case "{" -> CURLY;
        case "<" -> ANGLE;
        case "(" -> token.ahead().matches("[\\[({].*|") ? CALL : ROUND;
        default -> token.text().contains("matrix}") ? LATEX_MATRIX : LATEX_TABLE;
      };
    }
  }

  private final boolean labelledLinesAreRows;
  private final Holders holders = new Holders();
  private final Deque<Bracket> open = new ArrayDeque<>();
  private final List<Printout> printouts = new ArrayList<>();
  private Preamble preamble = new Preamble();
  private BodyBuilder body = new BodyBuilder();
  private Notation lastToken = Notation.LAYOUT;
  private int skipped;

  private Grammar(boolean labelledLinesAreRows) {
    this.labelledLinesAreRows = labelledLinesAreRows;
  }

  /** The printouts in the lines of a text, of which there must be one at least. */
  static List<Printout> parse(String source, Supplier<Stream<Line>> lines) {
    Grammar grammar = new Grammar(false);
    grammar.read(lines.get());
    // "g = 1011" above a matrix is a title. Only if there is no other row is such a line a row.
    if (grammar.printouts.isEmpty()) {
      grammar = new Grammar(true);
      grammar.read(lines.get());
    }
    if (grammar.printouts.isEmpty()) {
      grammar.preamble.titles.forEach(Titles::checkIsNoUnreadableMatrix);
      throw refusal("%s holds no row of numbers", source);
    }
    return grammar.printouts;
  }

  private void read(Stream<Line> all) {
    PeekingIterator<Line> lines = Iterators.peekingIterator(all.iterator());
    while (lines.hasNext()) {
      Job.stopIfInterrupted();
      Line line = Layout.unbroken(lines.next(), lines);
      line(line, lines.hasNext() ? lines.peek().text() : "");
      line.check(lines.hasNext() || open.isEmpty(), "the brackets are still open at the end");
    }
    endPrintout();
  }

  /** The titles that the next preamble goes on to collect are those below this printout. */
  private void endPrintout() {
    if (!body.isEmpty()) {
      Preamble next = new Preamble();
      printouts.add(body.build(preamble, next.titles));
      preamble = next;
      body = new BodyBuilder();
    }
  }

  private void line(Line line, String next) {
    holders.learnFrom(line);
    boolean inTable = open.peek() == Bracket.LATEX_TABLE && body.isBetweenRows();
    if (!open.isEmpty() && !inTable) {
      tokens(line, 0);
    } else if ((!inTable || body.isEmpty()) && isTitle(line)) {
      endPrintout();
      title(line);
    } else if (statesSizes(line, next)) {
      List<Integer> sizes = line.withoutComment().fields().stream().map(Integer::valueOf).toList();
      preamble.shapes.add(new Shape(line, sizes.get(0), sizes.get(1), true));
    } else {
      row(line);
    }
  }

  /** {@code 10 11} may be four bits, so it states sizes only if the next line is much longer. */
  private boolean statesSizes(Line line, String next) {
    boolean first = body.isEmpty() && !preamble.hasEmptyCorner();
    if (!first || next.isEmpty() || !SIZES.matcher(line.withoutComment().text()).matches()) {
      return false;
    }
    String figures = String.join(" ", line.withoutComment().fields());
    return figures.matches(".*[2-9].*")
        || (figures.matches("\\d{1,3} \\d{2,4}") && next.length() > 10);
  }

  private boolean isTitle(Line line) {
    boolean labelledRow = labelledLinesAreRows && Titles.isLabelAndBits(line);
    return !labelledRow && Titles.isTitle(line, holders);
  }

  private void title(Line line) {
    line.checkSkipped(++skipped);
    preamble.addTitle(line);
  }

  /** A line that may begin with a label, and may have decimal commas. */
  private void row(Line line) {
    Optional<Token> label =
        preamble.hasEmptyCorner() ? RowLabel.inFirstCell(line) : RowLabel.of(line);
    int start = label.map(Token::end).orElse(0);
    label.ifPresent(body::label);
    Line entries = line.with(line.text().substring(start)).withoutComment();
    if (DECIMAL_COMMAS.matcher(entries.text()).matches()) {
      body.noteDecimalCommas();
      tokens(line.with(line.text().replaceAll("(?<=\\d),", ".")), start);
    } else {
      tokens(line, start);
    }
  }

  private void tokens(Line line, int start) {
    Token.allIn(line, start).forEachOrdered(this::token);
    body.endLine(lastToken, depth());
  }

  private void token(Token token) {
    lastToken = token.kind();
    switch (token.kind()) {
      case TARGET -> target(token);
      case COMMENT -> comment(token.asLine());
      case SHAPE -> preamble.addShapesIn(token.asLine());
      case CAST -> token.expect(holders.isBinary(token));
      case OPTION -> token.expect(open.peek() == Bracket.CALL);
      case NUMBER -> {
        token.expect(open.peek() != Bracket.CALL);
        body.entry(token, !preamble.shapes.isEmpty());
      }
      case COMMA -> body.comma();
      case SEMICOLON -> body.semicolon(token, depth());
      case CONTINUATION -> token.expect(body.isOneList() && !token.leading() && depth() == 1);
      case TOP_PIECE -> {
        token.expect(token.leading());
        endPrintout();
      }
      case CALL -> call(token);
      case OPEN -> open(token, Bracket.openedBy(token));
      case CLOSE -> {
        token.expect(!open.isEmpty() && open.pop().closer == token.text().charAt(0));
        body.endRow();
      }
      case WORD -> throw token.refusal();
      default -> {} // A prompt, or layout.
    }
  }

  /**
   * A target begins a printout, unless it names a row, as {@code g2 = [0 1 1]} does, or stands
   * beside the middle of a tall bracket, as in {@code G = ⎜0 1 1⎟}.
   */
  private void target(Token token) {
    token.expect(open.isEmpty());
    if (Notation.PIECE.begins(token.ahead()) && !Notation.TOP_PIECE.begins(token.ahead())) {
      preamble.rename(Preamble.nameIn(token.asLine()));
      return;
    }
    if (!Notation.ROW_TARGET.matches(token.text())) {
      endPrintout();
    }
    title(token.asLine());
  }

  /** Below the rows of G, a comment such as {@code # Parity-check matrix} begins a printout. */
  private void comment(Line comment) {
    comment.checkSkipped(++skipped);
    String name = open.isEmpty() ? Preamble.nameInComment(comment) : "";
    if (!name.isEmpty() && !preamble.name().isEmpty() && !name.equals(preamble.name())) {
      endPrintout();
    }
    if (body.isEmpty()) {
      preamble.rename(name);
    }
    preamble.addShapesIn(comment);
  }

  /** A call may state a shape, as {@code matrix(GF(2), 3, 7,} does. */
  private void call(Token token) {
    open(token, Bracket.CALL);
    token.expect(holders.holdsData(token));
    String upToHere = token.line().text().substring(Math.max(0, token.end() - 200), token.end());
    preamble.addShapesIn(token.line().with(upToHere));
  }

  private void open(Token token, Bracket bracket) {
    if (open.isEmpty() && body.isWholeMatrix()) {
      token.expect(token.leading());
      endPrintout();
    }
    if (bracket != Bracket.CALL) {
      body.beginList(bracket == Bracket.LATEX_MATRIX || bracket == Bracket.LATEX_TABLE, depth());
    }
    token.line().check(open.size() < MAX_NESTING, "brackets nest at most %s deep", MAX_NESTING);
    open.push(bracket);
  }

  /** How many lists are open. */
  private int depth() {
    return open.size() - Collections.frequency(open, Bracket.CALL);
  }
}
