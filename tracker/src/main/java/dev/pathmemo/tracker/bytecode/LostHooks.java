package dev.pathmemo.tracker.bytecode;

import org.jspecify.annotations.Nullable;

/**
 * Whether a woven class has lost its hooks. Apart from {@link Weaver}, so that it can be asked on a
 * runtime without {@code java.instrument}.
 */
public final class LostHooks {
  private static volatile @Nullable String reason;

  private LostHooks() {}

  /** Why woven classes can no longer be trusted to report their reads, or null if they can. */
  public static @Nullable String reason() {
    return reason;
  }

  static void note(Class<?> type, @Nullable Throwable cause) {
    reason =
        type.getName()
            + " lost its hooks when it was retransformed ("
            + cause
            + "). Weave at build time instead";
  }
}
