package arqlist.input.internal.matrix;

import static arqlist.Fixtures.randomRows;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.input.CodeSpec;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Prints random matrices as each program would, and reads them back. */
class PrintoutTest {
  private static final Pattern BIT = Pattern.compile("[01.]|(?i)true|false");

  private record Printer(List<Word> rows, int height, int width) {
    String rows(String before, String between, String after, String betweenRows) {
      return rows.stream()
          .map(row -> before + String.join(between, row.toString().split("")) + after)
          .collect(joining(betweenRows));
    }

    String nested(String zero, String one) {
      String marked = rows("[", ", ", "]", ",\n ").replace('0', 'o');
      return "[" + marked.replace("1", one).replace("o", zero) + "]";
    }

    String sized(String form) {
      return form.replace("#r", "" + height).replace("#c", "" + width);
    }

    static String each(int from, int to, IntFunction<String> part) {
      return IntStream.range(from, to).mapToObj(part).collect(joining());
    }

    String entries(int row, int from, int to) {
      return each(from, to, j -> rows.get(row).get(j) ? " 1" : " 0") + "\n";
    }

    /** MATLAB and R print a wide matrix in blocks of columns. */
    String blocks(boolean r) {
      StringBuilder text = new StringBuilder();
      for (int start = 0; start < width; start += 13) {
        int from = start;
        int to = Math.min(width, from + 13);
        text.append(
            r
                ? each(from, to, j -> " [," + (j + 1) + "]")
                : to == from + 1 ? "Column " + to : "Columns " + (from + 1) + " through " + to);
        text.append("\n");
        text.append(each(0, height, i -> (r ? "[" + (i + 1) + ",]" : "") + entries(i, from, to)));
      }
      return text.toString();
    }

    List<String> forms() {
      String plain = rows("", " ", "", "\n");
      String flat = rows("", ", ", "", ", ").replaceAll("((., ){9})", "$1\n");
      String magma = rows("[", " ", "]", "\n").replaceAll("(([01] ){8})", "$1\n    ");
      return List.of(
          rows("", "", "", "\n"),
          rows("", ";", "", "\n"),
          rows("(", ", ", ")", "\n"),
          "```\n" + plain + "\n```",
          sized("#r #c\n") + plain,
          sized("#r #c\n") + magma,
          sized("[#c, #r] Linear Code over GF(2)\nGenerator matrix:\n") + magma,
          sized("G := Matrix(GF(2), #c, [") + flat + "]);",
          sized("G := KMatrixSpace(GF(2), #r, #c) ! [") + flat + "];",
          sized("sage: MS = MatrixSpace(GF(2),#r,#c)\nsage: G = MS([") + flat + "])",
          sized("G = matrix(GF(2), #r, [") + flat + "])",
          sized("#r x #c dense matrix over Finite Field of size 2\n") + rows("[", " ", "]", "\n"),
          "sage: matrix(GF(2), " + nested("0", "1").replace("\n", "\n....:") + ")",
          "np.array([" + flat + sized("]).reshape(#r, #c)"),
          "array(" + nested("False", " True") + ")",
          "GF(" + nested("0", "1") + ",\n   order=2)",
          nested("0*Z(2)", "Z(2)^0"),
          rows(" ", " ", "", "\n").replace('0', '.').replaceAll("(( .){9})(?= )", "$1\\\\\n"),
          "Out[1]= {" + rows("{", ", ", "}", ", ") + "}",
          "G = \\begin{bmatrix}" + rows("", " & ", "", " \\\\\n") + "\\end{bmatrix}.",
          "G = [" + rows("", " ", "", "; ") + "];",
          rows("", ",", "", "\n").replace("0", "FALSE").replace("1", "TRUE"),
          each(0, width, j -> "  " + j) + "\n" + each(0, height, i -> i + entries(i, 0, width)),
          blocks(false),
          blocks(true));
    }
  }

  /** The spoiled text must be refused, or else give the same code. */
  private static boolean isRefused(String text, List<Word> expected) {
    try {
      assertThat(CodeSpec.code("G:" + text).generator()).as(text).isEqualTo(expected);
      return false;
    } catch (IllegalArgumentException refusal) {
      return true;
    }
  }

  @Test
  void anUnknownCallOrAStrayWordNeverGivesAnotherCode() {
    Random random = new Random(15);
    List<String> words =
        List.of("TransposedMat", "gen2par", "x", "O", "not", "np.flip", "page", "NaN");
    for (int trial = 0; trial < 40; trial++) {
      int height = 2 + random.nextInt(5);
      int width = height + 1 + random.nextInt(12);
      List<Word> rows = randomRows(random, width, height);
      List<Word> expected = LinearCode.generatedBy("printed", rows).generator();
      for (String text : new Printer(rows, height, width).forms()) {
        String word = words.get(random.nextInt(words.size()));
        String wrapped = word + (trial % 2 == 0 ? "(" + text + ")" : "(\n" + text + "\n)");
        assertThat(isRefused(wrapped, expected)).as(wrapped).isTrue();
        List<MatchResult> bits = BIT.matcher(text).results().toList();
        MatchResult bit = bits.get(bits.size() - 1 - random.nextInt(height * width));
        int at = random.nextBoolean() ? bit.start() : bit.end();
        isRefused(text.substring(0, at) + " " + word + " " + text.substring(at), expected);
      }
    }
  }

  @Test
  void everyFormGivesTheMatrixThatWasPrinted() {
    Random random = new Random(8);
    for (int trial = 0; trial < 30; trial++) {
      int height = 3 + trial % 10;
      int width = height + 1 + random.nextInt(trial < 20 ? 4 : 30);
      List<Word> rows = randomRows(random, width, height);
      List<Word> expected = LinearCode.generatedBy("printed", rows).generator();
      for (String text : new Printer(rows, height, width).forms()) {
        assertThat(CodeSpec.code("G:" + text).generator()).as(text).isEqualTo(expected);
      }
    }
  }
}
