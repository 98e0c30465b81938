package arqlist.decoding.internal.traffic;

import arqlist.code.Word;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.decoding.internal.frames.PairSum;
import arqlist.decoding.internal.traffic.TrafficModel.Component;
import arqlist.internal.Logs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The sum without a list, by a {@link PairSum} for each component of the model. Any neighbour may
 * be of a new kind. It is of a known kind if its error turns the payload's key into that kind's.
 */
final class PairedNeighbours implements Neighbours {
  private static final double NEGLIGIBLE = 1e-6;
  private static final int BYTES_PER_BIT = 50;

  private final TrafficModel model;
  private final PairSum pairs;
  private final FrameLayout layout;
  private final int distance;
  private final double errors; // A_d

  PairedNeighbours(FrameLayout layout, TrafficModel model) {
    this.model = model;
    pairs = new PairSum(layout);
    this.layout = layout;
    distance = layout.code().minimumDistance();
    errors = FrameLayout.countErrors(layout.code());
  }

  @Override
  public FrameLayout layout() {
    return layout;
  }

  @Override
  public int bytes() {
    return BYTES_PER_BIT * layout.code().length();
  }

  /** The nearest keys come first, as one of them usually makes the other components negligible. */
  @Override
  public double logChance(byte[] payload) {
    int[] windows = TrafficModel.windows(payload);
    Word key = model.key(payload);
    List<Word> nearKeys =
        model.keys(payload.length).stream()
            .filter(known -> known.distance(key) <= distance)
            .sorted(Comparator.comparingInt(key::distance))
            .toList();
    double logSum = Double.NEGATIVE_INFINITY;
    for (Word known : nearKeys) {
      Component kind = model.kind(payload.length, known).orElseThrow();
      logSum = plus(logSum, kind, key.plus(known), windows);
    }
    return plus(logSum, model.newKind(payload.length), Word.withOnes(0), windows);
  }

  /** Adds a component's sum over the errors that begin with these bits, unless it is negligible. */
  private double plus(double logSum, Component component, Word start, int[] windows) {
    // Each flipped bit changes two factors, and at best raises them to 1.
    double[] factors = component.logFactors(windows);
    Arrays.sort(factors);
    double logUnchanged = Arrays.stream(factors).skip(2L * distance).sum();
    if (Math.log(errors * component.weight()) + logUnchanged < logSum + Math.log(NEGLIGIBLE)) {
      return logSum;
    }
    double ratios = pairs.sum(start, windows, component.factors());
    return Logs.sum(logSum, component.logChance(windows) + Math.log(ratios));
  }
}
