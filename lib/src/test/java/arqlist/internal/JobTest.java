package arqlist.internal;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class JobTest {
  @Test
  void everyPartRunsOnce() {
    AtomicIntegerArray runs = new AtomicIntegerArray(1000);
    onTwoCores(() -> Job.forEach("parts", runs.length(), runs::incrementAndGet));
    for (int part = 0; part < runs.length(); part++) {
      assertThat(runs.get(part)).isEqualTo(1);
    }
  }

  @Test
  void anInterruptOfTheWaitingOwnerStopsAHelperThatReportsSteps() {
    assertStopsTheHelper(job -> job.advance(1));
  }

  @Test
  void itStopsAHelpersShortLoop() {
    assertStopsTheHelper(job -> Job.stopIfInterrupted());
  }

  @Test
  void itStopsAJobThatAHelperBegins() {
    assertStopsTheHelper(job -> Job.forEach("inner", 2, part -> {}));
  }

  @Test
  void anErrorIsThrownAsItIsOnceTheOtherPartsHaveEnded() {
    Error error = new StackOverflowError();
    AtomicBoolean helperEnded = new AtomicBoolean();
    onTwoCores(
        () -> {
          Thread owner = Thread.currentThread();
          Runnable fail =
              () -> {
                throw error;
              };
          Runnable outlast =
              () -> helperEnded.set(eventually(() -> owner.getState() == Thread.State.WAITING));
          assertThatThrownBy(() -> sideBySide(new Job("two", 2), fail, outlast)).isSameAs(error);
          assertThat(helperEnded).isTrue();
        });
  }

  /**
   * The owner has done its part, and waits. The helper's part checks in this way, over and over.
   */
  private static void assertStopsTheHelper(Consumer<Job> check) {
    onTwoCores(
        () -> {
          Thread owner = Thread.currentThread();
          Job job = new Job("outer", 2);
          AtomicBoolean ownerDone = new AtomicBoolean();
          Runnable helper =
              () -> {
                eventually(() -> ownerDone.get() && owner.getState() == Thread.State.WAITING);
                owner.interrupt();
                eventually(() -> !owner.isInterrupted());
                eventually(
                    () -> {
                      check.accept(job);
                      return false;
                    });
              };
          assertThatThrownBy(() -> sideBySide(job, () -> ownerDone.set(true), helper))
              .isInstanceOf(CancellationException.class);
          assertThat(Thread.interrupted()).isTrue();
          Job.forEach("the next job is not stopped", 100, part -> Job.stopIfInterrupted());
        });
  }

  /** One part on the calling thread, and one on a helper. */
  private static void sideBySide(Job job, Runnable owners, Runnable helpers) {
    Thread owner = Thread.currentThread();
    CountDownLatch bothBegun = new CountDownLatch(2);
    job.inParallel(
        2,
        part -> {
          bothBegun.countDown();
          awaitUninterruptibly(bothBegun);
          (Thread.currentThread() == owner ? owners : helpers).run();
        });
  }

  /** False if the condition has not come true in ten seconds. */
  private static boolean eventually(BooleanSupplier condition) {
    long deadline = System.nanoTime() + 10_000_000_000L;
    while (System.nanoTime() < deadline) {
      if (condition.getAsBoolean()) {
        return true;
      }
      Thread.yield();
    }
    return false;
  }

  private static void onTwoCores(Runnable test) {
    ForkJoinPool pool = new ForkJoinPool(2);
    try {
      CountDownLatch begun = new CountDownLatch(1); // Or a join could run it on this thread.
      var task =
          pool.submit(
              () -> {
                begun.countDown();
                test.run();
              });
      awaitUninterruptibly(begun);
      task.join();
    } finally {
      pool.shutdown();
    }
  }
}
