package arqlist.code;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrcProfileTest {
  private static final BigInteger CRC_32 = BigInteger.valueOf(0x1_04C1_1DB7L);
  // From Philip Koopman's CRC tables, for d = 3 to 16.
  private static final long[] PUBLISHED = {
    4294967263L, 91607, 2974, 268, 171, 91, 57, 34, 21, 12, 10, 10, 10, 0
  };

  @Test
  void crc32HasItsPublishedProfile() {
    CrcProfile profile = CrcProfile.of(CRC_32);
    assertThat(IntStream.rangeClosed(3, 16).mapToLong(profile::longestMessage).toArray())
        .isEqualTo(PUBLISHED);
    assertThat(profile.longestMessage(2)).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void anEntryPastTheBudgetIsNeverShownAsExact() {
    CrcProfile hurried = new CrcProfile(CRC_32, 2e7);
    for (int d = 3; d <= 16; d++) {
      assertThat(hurried.atLeast(d))
          .isBetween(hurried.isExact(d) ? PUBLISHED[d - 3] : 1, PUBLISHED[d - 3]);
    }
    assertThat(hurried.text(5)).startsWith("at least");
    assertRefused(() -> hurried.longestMessage(5), "d >= 5", "at least");
    assertThat(hurried.distance(2974).atLeast()).isEqualTo(4);
    assertThat(hurried.distance(2974).atMost()).isGreaterThanOrEqualTo(5);
  }

  @Test
  void everyStepAgreesWithTheWeights() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int width = 1 + trial / 5;
      BigInteger generator = new BigInteger(width, random).setBit(width).setBit(0);
      CrcProfile profile = CrcProfile.of(generator);
      for (int d = 3; d <= width + 2; d++) {
        int longest = (int) profile.longestMessage(d);
        int after = Codes.crc(generator, longest + 1).weights().minimumDistance();
        assertThat(after).isLessThan(d);
        assertThat(profile.distance(longest + 1)).isEqualTo(new DistanceBounds(after, after));
        if (longest > 0) {
          assertThat(Codes.crc(generator, longest).weights().minimumDistance())
              .isGreaterThanOrEqualTo(d);
        }
      }
    }
  }
}
