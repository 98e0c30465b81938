package arqlist.evaluation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an alarm caught in a {@link Replay}, and at what cost. */
public final class Catch {
  /**
   * A kind of frame that lets errors through.
   *
   * @param key its key, in hex
   * @param size the bytes of its payloads
   * @param frames how many of the frames that count are of this kind
   * @param missed the share of its own errors that pass
   * @param share its share of all the errors that pass
   */
  public record Leak(String key, int size, int frames, double missed, double share) {}

  /** One frame: whether its intact copy was doubted, and how many of its damaged ones were not. */
  record Frame(String key, int size, boolean doubted, int damaged, int passed) {}

  private final List<Frame> frames;
  private final Estimate missed;

  /** A share of the errors was too heavy to draw. They may all pass, or none. */
  Catch(List<Frame> frames, double undrawn) {
    this.frames = frames;
    List<Frame> hit = frames.stream().filter(frame -> frame.damaged() > 0).toList();
    if (hit.isEmpty()) {
      missed = new Estimate(0, 0, 0, 1, 1);
    } else {
      int[] passed = hit.stream().mapToInt(Frame::passed).toArray();
      int[] damaged = hit.stream().mapToInt(Frame::damaged).toArray();
      missed = Estimators.clusteredShare(passed, damaged).times(1 - undrawn).plusAtMost(undrawn);
    }
  }

  /**
   * The share of the undetected errors that the alarm lets through too. Its interval allows for
   * errors that pass in the same frame, but not for traffic that the log does not show.
   */
  public Estimate missed() {
    return missed;
  }

  /**
   * How many times fewer errors pass than with the CRC alone: 1 / missed. Where no drawn error
   * passed, or those too heavy to draw may outnumber them, it is the lower end of the interval.
   */
  public double gain() {
    return 1 / (isBound() ? missed.high() : missed.value());
  }

  private boolean isBound() {
    return missed.value() == 0 || missed.isBound();
  }

  /** The share of the intact frames that are doubted, and so sent twice. */
  public double repeats() {
    return (double) frames.stream().filter(Frame::doubted).count() / frames.size();
  }

  /** The kinds of frame that let errors through, those with the most first. */
  public List<Leak> leaks() {
    Map<String, List<Frame>> kinds = new LinkedHashMap<>();
    for (Frame frame : frames) {
      kinds.computeIfAbsent(frame.key() + "/" + frame.size(), kind -> new ArrayList<>()).add(frame);
    }
    double allPassed = frames.stream().mapToInt(Frame::passed).sum();
    List<Leak> leaks = new ArrayList<>();
    for (List<Frame> own : kinds.values()) {
      double passed = own.stream().mapToInt(Frame::passed).sum();
      double damaged = own.stream().mapToInt(Frame::damaged).sum();
      if (passed > 0) {
        Frame first = own.get(0);
        leaks.add(
            new Leak(first.key(), first.size(), own.size(), passed / damaged, passed / allPassed));
      }
    }
    leaks.sort(Comparator.comparing(Leak::share).reversed());
    return leaks;
  }

  /** The gain, with its 95% interval, and the repeats. */
  @Override
  public String toString() {
    String errors = rounded(gain()) + " times fewer undetected errors";
    String cost = ", for " + rounded(100 * repeats()) + "% of the frames repeated";
    if (isBound()) {
      return "at least " + errors + cost;
    }
    String interval = rounded(1 / missed.high()) + " to " + rounded(1 / missed.low());
    return errors + " (95% interval: " + interval + ")" + cost;
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(2)).toPlainString();
  }
}
