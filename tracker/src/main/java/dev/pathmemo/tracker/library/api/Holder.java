package dev.pathmemo.tracker.library.api;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Looks inside the objects of one class, and swaps what they hold. */
public interface Holder {
  /** Returns what the object refers to, or null if that cannot be found out. */
  @Nullable Object @Nullable [] parts(Object object);

  /**
   * Puts other parts in place of the present ones.
   *
   * @param swap gives the replacement for a part, which may be that part
   * @return the object if it was changed in place, else a faithful copy, or null if neither works
   */
  default @Nullable Object replace(Object object, UnaryOperator<@Nullable Object> swap) {
    return null;
  }

  /** Returns the replacements for some parts. */
  static @Nullable Object[] swapAll(
      @Nullable Object[] parts, UnaryOperator<@Nullable Object> swap) {
    for (int i = 0; i < parts.length; i++) {
      parts[i] = swap.apply(parts[i]);
    }
    return parts;
  }
}
