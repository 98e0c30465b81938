package arqlist.code;

import static arqlist.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import arqlist.input.CodeSpec;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Every code that a family's refusal suggests must load. */
class AdviceTest {
  private static final Pattern SPEC =
      Pattern.compile("Shortened\\(\\w+\\([^)]*\\)[^)]*\\)|\\w+\\([^)]*\\)");

  /** The code asked for if it loads, and otherwise the other codes that its refusal names. */
  private static List<LinearCode> advised(String asked, ThrowingCallable call) {
    Throwable refusal = catchThrowable(call);
    if (refusal == null) {
      return List.of(CodeSpec.code(asked));
    }
    assertThat(refusal).isInstanceOf(IllegalArgumentException.class);
    return SPEC.matcher(refusal.getMessage())
        .results()
        .map(MatchResult::group)
        .filter(spec -> !spec.equals(asked))
        .map(CodeSpec::code)
        .toList();
  }

  @Test
  void everySizeOfBchCodeLoadsOrLeadsToOneOfThatLength() {
    for (int n : new int[] {4, 5, 7, 8, 9, 16, 17, 32, 40, 63, 64, 65}) {
      for (int dimension = -1; dimension <= n + 1; dimension++) {
        int k = dimension;
        String name = "BCH(" + n + "," + k + ")";
        assertThat(advised(name, () -> Codes.bch(n, k)))
            .isNotEmpty()
            .allMatch(code -> code.length() == n);
        assertThat(advised("Extended" + name, () -> Codes.extendedBch(n, k)))
            .isNotEmpty()
            .allMatch(code -> code.length() == n);
      }
    }
    assertRefused(() -> Codes.bch(64, 56), "ExtendedBCH(64,51) or ExtendedBCH(64,57)");
    assertRefused(() -> Codes.bch(64, 57), "ExtendedBCH(64,57)", "Shortened(BCH(127,120),63)");
    assertRefused(() -> Codes.bch(40, Integer.MAX_VALUE), "BCH(40,34)");
  }

  @Test
  void aHammingCodeOfTheWrongLengthLeadsToOneThatLoads() {
    for (int k : new int[] {1, 4, 7, 64, (1 << 20) - 21, (1 << 20) - 20, (1 << 30) - 31}) {
      assertThat(advised("Hamming(2," + k + ")", () -> Codes.hamming(2, k))).hasSize(1);
    }
    assertRefused(() -> Codes.hamming(2, (1 << 30) - 30), "2^30 - 31");
  }

  @Test
  void swappedParametersOfAReedMullerCodeLeadToOneThatLoads() {
    assertThat(advised("RM(30,1)", () -> Codes.reedMuller(30, 1))).hasSize(1);
    assertThat(advised("RM(31,1)", () -> Codes.reedMuller(31, 1))).isEmpty();
  }

  @Test
  void aPolynomialThatIsNoDivisorIsOfferedAsACrcOnlyIfItCanBeOne() {
    BigInteger manyTerms = BigInteger.ONE.shiftLeft(60).subtract(BigInteger.ONE);
    for (BigInteger generator : List.of(BigInteger.valueOf(0b1011), manyTerms)) {
      assertThat(advised("", () -> Codes.cyclic(401, generator)))
          .singleElement()
          .matches(code -> code.length() == 401 && generator.equals(code.structure().generator()));
    }
    for (BigInteger generator : List.of(BigInteger.valueOf(0b110), BigInteger.ONE.setBit(300))) {
      assertThat(advised("", () -> Codes.cyclic(401, generator))).isEmpty();
    }
  }
}
