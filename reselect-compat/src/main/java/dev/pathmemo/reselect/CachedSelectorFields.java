package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.caching.CallBoundary;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One selector for each key, and what can be asked of them all.
 *
 * @param <T> the type of each key's selector
 */
public abstract sealed class CachedSelectorFields<
        T extends OutputSelectorFields<R>, R extends @Nullable Object>
    permits CachedSelector, CachedBiSelector {
  private final AtomicLong recomputations = new AtomicLong();
  private final Definition<R> template;
  private final Definition<R> counted;
  private final CacheObject<T> cache;

  CachedSelectorFields(Definition<R> template, CacheObject<T> cache) {
    this.template = template;
    this.counted = template.countingIn(recomputations);
    this.cache = requireNonNull(cache, "cacheObject");
  }

  abstract T newSelector(Definition<R> definition);

  /** Two threads that bring a new key at once may each make a selector. The later one stays. */
  @SuppressWarnings("ReferenceEquality")
  @CallBoundary
  final T selectorFor(@Nullable Object key) {
    Object original = ArgumentLists.originalOf(key);
    if (!cache.isValidCacheKey(original)) {
      throw new IllegalArgumentException(
          "The cache refuses the key " + original + ". Make the key selector return a valid one.");
    }
    T selector = cache.get(original);
    if (selector == null) {
      selector = newSelector(counted);
      cache.set(original, selector);
    } else if (selector.definition != counted) {
      throw new IllegalStateException(
          "The cache holds another function's selector under the key "
              + original
              + ". Give each cached selector a cache of its own.");
    }
    return selector;
  }

  @CallBoundary
  final @Nullable T matching(@Nullable Object key) {
    return cache.get(ArgumentLists.originalOf(key));
  }

  @CallBoundary
  final void remove(@Nullable Object key) {
    cache.remove(ArgumentLists.originalOf(key));
  }

  /** Drops the selectors of all keys. The count goes on. */
  public final void clearCache() {
    cache.clear();
  }

  /** Counts the runs of the combiner under all keys, including keys that are gone. */
  public final long recomputations() {
    return recomputations.get();
  }

  /** Sets {@link #recomputations()} to 0, and leaves the cache alone. */
  public final void resetRecomputations() {
    recomputations.set(0);
  }

  /** The combiner, neither cached nor counted. It takes one value for each input selector. */
  public final Function<List<?>, R> resultFunc() {
    return template::combine;
  }

  /** The selectors, by key. */
  public final CacheObject<T> cache() {
    return cache;
  }
}
