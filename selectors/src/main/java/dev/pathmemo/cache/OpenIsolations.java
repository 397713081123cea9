package dev.pathmemo.cache;

import dev.pathmemo.tracker.caching.CallBoundary;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The isolation that is current in each scope. Immutable, so it can go to another thread. */
public final class OpenIsolations {
  public static final String DEFAULT_SCOPE = "";

  private static final OpenIsolations NONE = new OpenIsolations(Map.of());
  private static final ThreadLocal<@Nullable OpenIsolations> CURRENT = new ThreadLocal<>();

  /** Spares programs that use no isolation the thread-local. */
  private static final AtomicInteger OPEN_ANYWHERE = new AtomicInteger();

  private final Map<String, IsolatedCaches> byScope;

  private OpenIsolations(Map<String, IsolatedCaches> byScope) {
    this.byScope = byScope;
  }

  /** Whether any thread is in an isolation. */
  public static boolean any() {
    return OPEN_ANYWHERE.get() != 0;
  }

  /** Those of this thread. */
  public static OpenIsolations current() {
    OpenIsolations current = any() ? CURRENT.get() : null;
    return current == null ? NONE : current;
  }

  /** Returns the isolation of a scope, which is {@link IsolatedCaches#TOP} if none is open. */
  public IsolatedCaches in(String scope) {
    return byScope.getOrDefault(scope, IsolatedCaches.TOP);
  }

  public OpenIsolations with(String scope, IsolatedCaches isolation) {
    // A fork comes here on every call, and nearly always with one scope in all.
    if (byScope.size() == (byScope.containsKey(scope) ? 1 : 0)) {
      return new OpenIsolations(Map.of(scope, isolation));
    }
    Map<String, IsolatedCaches> changed = new HashMap<>(byScope);
    changed.put(scope, isolation);
    return new OpenIsolations(Map.copyOf(changed));
  }

  /** Runs an action with these isolations in place of this thread's. */
  public <T extends @Nullable Object> T call(Supplier<T> action) {
    OpenIsolations outer = current();
    if (outer == this) {
      return action.get();
    }
    OPEN_ANYWHERE.incrementAndGet();
    try {
      makeCurrent(this);
      return action.get();
    } finally {
      makeCurrent(outer);
      OPEN_ANYWHERE.decrementAndGet();
    }
  }

  /** No escape, since only selectors and memoizers look into these caches. */
  @CallBoundary
  private static void makeCurrent(OpenIsolations isolations) {
    // Null, so that a pooled thread keeps nothing of this class loader.
    CURRENT.set(isolations == NONE ? null : isolations);
  }
}
