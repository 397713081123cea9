package dev.pathmemo.tracker.weaving;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * What the JDK's hooked methods call. It is copied into {@code java.util.concurrent}, where they
 * can see it, and serves every copy of pathmemo in the JVM. So it may use nothing but the JDK, and
 * must not change from release to release.
 */
public final class HandOffRelay {
  private static final List<WeakReference<Consumer<Object>>> LISTENERS =
      new CopyOnWriteArrayList<>();

  private HandOffRelay() {}

  /** Adds a listener, which the caller must keep alive. */
  public static void listen(Consumer<Object> listener) {
    LISTENERS.removeIf(earlier -> earlier.refersTo(null));
    LISTENERS.add(new WeakReference<>(listener));
  }

  /** Reports a hand-off that may carry anything. */
  public static void handOff() {
    handOff(LISTENERS);
  }

  public static void handOff(Object payload) {
    for (WeakReference<Consumer<Object>> reference : LISTENERS) {
      Consumer<Object> listener = reference.get();
      if (listener != null) {
        listener.accept(payload);
      }
    }
  }
}
