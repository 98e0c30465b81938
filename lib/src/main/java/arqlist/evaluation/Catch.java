package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What an alarm caught in a {@link Replay}, and at what cost. */
public final class Catch {
  /**
   * A message type that lets errors through.
   *
   * @param key its key, in hex
   * @param size the bytes of its payloads
   * @param frames how many of the frames that count are of this type
   * @param missed the share of its own errors that pass
   * @param share its share of all the errors that pass
   */
  public record Leak(String key, int size, int frames, double missed, double share) {}

  /** One frame: whether its intact copy was doubted, and how many of its damaged ones were not. */
  record Frame(String key, int size, boolean doubted, int damaged, int passed) {}

  /**
   * What a replay leaves out, and how noisy its link is.
   *
   * @param logged the frames of the whole log
   * @param tooLong those that the alarm does not guard
   * @param neverHit those of another minimum distance, in which no error is drawn as p nears 0
   * @param errorRate the share of the frames that plain ARQ delivers wrong
   * @param undrawn the share of the errors that are too heavy to draw. All may pass, or none.
   */
  record Scope(int logged, int tooLong, int neverHit, double errorRate, double undrawn) {}

  private static final double LEAST_COVERAGE = 0.5;

  private final List<Frame> frames;
  private final double budget;
  private final Scope scope;
  private final int drawn;
  private final int passed;
  private final Estimate missed;

  Catch(List<Frame> frames, double budget, Scope scope) {
    this.frames = frames;
    this.budget = budget;
    this.scope = scope;
    List<Frame> hit = frames.stream().filter(frame -> frame.damaged() > 0).toList();
    int[] drawnByFrame = hit.stream().mapToInt(Frame::damaged).toArray();
    int[] passedByFrame = hit.stream().mapToInt(Frame::passed).toArray();
    drawn = Arrays.stream(drawnByFrame).sum();
    passed = Arrays.stream(passedByFrame).sum();
    if (drawn == 0) {
      missed = new Estimate(0, 0, 0, 1, 1);
    } else {
      // With no miss, nothing shows how misses cluster in frames, and the draws are independent.
      Estimate ofDrawn =
          passed == 0
              ? Estimators.share(0, drawn)
              : Estimators.clusteredShare(passedByFrame, drawnByFrame);
      missed = ofDrawn.times(1 - scope.undrawn()).plusAtMost(scope.undrawn());
    }
  }

  /**
   * The share of the undetected errors that pass an alarm which has learnt only intact frames. Its
   * interval allows for errors that pass in the same frame, but not for traffic that the log does
   * not show.
   */
  public Estimate missed() {
    return missed;
  }

  /**
   * How many times fewer errors pass than with the CRC alone, in the frames of the {@link
   * #coverage}. Errors too heavy to draw count as passing. If no drawn error passed, one is taken
   * to have, so the gain never exceeds the number of draws. It is refused where plain ARQ's error
   * rate passes the budget.
   */
  public double gain() {
    require(!isSwamped(), "The alarm gives %s", this);
    double ofDrawn = Math.max(1, passed) / (double) Math.max(1, drawn);
    return 1 / (ofDrawn * (1 - scope.undrawn()) + scope.undrawn());
  }

  /**
   * The share of the log's frames that the figures are for. It leaves out those that are too long
   * and, as p nears 0, those whose minimum distance is not the least.
   */
  public double coverage() {
    return (double) (scope.logged() - scope.tooLong() - scope.neverHit()) / scope.logged();
  }

  /**
   * Whether the gain may be quoted for the log: it covers half of the frames or more, and plain
   * ARQ's error rate is within the budget.
   */
  public boolean holds() {
    return coverage() >= LEAST_COVERAGE && !isSwamped();
  }

  /** A real alarm would deliver many wrong frames and learn them, which a replay ignores. */
  private boolean isSwamped() {
    return scope.errorRate() > budget;
  }

  /** The share of the guarded frames that are asked for again: false alarms and caught errors. */
  public double repeats() {
    double falseAlarms = (double) frames.stream().filter(Frame::doubted).count() / frames.size();
    return (1 - scope.errorRate()) * falseAlarms + scope.errorRate() * (1 - missed.value());
  }

  /** The message types that let errors through, those with the most first. */
  public List<Leak> leaks() {
    Map<String, List<Frame>> kinds = new LinkedHashMap<>();
    for (Frame frame : frames) {
      kinds.computeIfAbsent(frame.key() + "/" + frame.size(), kind -> new ArrayList<>()).add(frame);
    }
    List<Leak> leaks = new ArrayList<>();
    for (List<Frame> own : kinds.values()) {
      double ownPassed = own.stream().mapToInt(Frame::passed).sum();
      double damaged = own.stream().mapToInt(Frame::damaged).sum();
      if (ownPassed > 0) {
        Frame first = own.get(0);
        leaks.add(
            new Leak(
                first.key(), first.size(), own.size(), ownPassed / damaged, ownPassed / passed));
      }
    }
    leaks.sort(Comparator.comparing(Leak::share).reversed());
    return leaks;
  }

  /** The gain with its 95% interval, the repeats, and what they leave out; or why none holds. */
  @Override
  public String toString() {
    if (isSwamped()) {
      return "an unknown gain: plain ARQ delivers %s of the frames wrong, which is more than the budget of %s. The alarm would then learn from wrong frames, which this measurement ignores. Raise the budget, or lower p"
          .formatted(percent(scope.errorRate()), percent(budget));
    }
    if (coverage() == 1) {
      return figures();
    }
    List<String> reasons = new ArrayList<>();
    if (scope.tooLong() > 0) {
      reasons.add(scope.tooLong() + " frames are too long, and pass unguarded");
    }
    if (scope.neverHit() > 0) {
      reasons.add(
          scope.neverHit()
              + " are of sizes with another minimum distance, and are counted only at a given p");
    }
    String rest =
        String.format(
            Locale.ROOT,
            "%.1f%% of the log's %s frames: %s",
            100 * coverage(),
            scope.logged(),
            String.join("; ", reasons));
    return holds()
        ? figures() + ". That covers " + rest
        : "an unknown gain: a figure would cover only " + rest;
  }

  /** The gain with its interval, and the repeats. */
  String figures() {
    String errors = " times fewer undetected errors";
    String cost = ", for " + percent(repeats()) + " of the frames repeated";
    String least = rounded(1 / missed.high());
    if (missed.isBound()) {
      return "at least " + least + errors + cost;
    }
    if (passed == 0) {
      return "at least " + least + errors + " (none of " + drawn + " drawn errors passed)" + cost;
    }
    String interval = " (95% interval: " + least + " to " + rounded(1 / missed.low()) + ")";
    return rounded(gain()) + errors + interval + cost;
  }

  private static String percent(double share) {
    return share > 0 && share < 1e-5 ? "under 0.001%" : rounded(100 * share) + "%";
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(2)).toPlainString();
  }
}
