package arqlist.internal.search;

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

  private static final class Overrun extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Job job;
  private final AtomicLong left;

  /** So many steps, which count as the job's progress. */
  public Budget(Job job, double steps) {
    this.job = job;
    left = new AtomicLong((long) steps);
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
  boolean covers(List<Runnable> parts) {
    try {
      job.inParallel(parts.size(), part -> parts.get(part).run());
      return true;
    } catch (Overrun e) {
      return false;
    }
  }

  /** For the parts to call as they go. */
  void spend(long steps) {
    job.advance((double) steps);
    if (left.addAndGet(-steps) < 0) {
      throw new Overrun();
    }
  }
}
