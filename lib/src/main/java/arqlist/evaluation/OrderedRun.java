package arqlist.evaluation;

import arqlist.internal.Job;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Sends data over a {@link ScreenedLink} once, frame by frame, so that each frame's context is the
 * bytes delivered before it.
 *
 * <p>So that all cores can work, each part of the data guesses that the bytes before it were
 * delivered as sent. Afterwards the frames whose context proves wrong are sent again, with the same
 * noise. The result is that of one thread going through all frames.
 */
final class OrderedRun {
  private static final int CONTEXT_BYTES = 2;
  private static final int PARTS = 64;

  private final ScreenedLink link;
  private final byte[] data;
  private final int size;
  private final long seed;
  private final ScreenedLink.Outcome[] outcomes;

  /** The run of the data's whole frames, each of this size in bytes. */
  OrderedRun(ScreenedLink link, byte[] data, int size, long seed) {
    this.link = link;
    this.data = data;
    this.size = size;
    this.seed = seed;
    outcomes = new ScreenedLink.Outcome[data.length / size];
  }

  /** Each frame, in the context that the run gives it. */
  List<ScreenedLink.Frame> frames() {
    int partLength = (outcomes.length - 1) / PARTS + 1;
    int parts = (outcomes.length - 1) / partLength + 1;
    try (Job job = new Job("Receiving frames", outcomes.length)) {
      job.inParallel(parts, part -> sendPart(part * partLength, partLength, job));
    }
    for (int f = 1; f < outcomes.length; f++) {
      byte[] before = contextAfter(f - 1);
      if (!Arrays.equals(before, outcomes[f].frame().before())) {
        Job.stopIfInterrupted();
        send(f, before);
      }
    }
    return Arrays.stream(outcomes).map(ScreenedLink.Outcome::frame).toList();
  }

  private void sendPart(int first, int length, Job job) {
    for (int f = first; f < Math.min(outcomes.length, first + length); f++) {
      send(f, f == first ? bytesBefore(data, first * size) : contextAfter(f - 1));
      job.advance(1);
    }
  }

  private void send(int f, byte[] before) {
    byte[] sent = Arrays.copyOfRange(data, f * size, (f + 1) * size);
    outcomes[f] = link.send(link.frame(before, sent), new SplittableRandom(seed + f));
  }

  /** Where the delivered payload is unknown, the sent one stands in for it. */
  private byte[] contextAfter(int f) {
    ScreenedLink.Frame frame = outcomes[f].frame();
    byte[] delivered = outcomes[f].delivered().orElse(frame.sent());
    byte[] bytes = ArrayUtils.addAll(frame.before(), delivered);
    return bytesBefore(bytes, bytes.length);
  }

  private static byte[] bytesBefore(byte[] bytes, int end) {
    return Arrays.copyOfRange(bytes, Math.max(0, end - CONTEXT_BYTES), end);
  }
}
