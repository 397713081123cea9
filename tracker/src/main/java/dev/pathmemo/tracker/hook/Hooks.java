package dev.pathmemo.tracker.hook;

import dev.pathmemo.tracker.recording.ActiveRuns;
import dev.pathmemo.tracker.recording.WovenReads;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.run.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * The calls that weaving puts into a class. While no selector runs, each costs one load and a
 * branch. Classes woven by an earlier release call these too, so their signatures never change.
 */
public final class Hooks {
  private Hooks() {}

  /**
   * Precedes the read of a field that is compared as a whole.
   *
   * @param field the field's rank by name among the instance fields of {@code declaring}
   */
  public static void touch(@Nullable Object owner, Class<?> declaring, int field) {
    if (ActiveRuns.any()) {
      WovenReads.touch(owner, Fields.offsetOf(declaring) + field);
    }
  }

  /** Follows the read of any other field, and returns what the reader gets for its value. */
  public static @Nullable Object read(
      Object owner, @Nullable Object value, Class<?> declaring, int field) {
    return ActiveRuns.any()
        ? WovenReads.follow(owner, Fields.offsetOf(declaring) + field, value)
        : value;
  }

  /** Precedes a record's generated {@code hashCode} and {@code toString}. */
  public static void content(@Nullable Object owner) {
    if (ActiveRuns.any()) {
      WovenReads.content(owner);
    }
  }

  /** Precedes a record's generated {@code equals}. */
  public static void compare(Object first, @Nullable Object second) {
    if (ActiveRuns.any() && second != null && first.getClass() == second.getClass()) {
      WovenReads.compared(first);
      WovenReads.compared(second);
    }
  }

  /** Starts any other {@code equals}, which may see the same instance and read no field. */
  public static void enterEquals(Object first, @Nullable Object second) {
    if (first == second) {
      content(first);
    }
  }

  /** Precedes a write to a cache field, and returns the value to store: one without stand-ins. */
  public static @Nullable Object store(@Nullable Object value) {
    return value == null || ActiveRuns.innermost() == null ? value : Boundary.release(value);
  }
}
