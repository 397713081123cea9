package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.graph.Cleaner;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.run.ArgumentCleaner;
import dev.pathmemo.tracker.run.ResultCleaner;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The edge between a tracked function and code that keeps values or hides reads, such as a cache.
 */
public final class Boundary {
  private Boundary() {}

  /**
   * Returns a value with originals in place of stand-ins, and makes the run around the caller
   * depend on the identity of all the state in it.
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // NullAway takes T for non-null.
  @CallBoundary
  public static <T extends @Nullable Object> T release(T value) {
    return value != null && mayHoldStandIn(value) ? (T) releaseObject(value) : value;
  }

  /**
   * Runs a cache's function on what has been released, and releases its result. The function was
   * not judged against stand-ins, so it gets none, even out of a part that the caller also reads.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object> R compute(
      Function<? super A, ? extends R> function, A arguments) {
    Recording run = CurrentRun.anywhere() ? CurrentRun.get() : null;
    // One that gets no object can have state only from the caller's own code.
    if (run == null || run.exposed().isEmpty() || run.standIns().withheld) {
      return release(function.apply(arguments));
    }
    run.standIns().withheld = true;
    try {
      return release(function.apply(arguments));
    } finally {
      run.standIns().withheld = false;
    }
  }

  /** Returns what a cache has answered, and lets the run around the caller see its code. */
  public static <T extends @Nullable Object> T answer(T result) {
    Recording run = CurrentRun.anywhere() ? CurrentRun.get() : null;
    if (run != null && run.isRecordingHere()) {
      run.innerCalls().addFromCache(result);
    }
    return result;
  }

  /** Releases each argument in place, and returns the array. */
  public static @Nullable Object[] releaseAll(@Nullable Object[] arguments) {
    // One for all the arguments, so that what they share stays shared.
    ArgumentCleaner cleaner = null;
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      if (argument != null && mayHoldStandIn(argument)) {
        Recording own = releasingRun(argument);
        if (own == null) {
          arguments[i] = ResultCleaner.unwrap(argument);
        } else {
          cleaner = cleaner == null ? new ArgumentCleaner(own) : cleaner;
          Object cleaned = cleaner.cleanArgument(argument);
          own.expose(cleaned);
          arguments[i] = cleaned;
        }
      }
    }
    return arguments;
  }

  /** Kept small: outside a run, this is all that a memoizer's hit pays. */
  private static boolean mayHoldStandIn(Object value) {
    // The tests for classes come first: on Java 17, one for an interface is slow when it fails.
    return !Values.isValue(value)
        && (CurrentRun.anywhere()
            || (!(value instanceof Record)
                && (value instanceof Optional<?> || value instanceof StandIn)));
  }

  private static @Nullable Object releaseObject(Object value) {
    Recording own = releasingRun(value);
    if (own == null) {
      return ResultCleaner.unwrap(value);
    }
    Object cleaned = new ResultCleaner(own).clean(value);
    if (cleaned == null || cleaned == Cleaner.FAILED) {
      return value;
    }
    own.expose(cleaned);
    return cleaned;
  }

  /** Adds the dependency on a value, and returns the run that records on this thread, if any. */
  private static @Nullable Recording releasingRun(Object value) {
    Nesting.dependOnIdentity(value);
    Recording own = CurrentRun.get();
    return own != null && own.isRecordingHere() ? own : null;
  }
}
