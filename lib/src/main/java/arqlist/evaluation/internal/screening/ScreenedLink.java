package arqlist.evaluation.internal.screening;

import static arqlist.internal.Checks.require;

import arqlist.arq.Arq;
import arqlist.decoding.FrameCheck;
import arqlist.evaluation.internal.noise.UndetectedErrors;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Simulates the sending of one frame to a {@link Rule}. Only copies that pass their CRC reach the
 * rule, so each is wrong with the probability e, plain ARQ's error rate.
 */
public final class ScreenedLink {
  private static final double MAX_ERROR_RATE = 0.99;

  /** A payload, the bytes delivered before it, and the rule's answer to an intact copy. */
  @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
  public record Frame(byte[] before, byte[] sent, Optional<byte[]> ifIntact) {
    /** Whether a payload is delivered for this frame, and is not the sent one. */
    public boolean isWrong(Optional<byte[]> delivered) {
      return delivered.isPresent() && !Arrays.equals(delivered.get(), sent);
    }
  }

  private final FrameCheck check;
  private final Rule rule;
  private final double e;
  private final UndetectedErrors.Mixture errors;

  /** The link of this check, with a receiver that follows the rule. */
  public ScreenedLink(FrameCheck check, Rule rule) {
    this.check = check;
    this.rule = rule;
    e = Arq.of(check.code(), check.p()).errorRate();
    require(
        e <= MAX_ERROR_RATE,
        "At p = %s over 99%% of the frames that pass are wrong; lower p",
        check.p());
    errors = new UndetectedErrors(check.code()).at(check.p());
  }

  /** The probability e that a copy is wrong. */
  public double copyErrorRate() {
    return e;
  }

  /** The share of the errors that are too heavy to draw. */
  public double undrawnShare() {
    return errors.undrawnShare();
  }

  Frame frame(byte[] before, byte[] sent) {
    return new Frame(before, sent, rule.judge(before, sent.clone()));
  }

  /** Sends a frame, each of whose copies is wrong with the probability e. */
  Reception send(Frame frame, SplittableRandom random) {
    return play(frame, copy -> random.nextDouble() < e, random);
  }

  /** Sends a frame, given that its first wrong copy is the one with this number, from 1. */
  public Reception sendHit(Frame frame, int firstWrong, SplittableRandom random) {
    IntPredicate isWrong =
        copy -> copy == firstWrong || (copy > firstWrong && random.nextDouble() < e);
    return play(frame, isWrong, random);
  }

  /** Nothing is delivered if an error is too heavy to draw, as its copy is then unknown. */
  private Reception play(Frame frame, IntPredicate isWrong, SplittableRandom random) {
    byte[] sent = frame.sent();
    return Reception.of(
        number -> isWrong.test(number) ? damage(sent, random) : Optional.of(sent),
        copy -> Arrays.equals(copy, sent) ? frame.ifIntact() : rule.judge(frame.before(), copy));
  }

  private Optional<byte[]> damage(byte[] sent, SplittableRandom random) {
    return errors.draw(random).map(error -> check.damaged(sent, error));
  }
}
