package dev.pathmemo.incremental.operator;

import dev.pathmemo.tracker.caching.Tracker;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's function of an element, or of the state and an element. */
public sealed interface ElementFunction {
  @Nullable Object plain(@Nullable Object state, @Nullable Object element);

  /** Nothing is tracked: an element that has changed is simply computed again. */
  record OfElement(Function<@Nullable Object, @Nullable Object> function)
      implements ElementFunction {
    @Override
    public @Nullable Object plain(@Nullable Object state, @Nullable Object element) {
      return function.apply(element);
    }
  }

  /** What it reads of the state is tracked for each element. */
  record WithState(Tracker<@Nullable Object> tracker) implements ElementFunction {
    @Override
    public @Nullable Object plain(@Nullable Object state, @Nullable Object element) {
      return tracker.plain(state, element);
    }
  }
}
