package dev.pathmemo.tracker.recording;

import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The runs in progress on all threads, newest first.
 *
 * <p>One list, and not a thread-local, because a read on a thread with no run of its own may belong
 * to any of them; and because woven code can then tell with one load that none is in progress.
 */
public final class ActiveRuns {
  /**
   * A link of the list, kept apart from the run so that readers do not share its busy cache line.
   */
  static final class Link {
    final Thread thread;
    final Recording recording;
    final boolean mayBeBorrowed = mayBeBorrowed();
    volatile @Nullable Link older;

    Link(Recording recording, @Nullable Link older) {
      this.thread = recording.thread;
      this.recording = recording;
      this.older = older;
    }
  }

  /**
   * Not volatile, so that compiled loops need not reload it. Every thread that works for a run has
   * synchronized with it since it began, and so sees this value or a later one.
   */
  static @Nullable Link newest;

  /** Written under the lock. */
  private static volatile long count;

  private ActiveRuns() {}

  public static boolean any() {
    return newest != null;
  }

  /** The run that this thread is in, or null. */
  public static @Nullable Recording innermost() {
    Thread current = Thread.currentThread();
    for (Link link = newest; link != null; link = link.older) {
      if (link.thread == current) {
        return link.recording;
      }
    }
    return null;
  }

  /** Computes something whose reads this thread's run, if any, must not see. */
  public static <T extends @Nullable Object> T unrecorded(Supplier<T> action) {
    Recording own = innermost();
    return own == null ? action.get() : own.paused(action);
  }

  /** Whether this thread belongs to a pool that may give it other tasks while it waits in a run. */
  public static boolean mayBeBorrowed() {
    return Thread.currentThread() instanceof ForkJoinWorkerThread;
  }

  /** How many runs have begun. What existed at a given count was not built by any later run. */
  public static long count() {
    return count;
  }

  /** Shows each run but this thread's innermost, unless it is paused here. */
  public static void forEachOther(Consumer<Recording> action) {
    Recording own = innermost();
    for (Link link = newest; link != null; link = link.older) {
      if (link.recording != own && !link.recording.isPausedHere()) {
        action.accept(link.recording);
      }
    }
  }

  /** Whether this thread is in a run that began before the given one. */
  static boolean isInRunOlderThan(Recording run) {
    Thread current = Thread.currentThread();
    for (Link link = newest; link != null; link = link.older) {
      if (link.thread == current && link.recording.number < run.number) {
        return true;
      }
    }
    return false;
  }

  static synchronized void add(Recording recording) {
    recording.number = count + 1;
    count = recording.number;
    newest = new Link(recording, newest);
  }

  /** Removes a run, and any inside it that a stack overflow kept from removing themselves. */
  static synchronized void remove(Recording recording) {
    Link previous = null;
    for (Link link = newest; link != null; link = link.older) {
      if (link.thread != recording.thread) {
        previous = link;
        continue;
      }
      if (previous == null) {
        newest = link.older;
      } else {
        previous.older = link.older;
      }
      if (link.recording == recording) {
        return;
      }
    }
  }
}
