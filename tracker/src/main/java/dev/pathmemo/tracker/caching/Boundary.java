package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.graph.Cleaner;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.run.ResultCleaner;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Optional;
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
  public static <T extends @Nullable Object> T release(T value) {
    return release(value, false);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // NullAway takes T for non-null.
  private static <T extends @Nullable Object> T release(T value, boolean isArgument) {
    // Kept small: outside a run, this is all that a memoizer's hit pays.
    // The tests for classes come first: on Java 17, one for an interface is slow when it fails.
    boolean isOriginal =
        value == null
            || Values.isValue(value)
            || (!CurrentRun.anywhere()
                && (value instanceof Record
                    || !(value instanceof Optional<?> || value instanceof StandIn)));
    return isOriginal ? value : (T) releaseObject(value, isArgument);
  }

  /** Releases each argument in place, and returns the array. */
  public static @Nullable Object[] releaseAll(@Nullable Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = release(arguments[i], true);
    }
    return arguments;
  }

  private static @Nullable Object releaseObject(Object value, boolean isArgument) {
    Nesting.dependOnIdentity(value);
    Recording own = CurrentRun.get();
    if (own == null || !own.isRecordingHere()) {
      return ResultCleaner.unwrap(value);
    }
    ResultCleaner cleaner = new ResultCleaner(own);
    Object cleaned = cleaner.clean(value);
    if (isArgument && (cleaned == Cleaner.FAILED || cleaner.metOpaque())) {
      // The code that gets it has not been read, as it is to get only originals.
      own.standIns().abandon(own.nodesOfStandIns());
    }
    if (cleaned == null || cleaned == Cleaner.FAILED) {
      return value;
    }
    own.expose(cleaned);
    return cleaned;
  }
}
