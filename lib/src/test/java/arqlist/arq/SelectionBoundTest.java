package arqlist.arq;

import static arqlist.Fixtures.assertClose;
import static arqlist.Fixtures.assertRefused;
import static arqlist.Fixtures.chance;
import static arqlist.Fixtures.randomCode;
import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Codes;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SelectionBoundTest {
  private final LinearCode reedMuller = Codes.reedMuller(3, 5);

  @Test
  void bothReadingsOfFigure3() {
    // From exact rational arithmetic.
    assertClose(SelectionBound.asDefined(reedMuller, 0.04).at(20), 0.92536574811632);
    assertClose(SelectionBound.wholeList(reedMuller, 0.04).at(20), 0.99704803867091);
  }

  @Test
  void theLongestSentence() {
    assertThat(SelectionBound.wholeList(reedMuller, 0.06).longestSentence(0.98)).isEqualTo(10);
    assertThat(SelectionBound.asDefined(reedMuller, 0.06).longestSentence(0.98)).isZero();
    assertThat(SelectionBound.asDefined(reedMuller, 0).longestSentence(1))
        .isEqualTo(Integer.MAX_VALUE);
    assertThat(SelectionBound.asDefined(reedMuller, 1e-9).longestSentence(1)).isZero();
    assertRefused(() -> SelectionBound.wholeList(reedMuller, 0.06).at(0), "N = 0");
  }

  @Test
  void sameListFollowsItsDefinition() {
    Random random = new Random(1);
    Set<Integer> sizes = new HashSet<>();
    for (int trial = 0; trial < 80; trial++) {
      LinearCode code = randomCode(random, 7, 1 + random.nextInt(4));
      List<Word> words = code.codewords();
      Function<Word, List<Word>> list =
          r -> words.stream().filter(c -> c.distance(r) <= code.minimumDistance()).toList();
      Word sent = words.get(random.nextInt(words.size()));
      List<Word> same = words.stream().filter(c -> list.apply(c).equals(list.apply(sent))).toList();
      assertThat(SelectionBound.sameList(code, sent)).containsExactlyInAnyOrderElementsOf(same);
      double kept =
          same.stream().mapToDouble(c -> chance(c.plus(sent), 0.2)).sum()
              / words.stream().mapToDouble(c -> chance(c, 0.2)).sum();
      assertClose(SelectionBound.asDefined(code, 0.2).at(3), Math.pow(kept, 3));
      sizes.add(same.size());
    }
    assertThat(sizes).contains(1, 2, 4);
  }
}
