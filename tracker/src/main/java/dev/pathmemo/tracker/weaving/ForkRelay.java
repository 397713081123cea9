package dev.pathmemo.tracker.weaving;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * What the JDK's hooked method calls. It is copied into {@code java.util.concurrent}, where that
 * can see it, and serves every copy of pathmemo in the JVM. So it may use nothing but the JDK, and
 * must not change from release to release.
 */
public final class ForkRelay {
  private static final List<WeakReference<Runnable>> LISTENERS = new CopyOnWriteArrayList<>();

  private ForkRelay() {}

  /** Adds a listener, which the caller must keep alive. */
  public static void listen(Runnable listener) {
    LISTENERS.removeIf(earlier -> earlier.refersTo(null));
    LISTENERS.add(new WeakReference<>(listener));
  }

  public static void fork() {
    for (WeakReference<Runnable> reference : LISTENERS) {
      Runnable listener = reference.get();
      if (listener != null) {
        listener.run();
      }
    }
  }
}
