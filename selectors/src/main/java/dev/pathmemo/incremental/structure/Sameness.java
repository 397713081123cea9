package dev.pathmemo.incremental.structure;

import dev.pathmemo.tracker.caching.Inputs;
import java.util.Arrays;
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

  public boolean holdsForAll(@Nullable Object[] first, @Nullable Object[] second) {
    return Arrays.equals(first, second, (a, b) -> holds(a, b) ? 0 : 1);
  }

  public Likeness between(@Nullable Object[] gone, @Nullable Object[] come) {
    return this == VALUE
        ? Likeness.of(gone, come, Inputs::same, Inputs::hashOfSame)
        : new Likeness(
            (i, j) -> gone[i] == come[j],
            i -> System.identityHashCode(gone[i]),
            j -> System.identityHashCode(come[j]));
  }
}
