package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.OpenIsolations;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The isolations that were open on a thread at one moment, in all scopes. An isolation does not
 * follow work to another thread by itself: take it with {@link #current}, and enter it there. It
 * keeps their caches alive, and any number of threads may be in it at once.
 */
public final class Isolation {
  private final OpenIsolations isolations;

  private Isolation(OpenIsolations isolations) {
    this.isolations = isolations;
  }

  /** Returns what is open on this thread. Outside any isolation, that is the top level. */
  public static Isolation current() {
    return new Isolation(OpenIsolations.current());
  }

  /** Runs an action in this isolation, on the calling thread, and returns its result. */
  public <T extends @Nullable Object> T call(Supplier<T> action) {
    return isolations.call(requireNonNull(action, "action"));
  }

  /** Runs an action in this isolation, on the calling thread. */
  public void run(Runnable action) {
    requireNonNull(action, "action");
    isolations.call(
        () -> {
          action.run();
          return null;
        });
  }

  /** Returns an executor that hands tasks to the given one, to be run in this isolation. */
  public Executor executor(Executor executor) {
    requireNonNull(executor, "executor");
    return task -> executor.execute(() -> run(task));
  }
}
