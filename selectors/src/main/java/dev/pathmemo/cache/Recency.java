package dev.pathmemo.cache;

import static java.util.Objects.requireNonNull;

import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Decides which item of a bounded cache goes next: the one that was added or used longest ago.
 *
 * <p>A use only stamps its item, so any thread may {@link #touch} one at any time. The order
 * catches up when an item is about to go. All other methods need the cache's lock.
 */
public final class Recency<T extends Recency.Item> {
  /** Belongs to one order. */
  public static class Item implements Comparable<Item> {
    volatile long lastUse;

    /** Its place in the order: its last use when it was put there. */
    long queuedAt;

    protected Item() {}

    @Override
    public final int compareTo(Item other) {
      return Long.compare(queuedAt, other.queuedAt);
    }
  }

  private final int limit;
  private final AtomicLong clock = new AtomicLong();
  private final TreeSet<T> order = new TreeSet<>();

  public Recency(int limit) {
    this.limit = limit;
  }

  public void touch(T item) {
    if (item.lastUse != clock.get()) {
      item.lastUse = clock.incrementAndGet();
    }
  }

  /** Returns the item that had to go, if any. */
  public @Nullable T add(T item) {
    T evicted = order.size() < limit ? null : takeOldest();
    item.lastUse = clock.incrementAndGet();
    queue(item);
    return evicted;
  }

  public void remove(T item) {
    order.remove(item);
  }

  public void clear() {
    order.clear();
  }

  private T takeOldest() {
    // Other threads may go on using every item.
    long now = clock.get();
    while (true) {
      T first = requireNonNull(order.pollFirst());
      if (first.lastUse == first.queuedAt || first.queuedAt > now) {
        return first;
      }
      queue(first);
    }
  }

  private void queue(T item) {
    item.queuedAt = item.lastUse;
    order.add(item);
  }
}
