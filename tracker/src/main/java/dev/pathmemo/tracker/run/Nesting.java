package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.recording.ActiveRuns;
import dev.pathmemo.tracker.recording.Bystanders;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Usage;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes the dependencies of a finished call to every run that may have made it. */
public final class Nesting {
  private Nesting() {}

  static void report(@Nullable Object input, Outcome<?> outcome, long birthplace, long knownSince) {
    Recording own = ActiveRuns.innermost();
    if (own != null && own.isPausedHere()) {
      return;
    }
    if (birthplace != 0) {
      Consumer<Recording> taint =
          run -> {
            if (run.number() == birthplace) {
              run.dependOnEverything(
                  "the function makes a selector, which may capture the state. Make it once, outside");
            }
          };
      Optional.ofNullable(own).ifPresent(taint);
      ActiveRuns.forEachOther(taint);
    }
    boolean fromOwnInput = pass(own, input, outcome.usage(), knownSince);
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

  /** Makes the runs around the caller depend on the identity of the state in a value. */
  public static void dependOnIdentity(@Nullable Object value) {
    Recording own = ActiveRuns.innermost();
    if (ActiveRuns.any() && (own == null || !own.isPausedHere())) {
      pass(own, value, Usage.IDENTITY, Tracker.UNKNOWN);
      if (own != null && value != null && !Values.isValue(value)) {
        own.expose(Objects.requireNonNull(StandIn.unwrap(value)));
      }
    }
  }

  /** Returns whether the input was made of nothing but objects that this thread's run knows. */
  private static boolean pass(
      @Nullable Recording own, @Nullable Object input, Usage usage, long knownSince) {
    if (input == null || Values.isValue(input)) {
      return true;
    }
    boolean absorbed = own != null && Replay.intoOwn(own, input, usage);
    if (!absorbed || ActiveRuns.mayBeBorrowed()) {
      ActiveRuns.forEachOther(
          run -> {
            if (Bystanders.mayReach(run, absorbed)) {
              Replay.intoOther(run, input, usage, knownSince >= run.number());
            }
          });
    }
    return absorbed;
  }
}
