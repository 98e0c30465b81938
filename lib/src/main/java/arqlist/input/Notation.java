package arqlist.input;

import java.util.List;
import java.util.regex.Pattern;

/** Turns a line of any program's matrix or list into numbers, separators and square brackets. */
final class Notation {
  private record Rule(Pattern pattern, String replacement) {}

  private static final String PROMPT =
      "^\\s*+(sage:|\\.{4}:|\\.{3}(?= +\\[)|([a-z][\\w:]*+)?>++|(In|Out) ?\\[\\d+]:?=?)?+\\s*+";
  private static final String TARGET = "[A-Za-z][\\w .\\[\\]]{0,40}(:?=|<-)\\s*+";
  private static final String CALLS = "([\\w.]++\\(([\\w ,]|\\(2\\)){0,40}){0,3}[ )(!]{0,9}";
  private static final String ONE = "(Z\\(2\\)(\\^0)?|One\\(GF\\(2\\)\\))";
  private static final String ARRAY = "\\{(\\w*matrix|array|tabular)}";

  /** The start of a new variable, other than one row in a series such as g1 = [...]. */
  static final Pattern ASSIGNMENT =
      Pattern.compile(PROMPT + "(?!\\w*\\d *=[^;\\[]*\\[[^;\\[]*])" + TARGET + "|^.*in" + ARRAY);

  /** No rule applies to these lines, which make up most of a large file. */
  private static final Pattern PLAIN =
      Pattern.compile("[\\s\\[]*+(?!,|\\d+,?]|\\.\\.)[\\d\\s,;.e+\\[\\]]*+");

  private static final List<Rule> RULES =
      List.of(
          // Ruled lines, the size that pandas prints last, and Magma's [n, k, d] as a size line.
          rule("^(?=[-+=_*|:\\[\\]\\s]*+$).*--.*|^\\[\\d+ rows x \\d+ columns]", ""),
          rule("^\\s*+\\[(\\d+), ?(\\d+)[\\d, ]*].* Code over GF\\(2\\).*", "$1 $2"),
          // GAP's way to make whole numbers bits.
          rule("(?<=]) ?\\* ?" + ONE + "|" + ONE + " ?\\* ?(?=\\[)", ""),
          // A prompt, R's row number, and what precedes the list in H = matrix(GF(2), 3, 7, [.
          rule(PROMPT + "(\\[\\d+,?](?= +\\w))?", ""),
          rule("^(" + TARGET + ")?" + CALLS + "(?=[\\[{]|(?<!\\w)\\([01][, ])", ""),
          // What follows the list in NumPy and galois.
          rule("dtype=[\\w.]+|order=2\\b|\\.?(re)?shape=?\\(+[\\d, ]+\\)|\\.astype\\(\\w+\\)", ""),
          // GAP's bits, and booleans.
          rule("0\\*Z\\(2\\)|\\b(?i:false)", "0"),
          rule(ONE + "|\\b(?i:true)", "1"),
          // LaTeX, and bits in groups.
          rule("^.*?\\\\begin" + ARRAY + "(\\{([^{}]++|\\{[^{}]*}){0,99}})?", "[["),
          rule("\\\\end" + ARRAY + "[.,]?", "]]"),
          rule("\\\\\\\\", "]["),
          rule("\\\\(hline|right.[.,]?|[\\[\\]]|(begin|end|label)\\{[^}]*})|\\$", ""),
          rule("(?<=\\d) *+[&_] *+(?=\\d|$)", " "),
          // The brackets of Mathematica's lists, Magma's pairs and Python's tuples.
          rule("\\{|[(<](?= *+[+\\d])", "["),
          rule("}|(?<=[\\d.]) *+[)>]", "]"));

  private Notation() {}

  private static Rule rule(String pattern, String replacement) {
    return new Rule(Pattern.compile(pattern), replacement);
  }

  static Line plain(Line line) {
    String text = line.withoutComment().text();
    for (int i = 0; i < RULES.size() && !PLAIN.matcher(text).matches(); i++) {
      text = RULES.get(i).pattern.matcher(text).replaceAll(RULES.get(i).replacement);
    }
    return line.with(text);
  }
}
