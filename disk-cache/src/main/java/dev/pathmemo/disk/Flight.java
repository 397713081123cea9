package dev.pathmemo.disk;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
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
  /** Different code shares a file, but not a run. */
  private record Task(Path file, @Nullable String seal) {}

  private static final Map<Task, Flight> BY_TASK = new ConcurrentHashMap<>();
  private static final Map<Thread, Flight> AWAITED = new HashMap<>();

  private final Task task;
  private final @Nullable Thread runner;
  private final CompletableFuture<@Nullable Object> outcome = new CompletableFuture<>();
  private volatile @Nullable Ticket ticket;
  private boolean superseded;

  /**
   * @param runner the thread that computes it, or null if a future does
   */
  Flight(Entries.Key key, @Nullable Thread runner) {
    byte[] seal = key.stamp().seal();
    task = new Task(key.file(), seal == null ? null : HexFormat.of().formatHex(seal));
    this.runner = runner;
  }

  /**
   * Returns null if this is now the entry's flight, or else the one that already is.
   *
   * @param forced whether to supersede that one instead
   */
  @Nullable Flight start(boolean forced) {
    if (forced) {
      // A run of other code would overwrite this one's entry too.
      BY_TASK.values().stream()
          .filter(other -> other.task.file().equals(task.file()))
          .forEach(Flight::supersede);
    }
    while (true) {
      Flight other = BY_TASK.putIfAbsent(task, this);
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
    BY_TASK.remove(task, this);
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
    BY_TASK.remove(task, this);
  }
}
