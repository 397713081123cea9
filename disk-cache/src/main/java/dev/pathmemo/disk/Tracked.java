package dev.pathmemo.disk;

import dev.pathmemo.tracker.Tracking;
import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.caching.CodeChanges;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The link to the tracker, an optional dependency. Without it, values pass as they are. */
final class Tracked {
  private static final boolean PRESENT = findTracker();
  private static final byte[] NONE = {};

  private Tracked() {}

  /** Puts originals for stand-ins, and makes the selectors around depend on all of the value. */
  static <T extends @Nullable Object> T release(T value) {
    return PRESENT ? Boundary.release(value) : value;
  }

  /** As {@link #release}, for a value that the caller goes on using, and that must not change. */
  @SuppressWarnings({"unchecked", "NullAway"}) // NullAway takes T for non-null.
  static <T extends @Nullable Object> T argument(T value) {
    return PRESENT ? (T) Boundary.releaseAll(new Object[] {value})[0] : value;
  }

  /** Runs a function on a released argument, and keeps a selector's stand-ins from it. */
  static <A extends @Nullable Object, R extends @Nullable Object> R compute(
      Function<? super A, ? extends R> function, A argument) {
    return PRESENT ? Boundary.compute(function, argument) : function.apply(argument);
  }

  /** Unwraps a stand-in that {@link #release} found, but could not take out of its holder. */
  static Object original(Object released) {
    return PRESENT ? Tracking.untracked(released) : released;
  }

  /** Has the tracker's agent, if the JVM has it, look out for redefined classes. */
  static void watchRedefinitions() {
    boolean unused = PRESENT && CodeChanges.watch(() -> {});
  }

  /** Nothing until a class is redefined, and then bytes that are new after each time. */
  static byte[] redefinitions() {
    int count = PRESENT ? CodeChanges.count() : 0;
    return count == 0 ? NONE : CanonicalForm.forKey().text(ThisJvm.ID + count).bytes();
  }

  private static final class ThisJvm {
    static final String ID = UUID.randomUUID().toString();

    private ThisJvm() {}
  }

  private static boolean findTracker() {
    try {
      Class<?> boundary =
          Class.forName(
              "dev.pathmemo.tracker.caching.Boundary", false, Tracked.class.getClassLoader());
      Tracked.class.getModule().addReads(boundary.getModule());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
