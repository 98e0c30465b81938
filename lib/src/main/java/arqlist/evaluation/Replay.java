package arqlist.evaluation;

import static arqlist.internal.Checks.require;
import static java.util.stream.Collectors.toCollection;

import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.decoding.Alarm;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.decoding.internal.traffic.Neighbours;
import arqlist.decoding.internal.traffic.Threshold;
import arqlist.evaluation.internal.noise.LinkErrors;
import arqlist.internal.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Measures an {@link Alarm} on a log. The alarm learns every frame in turn, and the second half of
 * the log counts. Undetected errors are too rare to wait for, so they are drawn: before a frame is
 * learnt, some damaged copies of it are scored as well. Frames that are too long are left out, and
 * each {@link Catch} says what share of the log it covers.
 *
 * <p>The scores do not depend on the budget, so one replay serves every budget. Errors that pass
 * are taken to be too few to mislead the model, and a frame to be hit at most once.
 */
public final class Replay {
  private static final int MOST_DRAWS = 100_000;
  private static final int LEAST_DRAWS = 4000;
  private static final double ENTRIES_TO_WEIGH = 1e8; // by all draws together
  private static final int FEW_REPEATS = 10;
  private static final int LITTLE_GAIN = 3;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /**
   * All that does not depend on p.
   *
   * @param frames those of the log that the alarm guards
   * @param firstCounted the first of them that is in the second half of the log
   * @param logged the number of frames in the whole log
   */
  private record Setup(
      List<byte[]> frames,
      int firstCounted,
      int logged,
      IntFunction<LinearCode> codes,
      BitOrder order,
      int keyBytes,
      long seed) {}

  /** How suspect a payload is: by the alarm's score, and by minus the log of its probability. */
  private record Scores(double byList, double byItself) {}

  /** A frame of the log with its key in hex, its scores, and those of its damaged copies. */
  private record Scored(String key, int size, Scores intact, List<Scores> damaged) {}

  private final Setup setup;
  private final LinkErrors errors;
  private final Catch.Scope scope;
  private final List<Scored> scored = new ArrayList<>();

  /** The alarm must not have learnt any frame yet. */
  private Replay(Setup setup, double p, Alarm alarm) {
    this.setup = setup;
    List<byte[]> frames = setup.frames();
    int first = setup.firstCounted();
    errors = new LinkErrors(frames.subList(first, frames.size()), setup.codes(), setup.order());
    int draws = errors.codes().stream().mapToInt(Replay::affordableDraws).min().orElseThrow();
    LinkErrors.Drawn drawn = errors.draw(p, draws, new SplittableRandom(setup.seed()));
    int neverHit = p > 0 ? 0 : (int) frames.stream().filter(this::hasAnotherDistance).count();
    scope =
        new Catch.Scope(
            setup.logged(),
            setup.logged() - frames.size(),
            neverHit,
            errors.errorRate(p),
            drawn.undrawnShare());

    try (Job job = new Job("Replaying the log", frames.size() + draws)) {
      for (int f = 0; f < frames.size(); f++) {
        byte[] frame = frames.get(f);
        String key = HEX.formatHex(frame, 0, Math.min(setup.keyBytes(), frame.length));
        List<Scores> damaged = new ArrayList<>();
        for (byte[] copy : drawn.copiesByFrame().get(f - first)) {
          damaged.add(scores(alarm, copy));
          job.advance(1);
        }
        scored.add(new Scored(key, frame.length, scores(alarm, frame), damaged));
        alarm.learn(frame);
        job.advance(1);
      }
    }
  }

  /**
   * The replay of these payloads in the limit of a low bit error rate, where every undetected error
   * has the least weight d. The other arguments are as for {@link Alarm#of}.
   */
  public static Replay of(
      List<byte[]> payloads,
      IntFunction<LinearCode> codes,
      BitOrder order,
      int keyBytes,
      long seed) {
    return of(payloads, codes, order, keyBytes, Integer.MAX_VALUE, seed);
  }

  /** The same, where payloads of more bytes than the longest are left out as well. */
  public static Replay of(
      List<byte[]> payloads,
      IntFunction<LinearCode> codes,
      BitOrder order,
      int keyBytes,
      int longest,
      long seed) {
    require(payloads.size() >= 2, "A replay needs 2 frames or more, not %s", payloads.size());
    // Each code is made once, so that its list and its weights are found once.
    Map<Integer, LinearCode> made = new ConcurrentHashMap<>();
    IntFunction<LinearCode> madeOnce = size -> made.computeIfAbsent(size, codes::apply);
    Alarm alarm = Alarm.of(madeOnce, order, keyBytes, 0);
    Set<Integer> sizes =
        payloads.stream().map(frame -> frame.length).collect(toCollection(TreeSet::new));
    int shortest = Collections.min(sizes);
    sizes.removeIf(size -> size > longest || !alarm.guards(size));
    require(
        !sizes.isEmpty(),
        "All frames are too long for the alarm or for `longest`: the shortest has %s bytes",
        shortest);

    Predicate<byte[]> isGuarded = frame -> sizes.contains(frame.length);
    List<byte[]> frames = payloads.stream().filter(isGuarded).map(byte[]::clone).toList();
    int first = (int) payloads.stream().limit(payloads.size() / 2).filter(isGuarded).count();
    return new Replay(
        new Setup(frames, first, payloads.size(), madeOnce, order, keyBytes, seed), 0, alarm);
  }

  private static int affordableDraws(LinearCode code) {
    double draws = Neighbours.isPaired(code) ? 0 : ENTRIES_TO_WEIGH / FrameLayout.countErrors(code);
    return (int) Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, draws));
  }

  private boolean hasAnotherDistance(byte[] frame) {
    return frame.length > 0 && setup.codes().apply(frame.length).minimumDistance() != distance();
  }

  private static Scores scores(Alarm alarm, byte[] payload) {
    return new Scores(alarm.score(payload), -alarm.logChance(payload));
  }

  /** The same log on a link with the crossover probability p. This needs the codes' weights. */
  public Replay at(double p) {
    require(p >= 0 && p <= 0.5, "p = %s is no bit error rate; give a value from 0 to 0.5", p);
    return new Replay(setup, p, Alarm.of(setup.codes(), setup.order(), setup.keyBytes(), 0));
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
    return judge(Scores::byList, budget);
  }

  /** What the likelihood threshold does: with the same model, it flags the least likely frames. */
  public Catch plainThreshold(double budget) {
    return judge(Scores::byItself, budget);
  }

  /**
   * Text that completes "On this log, ...": the alarm's gain, the likelihood threshold's, and any
   * caution.
   */
  public String report(double budget) {
    Catch caught = alarm(budget);
    String report = "the alarm gives " + caught + ".";
    if (!caught.holds()) {
      return report;
    }
    report += " The likelihood threshold gives " + plainThreshold(budget).figures() + ".";
    if (scored.size() * budget < FEW_REPEATS) {
      report += " This log is short for this budget, so a longer one may do better.";
    }
    if (caught.gain() < LITTLE_GAIN) {
      report += " This log gains little: the alarm could not predict enough of its bytes.";
    }
    return report;
  }

  private Catch judge(ToDoubleFunction<Scores> score, double budget) {
    Threshold threshold = new Threshold(budget);
    List<Catch.Frame> counted = new ArrayList<>();
    for (int f = 0; f < scored.size(); f++) {
      Scored frame = scored.get(f);
      double limit = threshold.value();
      double own = score.applyAsDouble(frame.intact());
      if (f >= setup.firstCounted()) {
        List<Scores> damaged = frame.damaged();
        int passed = (int) damaged.stream().filter(c -> score.applyAsDouble(c) <= limit).count();
        counted.add(
            new Catch.Frame(frame.key(), frame.size(), own > limit, damaged.size(), passed));
      }
      threshold.learn(own);
    }
    return new Catch(counted, budget, scope);
  }

  @Override
  public String toString() {
    int draws = scored.stream().mapToInt(frame -> frame.damaged().size()).sum();
    return "A replay of %s frames, with %s errors drawn in the last %s"
        .formatted(scored.size(), draws, scored.size() - setup.firstCounted());
  }
}
