package arqlist.evaluation.internal.screening;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The copies that one frame took, and the payload delivered, unless the copies ran out first. */
public record Reception(int copies, Optional<byte[]> delivered) {
  public static final int MAX_COPIES = 1000;

  /** Takes copies, numbered from 1, until the judge delivers a payload or two copies agree. */
  public static Reception of(
      IntFunction<Optional<byte[]>> copies, Function<byte[], Optional<byte[]>> judge) {
    Set<ByteBuffer> seen = new HashSet<>();
    for (int number = 1; number <= MAX_COPIES; number++) {
      Optional<byte[]> copy = copies.apply(number);
      if (copy.isEmpty() || !seen.add(ByteBuffer.wrap(copy.get().clone()))) {
        return new Reception(number, copy);
      }
      Optional<byte[]> delivered = judge.apply(copy.get());
      if (delivered.isPresent()) {
        return new Reception(number, delivered);
      }
    }
    return new Reception(MAX_COPIES, Optional.empty());
  }
}
