package dev.pathmemo.cache;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A map that drops its oldest entry when it grows past a size. Not thread-safe. */
@SuppressWarnings("serial")
public final class BoundedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends LinkedHashMap<K, V> {
  private final int limit;
  private final transient BiConsumer<? super K, ? super V> onEviction;

  private BoundedMap(int limit, boolean byAccess, BiConsumer<? super K, ? super V> onEviction) {
    super(16, 0.75f, byAccess);
    this.limit = limit;
    this.onEviction = onEviction;
  }

  /** Evicts the entry that was least recently fetched or stored. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      BoundedMap<K, V> leastRecentlyUsed(int limit, BiConsumer<? super K, ? super V> onEviction) {
    return new BoundedMap<>(limit, true, onEviction);
  }

  /** Evicts the entry that was stored first, however much it is used. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      BoundedMap<K, V> firstInFirstOut(int limit, BiConsumer<? super K, ? super V> onEviction) {
    return new BoundedMap<>(limit, false, onEviction);
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    if (size() <= limit) {
      return false;
    }
    onEviction.accept(eldest.getKey(), eldest.getValue());
    return true;
  }
}
