package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.graph.Search;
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
      return originalOf(input, outer);
    }
    @Nullable Object[] originals = arguments.values();
    for (int i = 0; i < originals.length; i++) {
      Object original = originalOf(originals[i], outer);
      if (original != originals[i]) {
        originals = originals.clone();
        originals[i] = original;
      }
    }
    return originals == arguments.values() ? input : arguments.with(originals);
  }

  private static @Nullable Object originalOf(@Nullable Object argument, @Nullable Recording outer) {
    if (argument == null || Values.isValue(argument) || argument instanceof StandIn) {
      return StandIn.unwrap(argument);
    }
    if (argument instanceof Optional<?> optional) {
      Object content = optional.orElse(null);
      Object original = content instanceof Optional<?> ? content : originalOf(content, outer);
      return original == content ? argument : Optional.ofNullable(original);
    }
    if (outer == null || !outer.isRecordingHere() || outer.standIns().areNone()) {
      return argument;
    }
    Node node = outer.nodeOf(argument);
    if (node != null) {
      return node.original();
    }
    refuseProxiesIn(argument, outer);
    return argument;
  }

  /**
   * Restarts the outer function if it has put a proxy inside an argument. The inner one would see
   * that proxy beside originals, which do not equal it, and would cache what came of that.
   */
  private static void refuseProxiesIn(Object built, Recording outer) {
    new Search() {
      @Override
      protected boolean enter(Object object) {
        if (object instanceof StandIn standIn) {
          if (standIn.pathmemo$handle() instanceof Node node && node.isProxy()) {
            outer.standIns().abandon(node);
          }
          return false;
        }
        return !outer.hasReached(object) && !outer.innerCalls().returned(object);
      }
    }.from(built);
  }
}
