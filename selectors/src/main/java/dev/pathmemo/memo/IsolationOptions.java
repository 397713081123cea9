package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.OpenIsolations;
import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.caching.Inputs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says which caches {@link Memo#isolated}, {@link Memo#fork} and {@link Memo#inboxed} use.
 * Immutable: each {@code with} method returns a new value.
 */
public final class IsolationOptions {
  private static final IsolationOptions DEFAULTS =
      new IsolationOptions(OpenIsolations.DEFAULT_SCOPE, null, false);

  final String scope;
  final @Nullable Object pointer;
  final boolean singleton;

  private IsolationOptions(String scope, @Nullable Object pointer, boolean singleton) {
    this.scope = scope;
    this.pointer = pointer;
    this.singleton = singleton;
  }

  /** The default scope, no pointer, and not a singleton. */
  public static IsolationOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Isolates only the functions that have this {@linkplain WeakOptions#withScope scope}. Tracked
   * selectors are in the default scope.
   *
   * @throws IllegalArgumentException if the scope is blank
   */
  public IsolationOptions withScope(String scope) {
    return new IsolationOptions(checkScope(scope), pointer, singleton);
  }

  /**
   * Names the caches by an object, so that whoever gives the same instance resumes them. They last
   * until it is collected or memory runs short.
   *
   * @throws IllegalArgumentException if it is a plain value, which has no identity to go by
   */
  public IsolationOptions withPointer(Object pointer) {
    if (Inputs.isValue(pointer)) {
      throw new IllegalArgumentException(
          "The box or pointer is the plain value "
              + pointer
              + ", which has no identity."
              + " Pass an object that lives as long as the caches should, such as the request.");
    }
    return new IsolationOptions(scope, Boundary.release(pointer), singleton);
  }

  /**
   * Sets whether a fork, box or pointer has the same caches wherever it is used. Otherwise it has
   * separate ones inside each enclosing isolation.
   */
  public IsolationOptions withSingleton(boolean enabled) {
    return new IsolationOptions(scope, pointer, enabled);
  }

  static String checkScope(String scope) {
    if (requireNonNull(scope, "scope").isBlank()) {
      throw new IllegalArgumentException("The scope is blank. Give a word, or no scope at all.");
    }
    return scope;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IsolationOptions that
        && scope.equals(that.scope)
        && pointer == that.pointer
        && singleton == that.singleton;
  }

  @Override
  public int hashCode() {
    return Objects.hash(scope, System.identityHashCode(pointer), singleton);
  }

  @Override
  public String toString() {
    return "IsolationOptions[scope=%s, pointer=%s, singleton=%s]"
        .formatted(scope, pointer, singleton);
  }
}
