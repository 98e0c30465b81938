package arqlist.evaluation.internal.screening;

import java.util.Optional;

/** How a receiver judges one copy of a frame, given the bytes that it delivered before. */
public interface Rule {
  /** The payload to deliver for this copy, or nothing to ask again. */
  Optional<byte[]> judge(byte[] before, byte[] copy);
}
