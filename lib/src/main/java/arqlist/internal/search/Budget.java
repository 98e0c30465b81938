package arqlist.internal.search;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * An allowance of steps, each about a nanosecond of one core. Whether a piece of work fits depends
 * on its steps alone, so results repeat on any machine and any number of threads.
 */
public final class Budget {
  /** About ten seconds on two cores. */
  public static final double STANDARD = 0x1p34;

  private static final int MAX_EFFORT = 100;

  /** So many steps are taken on one core, which leaves another to a fresh JVM's compiler. */
  private static final int WARM_UP_STEPS = 1 << 25;

  /** Thrown when the steps run out, to end a part of the work from deep within its loops. */
  private static final class Overrun extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Job job;
  private final AtomicLong left;
  private final long leftAfterWarmUp;

  /** So many steps, which count as the job's progress. */
  public Budget(Job job, double steps) {
    this.job = job;
    left = new AtomicLong((long) steps);
    leftAfterWarmUp = (long) steps - WARM_UP_STEPS;
  }

  /** The steps of so many standard budgets. */
  public static double steps(double effort) {
    require(
        effort > 0 && effort <= MAX_EFFORT,
        "The effort must be above 0 and at most %s, not %s; 1 is about ten seconds of search",
        MAX_EFFORT,
        effort);
    return effort * STANDARD;
  }

  /** The steps that remain. */
  public long left() {
    return Math.max(0, left.get());
  }

  /** Sets a share of the remaining steps aside. */
  Budget split(double share) {
    long steps = (long) (share * left());
    left.addAndGet(-steps);
    return new Budget(job, (double) steps);
  }

  /** Runs the parts on all cores. If false, they overran, and what they found must be ignored. */
  boolean runAll(List<Runnable> parts) {
    try {
      int done = 0;
      while (done < parts.size() && left.get() > leftAfterWarmUp) {
        parts.get(done++).run();
      }
      List<Runnable> rest = parts.subList(done, parts.size());
      job.inParallel(rest.size(), part -> rest.get(part).run());
      return true;
    } catch (Overrun e) {
      return false;
    }
  }

  /** Takes steps off the budget, and ends the calling part of the work if too few were left. */
  void spend(long steps) {
    job.advance((double) steps);
    if (left.addAndGet(-steps) < 0) {
      throw new Overrun();
    }
  }

  /** Ends a part of the work that cannot go on, as if the steps had run out. */
  void giveUp() {
    spend(left() + 1);
  }
}
