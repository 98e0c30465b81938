package arqlist.evaluation;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The copies of one frame as they arrive. Two that agree are delivered, whatever a rule says. */
final class Reception {
  /** The most copies that a frame is given. */
  static final int MAX_COPIES = 1000;

  private final Set<ByteBuffer> seen = new HashSet<>();

  /** The payload to deliver, or nothing to ask again. Only a new copy needs the rule's answer. */
  Optional<byte[]> offer(byte[] copy, Supplier<Optional<byte[]>> answer) {
    boolean isNew = seen.add(ByteBuffer.wrap(copy.clone()));
    return isNew ? answer.get() : Optional.of(copy);
  }
}
