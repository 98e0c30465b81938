package arqlist.internal;

import com.google.common.base.Throwables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Long work, which reports its progress. When the thread that began it is interrupted, it stops on
 * every core with a {@link CancellationException}, and so do the jobs that its parts have begun.
 */
public final class Job implements AutoCloseable {
  /** Shows one job's progress. */
  public interface Display {
    /** Called a few times a second. */
    void update(double fractionDone, long secondsLeft);

    /** Called once, however the job ends. */
    void close();
  }

  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long UPDATE_NANOS = 250_000_000;
  private static volatile @Nullable Function<String, Display> displays;

  private final Interrupt interrupt = Interrupt.current();
  private final long started = System.nanoTime();
  private final String name;
  private final double steps;
  private double done;
  private long nextReport = QUIET_NANOS;
  private @Nullable Display display;

  /** Begins a job of about so many steps. */
  public Job(String name, double steps) {
    this.name = name;
    this.steps = steps;
  }

  /** From now on, each job that lasts over a second opens a display under its name. */
  public static void showWith(Function<String, Display> factory) {
    displays = factory;
  }

  /** Runs parts 0 to {@code parts - 1} on all cores, as a job with one step for each. */
  public static void forEach(String name, int parts, IntConsumer work) {
    try (Job job = new Job(name, parts)) {
      job.inParallel(
          parts,
          part -> {
            work.accept(part);
            job.advance(1);
          });
    }
  }

  /** Stops a loop that is too short-lived to be a job of its own. */
  public static void stopIfInterrupted() {
    if (Interrupt.stopsThisThread()) {
      throw new CancellationException("Interrupted");
    }
  }

  /**
   * Runs parts 0 to {@code parts - 1} on all cores. The parts report their own steps. After a
   * failure no more parts begin, and it is thrown once those under way have ended.
   */
  public void inParallel(int parts, IntConsumer work) {
    AtomicLong next = new AtomicLong();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable takeParts =
        () -> {
          try {
            for (long part = next.getAndIncrement(); part < parts; part = next.getAndIncrement()) {
              work.accept((int) part);
            }
          } catch (Throwable e) {
            // The pool would wrap it, and garble its message.
            failure.compareAndSet(null, e);
            next.set(parts);
          }
        };
    onThreads(Math.min(cores(), parts), () -> interrupt.share(takeParts));
    if (failure.get() != null) {
      Throwables.throwIfUnchecked(failure.get());
      throw new IllegalStateException(failure.get());
    }
  }

  private static int cores() {
    return ForkJoinTask.inForkJoinPool()
        ? ForkJoinTask.getPool().getParallelism()
        : Runtime.getRuntime().availableProcessors();
  }

  /** Runs a task on this thread and on helpers, so many in all, and waits for them. */
  private void onThreads(int threads, Runnable task) {
    // A stack, since this thread can take the newest back if the pool has not begun it.
    Deque<ForkJoinTask<?>> helpers = new ArrayDeque<>();
    for (int i = 1; i < threads; i++) {
      helpers.push(ForkJoinTask.adapt(task).fork());
    }
    task.run();
    helpers.forEach(this::await);
  }

  /** Waits to the end, as a join does, but lets the helper see an interrupt meanwhile. */
  private void await(ForkJoinTask<?> helper) {
    try {
      helper.get();
    } catch (InterruptedException e) {
      interrupt.record();
      helper.quietlyJoin();
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Records finished steps; throws {@link CancellationException} after an interrupt. */
  public synchronized void advance(double finished) {
    if (interrupt.hasCome()) {
      throw new CancellationException("Interrupted: " + name);
    }
    done += finished;
    long elapsed = System.nanoTime() - started;
    if (elapsed >= nextReport && done > 0) {
      nextReport = elapsed + UPDATE_NANOS;
      report(elapsed / 1e9);
    }
  }

  private void report(double seconds) {
    Function<String, Display> factory = displays;
    if (factory == null) {
      return;
    }
    if (display == null) {
      display = factory.apply(name);
    }
    double fraction = Math.min(1, done / steps);
    double secondsLeft = seconds * (1 - fraction) / fraction;
    display.update(fraction, (long) Math.ceil(secondsLeft));
  }

  @Override
  public synchronized void close() {
    if (display != null) {
      display.close();
    }
  }
}
