package arqlist.notebook;

import arqlist.arq.ArqBounds;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import tech.tablesaw.api.Table;

/** An undetected error and its list, to look at. Both come quickly for a code of any size. */
public final class Example {
  /** Longer codewords are too wide to read, and one of minimum weight can take minutes to find. */
  private static final int MAX_LISTED_LENGTH = 64;

  private static final int GENERATOR_ROWS_TRIED = 100;
  private static final int MAX_SHOWN = 10;

  private Example() {}

  /**
   * A nonzero codeword with few ones. Up to n = 64 it has the minimum weight. Beyond that, it is a
   * low-weight row of the generator matrix.
   */
  public static Word noise(LinearCode code) {
    if (code.length() <= MAX_LISTED_LENGTH) {
      return code.wordsOfWeight(code.minimumDistance()).get(0);
    }
    List<Word> lastFirst = Lists.reverse(code.generator()); // A CRC's last row is its polynomial.
    List<Word> tried = lastFirst.subList(0, Math.min(GENERATOR_ROWS_TRIED, code.dimension()));
    return Collections.min(tried, Comparator.comparingInt(Word::weight));
  }

  /** A received codeword's list, and the sent one's place in it; beyond n = 64, only its size. */
  public static Html list(LinearCode code, Word received, Word sent) {
    if (code.length() > MAX_LISTED_LENGTH) {
      return Notebook.say(
          "The list has {} codewords, which are too long to show. In {}, {}.",
          ArqBounds.of(code, 0).listSize(),
          code.name(),
          code.weightBounds());
    }
    List<Word> list = code.list(received);
    int place = list.indexOf(sent) + 1;
    Html title =
        place == 0
            ? Notebook.say("The list has {} codewords, and lacks the sent one", list.size())
            : Notebook.say(
                "The list has {} codewords, and the sent one is number {}", list.size(), place);
    Table entries =
        Rows.rows("number", Notebook.range(1, Math.min(list.size(), MAX_SHOWN)))
            .map(number -> list.get(number - 1))
            .column("codeword", word -> word)
            .column("distance from the received one", received::distance)
            .column("sent?", sent::equals)
            .table("{}", title);
    if (list.size() <= MAX_SHOWN) {
      return Markup.of(entries);
    }
    return Notebook.together(entries, Notebook.say("The first {} are shown.", MAX_SHOWN));
  }
}
