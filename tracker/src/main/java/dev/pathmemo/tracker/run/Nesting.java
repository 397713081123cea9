package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.recording.ActiveRuns;
import dev.pathmemo.tracker.recording.Arguments;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Usage;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes the dependencies of a finished call to every run that may have made it. */
public final class Nesting {
  private Nesting() {}

  static void report(@Nullable Object input, Outcome<?> outcome, @Nullable Object birthplace) {
    Recording own = ActiveRuns.innermost();
    if (own != null && own.isPausedHere()) {
      return;
    }
    if (birthplace != null) {
      Consumer<Recording> taint =
          run -> {
            if (run.token() == birthplace) {
              run.dependOnEverything();
            }
          };
      Optional.ofNullable(own).ifPresent(taint);
      ActiveRuns.forEachOther(taint);
    }
    boolean fromOwnInput = pass(own, input, outcome.usage());
    if (own != null) {
      boolean holdsState = outcome.retention() != Outcome.Retention.NONE;
      if (holdsState) {
        own.innerCalls()
            .addWithState(outcome.result(), outcome.retention() == Outcome.Retention.INPUT);
      }
      // An input that the outer function built may hold its stand-ins, and so may the result.
      if (fromOwnInput || !holdsState) {
        own.innerCalls().addClean(outcome.result());
      }
    }
  }

  /** Returns a call's input with originals in place of the stand-ins of the run around it. */
  public static @Nullable Object originalOf(@Nullable Object input) {
    if (!ActiveRuns.any()) {
      return input;
    }
    if (!(input instanceof Arguments arguments)) {
      return StandIn.unwrap(input);
    }
    @Nullable Object[] originals = new Object[arguments.count()];
    Arrays.setAll(originals, i -> StandIn.unwrap(arguments.get(i)));
    return new Arguments(originals);
  }

  /** Makes the runs around the caller depend on the identity of the state in a value. */
  public static void dependOnIdentity(@Nullable Object value) {
    Recording own = ActiveRuns.innermost();
    if (ActiveRuns.any() && (own == null || !own.isPausedHere())) {
      pass(own, value, Usage.IDENTITY);
    }
  }

  /** Returns whether the input was made of nothing but objects that this thread's run knows. */
  private static boolean pass(@Nullable Recording own, @Nullable Object input, Usage usage) {
    if (input == null
        || Values.isValue(input)
        || (own != null && new Replay(own, true).apply(input, usage))) {
      return true;
    }
    ActiveRuns.forEachOther(run -> new Replay(run, false).apply(input, usage));
    return false;
  }
}
