package arqlist.evaluation;

import static arqlist.internal.Checks.require;

import arqlist.decoding.FrameCheck;
import arqlist.evaluation.internal.screening.OrderedRun;
import arqlist.evaluation.internal.screening.Reception;
import arqlist.evaluation.internal.screening.Rule;
import arqlist.evaluation.internal.screening.ScreenedLink;
import arqlist.internal.Job;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * The measurement behind {@link Screening#send}. A copy that passes its CRC is wrong with the
 * probability e, and a frame is hit if any copy that it takes is wrong.
 *
 * <p>An {@link OrderedRun} of the data gives each frame its context, the bytes delivered before it,
 * and shows what the rule does to it when intact. Hits are too rare to count in that run. So each
 * draw then plays out one frame, given that it is hit, and is weighed by the probability of that.
 */
final class ScreeningTrial {
  /** All that the estimates need of a draw. There may be millions, so their bytes are not kept. */
  private record Hit(int copies, boolean isWrong, boolean isUnknown) {}

  private final ScreenedLink link;
  private final double e;
  private final boolean altersFrames;
  private final long seed;
  private final List<ScreenedLink.Frame> frames;
  private final List<ScreenedLink.Frame> doubted;

  ScreeningTrial(FrameCheck check, Rule rule, boolean altersFrames, byte[] data, long seed) {
    this.seed = seed;
    int size = check.code().dimension() / Byte.SIZE;
    require(
        data.length >= size, "The data has %s bytes, and one frame takes %s", data.length, size);
    link = new ScreenedLink(check, rule);
    e = link.copyErrorRate();
    this.altersFrames = altersFrames;
    long seedOfRun = new SplittableRandom(seed).split().nextLong(); // Apart from the draws' seeds.
    frames = new OrderedRun(link, data, size, seedOfRun).frames();
    doubted = frames.stream().filter(frame -> frame.ifIntact().isEmpty()).toList();
  }

  /**
   * Let a be the share of false alarms. A frame is hit on its first copy with the probability e,
   * and on the repeat of an intact one with the probability (1 - e) a e. So P(hit) = e (1 + (1 - e)
   * a).
   */
  Screening.Run measure(int draws) {
    long[] seeds = new SplittableRandom(seed).longs(draws).toArray();
    Hit[] hits = new Hit[draws];
    Job.forEach("Drawing errors", draws, i -> hits[i] = drawHit(new SplittableRandom(seeds[i])));

    Estimate falseAlarms = Estimators.share(doubted.size(), frames.size());
    double hitChance = e * (1 + (1 - e) * falseAlarms.value());
    return new Screening.Run(
        errorRate(List.of(hits), hitChance).over(frames.size()),
        cost(List.of(hits), hitChance, falseAlarms).over(frames.size()),
        falseAlarms,
        link.undrawnShare());
  }

  /** Picks between the two terms of P(hit) by their sizes, and then a frame that can be hit so. */
  private Hit drawHit(SplittableRandom random) {
    double onFirstCopy = frames.size();
    double onRepeat = (1 - e) * doubted.size();
    boolean isFirst = random.nextDouble(onFirstCopy + onRepeat) < onFirstCopy;
    List<ScreenedLink.Frame> candidates = isFirst ? frames : doubted;
    ScreenedLink.Frame frame = candidates.get(random.nextInt(candidates.size()));
    Reception end = link.sendHit(frame, isFirst ? 1 : 2, random);
    return new Hit(end.copies(), frame.isWrong(end.delivered()), end.delivered().isEmpty());
  }

  /**
   * P(wrong) = P(hit) P(wrong | hit) + (1 - e) P(miscorrected | intact). An alarm alters no frame.
   */
  private Estimate errorRate(List<Hit> hits, double hitChance) {
    Estimate wrongIfHit =
        Estimators.share(count(hits, Hit::isWrong), count(hits, Hit::isUnknown), hits.size());
    Estimate missed = wrongIfHit.times(hitChance);
    if (!altersFrames) {
      return missed;
    }
    Estimate spoiledIfIntact =
        Estimators.share(count(frames, frame -> frame.isWrong(frame.ifIntact())), frames.size());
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
    // The slope of this term in a is at most 1, so the margins of a's interval cover it.
    Estimate notHit = falseAlarms.movedTo((1 - e) * (1 - a) + 2 * (1 - e) * (1 - e) * a);
    return ifHit.times(hitChance).plus(notHit);
  }

  private static <T> int count(List<T> items, Predicate<T> test) {
    return (int) items.stream().filter(test).count();
  }
}
