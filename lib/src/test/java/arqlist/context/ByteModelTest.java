package arqlist.context;

import static arqlist.Fixtures.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteModelTest {
  private static final byte[] TRAINING = bytes("abab\u00FFa");

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private static double chance(int context, String before, String payload) {
    return Math.exp(ByteModel.train(TRAINING, context).logChance(bytes(before), bytes(payload)));
  }

  @Test
  void theChancesAreWittenAndBells() {
    double a = (3 + 3 / 256.0) / (6 + 3);
    double afterB = (1 + 2 * a) / (2 + 2);
    assertThat(chance(0, "ab", "a")).isCloseTo(a, within(1e-15));
    assertThat(chance(1, "ab", "a")).isCloseTo(afterB, within(1e-15));
    assertThat(chance(2, "xab", "a")).isCloseTo((1 + 2 * afterB) / (2 + 2), within(1e-15));
    assertThat(chance(2, "zb", "a")).isCloseTo(afterB, within(1e-15));
    assertThat(chance(2, "b", "a")).isCloseTo(afterB, within(1e-15));
    assertThat(chance(2, "", "ab")).isCloseTo(a * chance(1, "a", "b"), within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "ab", "b\u00FF", "zz"})
  void everyByteIsPossibleAndTheChancesSumToOne(String before) {
    double[] chances =
        IntStream.range(0, 256).mapToDouble(b -> chance(2, before, "" + (char) b)).toArray();
    assertThat(chances).doesNotContain(0.0);
    assertThat(Arrays.stream(chances).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void badInputIsNamed() {
    assertRefused(() -> ByteModel.train(TRAINING, 3), "context", "not 3");
    assertRefused(() -> ByteModel.train(new byte[0], 1), "empty");
  }
}
