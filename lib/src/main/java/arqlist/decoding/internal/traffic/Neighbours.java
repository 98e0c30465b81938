package arqlist.decoding.internal.traffic;

import arqlist.code.Word;
import arqlist.decoding.internal.frames.Flip;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.decoding.internal.frames.Weighing;
import arqlist.internal.Lazy;
import arqlist.internal.Logs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Sums a {@link TrafficModel}'s chances over the neighbours of a payload of one size. Each term of
 * that model is a product, so it can be {@linkplain Weighing weighed} for many errors at once. Any
 * neighbour may be a stranger. Those whose errors change the key alike are of one kind, and most
 * such kinds were never seen, so they add nothing more.
 */
public final class Neighbours {
  /** The errors that flip just these bits of the key. */
  private record Group(Word keyFlips, Weighing weighing) {}

  private final FrameLayout layout;
  private final TrafficModel model;
  private final Weighing all;
  private final List<Group> groups = new ArrayList<>();

  /** Prepares for payloads of this layout. The model may go on learning. */
  public Neighbours(FrameLayout layout, TrafficModel model) {
    this.layout = layout;
    this.model = model;
    List<List<Flip>> errors = layout.errors();
    all = new Weighing(errors, layout.size(), 0); // A stranger's bytes have no context.

    // As neighbours of the payload of zeros, the errors show what they flip.
    List<byte[]> list = layout.list(new byte[layout.size()]);
    Map<Word, List<Integer>> errorsByKey = new LinkedHashMap<>();
    for (int e = 0; e < errors.size(); e++) {
      errorsByKey.computeIfAbsent(model.key(list.get(e + 1)), key -> new ArrayList<>()).add(e);
    }
    errorsByKey.forEach(
        (keyFlips, own) -> {
          List<List<Flip>> alike = Lazy.list(own.size(), i -> errors.get(own.get(i)));
          groups.add(new Group(keyFlips, new Weighing(alike, layout.size(), TrafficModel.CONTEXT)));
        });
  }

  /** The layout of the frames. */
  public FrameLayout layout() {
    return layout;
  }

  /** The log of the sum of P(y) over the payload's neighbours y. */
  public double logChance(byte[] payload) {
    int[] windows = TrafficModel.windows(payload);
    Word key = model.key(payload);
    DoubleStream.Builder logs = DoubleStream.builder();
    logs.add(logSum(model.stranger(payload.length), all, windows));
    for (Group group : groups) {
      Optional<Term> kind = model.kind(payload.length, key.plus(group.keyFlips()));
      if (kind.isPresent()) {
        logs.add(logSum(kind.get(), group.weighing(), windows));
      }
    }
    return Logs.sum(logs.build().toArray());
  }

  /** The sum over some errors e of term(x + e) is term(x) times the sum of their ratios. */
  private static double logSum(Term term, Weighing errors, int[] windows) {
    return term.logChance(windows) + Math.log(errors.sum(windows, term.factors()));
  }
}
