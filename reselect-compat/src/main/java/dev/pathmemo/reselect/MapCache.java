package dev.pathmemo.reselect;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.cache.Recency;
import dev.pathmemo.tracker.caching.Boundary;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The flat, FIFO and LRU caches.
 *
 * <p>A key's {@code equals} and {@code hashCode} are user code, which a map would run under its
 * lock. So keys are searched in immutable buckets, and the lock covers only the swap of a bucket.
 */
final class MapCache<V> implements CacheObject<V> {
  private static final class Slot<V> extends Recency.Item {
    final int hash;
    final @Nullable Object key;
    volatile V value;

    Slot(int hash, @Nullable Object key, V value) {
      this.hash = hash;
      this.key = key;
      this.value = value;
    }
  }

  private final Map<Integer, List<Slot<V>>> buckets = new ConcurrentHashMap<>();

  private final Recency<Slot<V>> order;

  private final boolean byUse;

  private MapCache(int cacheSize, boolean byUse) {
    if (cacheSize < 1) {
      throw new IllegalArgumentException(
          "cacheSize is " + cacheSize + ", but a cache holds at least one key. Pass 1 or more.");
    }
    this.byUse = byUse;
    this.order = new Recency<>(cacheSize);
  }

  static <V> MapCache<V> fifo(int cacheSize) {
    return new MapCache<>(cacheSize, false);
  }

  static <V> MapCache<V> lru(int cacheSize) {
    return new MapCache<>(cacheSize, true);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    Slot<V> slot = find(ArgumentLists.originalOf(key));
    if (slot == null) {
      return null;
    }
    touch(slot);
    return slot.value;
  }

  @Override
  public void set(@Nullable Object key, V value) {
    Object original = ArgumentLists.originalOf(key);
    Slot<V> fresh =
        new Slot<>(
            Objects.hashCode(original), original, Boundary.release(requireNonNull(value, "value")));
    while (true) {
      List<Slot<V>> bucket = bucket(fresh.hash);
      Slot<V> present = find(bucket, original);
      if (present != null) {
        present.value = fresh.value;
        touch(present);
        return;
      }
      if (addIfUnchanged(bucket, fresh)) {
        return;
      }
    }
  }

  @Override
  public void remove(@Nullable Object key) {
    Slot<V> slot = find(ArgumentLists.originalOf(key));
    if (slot != null) {
      synchronized (this) {
        order.remove(slot);
        unlink(slot);
      }
    }
  }

  @Override
  public synchronized void clear() {
    order.clear();
    buckets.clear();
  }

  private List<Slot<V>> bucket(int hash) {
    return buckets.getOrDefault(hash, List.of());
  }

  private @Nullable Slot<V> find(@Nullable Object key) {
    return find(bucket(Objects.hashCode(key)), key);
  }

  private @Nullable Slot<V> find(List<Slot<V>> bucket, @Nullable Object key) {
    for (Slot<V> slot : bucket) {
      if (Objects.equals(key, slot.key)) {
        return slot;
      }
    }
    return null;
  }

  private void touch(Slot<V> slot) {
    if (byUse) {
      order.touch(slot);
    }
  }

  private synchronized boolean addIfUnchanged(List<Slot<V>> searched, Slot<V> slot) {
    if (!bucket(slot.hash).equals(searched)) {
      return false;
    }
    buckets.put(slot.hash, Stream.concat(searched.stream(), Stream.of(slot)).toList());
    Slot<V> evicted = order.add(slot);
    if (evicted != null) {
      unlink(evicted);
    }
    return true;
  }

  private void unlink(Slot<V> slot) {
    List<Slot<V>> rest = bucket(slot.hash).stream().filter(other -> other != slot).toList();
    if (rest.isEmpty()) {
      buckets.remove(slot.hash);
    } else {
      buckets.put(slot.hash, rest);
    }
  }
}
