package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.CallUsage;
import dev.pathmemo.tracker.usage.PropertyUsage;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A call of an inner selector that can be made again for a new version of one argument. */
final class RepeatableCall implements CallUsage.Callee {
  private final Function<@Nullable Object, Outcome<?>> selector;

  /** The other arguments, with a gap at the index; or null if there is just the one. */
  private final @Nullable Object @Nullable [] fixed;

  private final int index;

  private RepeatableCall(
      Function<@Nullable Object, Outcome<?>> selector,
      @Nullable Object @Nullable [] fixed,
      int index) {
    this.selector = selector;
    this.fixed = fixed;
    this.index = index;
  }

  /**
   * Adds such a call to a run, if one argument is a part of its input and the others are plain
   * values or inner results. Returns whether that was so.
   */
  static boolean addTo(
      Recording run,
      @Nullable Object input,
      Outcome<?> outcome,
      Function<@Nullable Object, Outcome<?>> selector) {
    @Nullable Object[] arguments =
        input instanceof Arguments several ? several.values().clone() : new Object[] {input};
    Node tracked = null;
    int index = -1;
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      if (argument != null && !Values.isValue(argument)) {
        Node node = run.nodeOf(argument);
        if (node == null ? !run.innerCalls().returned(argument) : tracked != null) {
          return false;
        }
        tracked = node == null ? tracked : node;
        index = node == null ? index : i;
      }
    }
    if (tracked == null) {
      return false;
    }
    // An id that is used in full finds its cache entry, which must not stand for other ids.
    if (run.inputs().size() > 1
        && Inputs.hashOfId(tracked.original()) != 0
        && outcome.usesAllOf(input, index)) {
      return false;
    }
    arguments[index] = null;
    RepeatableCall call =
        new RepeatableCall(selector, input instanceof Arguments ? arguments : null, index);
    tracked.dependOn(new CallUsage(run.innerCalls().nextOrder(), call, call.answerOf(outcome)));
    return true;
  }

  @Override
  public CallUsage.Answer call(Object argument) {
    if (fixed == null) {
      return answerOf(selector.apply(argument));
    }
    @Nullable Object[] arguments = fixed.clone();
    arguments[index] = argument;
    return answerOf(selector.apply(new Arguments(arguments)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RepeatableCall that
        && selector == that.selector
        && index == that.index
        && Arrays.equals(fixed, that.fixed, (a, b) -> Values.same(a, b) ? 0 : 1);
  }

  @Override
  public int hashCode() {
    int hash = System.identityHashCode(selector);
    for (int i = 0; fixed != null && i < fixed.length; i++) {
      hash = hash * 31 + Inputs.hashOfSame(fixed[i]);
    }
    return hash;
  }

  private CallUsage.Answer answerOf(Outcome<?> outcome) {
    return new CallUsage.Answer(
        outcome.result(),
        fixed == null ? outcome.usage : ((PropertyUsage) outcome.usage).part(index));
  }
}
