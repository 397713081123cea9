package dev.pathmemo.selectors.tier;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.tracker.caching.Arguments;
import dev.pathmemo.tracker.caching.Inputs;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** An input whose objects are held weakly. */
final class WeakInput {
  static final WeakInput NONE = new WeakInput(new Object[0], false);

  private static final int LONGEST_KEPT = 256;

  /** Plain values that are not long, and a weak reference for each other argument. */
  private final @Nullable Object[] parts;

  private final boolean isSeveral;

  private WeakInput(@Nullable Object[] parts, boolean isSeveral) {
    this.parts = parts;
    this.isSeveral = isSeveral;
  }

  /** Shares its references, since they burden the collector and most calls repeat the state. */
  WeakInput followedBy(@Nullable Object input) {
    @Nullable Object[] next =
        input instanceof Arguments several ? several.values().clone() : new Object[] {input};
    for (int i = 0; i < next.length; i++) {
      if (!Inputs.isValue(next[i])
          || (next[i] instanceof String text && text.length() > LONGEST_KEPT)) {
        boolean repeats =
            i < parts.length && parts[i] instanceof Part part && part.refersTo(next[i]);
        next[i] = repeats ? parts[i] : new Part(next[i]);
      }
    }
    return new WeakInput(next, input instanceof Arguments);
  }

  /** Whether another, which follows this one, begins with the same argument. */
  boolean beginsLike(WeakInput other) {
    return parts.length > 0 && other.parts.length > 0 && parts[0] == other.parts[0];
  }

  /** Null once one of its objects has been collected. */
  @Nullable Cached<@Nullable Object> get() {
    @Nullable Object[] values = parts.clone();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Part part && (values[i] = part.get()) == null) {
        return null;
      }
    }
    return new Cached<>(isSeveral ? new Arguments(values) : values[0]);
  }

  private static final class Part extends WeakReference<@Nullable Object> {
    Part(@Nullable Object argument) {
      super(argument);
    }
  }
}
