package dev.pathmemo.incremental.structure;

import dev.pathmemo.tracker.caching.Inputs;
import org.jspecify.annotations.Nullable;

/** When an element counts as unchanged. */
public enum Sameness {
  /** For what a function may get: it could use {@code ==} even on a string. */
  INSTANCE,

  /** For a result, in which an equal plain value will do. */
  VALUE;

  public boolean holds(@Nullable Object first, @Nullable Object second) {
    return first == second || (this == VALUE && Inputs.same(first, second));
  }

  int hash(@Nullable Object element) {
    return this == VALUE ? Inputs.hashOfSame(element) : System.identityHashCode(element);
  }
}
