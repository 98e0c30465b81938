package arqlist.input;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How programs write matrices and lists. To teach the reader another program, add a pattern to one
 * of these tables. In a pattern, @ stands for a size.
 */
final class Notation {
  private static final String FIELD = "(?:\\w+\\.)?(?:GF|FiniteField|Integers|Zmod)\\(2\\)";
  private static final String UNIT = "(Z\\(2\\)(\\^0)?|One\\(GF\\(2\\)\\))";
  private static final String ARRAY = "\\{(\\w*matrix|array|tabular)}";
  private static final String SHORT = "\\[[^\\[\\]]{0,30}]|\\{[^{}]{0,30}}|\\([^()]{0,30}\\)";
  private static final String WORDS =
      "(?i:the|parity|check|generator|matrix|size|shape|[GH]|is|of)";

  /** The kinds of token, in the order in which they are tried. The first two only begin a line. */
  enum Kind {
    PROMPT(
        "sage:|\\.{4}:|\\.{3}(?= +\\[)|([a-z][\\w:]*+)?>++|(In|Out) ?\\[@](//\\w+Form)?:?=?",
        "\\[@,?](?= +[\\w\"])", // R's row numbers
        "(?=[-+=_*|:\\[\\]\\s]*+$).*--.*"), // A ruled line
    TARGET(
        "(?!(dtype|order|shape)=)(?=.{0,200}(=|<-))[\\p{L}\\\\]([\\w .,:*'$\\\\]|"
            + SHORT
            + "){0,80}?(:?=|<-)",
        "\\p{L}[\\p{L} ,:]{0,80}+(?=\\$|\\\\(begin|left|\\[))"),
    OPTION("(dtype|device)=[\\w.':]+|order=2\\b", "(?<=], ?)1(?=\\))"), // The 1 of MATLAB's gf
    SHAPE(
        "\\.?(re)?shape=?(\\(@, *@\\)|\\(\\(@, *@\\)\\))|\\[@ rows x @ columns]",
        "\\w*MatrixSpace\\((" + FIELD + "|\\w+), *@, *@\\)( *!)?"),
    LAYOUT(
        FIELD + "( *!)?|\\.astype\\([\\w.]+\\)",
        "(?<=] ?)\\* ?" + UNIT + "|" + UNIT + " ?\\* ?(?=\\[)", // GAP makes numbers bits
        "\\\\(hline|(left|right)\\W[.,]?|[\\[\\]]|(begin|end|label)(?!" + ARRAY + ")\\{[^}]*})",
        "[|$\"]|(?<=\\d)_(?=\\d)|(?<![\\])}] {0,9})'"), // A quote after a bracket transposes
    ZERO("0\\*Z\\(2\\)|(?i:false)\\b|np\\.False_"),
    ONE(UNIT + "|(?i:true)\\b|np\\.True_"),
    NUMBER(
        "(?!0[xb])((?<![\\w.])[-+])?\\d++(\\.(?!\\.)\\d*+)?([eE][-+]?\\d++)?",
        "np\\.(u?int|float)\\d*\\(\\d[\\d.]*+\\)",
        "(?<![\\w.\\])}])\\.(?![\\w.'])"), // GAP's zero
    CALL(
        "(\\w++\\.){0,9}+\\w++\\((?<!GF\\((?=\\d)) *((" + FIELD + "|[A-Za-z]\\w*), *)?(@, *){0,2}"),
    OPEN("[\\[{(]|<(?= *\\d)", "\\\\begin" + ARRAY + "(\\{([^{}]++|\\{[^{}]*}){0,99}})?"),
    CLOSE("[\\]})>]", "\\\\end" + ARRAY + "[.,]?"),
    COMMA("[,&]"),
    SEMICOLON(";|\\\\\\\\"),
    CONTINUATION("\\.\\.\\.(?=\\s*+(%.*)?$)"),
    COMMENT(Line.COMMENT + ".*|/\\*.*?\\*/"),
    WORD("GF\\(\\d[^()]*\\)|[#.\\\\]?[\\p{L}\\w]++(/0!|/A|[!?])?|\\.\\.\\.|(?s).");

    final Pattern pattern;

    Kind(String... forms) {
      pattern = compile(String.join("|", forms));
    }
  }

  /** The calls that only hold data. Any other might compute. */
  static final Pattern HOLDERS =
      compile(
          "(?i)(nd|as)?array|(as|bit|cs[rc]_|coo_|immutable|sparse)?mat(rix)?|tensor|vector|gf2?"
              + "|constant|dataframe|sparse|full|logical|double|u?int\\d*|linearcode|(sub)?spa(n|ce)");

  /** A name that the text gives to a field or a matrix space, and the field's size if stated. */
  static final Pattern DEFINITION =
      compile(
          "\\b(\\w++) *:?= *(?:\\w*MatrixSpace\\(|(?=[\\w.]*(?:GF|Field)\\())(?:[\\w.]*\\((\\d[^,)]*))?");

  /** The end of a line that goes on in the next. GAP breaks its bits even without a backslash. */
  static final Pattern BROKEN =
      compile("(?<!\\\\|\\p{L}\\p{L})\\\\$|(?<=Z\\(2\\)\\^|Z\\(|\\b0\\*)$");

  /** The groups of each are the rows and the columns. An empty one leaves that figure open. */
  static final List<Pattern> SHAPES =
      Stream.of(
              "(?:[Mm]atrix|Space)\\((?:[A-Za-z][^,]*, *)?(@), *(@) *[,)]", // Sage, Magma, SymPy
              "(?:\\bm|[^:]= *M)atrix\\((?:[A-Za-z][^,]*, *)?(@), *()$", // Sage
              ":= *Matrix\\((?:[A-Za-z][^,]*, *)?()(@), *$", // Magma
              "shape[ =:]*\\(+(@), *(@)", // NumPy
              "\\[(@)(?:]\\[| ?\\* ?)(@)] *=", // C
              "^\\[(@), ?(@)[\\d, ]*].* Code over GF\\(2\\)", // Magma's n and k
              "^(?:\\W|"
                  + WORDS
                  + "){0,20}+(@) ?(?:rows )?(?:[x\u00D7]|by) ?(@)"
                  + "(?! *+(?!dense|sparse|bi|array|col|logical|double|"
                  + WORDS
                  + ")[a-z])")
          .map(Notation::compile)
          .toList();

  /** What to do about a refused token, by a pattern in its line. The first that fits is given. */
  static final String[][] REMEDIES = {
    {"\\bc\\(", "R fills a matrix by columns, so give what print(G) shows"},
    {"GF2 (vector|matrix)|^\\s*\\d+>", "GAP has not printed the bits; use Display(G)"},
    {"\\.\\.\\.", "Entries were left out; print the matrix in full"},
    {"0x", "Masks in hex are not read; write each row out in bits"},
    {"", "Nothing is computed here, so give the binary matrix or the list itself"}
  };

  private Notation() {}

  private static Pattern compile(String pattern) {
    return Pattern.compile(pattern.replace("@", "[1-9]\\d{0,6}+"));
  }
}
