package dev.pathmemo.reselect;

import org.jspecify.annotations.Nullable;

/**
 * Where a cached selector keeps one selector for each key. {@link Reselect} makes the built-in
 * ones. Your own must be thread-safe if the selector is shared between threads.
 */
public interface CacheObject<V> {
  /** Returns the value under a key, or null. */
  @Nullable V get(@Nullable Object key);

  /** Stores a value under a key, in place of any other. */
  void set(@Nullable Object key, V value);

  /** Drops a key's value, if it has one. */
  void remove(@Nullable Object key);

  /** Drops every value. */
  void clear();

  /** Whether a key may be used. A selector that is called with another throws. */
  default boolean isValidCacheKey(@Nullable Object key) {
    return true;
  }
}
