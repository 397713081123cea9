package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.WeakArgumentCache;
import dev.pathmemo.tracker.caching.Boundary;
import dev.pathmemo.tracker.caching.CallBoundary;
import java.util.List;
import java.util.Optional;

/**
 * The kind of cache that {@link Memo#weak} uses, to be filled by hand. Keys are compared and values
 * held as there, so a value that nobody else holds may go early. It is thread-safe, and neither
 * isolation nor {@link Memo#reset} applies to it.
 */
public final class WeakStorage<V> {
  private final WeakArgumentCache<V> cache;

  private WeakStorage(WeakOptions options) {
    cache = new WeakArgumentCache<>(options.limit, true);
  }

  /** Makes a storage with the default limit of {@link WeakOptions}. */
  public static <V> WeakStorage<V> create() {
    return new WeakStorage<>(WeakOptions.defaults());
  }

  /** Makes a storage with a {@linkplain WeakOptions#withLimit limit}. */
  public static <V> WeakStorage<V> create(int limit) {
    return new WeakStorage<>(WeakOptions.defaults().withLimit(limit));
  }

  /** Returns the value stored under these keys, in this order. */
  @CallBoundary
  public Optional<V> get(List<?> keys) {
    return Optional.ofNullable(cache.get(Boundary.releaseAll(keys.toArray())))
        .map(Cached::value)
        .map(Boundary::answer);
  }

  /** Stores a value under these keys, in place of any other. */
  @CallBoundary
  public void put(List<?> keys, V value) {
    cache.put(
        Boundary.releaseAll(keys.toArray()), Boundary.release(requireNonNull(value, "value")));
  }

  /** Removes every value. */
  public void clear() {
    cache.clear();
  }
}
