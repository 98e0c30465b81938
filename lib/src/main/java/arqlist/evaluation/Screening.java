package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.arq.Arq;
import arqlist.decoding.FrameCheck;
import arqlist.internal.Job;
import arqlist.internal.Ranges;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * A receiver above a link with a CRC. It asks again for a frame that it doubts, until a copy is not
 * doubted or two agree. Its rules take the bytes before a payload, and the payload.
 */
public final class Screening {
  /** The share of delivered frames that are wrong, and the transmissions over plain ARQ's. */
  public record Run(Estimate errorRate, Estimate cost, Estimate falseAlarms) {}

  private record Outcome(int copies, boolean wrong) {}

  private static final int[] INTACT = {};

  private final FrameCheck check;
  private final BiPredicate<byte[], byte[]> doubts;
  private final @Nullable BinaryOperator<byte[]> choice;

  private Screening(
      FrameCheck check,
      BiPredicate<byte[], byte[]> doubts,
      @Nullable BinaryOperator<byte[]> choice) {
    this.check = check;
    this.doubts = doubts;
    this.choice = choice;
  }

  /** The alarm, which doubts a payload that is intact with a chance below 1 - doubt. */
  public static Screening of(FrameCheck check, double doubt) {
    Ranges.probability("The doubt", doubt);
    return asking(check, (before, payload) -> check.intact(before, payload) < 1 - doubt);
  }

  /** A receiver on the same link with another alarm. */
  public static Screening asking(FrameCheck check, BiPredicate<byte[], byte[]> doubts) {
    return new Screening(check, doubts, null);
  }

  /** A receiver on the same link that never asks again, and delivers its choice. */
  public static Screening choosing(FrameCheck check, BinaryOperator<byte[]> choice) {
    return new Screening(check, (before, payload) -> false, choice);
  }

  /** Takes copies of one payload, each of which passed its CRC, until it can deliver one. */
  public byte[] receive(byte[] before, Supplier<byte[]> copies) {
    var doubted = new HashSet<ByteBuffer>();
    byte[] copy = copies.get();
    while (doubted.add(ByteBuffer.wrap(copy.clone())) && doubts.test(before, copy)) {
      copy = copies.get();
    }
    return choice == null ? copy : choice.apply(before, copy);
  }

  /** Measures the receiver on 20,000 drawn errors, or on as few as 2,000 if the list is long. */
  public Run send(byte[] data, long seed) {
    int entries = check.list(new byte[check.code().dimension() / 8]).size();
    return send(data, Math.max(2000, Math.min(20_000, 400_000_000 / entries)), seed);
  }

  /**
   * Measures the receiver on the whole frames of the data. Each is received once without errors.
   * Each draw plays one out from its first wrong copy on, and is weighed by the chance of that.
   */
  public Run send(byte[] data, int draws, long seed) {
    Ranges.within("The number of draws", draws, 2, 10_000_000);
    int size = check.code().dimension() / 8;
    int frames = data.length / size;
    require(frames > 0, "The data has %s bytes, and one frame takes %s", data.length, size);
    double e = Arq.of(check.code(), check.p()).errorRate();
    require(e <= 0.99, "At p = %s over 99%% of the frames that pass are wrong; lower p", check.p());
    Outcome[] clean = new Outcome[frames];
    Job.forEach("Receiving frames", frames, f -> clean[f] = play(data, f, false, copy -> INTACT));
    int[] doubted = IntStream.range(0, frames).filter(f -> clean[f].copies > 1).toArray();

    // The first wrong copy is a frame's first, or follows an intact one that was doubted.
    double starts = frames + (1 - e) * doubted.length;
    UndetectedErrors errors = new UndetectedErrors(check.code(), check.p());
    long[] seeds = new SplittableRandom(seed).longs(draws).toArray();
    Outcome[] drawn = new Outcome[draws];
    Job.forEach(
        "Drawing errors",
        draws,
        i -> {
          SplittableRandom random = new SplittableRandom(seeds[i]);
          int first = random.nextDouble(starts) < frames ? 0 : 1;
          int frame = first == 0 ? random.nextInt(frames) : doubted[random.nextInt(doubted.length)];
          IntPredicate wrong = copy -> copy == first || (copy > first && random.nextDouble() < e);
          IntFunction<int[]> noise = copy -> wrong.test(copy) ? errors.draw(random) : INTACT;
          drawn[i] = play(data, frame, clean[frame].copies == 1, noise);
        });
    return weighed(clean, drawn, e, e * starts / frames);
  }

  /** A trusted frame is known to raise no false alarm. A too heavy error counts as missed. */
  private Outcome play(byte[] data, int frame, boolean trusted, IntFunction<int[]> errorOnCopy) {
    int size = check.code().dimension() / 8;
    byte[] before = ArrayUtils.subarray(data, frame * size - 2, frame * size);
    byte[] sent = ArrayUtils.subarray(data, frame * size, (frame + 1) * size);
    List<int[]> errors = new ArrayList<>();
    Supplier<byte[]> copies =
        () -> {
          errors.add(errorOnCopy.apply(errors.size()));
          return check.damaged(sent, errors.get(errors.size() - 1));
        };
    BiPredicate<byte[], byte[]> suspect = (earlier, copy) -> !trusted || !Arrays.equals(copy, sent);
    byte[] delivered = new Screening(check, suspect.and(doubts), choice).receive(before, copies);
    boolean heavy = errors.contains(UndetectedErrors.TOO_HEAVY);
    return new Outcome(errors.size(), heavy || !Arrays.equals(delivered, sent));
  }

  /** A copy that passes is wrong with the chance e, and a frame has such a copy with the other. */
  private Run weighed(Outcome[] clean, Outcome[] drawn, double e, double hit) {
    Sentences frames = new Sentences(clean.length, 1);
    Sentences draws = new Sentences(drawn.length, 1);
    Estimate alarms = frames.perSymbol(f -> clean[f].copies > 1);
    Estimate spoiled = frames.perSymbol(f -> clean[f].wrong);
    Estimate missed = draws.perSymbol(i -> drawn[i].wrong);
    int[] taken = draws.totals(i -> drawn[i].copies);
    Estimate copies = Estimate.ofCopies(taken, draws.totals(i -> 1), Integer.MAX_VALUE);
    Estimate errorRate = missed.mixed(hit, spoiled, choice == null ? 0 : 1 - e, 0);
    // Without a wrong copy a frame takes one, or two if it is doubted.
    double unhit = (1 - e) * (1 - alarms.value()) + 2 * (1 - e) * (1 - e) * alarms.value();
    return new Run(errorRate, copies.mixed(hit, alarms, 1, unhit - alarms.value()), alarms);
  }
}
