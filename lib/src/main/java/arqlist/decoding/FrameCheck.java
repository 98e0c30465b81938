package arqlist.decoding;

import arqlist.code.BitOrder;
import arqlist.code.LinearCode;
import arqlist.context.ByteModel;
import arqlist.decoding.internal.frames.Factors;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.decoding.internal.frames.Weighing;
import arqlist.internal.Logs;
import arqlist.internal.Ranges;
import java.util.Arrays;
import java.util.List;

/**
 * Weighs the payload x of a frame that passed its CRC against the paper's list: the payloads y of
 * the codewords at distance d. By Bayes' rule, the probabilities that they were sent are in
 * proportion to
 *
 * <pre>(1 - p)^d for x itself, and p^d P(y) / P(x) for each y,</pre>
 *
 * <p>where P is a {@link ByteModel}. A check is immutable, so several threads may share it.
 */
public final class FrameCheck {
  private final FrameLayout layout;
  private final Weighing weighing;
  private final ByteModel model;
  private final double p;
  private final double unflipped; // (1 - p)^d
  private final double flipped; // p^d

  private FrameCheck(FrameLayout layout, ByteModel model, double p) {
    this.layout = layout;
    this.model = model;
    this.p = p;
    weighing = new Weighing(layout.errors(), layout.size(), model.context());
    int d = layout.code().minimumDistance();
    unflipped = Math.pow(1 - p, d);
    flipped = Math.pow(p, d);
  }

  /** The check for frames of whole bytes and then their CRC, at crossover probability p. */
  public static FrameCheck of(LinearCode code, BitOrder order, ByteModel model, double p) {
    Ranges.probability("p", p);
    return new FrameCheck(new FrameLayout(code, order), model, p);
  }

  /** The code of the frames. */
  public LinearCode code() {
    return layout.code();
  }

  /** The channel's crossover probability. */
  public double p() {
    return p;
  }

  /** The payload as it arrives when the bits of its frame at these places on the wire flip. */
  public byte[] damaged(byte[] payload, int... bits) {
    return layout.damaged(payload, bits);
  }

  /** The payload itself, and then that of each codeword at distance d from its frame. */
  public List<byte[]> list(byte[] payload) {
    return layout.list(payload);
  }

  /** For each entry of the list, the probability that it was sent, given that one of them was. */
  public double[] chances(byte[] before, byte[] payload) {
    double[] ratios = weighing.ratios(windows(before, payload), factorsAfter(before));
    double sum = 0;
    for (double ratio : ratios) {
      sum += ratio;
    }
    double total = unflipped + flipped * sum;
    double[] chances = new double[ratios.length + 1];
    Arrays.setAll(chances, i -> (i == 0 ? unflipped : flipped * ratios[i - 1]) / total);
    return chances;
  }

  /**
   * The probability that the payload is the sent one, after the bytes before it. There may be none.
   */
  public double intact(byte[] before, byte[] payload) {
    return unflipped / (unflipped + weightOfNeighbours(before, payload));
  }

  /**
   * The probability that another entry of the list was sent: 1 - intact, accurate however small.
   */
  public double doubt(byte[] before, byte[] payload) {
    double others = weightOfNeighbours(before, payload);
    return others / (unflipped + others);
  }

  /** The likeliest entry of the list. With p = 1/2 it is the paper's choice, by context alone. */
  public byte[] likeliest(byte[] before, byte[] payload) {
    return list(payload).get(Logs.indexOfMax(chances(before, payload)));
  }

  private double weightOfNeighbours(byte[] before, byte[] payload) {
    return flipped * weighing.sum(windows(before, payload), factorsAfter(before));
  }

  private int[] windows(byte[] before, byte[] payload) {
    layout.checkSize(payload);
    return ByteModel.windows(before, payload);
  }

  private Factors factorsAfter(byte[] before) {
    return (position, window) -> model.chance(window, before.length + position);
  }

  @Override
  public String toString() {
    return "The check of " + code().name() + " at p = " + p + ". " + model;
  }
}
