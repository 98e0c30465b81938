package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.decoding.Alarm;
import arqlist.decoding.internal.traffic.Threshold;
import arqlist.evaluation.internal.noise.LinkErrors;
import arqlist.internal.Job;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * Measures an {@link Alarm} on a log. The alarm learns every frame in turn, and the second half of
 * the log counts. Undetected errors are too rare to wait for, so they are drawn: before a frame is
 * learnt, some damaged copies of it are scored as well.
 *
 * <p>The scores do not depend on the budget, so one replay serves every budget. Errors that pass
 * are taken to be too few to mislead the model, and a frame to be hit at most once.
 */
public final class Replay {
  private static final int MOST_DRAWS = 100_000;
  private static final int LEAST_DRAWS = 4000;
  private static final double ENTRIES_TO_WEIGH = 1e8; // by all draws together
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** How odd a payload is: by the alarm's score, and by minus the log of its own chance. */
  private record Oddness(double byList, double byItself) {}

  /** A frame of the log with its key in hex, and how odd it and its damaged copies were. */
  private record Scored(String key, int size, Oddness intact, List<Oddness> damaged) {}

  private final List<byte[]> frames;
  private final IntFunction<LinearCode> codes;
  private final BitOrder order;
  private final LinkErrors errors;
  private final int keyBytes;
  private final long seed;
  private final List<Scored> scored = new ArrayList<>();
  private final int firstCounted;
  private final LinkErrors.Drawn drawn;

  private Replay(
      List<byte[]> frames,
      IntFunction<LinearCode> codes,
      BitOrder order,
      int keyBytes,
      double p,
      long seed) {
    this.frames = frames;
    this.codes = codes;
    this.order = order;
    this.keyBytes = keyBytes;
    this.seed = seed;
    firstCounted = frames.size() / 2;
    errors = new LinkErrors(frames.subList(firstCounted, frames.size()), codes, order);
    int count =
        (int) Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, ENTRIES_TO_WEIGH / errors.longestList()));
    drawn = errors.draw(p, count, new SplittableRandom(seed));
    Alarm alarm = Alarm.of(codes, order, keyBytes, 0);
    try (Job job = new Job("Replaying the log", frames.size() + count)) {
      for (int f = 0; f < frames.size(); f++) {
        byte[] frame = frames.get(f);
        String key = HEX.formatHex(frame, 0, Math.min(keyBytes, frame.length));
        List<byte[]> copies = drawn.copiesByFrame().get(f - firstCounted);
        List<Oddness> damaged = copies.stream().map(copy -> oddness(alarm, copy)).toList();
        scored.add(new Scored(key, frame.length, oddness(alarm, frame), damaged));
        alarm.learn(frame);
        job.advance(1 + copies.size());
      }
    }
  }

  /**
   * The replay of these payloads on a quiet link, where every undetected error has the least weight
   * d. The other arguments are as for {@link Alarm#of}.
   */
  public static Replay of(
      List<byte[]> payloads,
      IntFunction<LinearCode> codes,
      BitOrder order,
      int keyBytes,
      long seed) {
    require(payloads.size() >= 2, "A replay needs 2 frames or more, not %s", payloads.size());
    List<byte[]> frames = payloads.stream().map(byte[]::clone).toList();
    // Each code is made once, so that its list and its weights are found once.
    Map<Integer, LinearCode> made = new ConcurrentHashMap<>();
    return new Replay(
        frames, size -> made.computeIfAbsent(size, codes::apply), order, keyBytes, 0, seed);
  }

  private static Oddness oddness(Alarm alarm, byte[] payload) {
    return new Oddness(alarm.score(payload), -alarm.logChance(payload));
  }

  /** The same log on a link that flips bits with the chance p. This needs the codes' weights. */
  public Replay at(double p) {
    require(p >= 0 && p <= 0.5, "p = %s is no bit error rate; give a value from 0 to 0.5", p);
    return new Replay(frames, codes, order, keyBytes, p, seed);
  }

  /** The least weight d of an undetected error in the frames that count. */
  public int distance() {
    return errors.distance();
  }

  /** The p up to which at least this share of the undetected errors have weight d. */
  public double quietUpTo(double share) {
    require(share > 0 && share < 1, "The share %s must lie between 0 and 1, such as 0.9", share);
    return errors.quietUpTo(share);
  }

  /** What the alarm does with this budget. */
  public Catch alarm(double budget) {
    return judge(Oddness::byList, budget);
  }

  /** What a rival does that has the same model and budget, but doubts the least likely frames. */
  public Catch plainThreshold(double budget) {
    return judge(Oddness::byItself, budget);
  }

  private Catch judge(ToDoubleFunction<Oddness> score, double budget) {
    Threshold threshold = new Threshold(budget);
    List<Catch.Frame> counted = new ArrayList<>();
    for (int f = 0; f < frames.size(); f++) {
      Scored frame = scored.get(f);
      double limit = threshold.value();
      double own = score.applyAsDouble(frame.intact());
      if (f >= firstCounted) {
        List<Oddness> damaged = frame.damaged();
        int passed = (int) damaged.stream().filter(c -> score.applyAsDouble(c) <= limit).count();
        counted.add(
            new Catch.Frame(frame.key(), frame.size(), own > limit, damaged.size(), passed));
      }
      threshold.learn(own);
    }
    return new Catch(counted, drawn.undrawnShare());
  }

  @Override
  public String toString() {
    return "A replay of %s frames, with %s errors drawn in the last %s"
        .formatted(frames.size(), drawn.copiesByFrame().size(), frames.size() - firstCounted);
  }
}
