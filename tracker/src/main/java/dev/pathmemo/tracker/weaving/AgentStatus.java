package dev.pathmemo.tracker.weaving;

import org.jspecify.annotations.Nullable;

/** The state of the agent. This class also loads on a runtime without {@code java.instrument}. */
public final class AgentStatus {
  static volatile boolean isConnected;
  static volatile @Nullable String refusal;
  private static volatile boolean mayBlock = true;
  private static volatile @Nullable String lost;
  private static volatile @Nullable Boolean given;

  private AgentStatus() {}

  public static boolean isConnected() {
    return isConnected;
  }

  /** Whether the JVM had an agent for us when this was first asked. */
  public static boolean wasGiven() {
    if (given == null) {
      given =
          ModuleLayer.boot().findModule("java.instrument").isPresent() && Attachment.isPresent();
    }
    return given;
  }

  /** Whether an agent has been asked for in vain. */
  public static boolean isRefused() {
    return refusal != null;
  }

  /** Whether a selector may attach, or wait for another's weaving. On an event loop it must not. */
  public static boolean mayBlock() {
    return mayBlock;
  }

  public static void allowBlocking(boolean allowed) {
    mayBlock = allowed;
  }

  /** Why woven classes can no longer be trusted to report their reads, or null if they can. */
  public static @Nullable String whyHooksAreLost() {
    return lost;
  }

  static void noteLostHooks(Class<?> type, @Nullable Throwable cause) {
    lost =
        "%s lost its hooks when it was retransformed (%s). Weave at build time instead"
            .formatted(type.getName(), cause);
  }
}
