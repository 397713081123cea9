package dev.pathmemo.cache;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe map whose keys are objects, or tuples of objects, held weakly and compared by
 * identity. An entry goes at the first use after one of its keys was collected.
 *
 * <p>Nearly every key is written once and dies young, so it is built for cheap writes: entries are
 * appended to an array, an {@code int} index finds them, and there is no reference queue. The first
 * read or write after a collection sweeps.
 *
 * <p>No read or write waits. One thread at a time changes the arrays; meanwhile the others leave
 * the sweeping to it, and their entries {@link Deferred} for the next call. An entry moves from
 * there to the {@link Backlog} and on to the {@link Arena}. It arrives before it leaves, so a
 * search in that order cannot miss it.
 */
public final class WeakIdentityTable<V> {
  private static final int SMALLEST = 8;

  /** Shared, since a server may have many thousands of tables, and most are empty. */
  private static final Arena<Object> EMPTY = new Arena<>(0);

  /** One for all tables. A race makes two, which does no harm. */
  private static volatile WeakReference<Object> newestCanary = new WeakReference<>(new Object());

  private static final VarHandle CHANGING =
      Handles.of(MethodHandles.lookup(), "changing", boolean.class);
  private static final VarHandle DEFERRED =
      Handles.of(MethodHandles.lookup(), "deferred", Deferred.class);

  /** Reset by a plain assignment, which a stack overflow cannot prevent. */
  @SuppressWarnings("UnusedVariable") // Read through its handle.
  private volatile boolean changing;

  private volatile @Nullable Deferred<V> deferred;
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
      tidyUnlessBusy();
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

  /** Waits for a change in progress, which is short and runs no user code. */
  @SuppressWarnings("ThreadPriorityCheck")
  public void clear() {
    while (!beginChange()) {
      Thread.yield();
    }
    try {
      deferred = null;
      dropBacklog();
      replaceArena(empty());
      origin = new Object();
    } finally {
      changing = false;
    }
  }

  private boolean beginChange() {
    return CHANGING.compareAndSet(this, false, true);
  }

  private void store(int hash, Object first, Object @Nullable [] tuple, V value) {
    if (!beginChange()) {
      defer(new Deferred<>(WeakKey.create(first, tuple, hash, new Object(), 0), value));
      return;
    }
    try {
      if (deferred != null || !isSwept()) {
        tidy();
      }
      enter(hash, first, tuple, value);
    } finally {
      changing = false;
    }
  }

  private void defer(Deferred<V> entry) {
    Deferred<V> earlier;
    do {
      earlier = deferred;
      entry.earlier = earlier;
    } while (!DEFERRED.compareAndSet(this, earlier, entry));
  }

  private void tidyUnlessBusy() {
    if (beginChange()) {
      try {
        tidy();
      } finally {
        changing = false;
      }
    }
  }

  /** Leaves all entries in the arena, and no dead one. */
  @SuppressWarnings("NullAway") // The objects are checked.
  private void tidy() {
    Deferred<V> taken = deferred;
    if (taken != null) {
      for (Deferred<V> entry : taken.oldestFirst()) {
        Object[] objects = entry.key.objects();
        if (Arrays.stream(objects).allMatch(Objects::nonNull)) {
          enter(entry.key.hash, objects[0], objects, entry.value);
        }
      }
      if (!DEFERRED.compareAndSet(this, taken, (Deferred<V>) null)) {
        requireNonNull(deferred).cutAt(taken);
      }
    }
    indexBacklog();
    if (!isSwept()) {
      sweep();
    }
  }

  private void enter(int hash, Object first, Object @Nullable [] tuple, V value) {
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

  private void indexBacklog() {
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

  private void sweep() {
    canary = liveCanary();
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
    if (deferred != null
        || !isSwept()
        || (backlog != null && mayBeInBacklog(WeakKey.latestFor(first)))) {
      tidyUnlessBusy();
      V value = findUnindexed(hash, first, tuple);
      if (value != null) {
        return value;
      }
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

  private @Nullable V findUnindexed(int hash, Object first, Object @Nullable [] tuple) {
    Deferred<V> latest = deferred;
    V value = latest == null ? null : latest.find(hash, first, tuple);
    Backlog<V> waiting = backlog;
    return value == null && waiting != null && (tuple == null || tuple.length == 1)
        ? waiting.find(first)
        : value;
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
