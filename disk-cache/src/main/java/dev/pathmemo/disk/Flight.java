package dev.pathmemo.disk;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One computation of an entry, which other callers can wait for. There is one table for the whole
 * process, so that sharing works between all caches of a directory.
 */
final class Flight {
  private static final Map<Path, Flight> BY_FILE = new ConcurrentHashMap<>();
  private static final Map<Thread, Flight> AWAITED = new HashMap<>();

  private final Path file;
  private final @Nullable Thread runner;
  private final CompletableFuture<@Nullable Object> outcome = new CompletableFuture<>();
  private volatile @Nullable Ticket ticket;
  private boolean superseded;

  /**
   * @param runner the thread that computes it, or null if a future does
   */
  Flight(Path file, @Nullable Thread runner) {
    this.file = file;
    this.runner = runner;
  }

  /**
   * Returns null if this is now the file's flight, or else the one that already is.
   *
   * @param forced whether to supersede that one instead
   */
  @Nullable Flight start(boolean forced) {
    while (true) {
      Flight other = BY_FILE.putIfAbsent(file, this);
      if (other == null || !(forced || other.isOvertaken())) {
        return other;
      }
      other.supersede();
    }
  }

  /** Comes before anything that the outcome depends on is read. */
  void hold(Ticket ticket) {
    this.ticket = ticket;
  }

  synchronized void unlessSuperseded(Consumer<Ticket> write) {
    if (!superseded) {
      write.accept(Objects.requireNonNull(ticket));
    }
  }

  /** Leaves the table first, so that a caller who retries on failure starts afresh. */
  void finish(@Nullable Object result, @Nullable Throwable failure) {
    BY_FILE.remove(file, this);
    Ticket held = ticket;
    if (held != null) {
      held.giveUp();
    }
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

  /** Whether an invalidation has come since it began, in any process. */
  private boolean isOvertaken() {
    Ticket held = ticket;
    return held != null && !held.isValid();
  }

  private synchronized void supersede() {
    superseded = true;
    BY_FILE.remove(file, this);
  }
}
