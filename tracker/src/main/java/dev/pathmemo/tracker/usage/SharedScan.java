package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Scan;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets the selectors of one store share their scans. Each compares the same two versions of a list,
 * one after another on one thread. The first scans, and the rest replay what it has found.
 */
final class SharedScan extends Scan {
  private static final int SHORTEST = 64;
  private static final int SLOTS = 1 << 10;

  /** A scan that finds more is of lists that have little in common, and is not worth keeping. */
  private static final int MOST_FINDS = 256;

  private record Find(int position, @Nullable Object first, @Nullable Object second) {}

  /** The differences of two collections so far. Only its thread uses it. */
  private static final class Log {
    final Thread thread = Thread.currentThread();
    final Object before;
    final Object after;
    final Scan scan;
    final List<Find> finds = new ArrayList<>(2);
    int scanned;

    /** False while a step is under way, which may throw, and once one scan has taken it over. */
    boolean isOpen = true;

    Log(Object before, Object after, Scan scan) {
      this.before = before;
      this.after = after;
      this.scan = scan;
    }
  }

  /**
   * Weak, so that no state is kept alive. Two threads in one slot cost each other only the sharing.
   */
  @SuppressWarnings("unchecked")
  private static final @Nullable WeakReference<Log>[] LOGS =
      (WeakReference<Log>[]) new WeakReference<?>[SLOTS];

  private final Container container;
  private final Log log;
  private int replayed;
  private @Nullable Scan own;

  private SharedScan(Container container, Log log) {
    this.container = container;
    this.log = log;
  }

  static Scan of(Container container, Object before, Object after, int size) {
    if (size < SHORTEST) {
      return container.scan(before, after);
    }
    int slot = ((int) Thread.currentThread().getId() * 17 + size) & (SLOTS - 1);
    WeakReference<Log> held = LOGS[slot];
    Log log = held == null ? null : held.get();
    if (log == null
        || log.thread != Thread.currentThread()
        || log.before != before
        || log.after != after
        || !log.isOpen) {
      log = new Log(before, after, container.scan(before, after));
      LOGS[slot] = new WeakReference<>(log);
    }
    return new SharedScan(container, log);
  }

  @Override
  public int nextDifference(int end) {
    if (own == null && replayed == log.finds.size() && log.scanned < end) {
      scanOn(end);
    }
    if (own != null) {
      int next = own.nextDifference(end);
      return next == end ? end : found(next, own.first(), own.second());
    }
    if (replayed == log.finds.size() || log.finds.get(replayed).position >= end) {
      return end;
    }
    Find find = log.finds.get(replayed++);
    return found(find.position, find.first, find.second);
  }

  private void scanOn(int end) {
    if (!log.isOpen) {
      own = container.scan(log.before, log.after);
      for (int i = 0; i < replayed; i++) {
        int unused = own.nextDifference(position);
      }
      return;
    }
    log.isOpen = false;
    if (replayed == MOST_FINDS) {
      own = log.scan;
      return;
    }
    int next = log.scan.nextDifference(end);
    if (next < end) {
      log.finds.add(new Find(next, log.scan.first(), log.scan.second()));
    }
    log.scanned = Math.min(next + 1, end);
    log.isOpen = true;
  }
}
