package dev.pathmemo.memo;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.tracker.caching.Boundary;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps results in a {@link KeyedCache}, under keys that a resolver makes. */
final class KeyedMemoizer<K extends @Nullable Object, R extends @Nullable Object>
    extends Memoizer<R> {
  private final Function<@Nullable Object[], R> function;
  private final Function<@Nullable Object[], K> resolver;
  private final KeyedCache<K, R> cache;

  KeyedMemoizer(
      Function<@Nullable Object[], R> function,
      Function<@Nullable Object[], K> resolver,
      KeyedCache<K, R> cache) {
    this.function = function;
    this.resolver = resolver;
    this.cache = requireNonNull(cache, "cache");
  }

  @Override
  R answer(@Nullable Object[] arguments) {
    K key = Boundary.compute(resolver, arguments);
    Cached<R> cached = cache.find(key);
    if (cached != null) {
      countHit();
      return cached.value();
    }
    try (KeyedCache<K, R>.Reservation reservation = cache.reserve(key)) {
      R result = run(function, arguments);
      return Cached.isReusable(result) ? reservation.fill(result) : result;
    }
  }

  @Override
  public void clear() {
    cache.clear();
  }
}
