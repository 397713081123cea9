package dev.pathmemo.selectors.store;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps writers from outrunning delivery. A writer that is too far ahead waits. No wait is endless,
 * since delivery may need that very thread in a way that cannot be seen. A writer that has to go on
 * is refused at a far higher limit.
 */
public final class BackPressure {
  private static final int MOST_UNDELIVERED = 1_024;
  private static final int MOST_WITHOUT_WAITING = 500_000;

  /** For a task that has yet to start, and may be queued behind the writer's own. */
  private static final long PATIENCE_WITH_A_QUEUE = TimeUnit.SECONDS.toNanos(1);

  /** For another thread that gets nowhere. It is halved each time that it runs out. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(5);

  private static final int MOST_HALVINGS = 9;
  private static final long SHORTEST_PAUSE = TimeUnit.MICROSECONDS.toNanos(20);
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(5);

  /** For all stores, since the listeners of two may update each other's. */
  private static final Map<Thread, Deliverer> WAITING = new ConcurrentHashMap<>();

  private BackPressure() {}

  /** Returns once a state may follow the one with that number. */
  public static void admit(long newest, List<Deliverer> deliverers) {
    for (Deliverer each : deliverers) {
      if (isBehind(each, newest, MOST_UNDELIVERED)) {
        each.waiters.incrementAndGet();
        try {
          await(each, newest);
        } finally {
          each.waiters.decrementAndGet();
        }
        // It may have left the rest of its work to this thread.
        each.wake();
        if (isBehind(each, newest, MOST_WITHOUT_WAITING)) {
          throw Lineage.refuse(
              "is "
                  + MOST_WITHOUT_WAITING
                  + " states ahead of a subscriber, and cannot wait for it. Make fewer and larger updates, or use subscribeToLatest");
        }
      }
    }
  }

  private static boolean isBehind(Deliverer deliverer, long newest, int states) {
    return deliverer.reached() <= newest - states && !deliverer.isClosed();
  }

  private static void await(Deliverer deliverer, long newest) {
    Thread writer = Thread.currentThread();
    long reached = deliverer.reached();
    long since = System.nanoTime();
    for (long pause = SHORTEST_PAUSE;
        isBehind(deliverer, newest, MOST_UNDELIVERED);
        pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      if (writer.isInterrupted() || needs(deliverer, writer, new HashSet<>())) {
        return;
      }
      if (reached != deliverer.reached()) {
        reached = deliverer.reached();
        since = System.nanoTime();
      }
      if (givesUp(deliverer, System.nanoTime() - since)) {
        return;
      }
      deliverer.wake();
      if (isBehind(deliverer, newest, MOST_UNDELIVERED)) {
        pause(deliverer, pause);
      }
    }
  }

  private static boolean givesUp(Deliverer deliverer, long waited) {
    Thread own = deliverer.onlyThread();
    boolean isOwn = own == Thread.currentThread();
    if (!deliverer.busyThreads().isEmpty() || (own != null && !isOwn && own.isAlive())) {
      int halvings = deliverer.timeouts;
      if (waited <= PATIENCE >> halvings) {
        return false;
      }
      deliverer.timeouts = Math.min(halvings + 1, MOST_HALVINGS);
      return true;
    }
    if (!deliverer.isStalled && waited <= PATIENCE_WITH_A_QUEUE / (isOwn ? 10 : 1)) {
      return false;
    }
    deliverer.isStalled = true;
    if (isOwn) {
      // Its executor has no other thread, as far as can be told.
      deliverer.serve();
    }
    return true;
  }

  private static void pause(Deliverer deliverer, long nanos) {
    try {
      WAITING.put(Thread.currentThread(), deliverer);
      LockSupport.parkNanos(nanos);
    } finally {
      WAITING.remove(Thread.currentThread());
    }
  }

  /** Whether it cannot go on until the writer does, maybe by way of other waiting threads. */
  private static boolean needs(Deliverer deliverer, Thread writer, Set<Thread> seen) {
    for (Thread thread : deliverer.busyThreads()) {
      Deliverer awaited = WAITING.get(thread);
      if (thread == writer
          || (awaited != null && seen.add(thread) && needs(awaited, writer, seen))) {
        return true;
      }
    }
    return false;
  }
}
