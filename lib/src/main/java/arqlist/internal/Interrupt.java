package arqlist.internal;

import org.jspecify.annotations.Nullable;

/**
 * The interrupt of the thread that began some work, as all threads that share the work see it.
 *
 * <p>That thread's own flag is not enough. A helper must learn whose flag to read, and a thread
 * that waits for its helpers has its flag cleared.
 */
final class Interrupt {
  private static final ThreadLocal<@Nullable Interrupt> SHARED = new ThreadLocal<>();

  private final Thread owner = Thread.currentThread();
  private volatile boolean recorded;

  private Interrupt() {}

  /** That of the work in which this thread shares, or else the thread's own. */
  static Interrupt current() {
    Interrupt shared = SHARED.get();
    return shared == null ? new Interrupt() : shared;
  }

  /** Whether this thread should stop what it is doing. */
  static boolean stopsThisThread() {
    Interrupt shared = SHARED.get();
    return shared == null ? Thread.currentThread().isInterrupted() : shared.hasCome();
  }

  boolean hasCome() {
    return recorded || owner.isInterrupted() || Thread.currentThread().isInterrupted();
  }

  /** Keeps an interrupt that ended a wait, and so is in no thread's flag. */
  void record() {
    recorded = true;
  }

  /** Runs a share of the work on this thread. Whatever it begins stops at this interrupt too. */
  void share(Runnable work) {
    Interrupt outer = SHARED.get();
    SHARED.set(this);
    try {
      work.run();
    } finally {
      SHARED.set(outer);
    }
  }
}
