package arqlist.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import arqlist.code.Word;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListCacheTest {
  private static final int LONG = 1000; // states, which take 12 kB with their likelihoods

  private final List<Word> words = Word.all(12);
  private final List<Word> sought = new ArrayList<>();

  /** The first few words have long lists, and the others one state. */
  private ListCache cache(int bytes, int longLists) {
    return new ListCache(
        bytes,
        word -> {
          sought.add(word);
          int states = words.subList(0, longLists).contains(word) ? LONG : 1;
          return Candidates.weighed(new int[states], new double[states]);
        });
  }

  /** 96 kB of long lists, and 300 short ones that cannot take under 100 bytes each. */
  @Test
  void shortListsAfterLongOnesDoNotPassTheBound() {
    ListCache cache = cache(100_000, 8);
    words.subList(0, 308).forEach(cache::get);
    cache.get(words.get(0));
    assertThat(sought).hasSize(309);
  }

  @Test
  void oneLongListAfterShortOnesThatFitForgetsNothing() {
    ListCache cache = cache(100_000, 1);
    words.subList(1, 100).forEach(cache::get);
    words.subList(0, 100).forEach(cache::get);
    words.subList(0, 100).forEach(cache::get);
    assertThat(sought).hasSize(100);
  }
}
