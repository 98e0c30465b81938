package arqlist.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Long work. It stops when the thread that began it is interrupted, and reports its progress. */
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

  private final Thread owner = Thread.currentThread();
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

  /** Runs parts 0 to {@code parts - 1} on all cores. The parts report their own steps. */
  public void inParallel(int parts, IntConsumer work) {
    int cores =
        ForkJoinTask.inForkJoinPool()
            ? ForkJoinTask.getPool().getParallelism()
            : Runtime.getRuntime().availableProcessors();
    AtomicLong next = new AtomicLong();
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (long part = next.getAndIncrement(); part < parts; part = next.getAndIncrement()) {
              work.accept((int) part);
            }
          } catch (RuntimeException e) {
            // The pool would wrap it, and garble its message.
            failure.compareAndSet(null, e);
          } finally {
            next.set(parts);
          }
        };
    IntStream workers = IntStream.range(0, Math.min(cores, parts));
    ForkJoinTask.invokeAll(workers.mapToObj(i -> ForkJoinTask.adapt(worker)).toList());
    if (failure.get() != null) {
      throw failure.get();
    }
  }

  /** Stops a loop that is too short-lived to be a job of its own. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted");
    }
  }

  /** Records finished steps; throws {@link CancellationException} after an interrupt. */
  public synchronized void advance(double finished) {
    if (owner.isInterrupted()) {
      throw new CancellationException("Interrupted: " + name);
    }
    done += finished;
    long elapsed = System.nanoTime() - started;
    Function<String, Display> factory = displays;
    if (factory != null && elapsed >= nextReport && done > 0) {
      nextReport = elapsed + UPDATE_NANOS;
      if (display == null) {
        display = factory.apply(name);
      }
      double fraction = Math.min(1, done / steps);
      display.update(fraction, (long) Math.ceil(elapsed / 1e9 * (1 - fraction) / fraction));
    }
  }

  @Override
  public synchronized void close() {
    if (display != null) {
      display.close();
    }
  }
}
