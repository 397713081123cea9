package dev.pathmemo.tracker.hook;

import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.recording.WovenReads;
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
    if (CurrentRun.anywhere()) {
      WovenReads.mark(owner, declaring, field);
    }
  }

  /** Follows the read of any other field, and returns what the reader gets for its value. */
  public static @Nullable Object read(
      Object owner, @Nullable Object value, Class<?> declaring, int field) {
    return CurrentRun.anywhere() ? WovenReads.follow(owner, value, declaring, field) : value;
  }

  /** Precedes a record's generated {@code hashCode} and {@code toString}. */
  public static void content(@Nullable Object owner) {
    Recording run = WovenReads.listener();
    if (run != null && owner != null) {
      WovenReads.content(run, owner);
    }
  }

  /** Precedes a record's generated {@code equals}. */
  public static void compare(Object first, @Nullable Object second) {
    Recording run = WovenReads.listener();
    if (run != null && second != null && first.getClass() == second.getClass()) {
      WovenReads.compared(run, first);
      WovenReads.compared(run, second);
    }
  }

  /** Starts any other {@code equals}, which may see the same instance and read no field. */
  public static void enterEquals(Object first, @Nullable Object second) {
    Recording run = WovenReads.listener();
    if (run != null && second != null && first.getClass() == second.getClass()) {
      WovenReads.equated(run, first, second);
    }
  }

  /** Precedes a write to a cache field, and returns the value to store: one without stand-ins. */
  public static @Nullable Object store(@Nullable Object value) {
    return value == null || CurrentRun.get() == null ? value : Boundary.release(value);
  }
}
