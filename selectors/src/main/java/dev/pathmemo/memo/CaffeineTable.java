package dev.pathmemo.memo;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pathmemo.cache.Table;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The entries of a {@link KeyedCache} with a size, or with weak values. */
final class CaffeineTable implements Table {
  private static final int MOST_PLAIN_VALUES = 1024;

  private final Cache<Object, Object> entries;
  private final boolean expires;

  CaffeineTable(CacheOptions options) {
    // Upkeep on the calling thread keeps the bounds exact, and the common pool out of it.
    Caffeine<Object, Object> builder = Caffeine.newBuilder().executor(Runnable::run);
    if (options.size == null) {
      builder
          .maximumWeight(MOST_PLAIN_VALUES)
          .weigher((key, value) -> KeyedCache.mayNeverDie(value) ? 1 : 0);
    } else if (options.size != CacheOptions.NO_BOUND) {
      builder.maximumSize(options.size);
    }
    if (options.weakValues) {
      builder.weakValues();
    }
    if (options.expiry != null) {
      builder.expireAfter(new ExactAge(options.expiry)).ticker(options.ticker()::getAsLong);
    }
    this.entries = builder.build();
    this.expires = options.expiry != null;
  }

  @Override
  public @Nullable Object get(Object key) {
    return entries.getIfPresent(key);
  }

  @Override
  public void seed(Object key, Object value) {
    entries.put(key, value);
  }

  @Override
  public Object fill(Object key, Object value, BooleanSupplier isWanted) {
    Object stored =
        entries.asMap().computeIfAbsent(key, absent -> isWanted.getAsBoolean() ? value : null);
    return stored == null ? value : stored;
  }

  @Override
  public boolean remove(Object key) {
    return entries.asMap().remove(key) != null;
  }

  @Override
  public int size() {
    entries.cleanUp();
    if (!expires) {
      return entries.asMap().size();
    }
    // Caffeine sweeps once a second, and counts what has expired since. Its iterators do not.
    int live = 0;
    for (Object unused : entries.asMap().keySet()) {
      live++;
    }
    return live;
  }

  @Override
  public void forEach(BiConsumer<Object, Object> action) {
    entries.asMap().forEach(action);
  }
}
