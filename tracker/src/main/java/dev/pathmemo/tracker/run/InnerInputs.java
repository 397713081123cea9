package dev.pathmemo.tracker.run;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.code.Conduct;
import dev.pathmemo.tracker.graph.Search;
import dev.pathmemo.tracker.recording.ArgumentList;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.List;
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
    refuseStandInsIn(argument, outer);
    return argument;
  }

  /**
   * Restarts the outer function if it has put a proxy inside an argument, or may have put any
   * stand-in there. The inner one would see it beside originals, which do not equal it, and would
   * cache what came of that.
   */
  private static void refuseStandInsIn(Object built, Recording outer) {
    Search search =
        new Search() {
          @Override
          protected boolean enter(Object object) {
            if (object instanceof StandIn standIn) {
              Node node = outer.nodeOf(object);
              if (!(standIn.pathmemo$handle() instanceof Node)) {
                // A part of a view, which does not say whose.
                outer.standIns().abandon(outer.nodesOfStandIns());
              } else if (node != null && node.isProxy()) {
                outer.standIns().abandon(List.of(node));
              } else if (node != null) {
                outer.standIns().lend(node);
              }
              return false;
            }
            return !outer.hasReached(object) && !outer.innerCalls().returned(object);
          }
        };
    search.from(built);
    if (search.metOpaque()) {
      outer.standIns().abandon(outer.nodesOfStandIns());
    }
  }

  /**
   * Restarts a function further out if this one's code could tell a view in its input from the
   * original. It mostly gets the original, but not out of an object that it does not track.
   */
  static void refuseLentViews(Recording inner, Conduct conduct) {
    for (Recording outer = inner.lender(); outer != null; outer = outer.lender()) {
      // This function may have caught the restart, and what it then gave must not be kept.
      outer.standIns().abandon(outer.standIns().abandoned());
      outer
          .standIns()
          .abandon(
              outer.standIns().lent().stream().filter(view -> mayTell(conduct, view)).toList());
    }
  }

  private static boolean mayTell(Conduct conduct, Node view) {
    return conduct.doesAnything()
        || !conduct.cannotTell(
            view.original().getClass(), requireNonNull(view.standIn()).getClass())
        || (conduct.callsUnknownCode() && view.failsCasts());
  }
}
