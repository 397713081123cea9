package dev.pathmemo.tracker.recording;

import java.util.concurrent.ForkJoinTask;

/**
 * Tells a thread that works for a run from one that merely uses the same state.
 *
 * <p>Nothing in the JVM says which a thread is: a pool thread may be either. But if the run ends
 * while the thread holds back a read, the run cannot have needed that read. So the thread waits a
 * moment. If the run's thread blocks, as it does to join a helper, or the moment passes, the read
 * is counted. A wrong verdict therefore costs a rerun at worst, never a stale result.
 */
public final class Bystanders {
  private static final long LONGEST_WAIT_NANOS = 5_000_000;

  /** Over time, a thread spends at most one part in this many waiting. */
  private static final int SHARE_OF_TIME = 10;

  /** Per thread, the time until which its earlier waits count against it. */
  private static final ThreadLocal<long[]> IN_DEBT_UNTIL =
      ThreadLocal.withInitial(() -> new long[] {System.nanoTime()});

  private Bystanders() {}

  /** Whether what the current thread is about to learn may reach the run. */
  @SuppressWarnings("ThreadPriorityCheck") // Parking would take a permit that the caller may need.
  public static boolean mayWorkFor(Recording run) {
    if (run.thread == Thread.currentThread() || run.unseen().hasHelpers) {
      return !run.isClosed();
    }
    long[] debt = IN_DEBT_UNTIL.get();
    long start = System.nanoTime();
    long owed = Math.max(0, debt[0] - start);
    long allowance = LONGEST_WAIT_NANOS - owed / SHARE_OF_TIME;
    long waited = 0;
    while (!run.isClosed() && waited < allowance && isBusy(run.thread)) {
      Thread.yield();
      waited = System.nanoTime() - start;
    }
    debt[0] = start + owed + waited * SHARE_OF_TIME;
    if (run.isClosed()) {
      return false;
    }
    run.unseen().hasHelpers = true;
    return true;
  }

  /**
   * Whether there is any way for the current thread's reads to matter to another run.
   *
   * @param ownRunKnows whether this thread's own run has the object that is being read
   */
  public static boolean mayReach(Recording run, boolean ownRunKnows) {
    if (run.thread == Thread.currentThread()) {
      return !ownRunKnows;
    }
    // What a run reads reaches others when it returns, and a run cannot work for a younger one.
    // The exception is a pool thread that takes on other tasks while it waits for its own.
    return (!ownRunKnows && !ActiveRuns.isInRunOlderThan(run))
        || (ActiveRuns.mayBeBorrowed() && isInTaskWithinRun());
  }

  private static boolean isInTaskWithinRun() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .dropWhile(name -> !name.equals(ForkJoinTask.class.getName()))
                    .anyMatch(name -> name.equals("dev.pathmemo.tracker.run.Tracker")));
  }

  /** A thread that is held up at a monitor is not waiting for a result, and will soon go on. */
  private static boolean isBusy(Thread thread) {
    Thread.State state = thread.getState();
    return state == Thread.State.RUNNABLE || state == Thread.State.BLOCKED;
  }
}
