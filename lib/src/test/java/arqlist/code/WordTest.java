package arqlist.code;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WordTest {
  @Test
  void packedBitsAgreeWithSingleBitsAtTheEdgesOfALong() {
    Random random = new Random(1);
    for (int length : new int[] {0, 1, 63, 64, 65, 128, 200}) {
      Word a = Word.of(length, i -> random.nextBoolean());
      Word b = Word.of(length, i -> random.nextBoolean());
      int[] differences = IntStream.range(0, length).filter(i -> a.get(i) != b.get(i)).toArray();
      assertThat(a.distance(b)).isEqualTo(differences.length);
      assertThat(a.plus(b).ones()).isEqualTo(differences);
      assertThat(a.append(true)).hasToString(a + "1");
      assertThat(a.append(true).prefix(length)).isEqualTo(a);
    }
  }

  @Test
  void aNumberIsWrittenWithItsLowestBitLast() {
    assertThat(Word.binary(5, 6)).hasToString("00110");
    assertThat(Word.binary(70, Long.MAX_VALUE)).hasToString("0".repeat(7) + "1".repeat(63));
    assertRefused(() -> Word.binary(3, 8), "8 does not fit in 3 bits");
    assertRefused(() -> Word.binary(64, -1), "-1 does not fit");
    assertRefused(() -> Word.binary(-1, 0), "length cannot be -1");
  }

  @Test
  void wordsOfDifferentLengthsHaveNoDistance() {
    assertRefused(() -> Word.of("101").distance(Word.of("1010")), "3 and 4 bits");
  }
}
