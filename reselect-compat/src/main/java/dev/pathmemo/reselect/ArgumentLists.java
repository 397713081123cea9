package dev.pathmemo.reselect;

import dev.pathmemo.tracker.caching.Boundary;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arguments travel as an array on the way to a hit, and as a list into code that may keep them. */
final class ArgumentLists {
  private ArgumentLists() {}

  /** An unmodifiable copy, which may hold null. */
  static List<@Nullable Object> listOf(@Nullable Object[] arguments) {
    return Arrays.stream(arguments).toList();
  }

  /** Returns an argument as the type that the caller knows it has. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  static <T extends @Nullable Object> T at(List<?> arguments, int index) {
    return (T) arguments.get(index);
  }

  /**
   * Returns the original of an argument or key, and makes the runs around depend on the state in
   * it.
   */
  static @Nullable Object originalOf(@Nullable Object key) {
    return key == null ? null : Boundary.release(key);
  }
}
