package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.IsolatedCaches;
import dev.pathmemo.cache.OpenIsolations;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A set of caches that can be entered again and again. */
final class Fork {
  private final IsolationOptions options;
  private final IsolatedCaches own = new IsolatedCaches();

  Fork(IsolationOptions options) {
    this.options = requireNonNull(options, "options");
  }

  /** Runs an action in the caches of the pointer, or in empty ones if there is none. */
  static <T extends @Nullable Object> T once(IsolationOptions options, Supplier<T> action) {
    return enter(options, null, action);
  }

  <T extends @Nullable Object> T call(Supplier<T> action) {
    return enter(options, own, action);
  }

  private static <T extends @Nullable Object> T enter(
      IsolationOptions options, @Nullable IsolatedCaches own, Supplier<T> action) {
    OpenIsolations open = OpenIsolations.current();
    IsolatedCaches outer = options.singleton ? IsolatedCaches.TOP : open.in(options.scope);
    IsolatedCaches inner;
    if (options.pointer != null) {
      inner = outer.child(options.pointer);
    } else if (own == null) {
      inner = new IsolatedCaches();
    } else {
      inner = outer == IsolatedCaches.TOP ? own : outer.child(own);
    }
    return open.with(options.scope, inner).call(action);
  }
}
