package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.recording.WovenReads;
import dev.pathmemo.tracker.reflect.Headroom;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.run.InnerInputs;
import dev.pathmemo.tracker.run.InnerUsage;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.ExactUsage;
import dev.pathmemo.tracker.usage.Usage;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes the dependencies of a finished call to the run that made it. */
public final class Nesting {
  private Nesting() {}

  /** As {@link Headroom#check}. */
  public static void checkStack() {
    Headroom.check();
  }

  /** Whether a call that this thread is making needs no {@link #report}. */
  public static boolean isTopLevel() {
    return caller() == null;
  }

  /** Returns the input that a call should track and keep: one without the outer run's stand-ins. */
  public static @Nullable Object originalOf(@Nullable Object input) {
    return InnerInputs.originalOf(input);
  }

  /**
   * As {@link #originalOf(Object)}, but quicker for an input like the one of an earlier outcome.
   */
  public static @Nullable Object originalOf(@Nullable Object input, Outcome<?> earlier) {
    return input != null && earlier.usage.expects(input) && CurrentRun.get() == null
        ? input
        : originalOf(input);
  }

  /** Computes something whose reads the run around the caller must not see. */
  public static <T extends @Nullable Object> T unrecorded(Supplier<T> action) {
    return CurrentRun.unrecorded(action);
  }

  private static @Nullable Recording caller() {
    Recording run = WovenReads.listener();
    return run == null || run.isPaused() ? null : run;
  }

  /** Due after every call of a selector, on a hit too. */
  public static void report(@Nullable Object input, Outcome<?> outcome) {
    report(input, outcome, null, null);
  }

  /**
   * As {@link #report(Object, Outcome)}, for a call that may be repeated to see whether its result
   * is still the same.
   *
   * @param tracker the callee's, since a selector that calls itself would check each level from
   *     each level above
   */
  public static void report(
      @Nullable Object input,
      Outcome<?> outcome,
      @Nullable Tracker<?> tracker,
      @Nullable Function<@Nullable Object, Outcome<?>> callee) {
    Recording run = caller();
    if (run == null) {
      return;
    }
    Usage usage = outcome.usage;
    if (usage instanceof ExactUsage exact) {
      // Its plain arguments may be what the run around it has read.
      run.noteExact(exact.values);
      usage = exact.reads;
    }
    // The usage keeps the result, which must then not keep the whole input.
    boolean mayRepeat =
        callee != null
            && tracker != null
            && usage == outcome.usage
            && !run.isOf(tracker)
            && outcome.retention() != Outcome.Retention.INPUT;
    boolean fromOwnInput =
        (callee != null && mayRepeat && RepeatableCall.addTo(run, input, outcome, callee))
            || InnerUsage.addTo(run, input, usage);
    // The caller may well use it up. If it returns it instead, the search of its result tells.
    run.innerCalls().addFutures(outcome.isSingleUse() ? null : outcome.futures);
    boolean holdsState = outcome.retention() != Outcome.Retention.NONE;
    if (holdsState) {
      run.innerCalls()
          .addWithState(
              outcome.result(), outcome.retention() == Outcome.Retention.INPUT || !fromOwnInput);
    }
    // An input that the outer function built may hold its stand-ins, and so may the result.
    if (outcome.isSingleUse()) {
      run.innerCalls().addFromCache(outcome.result());
    } else if (fromOwnInput || !holdsState) {
      run.innerCalls().addClean(outcome.result());
    }
  }

  /** Reports a call that threw. Whoever catches that may learn anything that the call could see. */
  public static void reportThrow(@Nullable Object input) {
    report(input, new Outcome<>("", Usage.IDENTITY, Outcome.Retention.NONE, null, null));
  }

  /** Makes the run around the caller depend on the identity of the state in a value. */
  public static void dependOnIdentity(@Nullable Object value) {
    Recording run = Values.isValue(value) ? null : caller();
    if (run != null) {
      InnerUsage.addTo(run, value, Usage.IDENTITY);
      run.expose(Objects.requireNonNull(StandIn.unwrap(value)));
    }
  }
}
