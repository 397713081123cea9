package dev.pathmemo.tracker.recording;

import org.jspecify.annotations.Nullable;

/**
 * Whether other threads may have worked for one run.
 *
 * <p>Mostly that cannot matter: what is given to an executor or a queue has escaped, and counts by
 * identity. A parallel stream is the exception. A stand-in notices its threads by itself. A woven
 * object does not, since its hooks report only to the reading thread's own run. So a run that has
 * reached one, and has forked, depends on its whole input.
 */
public final class Helpers {
  private boolean reachedWoven;

  /** A helper may write it. */
  private volatile boolean areKnown;

  /** Hears from the JDK that this thread is making a task for the fork-join pool. */
  public static void noteFork() {
    Recording run = CurrentRun.get();
    if (run != null && run.isRecordingHere() && run.kinds().chooser.mayFork()) {
      run.helpers.noteHelper();
    }
  }

  void noteHelper() {
    areKnown = true;
  }

  void noteWoven() {
    reachedWoven = true;
  }

  boolean areKnown() {
    return areKnown;
  }

  /** Why woven objects may have been read behind the run's back, or null if they were not. */
  @Nullable String whyReadsMayBeLost() {
    return reachedWoven && areKnown
        ? "the function hands work to another thread, in a parallel stream. To rerun less, do that"
            + " in an inner selector that gets only the part it needs"
        : null;
  }
}
