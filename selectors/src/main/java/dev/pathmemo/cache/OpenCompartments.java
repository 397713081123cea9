package dev.pathmemo.cache;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The compartment that is current in each scope. Immutable, so it can go to another thread. */
public final class OpenCompartments {
  public static final String DEFAULT_SCOPE = "";

  private static final OpenCompartments NONE = new OpenCompartments(Map.of());
  private static final ThreadLocal<@Nullable OpenCompartments> CURRENT = new ThreadLocal<>();

  /** Spares programs that use no isolation the thread-local. */
  private static final AtomicInteger OPEN_ANYWHERE = new AtomicInteger();

  private final Map<String, Compartment> byScope;

  private OpenCompartments(Map<String, Compartment> byScope) {
    this.byScope = byScope;
  }

  static boolean any() {
    return OPEN_ANYWHERE.get() != 0;
  }

  /** Those of this thread. */
  public static OpenCompartments current() {
    OpenCompartments current = any() ? CURRENT.get() : null;
    return current == null ? NONE : current;
  }

  /** Returns the compartment of a scope, which is {@link Compartment#TOP} if none is open. */
  public Compartment in(String scope) {
    return byScope.getOrDefault(scope, Compartment.TOP);
  }

  public OpenCompartments with(String scope, Compartment compartment) {
    // A fork comes here on every call, and nearly always with one scope in all.
    if (byScope.size() == (byScope.containsKey(scope) ? 1 : 0)) {
      return new OpenCompartments(Map.of(scope, compartment));
    }
    Map<String, Compartment> changed = new HashMap<>(byScope);
    changed.put(scope, compartment);
    return new OpenCompartments(Map.copyOf(changed));
  }

  /** Runs an action with these compartments in place of this thread's. */
  public <T extends @Nullable Object> T call(Supplier<T> action) {
    OpenCompartments outer = current();
    if (outer == this) {
      return action.get();
    }
    OPEN_ANYWHERE.incrementAndGet();
    try {
      CURRENT.set(this);
      return action.get();
    } finally {
      // Null, so that a pooled thread keeps nothing of this class loader.
      CURRENT.set(outer == NONE ? null : outer);
      OPEN_ANYWHERE.decrementAndGet();
    }
  }
}
