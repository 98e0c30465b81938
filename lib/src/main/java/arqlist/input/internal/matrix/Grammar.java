package arqlist.input.internal.matrix;

import static arqlist.internal.Checks.require;

import arqlist.input.internal.matrix.Brackets.Kind;
import arqlist.input.internal.matrix.Printout.Guess;
import arqlist.input.internal.matrix.Printout.Preamble;
import arqlist.input.internal.text.Layout;
import arqlist.input.internal.text.Line;
import arqlist.input.internal.text.Notation;
import arqlist.input.internal.text.Token;
import arqlist.input.internal.text.Tokens;
import arqlist.internal.Job;
import java.util.ArrayList;
import java.util.Iterator;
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
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("[\\s;]*+(\"?[01],0++([eE][-+]?0++)?\"?([\\s;]++|,(?=\")|$)){2,}+");

  private final Holders holders = new Holders();
  private final Brackets brackets = new Brackets();
  private final boolean labelledLinesAreRows;
  private final List<Preamble> preambles = new ArrayList<>();
  private final List<Printout.Body> bodies = new ArrayList<>();
  private PreambleBuilder preamble = new PreambleBuilder();
  private BodyBuilder body = new BodyBuilder();
  private int skipped;

  private Grammar(boolean labelledLinesAreRows) {
    this.labelledLinesAreRows = labelledLinesAreRows;
  }

  /** The printouts in the lines of a text, of which there must be one at least. */
  static List<Printout> parse(String source, Supplier<Stream<Line>> lines) {
    Grammar grammar = new Grammar(false);
    grammar.read(lines.get().iterator());
    // g = 1011 above a matrix is a title. Only if there is no other row is such a line a row.
    if (grammar.bodies.isEmpty()) {
      grammar = new Grammar(true);
      grammar.read(lines.get().iterator());
    }
    List<Line> closing = grammar.preamble.build().titles();
    if (grammar.bodies.isEmpty()) {
      closing.forEach(Titles::checkIsNoLostMatrix);
    }
    require(!grammar.bodies.isEmpty(), "%s holds no row of numbers", source);
    return grammar.printouts(closing);
  }

  private List<Printout> printouts(List<Line> closing) {
    List<Printout> all = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      List<Line> below = i + 1 < bodies.size() ? preambles.get(i + 1).titles() : closing;
      all.add(new Printout(preambles.get(i), bodies.get(i), below));
    }
    return all;
  }

  private void read(Iterator<Line> lines) {
    while (lines.hasNext()) {
      Job.stopIfInterrupted();
      Line line = Layout.unbroken(lines.next(), lines);
      line(line);
      line.check(
          lines.hasNext() || brackets.areClosed(), "the brackets do not end; is it cut off?");
    }
    endPrintout();
  }

  private void endPrintout() {
    if (!body.isEmpty()) {
      preambles.add(preamble.build());
      bodies.add(body.build());
      preamble = new PreambleBuilder();
      body = new BodyBuilder();
    }
  }

  private void line(Line line) {
    holders.learnFrom(line);
    body.takeSizes(line).ifPresent(preamble::addShape);
    boolean inTable = brackets.innermostIs(Kind.LATEX_TABLE) && body.isBetweenRows();
    if (!brackets.areClosed() && !inTable) {
      tokens(line, 0);
    } else if ((!inTable || body.isEmpty()) && isTitle(line)) {
      endPrintout();
      title(line);
    } else {
      row(line);
    }
  }

  private boolean isTitle(Line line) {
    boolean labelledRow = labelledLinesAreRows && Titles.isLabelAndBits(line);
    return !labelledRow && Titles.isTitle(line, holders);
  }

  private void title(Line line) {
    line.checkSkipped(++skipped);
    preamble.addTitle(line);
  }

  /** A line that may begin with a label, and may be a spreadsheet's row with decimal commas. */
  private void row(Line line) {
    Optional<RowLabel> label =
        preamble.hasEmptyCorner() ? RowLabel.inFirstCell(line) : RowLabel.of(line);
    int start = label.map(RowLabel::end).orElse(0);
    label.map(RowLabel::token).ifPresent(body::label);
    if (DECIMAL_COMMAS
        .matcher(line.with(line.text().substring(start)).withoutComment().text())
        .matches()) {
      body.guess(Guess.COMMAS_ARE_DECIMAL);
      tokens(line.with(line.text().replaceAll("(?<=\\d),", ".")), start);
    } else {
      tokens(line, start);
    }
  }

  private void tokens(Line line, int start) {
    Notation last = Notation.LAYOUT;
    for (Tokens tokens = new Tokens(line, start); tokens.hasNext(); ) {
      Token token = tokens.next();
      token(token);
      last = token.kind();
    }
    body.endLine(line, last, brackets.depth());
  }

  private void token(Token token) {
    switch (token.kind()) {
      case TARGET -> target(token);
      case COMMENT -> comment(token.asLine());
      case SHAPE -> preamble.addShapesIn(token.asLine());
      case CAST -> token.expect(holders.isBinary(token));
      case OPTION -> token.expect(brackets.innermostIs(Kind.CALL));
      case NUMBER -> entry(token);
      case COMMA -> body.comma();
      case SEMICOLON -> body.semicolon(token, brackets.depth());
      case CONTINUATION ->
          token.expect(body.isOneList() && !token.leading() && brackets.depth() == 1);
      case TOP_PIECE -> {
        token.expect(token.leading());
        endPrintout();
      }
      case CALL, OPEN -> open(token);
      case CLOSE -> {
        brackets.close(token);
        body.endRow();
      }
      case WORD -> throw token.refusal();
      default -> {} // A prompt, or layout.
    }
  }

  private void entry(Token token) {
    token.expect(!brackets.innermostIs(Kind.CALL));
    body.entry(token);
    token.line().check(!body.isPastLimit() || preamble.statesShape(), Line.TOO_LONG);
  }

  /**
   * A target begins a printout, unless it names a row, as g2 = [...] does, or stands beside the
   * middle of a tall bracket.
   */
  private void target(Token token) {
    token.expect(brackets.areClosed());
    boolean ofRow = Notation.ROW_TARGET.matches(token.text()) && !body.isWholeMatrix();
    boolean beside =
        Notation.PIECE.begins(token.ahead()) && !Notation.TOP_PIECE.begins(token.ahead());
    if (beside) {
      preamble.rename(PreambleBuilder.nameIn(token.asLine()));
      return;
    }
    if (!ofRow) {
      endPrintout();
    }
    title(token.asLine());
  }

  private void comment(Line comment) {
    comment.checkSkipped(++skipped);
    String name = brackets.areClosed() ? PreambleBuilder.nameInComment(comment) : "";
    if (preamble.isOtherThan(name)) {
      endPrintout();
    }
    if (body.isEmpty()) {
      preamble.rename(name);
    }
    preamble.addShapesIn(comment);
  }

  private void open(Token token) {
    if (brackets.areClosed() && body.isWholeMatrix()) {
      token.expect(token.leading());
      endPrintout();
    }
    if (token.is(Notation.CALL)) {
      token.expect(holders.holdsData(token));
      String upToHere = token.line().text().substring(Math.max(0, token.end() - 200), token.end());
      preamble.addShapesIn(token.line().with(upToHere));
    }
    Kind kind = Kind.of(token);
    if (kind != Kind.CALL) {
      body.beginList(kind, brackets.depth());
    }
    brackets.open(kind, token.line());
  }
}
