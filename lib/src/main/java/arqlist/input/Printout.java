package arqlist.input;

import static arqlist.internal.Checks.require;

import arqlist.internal.Checks;
import arqlist.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One matrix or list, as a program printed it or a person typed it. */
final class Printout {
  /** The head of a block of columns in MATLAB or R. Its group is the block's last column. */
  static final Pattern COLUMNS =
      Pattern.compile("\\s*+(?:Columns? (?:\\d+ \\w+ )?|(?:\\[,.*)?\\[,)(\\d{1,7})[]:]?\\s*");

  private static final Pattern NAME =
      Pattern.compile("(?<![\\w,;\t])([GH])}? *+(:?=|<-|:?$)|(?i:(generator|check)(.?mat|s?:?$))");
  private static final String LEAD_IN = "(?i)\\W*(name: |the )?(parity.?)?";
  private static final Pattern SIZE = Pattern.compile("\\s*+([1-9]\\d{0,6}([\\s,;]++|$)){2,3}");
  private static final Pattern TWO_ENTRIES =
      Pattern.compile("[\\d.][\\s,]++\\d|(?<![\\w.+-])[01]{2}");

  final List<Line> notes = new ArrayList<>(); // As written: titles, comments and program text.
  final List<Line> body = new ArrayList<>(); // In plain notation; empty above further columns.
  String name = ""; // G or H, if the text calls it so.
  @Nullable Line header; // The last title.
  @Nullable Line size; // A line of two or three figures above it.

  /** The printouts in a text. After one, a title, an assignment or another name begins the next. */
  static List<Printout> split(List<Line> lines) {
    List<Printout> all = new ArrayList<>();
    Printout last = new Printout();
    for (Line line : lines) {
      Job.stopIfInterrupted();
      Line plain = Notation.plain(line);
      while (!last.take(line, plain)) {
        all.add(last);
        last = new Printout();
      }
    }
    if (!last.body.isEmpty()) {
      all.add(last);
    } else if (last.header != null) {
      // Prose may follow after a gap, but neither a damaged row nor more of a program.
      boolean prose = last.notes.stream().allMatch(note -> note.text().matches("[^=(\\[\\d]*"));
      boolean gap =
          !all.isEmpty() && last.notes.get(0).number() > all.get(all.size() - 1).end().number() + 1;
      last.header.check(
          prose && gap, "'%s' is no row of numbers", Checks.excerpt(last.header.text()));
    }
    require(!all.isEmpty(), "%s holds no row of numbers", lines.get(0).source());
    return all;
  }

  /** Adds the line, unless it begins another printout. */
  private boolean take(Line line, Line plain) {
    boolean blank = plain.text().chars().allMatch(c -> " \t,;()\"".indexOf(c) >= 0);
    if (!blank && body.size() == 1 && size == null && isSize(body.get(0), plain)) {
      size = body.remove(0);
    }
    boolean columns = COLUMNS.matcher(line.text()).matches();
    boolean title = !columns && isTitle(plain);
    boolean note = title || !plain.equals(line) || line.text().contains("]'");
    String named = note ? nameIn(line, blank) : "";
    if (body.isEmpty()) {
      name = named.isEmpty() ? name : named;
    } else if (title
        || (name + named).matches("GH|HG")
        || (note && !blank && Notation.ASSIGNMENT.matcher(line.text()).lookingAt())) {
      return false;
    }
    if (note) {
      notes.add(line);
    }
    header = title || columns ? line.withoutComment() : header;
    if (columns ? !body.isEmpty() : !blank && !title) {
      body.add(columns ? line.with("") : plain);
    }
    return true;
  }

  /** A comment may speak of any matrix, so it names this one only with its first words. */
  private static String nameIn(Line line, boolean comment) {
    Matcher name = NAME.matcher(comment ? line.text() : line.withoutComment().text());
    boolean found =
        name.find() && (!comment || line.text().substring(0, name.start()).matches(LEAD_IN));
    return !found ? "" : name.group().matches("(?i)g.*") ? "G" : "H";
  }

  /** Figures such as 10 11 could be groups of bits, but then the next line would look the same. */
  private static boolean isSize(Line line, Line next) {
    return SIZE.matcher(line.text()).matches()
        && (line.text().matches(".*[2-9].*")
            || (line.text().matches("\\W*\\d{1,3}\\W+\\d{2,4}\\W*") && next.text().length() > 10));
  }

  /** Words, or the numbers of the columns. A line that is mostly bits is a row with a mistake. */
  private static boolean isTitle(Line line) {
    if (line.text().chars().noneMatch(c -> c == '2' || (c != 'e' && Character.isLetter(c)))) {
      return false;
    }
    String whole = line.text().replaceAll("(?<=\\d)\\.\\d*([eE][-+]?\\d+)?", "");
    List<String> fields = line.with(whole).fields();
    int first = fields.get(0).equals("1") ? 1 : 0;
    String marks = String.join("", fields).replaceAll("[\\[\\]]", "");
    return marks.chars().anyMatch(Character::isLetter)
        ? 2 * fields.stream().filter(Line::isBits).count() <= fields.size()
            && marks.chars().filter(c -> c == '0' || c == '1').count() <= 0.6 * marks.length()
        : fields.size() > 2
            && IntStream.range(0, fields.size())
                .allMatch(i -> fields.get(i).equals(first + i + ""));
  }

  Line end() {
    return body.get(body.size() - 1);
  }

  /** How often a mark comes in the body. */
  long count(String mark) {
    return body.stream()
        .mapToLong(line -> line.text().length() - line.text().replace(mark, "").length())
        .sum();
  }

  /**
   * The rows, each put together from what the function makes of its pieces. A row ends with its
   * bracket or semicolon, and with its line unless the rows have brackets of their own.
   */
  List<Row> rows(Function<Line, String> entries) {
    long lists = count("[");
    List<Row> rows = new ArrayList<>();
    int begun = 0; // The rows that have an entry in this block of columns.
    int ended = 0; // The same, or one less while a row is open.
    int depth = 0;
    for (Line line : body) {
      Job.stopIfInterrupted();
      if (line.text().isEmpty()) {
        ended = begun = 0;
      }
      // GAP breaks a line with a backslash, and MATLAB with three dots after an entry.
      String text = line.text().stripTrailing();
      int mark =
          text.endsWith("\\")
              ? 1
              : lists == 1 && text.endsWith("...") && text.strip().length() > 3 ? 3 : 0;
      text = mark > 0 ? text.substring(0, text.length() - mark) : text + " \n";
      // With only single entries between them, semicolons are a spreadsheet's separators.
      boolean semicolons = lists == 1 || (text.contains(";") && TWO_ENTRIES.matcher(text).find());
      StringTokenizer pieces = new StringTokenizer(text, semicolons ? "[]\n;" : "[]\n", true);
      while (pieces.hasMoreTokens()) {
        String piece = pieces.nextToken();
        switch (piece) {
          case "[" -> depth++;
          case "]", ";" -> {
            boolean blocks = piece.equals(";") && depth > 1 && lists > 2;
            line.check(!blocks, "this matrix is made of blocks; print it as a whole");
            depth -= piece.equals("]") ? 1 : 0;
            ended = begun;
          }
          case "\n" -> ended = depth == 0 || lists == 1 ? begun : ended;
          default -> {
            String read = entries.apply(line.with(piece));
            if (!read.isBlank()) {
              if (ended == rows.size()) {
                rows.add(new Row(line, new StringBuilder()));
              }
              rows.get(ended).entries().append(read);
              begun = ended + 1;
            }
          }
        }
      }
    }
    end().check(depth == 0 && ended == begun, "the brackets or rows do not end; is it cut off?");
    end().check(!rows.isEmpty(), "there is no row of numbers");
    return rows;
  }
}
