package dev.pathmemo.selectors.store;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps writers from outrunning delivery. A writer that is too far ahead waits. Where waiting could
 * never end, since delivery needs that very thread, it delivers itself or else goes on, up to a
 * limit at which its update is refused.
 */
public final class BackPressure {
  private static final int MOST_UNDELIVERED = 1_024;
  private static final int MOST_WITHOUT_WAITING = 250_000;
  private static final int MOST_IN_A_CHAIN = 100_000;

  /** An executor that has never shown its thread may be waiting for the writer's task to end. */
  private static final long PATIENCE_WITH_A_STRANGER = TimeUnit.SECONDS.toNanos(1);

  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(30);
  private static final long SHORTEST_PAUSE = TimeUnit.MICROSECONDS.toNanos(20);
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(5);

  /** For all stores, since the listeners of two may update each other's. */
  private static final Map<Thread, Deliverer> WAITING = new ConcurrentHashMap<>();

  private BackPressure() {}

  /** Returns once a state may follow this one, with the depth that it will have. */
  public static int admit(Version<?> newest, List<Deliverer> deliverers) {
    Deliverer cause = null;
    for (Deliverer each : deliverers) {
      if (each.running == Thread.currentThread() && (cause == null || each.depth > cause.depth)) {
        cause = each;
      }
    }
    if (cause != null && cause.depth >= MOST_IN_A_CHAIN) {
      throw refusal(
          cause,
          "has fed itself "
              + MOST_IN_A_CHAIN
              + " states in a row, each made on hearing of the one before. Have it update only when something is left to change");
    }
    for (Deliverer each : deliverers) {
      if (!catchUp(each, newest) && isBehind(each, newest, MOST_WITHOUT_WAITING)) {
        throw refusal(
            cause,
            "has made "
                + MOST_WITHOUT_WAITING
                + " states that cannot be delivered until it returns. Make fewer and larger updates, or use subscribeToLatest");
      }
    }
    return cause == null ? 0 : cause.depth + 1;
  }

  private static boolean isBehind(Deliverer deliverer, Version<?> newest, int states) {
    return deliverer.reached() <= newest.number - states && !deliverer.isClosed();
  }

  /** Returns false if this thread cannot wait for it. */
  private static boolean catchUp(Deliverer deliverer, Version<?> newest) {
    boolean canWait = true;
    while (canWait && isBehind(deliverer, newest, MOST_UNDELIVERED)) {
      canWait = await(deliverer, newest);
      // It may have left its work to this thread.
      if (deliverer.mayRunOn(Thread.currentThread())) {
        deliverer.serve();
      }
    }
    return canWait;
  }

  /** Waits until it has caught up, or this thread may take over. No user code runs meanwhile. */
  private static boolean await(Deliverer deliverer, Version<?> newest) {
    Thread writer = Thread.currentThread();
    long lastSign = System.nanoTime();
    deliverer.waiters.incrementAndGet();
    try {
      WAITING.put(writer, deliverer);
      for (long pause = SHORTEST_PAUSE;
          isBehind(deliverer, newest, MOST_UNDELIVERED);
          pause = Math.min(2 * pause, LONGEST_PAUSE)) {
        if (writer.isInterrupted()
            || deliverer.isStalled
            || needs(deliverer, writer, new HashSet<>())) {
          return false;
        }
        if (!deliverer.busyThreads().isEmpty()) {
          lastSign = System.nanoTime();
        } else if (deliverer.mayRunOn(writer)) {
          break;
        } else if (System.nanoTime() - lastSign > patienceWith(deliverer.lastThread)) {
          deliverer.giveUpOnTask();
        }
        LockSupport.parkNanos(pause);
      }
      return true;
    } finally {
      deliverer.waiters.decrementAndGet();
      WAITING.remove(writer);
    }
  }

  private static long patienceWith(@Nullable Thread known) {
    return known != null && known.isAlive() ? PATIENCE : PATIENCE_WITH_A_STRANGER;
  }

  /** Whether it cannot go on until the writer does, maybe by way of other waiting threads. */
  private static boolean needs(Deliverer deliverer, Thread writer, Set<Thread> seen) {
    List<Thread> busy = deliverer.busyThreads();
    Thread last = deliverer.lastThread;
    // A task that has yet to start may be waiting for the thread that ran the one before.
    for (Thread thread : busy.isEmpty() && last != null && last != writer ? List.of(last) : busy) {
      Deliverer awaited = WAITING.get(thread);
      if (thread == writer
          || (awaited != null && seen.add(thread) && needs(awaited, writer, seen))) {
        return true;
      }
    }
    return false;
  }

  private static IllegalStateException refusal(@Nullable Deliverer cause, String reasonAndFix) {
    String place =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .dropWhile(frame -> !frame.getMethodName().equals("update"))
                        .skip(1)
                        .findFirst())
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    String who = cause == null ? "The writer" : "The listener " + cause.receiver;
    return new IllegalStateException(
        "This update is refused. " + who + place + " " + reasonAndFix + ".");
  }
}
