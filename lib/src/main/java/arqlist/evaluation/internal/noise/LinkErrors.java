package arqlist.evaluation.internal.noise;

import static arqlist.internal.Checks.require;

import arqlist.arq.Arq;
import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.internal.Job;
import arqlist.internal.Logs;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * The undetected errors of frames of several sizes, each with its own code. A frame is hit in
 * proportion to its error rate under plain ARQ. As p nears 0 that leaves the sizes of least
 * distance d, in proportion to their A_d.
 */
public final class LinkErrors {
  private static final double LEAST_P = 1e-12;
  private static final double PRECISION = 1e-6;

  /** The frames of one size, by their indices. */
  private record OfSize(FrameLayout layout, UndetectedErrors errors, List<Integer> frames) {
    LinearCode code() {
      return layout.code();
    }
  }

  /** The damaged copies of each frame, and the share of the errors that are too heavy to draw. */
  public record Drawn(ListMultimap<Integer, byte[]> copiesByFrame, double undrawnShare) {}

  private final List<byte[]> frames;
  private final List<OfSize> sizes = new ArrayList<>();
  private final int distance;

  /** The errors of these frames, given the code of each size of payload. */
  public LinkErrors(List<byte[]> frames, IntFunction<LinearCode> codes, BitOrder order) {
    this.frames = frames;
    TreeMap<Integer, List<Integer>> bySize = new TreeMap<>();
    for (int f = 0; f < frames.size(); f++) {
      bySize.computeIfAbsent(frames.get(f).length, size -> new ArrayList<>()).add(f);
    }
    bySize.remove(0); // An empty payload cannot be wrong.
    require(
        !bySize.isEmpty(), "The second half of the log has only frames that are empty or too long");
    bySize
        .descendingMap()
        .forEach(
            (size, own) -> {
              FrameLayout layout = new FrameLayout(codes.apply(size), order);
              sizes.add(new OfSize(layout, new UndetectedErrors(layout.code()), own));
            });
    distance = sizes.stream().mapToInt(size -> size.code().minimumDistance()).min().orElseThrow();
  }

  /** The least minimum distance d among the sizes. */
  public int distance() {
    return distance;
  }

  /** The codes of the frames, one for each size. */
  public List<LinearCode> codes() {
    return sizes.stream().map(OfSize::code).toList();
  }

  /** The share of the frames that plain ARQ delivers wrong. */
  public double errorRate(double p) {
    if (p == 0) {
      return 0;
    }
    return sizes.stream().mapToDouble(size -> Math.exp(logHits(size, p))).sum() / frames.size();
  }

  /** The share of all errors that hit each size. */
  private double[] shares(double p) {
    double[] logs = sizes.stream().mapToDouble(size -> logHits(size, p)).toArray();
    double total = Logs.sum(logs);
    return Arrays.stream(logs).map(log -> Math.exp(log - total)).toArray();
  }

  /** The log of the expected errors in the frames of a size. As p nears 0, in units of p^d. */
  private double logHits(OfSize size, double p) {
    double frames = size.frames().size();
    if (p == 0) {
      boolean weakest = size.code().minimumDistance() == distance;
      return Math.log(weakest ? frames * FrameLayout.countErrors(size.code()) : 0);
    }
    Arq arq = Arq.of(size.code(), p);
    return Math.log(frames) + arq.logUndetected() - arq.logAccepted();
  }

  /** So many errors, of which those that are too heavy to draw are left out. */
  public Drawn draw(double p, int count, SplittableRandom random) {
    double[] shares = shares(p);
    ListMultimap<Integer, byte[]> copies = ArrayListMultimap.create();
    double undrawn = 0;
    for (int s = 0; s < shares.length; s++) {
      OfSize size = sizes.get(s);
      // As p nears 0 no weight distribution is needed, and that of a long CRC is slow to count.
      Optional<UndetectedErrors.Mixture> mixture =
          p == 0 ? Optional.empty() : Optional.of(size.errors().at(p));
      undrawn += shares[s] * mixture.map(UndetectedErrors.Mixture::undrawnShare).orElse(0.0);
      // Rounding at random keeps the expected number, even for a size that is seldom hit.
      int own = (int) (shares[s] * count + random.nextDouble());
      for (int i = 0; i < own; i++) {
        int frame = size.frames().get(random.nextInt(size.frames().size()));
        Optional<int[]> error =
            mixture.isPresent()
                ? mixture.get().draw(random)
                : Optional.of(size.errors().draw(distance, random));
        error.ifPresent(bits -> copies.put(frame, size.layout().damaged(frames.get(frame), bits)));
        Job.stopIfInterrupted();
      }
    }
    return new Drawn(copies, undrawn);
  }

  /** The p at which the errors of weight d fall to this share of all, by bisection of log p. */
  public double quietUpTo(double share) {
    double low = LEAST_P;
    double high = 0.5;
    while (high > (1 + PRECISION) * low) {
      double middle = Math.sqrt(low * high);
      if (shareOfLightest(middle) >= share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double shareOfLightest(double p) {
    double[] shares = shares(p);
    double lightest = 0;
    for (int s = 0; s < shares.length; s++) {
      lightest += shares[s] * sizes.get(s).errors().at(p).share(distance);
    }
    return lightest;
  }
}
