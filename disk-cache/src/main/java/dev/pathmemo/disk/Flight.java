package dev.pathmemo.disk;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One computation of an entry, which other callers can wait for. There is one table for the whole
 * process, so that sharing and invalidation work between all caches of a directory.
 */
final class Flight {
  private static final Map<Path, Flight> BY_FILE = new ConcurrentHashMap<>();
  private static final Map<Thread, Flight> AWAITED = new HashMap<>();

  private static final AtomicLong INVALIDATIONS = new AtomicLong();

  private final Path file;
  private final @Nullable Thread runner;
  private final CompletableFuture<@Nullable Object> outcome = new CompletableFuture<>();
  private boolean discarded;

  /**
   * @param runner the thread that computes it, or null if a future does
   */
  Flight(Path file, @Nullable Thread runner) {
    this.file = file;
    this.runner = runner;
  }

  /** Keeps computations that began before an invalidation from being joined or stored after it. */
  static void discardUnder(Path scope) {
    INVALIDATIONS.incrementAndGet();
    for (Flight flight : BY_FILE.values()) {
      if (flight.file.startsWith(scope)) {
        flight.discard();
      }
    }
  }

  /** How many invalidations this process has begun. */
  static long invalidations() {
    return INVALIDATIONS.get();
  }

  /**
   * Returns null if this is now the file's flight, or else the one that already is.
   *
   * @param forced whether to supersede that one instead
   */
  @Nullable Flight start(boolean forced) {
    if (!forced) {
      return BY_FILE.putIfAbsent(file, this);
    }
    Flight superseded = BY_FILE.put(file, this);
    if (superseded != null) {
      superseded.discard();
    }
    return null;
  }

  synchronized void unlessDiscarded(Runnable write) {
    if (!discarded) {
      write.run();
    }
  }

  /** Leaves the table first, so that a caller who retries on failure starts afresh. */
  void finish(@Nullable Object result, @Nullable Throwable failure) {
    BY_FILE.remove(file, this);
    if (failure == null) {
      outcome.complete(result);
    } else {
      outcome.completeExceptionally(failure);
    }
  }

  /** A future for one caller, who can cancel it without harm to the others. */
  CompletableFuture<@Nullable Object> follow() {
    return outcome.copy();
  }

  /**
   * Waits for the end, or returns false at once if that might need the calling thread. Even a pure
   * function gets there, when a fork-join worker takes up other tasks in the middle of it.
   */
  boolean await() {
    Thread caller = Thread.currentThread();
    synchronized (AWAITED) {
      for (Flight next = this; next != null; next = AWAITED.get(next.runner)) {
        if (next.runner == null || next.runner.equals(caller)) {
          return false;
        }
      }
      AWAITED.put(caller, this);
    }
    try {
      // Not join(), in which a fork-join worker may run other tasks.
      CountDownLatch ended = new CountDownLatch(1);
      var unused = outcome.whenComplete((result, failure) -> ended.countDown());
      ended.await();
      return true;
    } catch (InterruptedException e) {
      caller.interrupt();
      return false;
    } finally {
      synchronized (AWAITED) {
        AWAITED.remove(caller);
      }
    }
  }

  private synchronized void discard() {
    discarded = true;
    BY_FILE.remove(file, this);
  }
}
