package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.decoding.FrameCheck;
import arqlist.internal.Job;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The measurement behind {@link Screening#send}. A copy is wrong with the chance e, and a frame is
 * hit if any copy that it takes is wrong.
 *
 * <p>First the data is sent once, in order. That gives each frame its context, the bytes delivered
 * before it, and shows what the rule does to it when intact. Hits are too rare to count in that
 * run. So each draw then plays out one frame, given that it is hit, and is weighed by the chance of
 * that.
 */
final class ScreeningTrial {
  private static final int CONTEXT_BYTES = 2;
  private static final int PARTS = 64;

  private final ScreenedLink link;
  private final double e;
  private final boolean altersFrames;
  private final byte[] data;
  private final int size;
  private final int frameCount;

  ScreeningTrial(FrameCheck check, Rule rule, byte[] data) {
    this.data = data;
    size = check.code().dimension() / Byte.SIZE;
    frameCount = data.length / size;
    require(frameCount > 0, "The data has %s bytes, and one frame takes %s", data.length, size);
    link = new ScreenedLink(check, rule);
    e = link.copyErrorRate();
    altersFrames = rule instanceof Rule.Choosing;
  }

  /**
   * Let a be the share of false alarms. A frame is hit on its first copy with the chance e, and on
   * the repeat of an intact one with the chance (1 - e) a e. So P(hit) = e (1 + (1 - e) a).
   */
  Screening.Run measure(int draws, long seed) {
    List<ScreenedLink.Frame> frames = sendInOrder(new SplittableRandom(seed).split().nextLong());
    List<ScreenedLink.Frame> doubted =
        frames.stream().filter(ScreenedLink.Frame::raisesFalseAlarm).toList();
    long[] seeds = new SplittableRandom(seed).longs(draws).toArray();
    Hit[] hits = new Hit[draws];
    Job.forEach(
        "Drawing errors",
        draws,
        i -> hits[i] = Hit.of(drawHit(frames, doubted, new SplittableRandom(seeds[i]))));

    Estimate falseAlarms = Estimators.share(doubted.size(), frameCount);
    double hitChance = e * (1 + (1 - e) * falseAlarms.value());
    return new Screening.Run(
        errorRate(List.of(hits), hitChance, frames).over(frameCount),
        cost(List.of(hits), hitChance, falseAlarms).over(frameCount),
        falseAlarms,
        link.undrawnShare());
  }

  /** All that the estimates need of a draw. There may be millions, so their bytes are not kept. */
  private record Hit(int copies, boolean isWrong, boolean isUnknown) {
    static Hit of(ScreenedLink.Outcome outcome) {
      return new Hit(outcome.copies(), outcome.isWrong(), outcome.isUnknown());
    }
  }

  /** Picks between the two terms of P(hit) by their sizes, and then a frame that can be hit so. */
  private ScreenedLink.Outcome drawHit(
      List<ScreenedLink.Frame> frames, List<ScreenedLink.Frame> doubted, SplittableRandom random) {
    double onFirstCopy = frames.size();
    double onRepeat = (1 - e) * doubted.size();
    if (random.nextDouble(onFirstCopy + onRepeat) < onFirstCopy) {
      return link.sendHit(frames.get(random.nextInt(frames.size())), 1, random);
    }
    return link.sendHit(doubted.get(random.nextInt(doubted.size())), 2, random);
  }

  /** P(wrong) = P(hit) P(wrong | hit) + (1 - e) P(spoiled | intact). An alarm spoils nothing. */
  private Estimate errorRate(List<Hit> hits, double hitChance, List<ScreenedLink.Frame> frames) {
    Estimate wrongIfHit =
        Estimators.share(count(hits, Hit::isWrong), count(hits, Hit::isUnknown), hits.size());
    Estimate missed = wrongIfHit.times(hitChance);
    if (!altersFrames) {
      return missed;
    }
    Estimate spoiledIfIntact =
        Estimators.share(count(frames, ScreenedLink.Frame::isSpoiledIfIntact), frameCount);
    return missed.plus(spoiledIfIntact.times(1 - e));
  }

  /**
   * E(copies) = P(hit) E(copies | hit) + (1 - e) (1 - a) + 2 (1 - e)^2 a, as a frame that is not
   * hit takes one copy, or two after a false alarm. Plain ARQ takes one copy, so this is the cost.
   */
  private Estimate cost(List<Hit> hits, double hitChance, Estimate falseAlarms) {
    int[] copies = hits.stream().mapToInt(Hit::copies).toArray();
    int[] oneFrameEach = hits.stream().mapToInt(hit -> 1).toArray();
    // A frame that was not played out would end, at the latest, after two more intact copies.
    double unplayed = 2 / (1 - e) * count(hits, Hit::isUnknown) / hits.size();
    Estimate ifHit =
        Estimators.copies(copies, oneFrameEach, Integer.MAX_VALUE).plusAtMost(unplayed);

    double a = falseAlarms.value();
    // This changes no faster than a does, so the margins of a serve for it.
    Estimate notHit = falseAlarms.movedTo((1 - e) * (1 - a) + 2 * (1 - e) * (1 - e) * a);
    return ifHit.times(hitChance).plus(notHit);
  }

  private static <T> int count(List<T> items, Predicate<T> test) {
    return (int) items.stream().filter(test).count();
  }

  /**
   * Each frame in the context that one run of the link gives it. So that all cores can work, each
   * part of the data guesses that the bytes before it were delivered as sent. Afterwards the frames
   * whose context proves wrong are sent again, with the same noise.
   */
  private List<ScreenedLink.Frame> sendInOrder(long seed) {
    ScreenedLink.Outcome[] run = new ScreenedLink.Outcome[frameCount];
    int partLength = (frameCount - 1) / PARTS + 1;
    try (Job job = new Job("Receiving frames", frameCount)) {
      job.inParallel(
          (frameCount - 1) / partLength + 1,
          part -> {
            int first = part * partLength;
            byte[] before = bytesBefore(data, first * size);
            for (int f = first; f < Math.min(frameCount, first + partLength); f++) {
              run[f] = send(f, before, seed);
              before = contextAfter(run[f]);
              job.advance(1);
            }
          });
    }
    for (int f = 1; f < frameCount; f++) {
      byte[] before = contextAfter(run[f - 1]);
      if (!Arrays.equals(before, run[f].frame().before())) {
        Job.stopIfInterrupted();
        run[f] = send(f, before, seed);
      }
    }
    return Arrays.stream(run).map(ScreenedLink.Outcome::frame).toList();
  }

  private ScreenedLink.Outcome send(int number, byte[] before, long seed) {
    byte[] sent = Arrays.copyOfRange(data, number * size, (number + 1) * size);
    return link.send(link.frame(before, sent), new SplittableRandom(seed + number));
  }

  /** Where the delivered payload is unknown, the sent one stands in for it. */
  private static byte[] contextAfter(ScreenedLink.Outcome outcome) {
    ScreenedLink.Frame frame = outcome.frame();
    byte[] bytes = ArrayUtils.addAll(frame.before(), outcome.delivered().orElse(frame.sent()));
    return bytesBefore(bytes, bytes.length);
  }

  private static byte[] bytesBefore(byte[] bytes, int end) {
    return Arrays.copyOfRange(bytes, Math.max(0, end - CONTEXT_BYTES), end);
  }
}
