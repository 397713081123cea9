package dev.pathmemo.tracker.run;

import static java.util.Objects.requireNonNull;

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
    ArgumentCleaner cleaner =
        hasStandIns(outer) ? new ArgumentCleaner(requireNonNull(outer)) : null;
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
    if (argument instanceof Optional<?> optional) {
      Object content = optional.orElse(null);
      Object original =
          content instanceof Optional<?> ? content : originalOf(content, outer, shared);
      return original == content ? argument : Optional.ofNullable(original);
    }
    if (outer == null || !hasStandIns(outer)) {
      return argument;
    }
    Node node = outer.nodeOf(argument);
    if (node != null) {
      return node.original();
    }
    return (shared != null ? shared : new ArgumentCleaner(outer)).cleanArgument(argument);
  }

  private static boolean hasStandIns(@Nullable Recording run) {
    return run != null && run.isRecordingHere() && !run.standIns().areNone();
  }
}
