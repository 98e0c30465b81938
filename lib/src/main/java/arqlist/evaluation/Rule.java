package arqlist.evaluation;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;

/** How a {@link Screening} judges one copy of a frame. */
sealed interface Rule {
  /** The payload to deliver for this copy, or nothing if it is doubted. */
  Optional<byte[]> judge(byte[] before, byte[] copy);

  /** An alarm: it may ask again, and never alters a payload. */
  record Asking(BiPredicate<byte[], byte[]> doubts) implements Rule {
    @Override
    public Optional<byte[]> judge(byte[] before, byte[] copy) {
      return doubts.test(before, copy) ? Optional.empty() : Optional.of(copy);
    }
  }

  /** A choice: it may alter a payload, and never asks again. */
  record Choosing(BinaryOperator<byte[]> choice) implements Rule {
    @Override
    public Optional<byte[]> judge(byte[] before, byte[] copy) {
      return Optional.of(choice.apply(before, copy));
    }
  }
}
