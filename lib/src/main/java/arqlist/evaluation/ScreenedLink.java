package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.arq.Arq;
import arqlist.decoding.FrameCheck;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Simulates the sending of one frame to a {@link Rule}. Only copies that pass their CRC reach the
 * rule, so each is wrong with the chance e, plain ARQ's error rate.
 */
final class ScreenedLink {
  private static final double MAX_ERROR_RATE = 0.99;

  /**
   * A payload in its context.
   *
   * @param before the bytes delivered before it
   * @param ifIntact the rule's answer to an intact copy, kept so that it is worked out once
   */
  @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
  record Frame(byte[] before, byte[] sent, Optional<byte[]> ifIntact) {
    boolean raisesFalseAlarm() {
      return ifIntact.isEmpty();
    }

    boolean isSpoiledIfIntact() {
      return ifIntact.isPresent() && !Arrays.equals(ifIntact.get(), sent);
    }
  }

  /**
   * What became of a frame.
   *
   * @param delivered unknown if an error was too heavy to draw, or the copies reached their limit
   */
  record Outcome(Frame frame, int copies, Optional<byte[]> delivered) {
    boolean isUnknown() {
      return delivered.isEmpty();
    }

    boolean isWrong() {
      return delivered.isPresent() && !Arrays.equals(delivered.get(), frame.sent());
    }
  }

  private final FrameCheck check;
  private final Rule rule;
  private final double e;
  private final UndetectedErrors.Mixture errors;

  ScreenedLink(FrameCheck check, Rule rule) {
    this.check = check;
    this.rule = rule;
    e = Arq.of(check.code(), check.p()).errorRate();
    require(
        e <= MAX_ERROR_RATE,
        "At p = %s over 99%% of the frames that pass are wrong; lower p",
        check.p());
    errors = new UndetectedErrors(check.code()).at(check.p());
  }

  /** The chance e that a copy is wrong. */
  double copyErrorRate() {
    return e;
  }

  /** The share of the errors that are too heavy to draw. */
  double undrawnShare() {
    return errors.undrawnShare();
  }

  Frame frame(byte[] before, byte[] sent) {
    return new Frame(before, sent, rule.judge(before, sent.clone()));
  }

  /** Sends a frame as the link would. */
  Outcome send(Frame frame, SplittableRandom random) {
    return play(frame, copy -> random.nextDouble() < e, random);
  }

  /** Sends a frame, given that its first wrong copy is the one with this number, from 1. */
  Outcome sendHit(Frame frame, int firstWrong, SplittableRandom random) {
    IntPredicate isWrong =
        copy -> copy == firstWrong || (copy > firstWrong && random.nextDouble() < e);
    return play(frame, isWrong, random);
  }

  private Outcome play(Frame frame, IntPredicate isWrong, SplittableRandom random) {
    Reception reception = new Reception();
    for (int copy = 1; copy <= Reception.MAX_COPIES; copy++) {
      Optional<byte[]> delivered;
      if (isWrong.test(copy)) {
        Optional<int[]> error = errors.draw(random);
        if (error.isEmpty()) {
          return new Outcome(frame, copy, Optional.empty());
        }
        byte[] arrived = check.damaged(frame.sent(), error.get());
        delivered = reception.offer(arrived, () -> rule.judge(frame.before(), arrived));
      } else {
        delivered = reception.offer(frame.sent(), frame::ifIntact);
      }
      if (delivered.isPresent()) {
        return new Outcome(frame, copy, delivered);
      }
    }
    return new Outcome(frame, Reception.MAX_COPIES, Optional.empty());
  }
}
