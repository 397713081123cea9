package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.SoftTable;
import dev.pathmemo.cache.Table;
import dev.pathmemo.tracker.caching.Boundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The default cache of a cached selector, which cannot exhaust the heap. */
final class SoftCache<V> implements CacheObject<V> {
  /** Each value is a selector with caches of its own. */
  private static final int BYTES_PER_ENTRY = 16_384;

  private static final Object NULL = new Object();

  private volatile Table entries = new SoftTable(BYTES_PER_ENTRY);

  @Override
  @SuppressWarnings("unchecked")
  public @Nullable V get(@Nullable Object key) {
    return (V) entries.get(admit(key));
  }

  @Override
  public void set(@Nullable Object key, V value) {
    Object released = Boundary.release(requireNonNull(value, "value"));
    remove(key);
    Object unused = entries.fill(admit(key), released, () -> true);
  }

  @Override
  public void remove(@Nullable Object key) {
    entries.remove(admit(key));
  }

  @Override
  public void clear() {
    entries = new SoftTable(BYTES_PER_ENTRY);
  }

  private static Object admit(@Nullable Object key) {
    return Objects.requireNonNullElse(ArgumentLists.originalOf(key), NULL);
  }
}
