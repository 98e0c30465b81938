package arqlist.decoding.internal.traffic;

import static arqlist.decoding.internal.traffic.TrafficModel.CONTEXT;

import arqlist.code.Word;
import arqlist.decoding.internal.frames.FrameLayout;
import arqlist.decoding.internal.frames.Weighing;
import arqlist.decoding.internal.traffic.TrafficModel.Component;
import arqlist.internal.Logs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The exact sum, by {@link Weighing} the list under each component of the model. Any neighbour may
 * be of a new kind. Those whose errors change the key alike are also of one known kind, if that key
 * has been seen.
 */
final class ListedNeighbours implements Neighbours {
  private static final int BYTES_PER_ERROR = 130;
  private static final int BYTES_PER_GROUP = 220;
  private static final int BYTES_PER_BIT = 350; // of the code, with the tables of its search

  /** The errors that flip just these bits of the key. */
  private record Group(Word keyFlips, Weighing weighing) {}

  private final FrameLayout layout;
  private final TrafficModel model;
  private final Weighing all;
  private final List<Group> groups = new ArrayList<>();

  ListedNeighbours(FrameLayout layout, TrafficModel model) {
    this.layout = layout;
    this.model = model;
    List<int[]> errors = layout.errors();
    all = new Weighing(errors, layout.size(), 0); // A new kind's bytes have no context.
    int keyBits = model.key(new byte[layout.size()]).length();
    Map<Word, List<int[]>> errorsByKey = new LinkedHashMap<>();
    for (int[] error : errors) {
      int[] inKey = Arrays.stream(error).filter(bit -> bit < keyBits).toArray();
      errorsByKey.computeIfAbsent(Word.withOnes(keyBits, inKey), k -> new ArrayList<>()).add(error);
    }
    errorsByKey.forEach(
        (flips, own) -> groups.add(new Group(flips, new Weighing(own, layout.size(), CONTEXT))));
  }

  @Override
  public FrameLayout layout() {
    return layout;
  }

  @Override
  public int bytes() {
    return BYTES_PER_ERROR * layout.errors().size()
        + BYTES_PER_GROUP * groups.size()
        + BYTES_PER_BIT * layout.code().length();
  }

  @Override
  public double logChance(byte[] payload) {
    int[] windows = TrafficModel.windows(payload);
    Word key = model.key(payload);
    DoubleStream.Builder logs = DoubleStream.builder();
    logs.add(logSum(model.newKind(payload.length), all, windows));
    for (Group group : groups) {
      Optional<Component> kind = model.kind(payload.length, key.plus(group.keyFlips()));
      if (kind.isPresent()) {
        logs.add(logSum(kind.get(), group.weighing(), windows));
      }
    }
    return Logs.sum(logs.build().toArray());
  }

  /** A component's sum over some errors is its value at x, times the sum of their ratios. */
  private static double logSum(Component component, Weighing errors, int[] windows) {
    return component.logChance(windows) + Math.log(errors.sum(windows, component.factors()));
  }
}
