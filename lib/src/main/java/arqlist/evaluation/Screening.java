package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.decoding.FrameCheck;
import arqlist.evaluation.internal.screening.Reception;
import arqlist.evaluation.internal.screening.Rule;
import arqlist.internal.Ranges;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * A receiver above a link with a CRC. With an alarm, it asks again for a frame that it doubts,
 * until a copy is not doubted or two agree. With a choice, it delivers what it takes to have been
 * sent.
 *
 * <p>Either rule takes the bytes delivered before a payload, and the payload. {@link #send} calls
 * it from several threads at once, in no fixed order, and with the last two of those bytes. So its
 * answer must depend on its arguments alone.
 */
public final class Screening {
  /**
   * What a receiver does to the frames of some data.
   *
   * @param errorRate the share of delivered frames that are wrong
   * @param cost the transmissions, as a multiple of plain ARQ's
   * @param falseAlarms the share of intact frames that are doubted
   * @param undrawn the share of undetected errors that are too heavy to draw. They raise only the
   *     upper ends of the intervals, and may leave the error rate {@linkplain Estimate#isBound a
   *     bound}.
   */
  public record Run(Estimate errorRate, Estimate cost, Estimate falseAlarms, double undrawn) {
    /** A run in which every error could be drawn. */
    public Run(Estimate errorRate, Estimate cost, Estimate falseAlarms) {
      this(errorRate, cost, falseAlarms, 0);
    }

    @Override
    public String toString() {
      String figures =
          "Error rate " + errorRate + " at a cost of " + cost + ", false alarms " + falseAlarms;
      if (errorRate.unknown() == 0) {
        return figures;
      }
      return String.format(
          Locale.ROOT, "%s; %.3g%% of the errors are too heavy to draw", figures, 100 * undrawn);
    }
  }

  private static final int USUAL_DRAWS = 20_000;
  private static final int FEWEST_USUAL_DRAWS = 2000;
  private static final int USUAL_ENTRIES_WEIGHED = 400_000_000;
  private static final int MAX_DRAWS = 10_000_000;

  private final FrameCheck check;
  private final Rule rule;
  private final boolean altersFrames;
  private final String name;

  private Screening(FrameCheck check, Rule rule, boolean altersFrames, String name) {
    this.check = check;
    this.rule = rule;
    this.altersFrames = altersFrames;
    this.name = name;
  }

  /** The list's alarm, which asks again if the posterior probability of error exceeds the doubt. */
  public static Screening of(FrameCheck check, double doubt) {
    Ranges.probability("The doubt", doubt);
    Rule alarm = askingIf((before, payload) -> check.doubt(before, payload) > doubt);
    return new Screening(check, alarm, false, "An alarm at a doubt of " + doubt);
  }

  /** A receiver on the same link with another alarm, which threads must be able to share. */
  public static Screening asking(FrameCheck check, BiPredicate<byte[], byte[]> doubts) {
    return new Screening(check, askingIf(doubts), false, "An alarm by a given rule");
  }

  private static Rule askingIf(BiPredicate<byte[], byte[]> doubts) {
    return (before, copy) -> doubts.test(before, copy) ? Optional.empty() : Optional.of(copy);
  }

  /** A receiver that never asks again, and delivers a choice that threads must be able to share. */
  public static Screening choosing(FrameCheck check, BinaryOperator<byte[]> choice) {
    Rule rule = (before, copy) -> Optional.of(choice.apply(before, copy));
    return new Screening(check, rule, true, "A choice by a given rule");
  }

  /**
   * Takes copies of one payload, each of which passed its CRC, until it can deliver one. It refuses
   * to go on after 1,000 that are all doubted and all differ.
   */
  public byte[] receive(byte[] before, Supplier<byte[]> copies) {
    Optional<byte[]> delivered =
        Reception.of(number -> Optional.of(copies.get()), copy -> rule.judge(before, copy))
            .delivered();
    require(
        delivered.isPresent(),
        "%s copies of one frame were all doubted, and no two agreed, which is the limit. Supply copies of the same payload, without a counter or a time that changes",
        Reception.MAX_COPIES);
    return delivered.orElseThrow();
  }

  /** Measures the receiver on 20,000 drawn errors, or on as few as 2,000 if the list is long. */
  public Run send(byte[] data, long seed) {
    int entries = check.list(new byte[check.code().dimension() / Byte.SIZE]).size();
    int affordable = USUAL_ENTRIES_WEIGHED / entries;
    return send(data, Math.max(FEWEST_USUAL_DRAWS, Math.min(USUAL_DRAWS, affordable)), seed);
  }

  /**
   * Measures the receiver on the whole frames of the data, in order. Undetected errors are too rare
   * to wait for, so this many are drawn, and the result is weighed by their exact probability.
   */
  public Run send(byte[] data, int draws, long seed) {
    Ranges.within("The number of draws", draws, 2, MAX_DRAWS);
    return new ScreeningTrial(check, rule, altersFrames, data, seed).measure(draws);
  }

  @Override
  public String toString() {
    return name + ", on frames of " + check.code().name() + " at p = " + check.p();
  }
}
