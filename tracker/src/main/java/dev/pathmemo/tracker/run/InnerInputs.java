package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.recording.ArgumentList;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes an outer run's stand-ins out of the input that it passes to an inner call. */
public final class InnerInputs {
  private InnerInputs() {}

  /** Returns the input that the inner call should track and keep. */
  public static @Nullable Object originalOf(@Nullable Object input) {
    Recording outer = CurrentRun.get();
    if (!(input instanceof ArgumentList arguments)) {
      return originalOf(input, outer, null);
    }
    // One for all the arguments, so that what they share stays shared.
    ArgumentCleaner cleaner = outer == null ? null : new ArgumentCleaner(outer);
    @Nullable Object[] originals = arguments.values();
    for (int i = 0; i < originals.length; i++) {
      Object original = originalOf(originals[i], outer, cleaner);
      if (original != originals[i]) {
        originals = originals.clone();
        originals[i] = original;
      }
    }
    return originals == arguments.values() ? input : arguments.with(originals);
  }

  private static @Nullable Object originalOf(
      @Nullable Object argument, @Nullable Recording outer, @Nullable ArgumentCleaner shared) {
    if (argument == null || Values.isValue(argument) || argument instanceof StandIn) {
      return StandIn.unwrap(argument);
    }
    if (outer == null || !outer.isRecordingHere()) {
      return argument instanceof Optional<?> optional
              && optional.orElse(null) instanceof StandIn content
          ? Optional.ofNullable(StandIn.unwrap(content))
          : argument;
    }
    Node node = outer.nodeOf(argument);
    if (node != null) {
      return node.original();
    }
    return (shared != null ? shared : new ArgumentCleaner(outer)).cleanArgument(argument);
  }
}
