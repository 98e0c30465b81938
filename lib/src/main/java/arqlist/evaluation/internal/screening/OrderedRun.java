package arqlist.evaluation.internal.screening;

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
public final class OrderedRun {
  private static final int CONTEXT_BYTES = 2;
  private static final int PARTS = 64;

  private final ScreenedLink link;
  private final byte[] data;
  private final int size;
  private final long seed;
  private final ScreenedLink.Frame[] frames;
  private final byte[][] delivered;

  /** The run of the data's whole frames, each of this size in bytes. */
  public OrderedRun(ScreenedLink link, byte[] data, int size, long seed) {
    this.link = link;
    this.data = data;
    this.size = size;
    this.seed = seed;
    frames = new ScreenedLink.Frame[data.length / size];
    delivered = new byte[frames.length][];
  }

  /** Each frame, in the context that the run gives it. */
  public List<ScreenedLink.Frame> frames() {
    int partLength = (frames.length - 1) / PARTS + 1;
    int parts = (frames.length - 1) / partLength + 1;
    try (Job job = new Job("Receiving frames", frames.length)) {
      job.inParallel(parts, part -> sendPart(part * partLength, partLength, job));
    }
    for (int f = 1; f < frames.length; f++) {
      byte[] before = contextAfter(f - 1);
      if (!Arrays.equals(before, frames[f].before())) {
        Job.stopIfInterrupted();
        send(f, before);
      }
    }
    return List.of(frames);
  }

  private void sendPart(int first, int length, Job job) {
    for (int f = first; f < Math.min(frames.length, first + length); f++) {
      send(f, f == first ? bytesBefore(data, first * size) : contextAfter(f - 1));
      job.advance(1);
    }
  }

  private void send(int f, byte[] before) {
    byte[] sent = Arrays.copyOfRange(data, f * size, (f + 1) * size);
    frames[f] = link.frame(before, sent);
    // Where the delivered payload is unknown, the sent one stands in for it.
    delivered[f] = link.send(frames[f], new SplittableRandom(seed + f)).delivered().orElse(sent);
  }

  private byte[] contextAfter(int f) {
    byte[] bytes = ArrayUtils.addAll(frames[f].before(), delivered[f]);
    return bytesBefore(bytes, bytes.length);
  }

  private static byte[] bytesBefore(byte[] bytes, int end) {
    return Arrays.copyOfRange(bytes, Math.max(0, end - CONTEXT_BYTES), end);
  }
}
