package dev.pathmemo.tracker;

import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.kind.Preparation;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.run.ResultCleaner;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Steers tracking. {@link #allowAccess} and {@link #preload} are for a program's start-up.
 *
 * <p>The other methods do nothing outside a selector's function, and a function seldom needs them:
 * they are for logging, for comparing by identity, and for parts of the state too large to be worth
 * tracking.
 */
public final class Tracking {
  private Tracking() {}

  /**
   * Returns the original of a part of the state, and makes the function depend on its identity.
   * Reads below it are not recorded one by one, and so cost almost nothing.
   *
   * <p>Use it on both sides of {@code ==}, before {@code getClass()} or reflection, and for a large
   * subtree that is read in full anyway.
   */
  @SuppressWarnings({"unchecked", "NullAway"})
  public static <T extends @Nullable Object> T whole(T value) {
    Nesting.dependOnIdentity(value);
    return (T) ResultCleaner.unwrap(value);
  }

  /**
   * Returns the original behind a proxy or view, and any other value as it is. Reads of the
   * original are not recorded, so they must not affect the result.
   *
   * <p>A record has no stand-in: it reports its own reads, whoever holds it. To log one without
   * depending on it, use {@link #ignoringReads}.
   */
  @SuppressWarnings({"unchecked", "NullAway"})
  public static <T extends @Nullable Object> T untracked(T value) {
    return (T) ResultCleaner.unwrap(value);
  }

  /** Runs an action, such as logging, whose reads of the state must not become dependencies. */
  public static void ignoringReads(Runnable action) {
    Objects.requireNonNull(action, "action");
    CurrentRun.unrecorded(
        () -> {
          action.run();
          return action;
        });
  }

  /**
   * Lets pathmemo track the classes of a named module that does not open its packages. Call it with
   * {@code MethodHandles.lookup()} from that module, before a selector first sees its classes.
   *
   * @throws IllegalArgumentException if the lookup has had its access reduced
   */
  public static void allowAccess(MethodHandles.Lookup lookup) {
    Access.grant(Objects.requireNonNull(lookup, "lookup"));
  }

  /**
   * Does now all that could make a selector block, so that selectors may run on an event loop. Call
   * it at start-up on an ordinary thread, after {@link #allowAccess}.
   *
   * <p>It loads and reads the classes of some packages and their subpackages, and up to 16 MB of
   * the library classes that those lead to. It runs none of their static initialisers. Unless the
   * packages were woven in the build, it attaches the agent and weaves their records. From then on
   * no selector attaches, or waits for another thread's weaving. A file stays in memory as long as
   * its class.
   *
   * @param members a class of each package that holds state or selectors
   * @throws IllegalArgumentException if a package lies in neither a jar nor a directory
   */
  public static void preload(Class<?>... members) {
    Preparation.prepare(List.of(members));
  }
}
