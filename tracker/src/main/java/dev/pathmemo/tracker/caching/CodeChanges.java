package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.classfile.Redefinitions;
import dev.pathmemo.tracker.kind.Kinds;
import dev.pathmemo.tracker.weaving.AgentStatus;

/** Tells a cache when the code that made its results has been redefined. */
public final class CodeChanges {
  private CodeChanges() {}

  /** As {@link Redefinitions#count}. */
  public static int count() {
    return Redefinitions.count();
  }

  /** As {@link Redefinitions#watch}. An agent that the JVM was started with begins to look. */
  public static boolean watch(Runnable watcher) {
    if (!AgentStatus.isConnected() && AgentStatus.wasGiven()) {
      Kinds.getAgent();
    }
    return Redefinitions.watch(watcher);
  }
}
