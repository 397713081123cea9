package dev.pathmemo.cache;

import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe map whose keys are objects, or tuples of objects, held weakly and compared by
 * identity. An entry goes at the first use after one of its keys was collected.
 *
 * <p>Nearly every key is written once and dies young, so it is built for cheap writes: entries are
 * appended to an array, an {@code int} index finds them, and there is no reference queue. The first
 * read or write after a collection sweeps. Other reads take no lock.
 */
public final class WeakIdentityTable<V> {
  private static final int SMALLEST = 8;

  private static final class Item<V> extends WeakReference<Object> {
    final int hash;

    /** The keys of a tuple after the first. */
    final List<WeakReference<Object>> others;

    V value;

    Item(int hash, Object first, List<WeakReference<Object>> others, V value) {
      super(first);
      this.hash = hash;
      this.others = others;
      this.value = value;
    }

    boolean matches(Object first, Object @Nullable [] tuple) {
      if (!refersTo(first) || others.size() != (tuple == null ? 0 : tuple.length - 1)) {
        return false;
      }
      for (int i = 1; tuple != null && i < tuple.length; i++) {
        if (!others.get(i - 1).refersTo(tuple[i])) {
          return false;
        }
      }
      return true;
    }

    boolean isDead() {
      return refersTo(null)
          || (!others.isEmpty() && others.stream().anyMatch(key -> key.refersTo(null)));
    }
  }

  /** The arrays of one capacity. They are only added to, until they are replaced and emptied. */
  private static final class Arena<V> {
    final @Nullable Item<V>[] items;

    /**
     * Open addressing. A slot holds 1 + an item's position in its low bits, and above them the rest
     * of the hash, so that a collision seldom has to look at the item.
     */
    final int[] index;

    int count;

    @SuppressWarnings("unchecked")
    Arena(int capacity) {
      items = (Item<V>[]) new Item<?>[capacity];
      index = new int[Math.max(1, capacity * 2)];
    }

    @Nullable Item<V> find(int hash, Object first, Object @Nullable [] tuple) {
      int last = index.length - 1;
      for (int i = hash & last; ; i = (i + 1) & last) {
        int slot = index[i];
        if (slot == 0) {
          return null;
        }
        if ((slot & ~last) == (hash & ~last)) {
          Item<V> item = items[(slot & last) - 1];
          if (item != null && item.matches(first, tuple)) {
            return item;
          }
        }
      }
    }

    void append(Item<V> item) {
      int last = index.length - 1;
      int i = item.hash & last;
      while (index[i] != 0) {
        i = (i + 1) & last;
      }
      items[count++] = item;
      VarHandle.releaseFence();
      index[i] = (item.hash & ~last) | count;
    }
  }

  /** Shared, since a server may have many thousands of tables, and most are empty. */
  private static final Arena<Object> EMPTY = new Arena<>(0);

  /** One for all tables. A race makes two, which does no harm. */
  private static volatile WeakReference<Object> newestCanary = new WeakReference<>(new Object());

  private volatile Arena<V> arena = empty();

  /** Cleared by the next garbage collection. */
  private WeakReference<Object> canary = liveCanary();

  public boolean isSwept() {
    return !canary.refersTo(null);
  }

  public void sweepIfCollected() {
    if (!isSwept()) {
      synchronized (this) {
        if (arena.count == 0) {
          canary = liveCanary();
        } else if (!isSwept()) {
          sweep();
        }
      }
    }
  }

  public @Nullable V get(Object key) {
    return find(System.identityHashCode(key), key, null);
  }

  /** Looks up a tuple of one or more keys. */
  public @Nullable V getAll(Object[] keys) {
    return find(hashOf(keys), keys[0], keys);
  }

  public void put(Object key, V value) {
    store(System.identityHashCode(key), key, null, value);
  }

  /** Stores under a tuple of one or more keys. The entry lives as long as all of them do. */
  public void putAll(Object[] keys, V value) {
    store(hashOf(keys), keys[0], keys, value);
  }

  public synchronized void clear() {
    replaceArena(empty());
  }

  private synchronized void store(int hash, Object first, Object @Nullable [] tuple, V value) {
    Item<V> existing = arena.find(hash, first, tuple);
    if (existing != null) {
      VarHandle.releaseFence();
      existing.value = value;
      return;
    }
    if (arena.count == arena.items.length || !isSwept()) {
      sweep();
    }
    List<WeakReference<Object>> others = List.of();
    if (tuple != null && tuple.length > 1) {
      others = new ArrayList<>(tuple.length - 1);
      for (int i = 1; i < tuple.length; i++) {
        others.add(new WeakReference<>(tuple[i]));
      }
    }
    arena.append(new Item<>(hash, first, others, value));
  }

  /** Moves the live entries to new arrays with room for as many again. */
  private void sweep() {
    canary = liveCanary();
    Arena<V> old = arena;
    int live = 0;
    for (Item<V> item : old.items) {
      live += item == null || item.isDead() ? 0 : 1;
    }
    if (live == old.count && live < old.items.length) {
      return;
    }
    Arena<V> fresh = new Arena<>(Math.max(SMALLEST, Integer.highestOneBit(live) * 4));
    for (Item<V> item : old.items) {
      if (item != null && !item.isDead()) {
        fresh.append(item);
      }
    }
    replaceArena(fresh);
  }

  /** An array that has grown old would keep young results alive through every minor collection. */
  private void replaceArena(Arena<V> fresh) {
    Arena<V> old = arena;
    arena = fresh;
    VarHandle.storeStoreFence();
    Arrays.fill(old.items, null);
  }

  private @Nullable V find(int hash, Object first, Object @Nullable [] tuple) {
    sweepIfCollected();
    while (true) {
      Arena<V> searched = arena;
      Item<V> item = searched.find(hash, first, tuple);
      V value = item == null ? null : item.value;
      VarHandle.acquireFence();
      if (item != null || searched == arena) {
        return value;
      }
    }
  }

  private static WeakReference<Object> liveCanary() {
    WeakReference<Object> live = newestCanary;
    if (live.refersTo(null)) {
      live = new WeakReference<>(new Object());
      newestCanary = live;
    }
    return live;
  }

  @SuppressWarnings("unchecked")
  private static <V> Arena<V> empty() {
    return (Arena<V>) EMPTY;
  }

  private static int hashOf(Object[] keys) {
    int hash = 0;
    for (Object key : keys) {
      hash = hash * 31 + System.identityHashCode(key);
    }
    return hash;
  }
}
