package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The settings of {@link Memo#async}. Immutable: each {@code with} method returns a new value.
 *
 * @param <K> the type of the keys, which the {@code with} methods narrow
 * @param <V> the type of the values, likewise
 */
public final class AsyncOptions<K extends @Nullable Object, V extends @Nullable Object> {
  private static final AsyncOptions<@Nullable Object, @Nullable Object> DEFAULTS =
      new AsyncOptions<>(null, null, null);

  /** At most one of these two is set. With neither, each function gets a cache of its own. */
  private final @Nullable AsyncStore<?, ?> store;

  private final @Nullable KeyedCache<?, ?> cache;
  private final @Nullable BiFunction<? super K, ? super V, ? extends CompletionStage<Boolean>>
      shouldCache;

  private AsyncOptions(
      @Nullable AsyncStore<?, ?> store,
      @Nullable KeyedCache<?, ?> cache,
      @Nullable BiFunction<? super K, ? super V, ? extends CompletionStage<Boolean>> shouldCache) {
    this.store = store;
    this.cache = cache;
    this.shouldCache = shouldCache;
  }

  /** Values are kept in memory, in a {@linkplain CacheOptions#defaults default cache}. */
  public static AsyncOptions<@Nullable Object, @Nullable Object> defaults() {
    return DEFAULTS;
  }

  /** Keeps the values in a store, whose types must be those of the function's keys and values. */
  public <L extends K, W extends V> AsyncOptions<L, W> withStore(AsyncStore<L, W> store) {
    return new AsyncOptions<>(requireNonNull(store, "store"), null, shouldCache);
  }

  /** Keeps the values in a cache that can be bounded, inspected, seeded and evicted. */
  public <L extends K, W extends V> AsyncOptions<L, W> withCache(KeyedCache<L, W> cache) {
    return new AsyncOptions<>(null, requireNonNull(cache, "cache"), shouldCache);
  }

  /** Keeps no values: calls only share a flight while it lasts. */
  public AsyncOptions<K, V> withoutStore() {
    return new AsyncOptions<>(new NoStore<>(), null, shouldCache);
  }

  /**
   * Stores a value only if a test of the key and the value passes. The callers get it either way.
   * If the test throws, they fail.
   */
  public <L extends K, W extends V> AsyncOptions<L, W> withShouldCache(BiPredicate<L, W> test) {
    requireNonNull(test, "test");
    return this.<L, W>withAsyncShouldCache(
        (key, value) -> CompletableFuture.completedFuture(test.test(key, value)));
  }

  /** As {@link #withShouldCache}, with a test that answers later. */
  public <L extends K, W extends V> AsyncOptions<L, W> withAsyncShouldCache(
      BiFunction<L, W, ? extends CompletionStage<Boolean>> test) {
    return new AsyncOptions<>(store, cache, requireNonNull(test, "test"));
  }

  /** Returns the in-memory cache for one function, or null if it is to use a store. */
  @SuppressWarnings("unchecked") // It is given nothing but that function's keys and values.
  <L extends K, W extends V> @Nullable KeyedCache<L, W> openCache() {
    return store == null && cache == null ? KeyedCache.create() : (KeyedCache<L, W>) cache;
  }

  @SuppressWarnings("unchecked") // As above.
  <L extends K, W extends V> AsyncStore<L, W> store() {
    return store == null ? new NoStore<>() : (AsyncStore<L, W>) store;
  }

  CompletionStage<Boolean> shouldStore(K key, V value) {
    return shouldCache == null || store instanceof NoStore
        ? CompletableFuture.completedFuture(true)
        : shouldCache.apply(key, value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AsyncOptions<?, ?> that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "AsyncOptions[store=%s, cache=%s, shouldCache=%s]".formatted(parts().toArray());
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(store, cache, shouldCache);
  }
}
