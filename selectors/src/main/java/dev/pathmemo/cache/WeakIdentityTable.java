package dev.pathmemo.cache;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe map whose keys are objects, or tuples of objects, held weakly and compared by
 * identity. An entry goes at the first use after one of its keys was collected.
 *
 * <p>Nearly every key is written once and dies young, so it is built for cheap writes: entries are
 * appended to an array, an {@code int} index finds them, and there is no reference queue. The first
 * read or write after a collection sweeps. A read takes the lock only for that, or to index the
 * {@link Backlog}.
 */
public final class WeakIdentityTable<V> {
  private static final int SMALLEST = 8;

  /** Shared, since a server may have many thousands of tables, and most are empty. */
  private static final Arena<Object> EMPTY = new Arena<>(0);

  /** One for all tables. A race makes two, which does no harm. */
  private static volatile WeakReference<Object> newestCanary = new WeakReference<>(new Object());

  private volatile Arena<V> arena = empty();
  private volatile @Nullable Backlog<V> backlog;

  /** Of the keys that this table makes. It is replaced when the table forgets live ones. */
  private Object origin = new Object();

  private int serial;

  /** Cleared by the next garbage collection. */
  private WeakReference<Object> canary = liveCanary();

  public boolean isSwept() {
    return !canary.refersTo(null);
  }

  public void sweepIfCollected() {
    if (!isSwept()) {
      sweep();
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
    dropBacklog();
    replaceArena(empty());
    origin = new Object();
  }

  private synchronized void store(int hash, Object first, Object @Nullable [] tuple, V value) {
    sweepIfCollected();
    WeakKey shared = tuple == null || tuple.length == 1 ? WeakKey.latestFor(first) : null;
    if (mayBeInBacklog(shared)) {
      indexBacklog();
    }
    int existing = arena.find(hash, first, tuple);
    if (existing >= 0) {
      VarHandle.releaseFence();
      arena.entries[2 * existing + 1] = value;
    } else if (shared != null) {
      addToBacklog(shared, value);
    } else {
      if (serial == Integer.MAX_VALUE) {
        origin = new Object();
        serial = 0;
      }
      append(WeakKey.create(first, tuple, hash, origin, ++serial), value);
    }
  }

  private boolean mayBeInBacklog(@Nullable WeakKey key) {
    Backlog<V> waiting = backlog;
    return waiting != null && !waiting.precedes(key);
  }

  private void addToBacklog(WeakKey key, V value) {
    Backlog<V> waiting = backlog;
    if (waiting == null) {
      waiting = new Backlog<>(key.origin);
      backlog = waiting;
    }
    waiting.add(key, value);
  }

  private synchronized void indexBacklog() {
    Backlog<V> waiting = backlog;
    if (waiting != null) {
      waiting.forEachLive(this::append);
      dropBacklog();
    }
  }

  private void dropBacklog() {
    Backlog<V> waiting = backlog;
    if (waiting != null) {
      backlog = null;
      waiting.wipe();
    }
  }

  private void append(WeakKey key, @Nullable V value) {
    if (arena.isFull()) {
      replaceArena(arena.grown(Math.max(SMALLEST, arena.count * 2)));
    }
    arena.append(key, value);
  }

  private synchronized void sweep() {
    if (isSwept()) {
      return;
    }
    canary = liveCanary();
    indexBacklog();
    Arena<V> old = arena;
    // Each key is looked at once: there may be millions, scattered by the collector.
    BitSet live = new BitSet();
    for (int i = 0; i < old.count; i++) {
      if (!requireNonNull(old.keyAt(i)).isDead()) {
        live.set(i);
      }
    }
    int count = live.cardinality();
    if (count < old.count) {
      Arena<V> fresh = new Arena<>(Math.max(SMALLEST, Integer.highestOneBit(count) * 4));
      live.stream().forEach(i -> fresh.append(requireNonNull(old.keyAt(i)), old.valueAt(i)));
      replaceArena(fresh);
    }
  }

  /** An array that has grown old would keep young results alive through every minor collection. */
  private void replaceArena(Arena<V> fresh) {
    Arena<V> old = arena;
    arena = fresh;
    VarHandle.storeStoreFence();
    Arrays.fill(old.entries, 0, 2 * old.count, null);
  }

  private @Nullable V find(int hash, Object first, Object @Nullable [] tuple) {
    sweepIfCollected();
    if (backlog != null && mayBeInBacklog(WeakKey.latestFor(first))) {
      indexBacklog();
    }
    while (true) {
      Arena<V> searched = arena;
      int position = searched.find(hash, first, tuple);
      V value = position < 0 ? null : searched.valueAt(position);
      VarHandle.acquireFence();
      if (value != null || searched == arena) {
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
