package dev.pathmemo.tracker.recording;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The futures that went into a result. Once one has failed, the result is not worth keeping. */
public final class Futures {
  /** Stands for a result with a part that its caller uses up. It has failed from the start. */
  public static final Futures SINGLE_USE = new Futures();

  /** Weak, as a future that waits may hold the whole input. The result keeps those that matter. */
  private final List<WeakReference<Object>> all = new ArrayList<>();

  /** Returns the futures of both, or null if there are none. */
  public static @Nullable Futures union(@Nullable Futures first, @Nullable Futures second) {
    if (first == null || second == null || first == second) {
      return first == null ? second : first;
    }
    if (first == SINGLE_USE || second == SINGLE_USE) {
      return SINGLE_USE;
    }
    Futures both = new Futures();
    Stream.concat(first.all.stream(), second.all.stream())
        .filter(future -> !future.refersTo(null))
        .distinct()
        .forEach(both.all::add);
    return both;
  }

  public static Futures of(List<Object> futures) {
    Futures made = new Futures();
    futures.forEach(future -> made.all.add(new WeakReference<>(future)));
    return made;
  }

  public boolean anyFailed() {
    return this == SINGLE_USE || all.stream().anyMatch(future -> hasFailed(future.get()));
  }

  private static boolean hasFailed(@Nullable Object future) {
    try {
      if (future instanceof CompletionStage<?> stage) {
        return stage.toCompletableFuture().isCompletedExceptionally();
      }
      if (future instanceof Future<?> task && task.isDone()) {
        Object unused = task.get();
      }
    } catch (ExecutionException | CancellationException failure) {
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (UnsupportedOperationException cannotTell) {
      // Such a stage is kept.
    }
    return false;
  }
}
