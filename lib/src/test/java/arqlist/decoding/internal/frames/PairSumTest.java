package arqlist.decoding.internal.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import arqlist.Traffic;
import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.code.Word;
import arqlist.context.ByteModel;
import arqlist.input.CodeSpec;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairSumTest {
  private static final double[] CHANCES = new Random(1).doubles(1 << 16, 0.01, 1).toArray();

  /** Every factor depends on its byte, the byte before and its position, but not on the key. */
  private static Factors model(int keyBytes) {
    return (j, window) -> {
      int seen = window & (j == keyBytes ? 0xFF : 0xFFFF);
      return j < keyBytes ? 1 : CHANCES[(seen + 977 * j) % CHANCES.length];
    };
  }

  private static int[] windows(byte[] payload) {
    return ByteModel.windows(new byte[0], payload);
  }

  /** P(x + e) / P(x), from every factor of both payloads. */
  private static double ratio(Factors model, byte[] payload, int[] bits) {
    byte[] flipped = payload.clone();
    Arrays.stream(bits)
        .filter(bit -> bit < 8 * payload.length)
        .forEach(bit -> flipped[bit / 8] ^= (byte) (1 << bit % 8));
    int[] after = windows(flipped);
    int[] before = windows(payload);
    double ratio = 1;
    for (int j = 0; j < payload.length; j++) {
      ratio *= model.chance(j, after[j]) / model.chance(j, before[j]);
    }
    return ratio;
  }

  /** The oracle goes through the list, and splits each codeword below its top two bits. */
  @ParameterizedTest
  @CsvSource({
    "CRC-16/XMODEM(14 bytes), HIGH_BIT_FIRST, 4, 0",
    "CRC-8/MAXIM(5 bytes), LOW_BIT_FIRST, 4, 1",
    "CRC-8/SMBUS(5 bytes), HIGH_BIT_FIRST, 4, 1",
    "CRC-8/SAE-J1850(12 bytes), HIGH_BIT_FIRST, 3, 1",
    "CRC-5/USB(20 bytes), LOW_BIT_FIRST, 2, 1"
  })
  void itIsTheSumOverTheList(String spec, BitOrder order, int d, int keyBytes) {
    LinearCode code = CodeSpec.code(spec);
    assertThat(code.minimumDistance()).isEqualTo(d);
    FrameLayout layout = new FrameLayout(code, order);
    byte[] payload = Traffic.random(1, layout.size(), 2).get(0);
    Factors model = model(keyBytes);
    int keyBits = 8 * keyBytes;
    double[] byKey = new double[1 << keyBits];
    for (Word error : code.wordsOfWeight(d)) {
      int[] bits = Arrays.stream(error.ones()).map(layout::number).sorted().toArray();
      int key = Arrays.stream(bits).filter(bit -> bit < keyBits).map(bit -> 1 << bit).sum();
      byKey[key] +=
          ratio(model, payload, Arrays.copyOf(bits, d - 2))
              * ratio(model, payload, Arrays.copyOfRange(bits, d - 2, d));
    }
    PairSum pairs = new PairSum(layout);
    for (int key = 0; key < byKey.length; key++) {
      int flips = key;
      Word start = Word.of(keyBits, bit -> (flips >> bit & 1) == 1);
      assertThat(pairs.sum(start, windows(payload), model))
          .isCloseTo(byKey[key], withinPercentage(1e-3));
    }
  }
}
