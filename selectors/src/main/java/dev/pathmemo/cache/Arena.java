package dev.pathmemo.cache;

import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of a {@link WeakIdentityTable} at one capacity. They are only added to, until they are
 * replaced and emptied.
 */
final class Arena<V> {
  /** Each key, followed by its value. */
  final @Nullable Object[] entries;

  /**
   * Open addressing. A slot holds 1 + an entry's position in its low bits, and above them the rest
   * of the hash, so that a collision seldom has to look at the key.
   */
  final int[] index;

  int count;

  Arena(int capacity) {
    entries = new Object[capacity * 2];
    index = new int[Math.max(1, capacity * 2)];
  }

  /** Returns an entry's position, or -1. */
  int find(int hash, Object first, Object @Nullable [] tuple) {
    int last = index.length - 1;
    for (int i = hash & last; ; i = (i + 1) & last) {
      int slot = index[i];
      if (slot == 0) {
        return -1;
      }
      if ((slot & ~last) == (hash & ~last)) {
        VarHandle.acquireFence();
        WeakKey key = keyAt((slot & last) - 1);
        if (key != null && key.matches(first, tuple)) {
          return (slot & last) - 1;
        }
      }
    }
  }

  @Nullable WeakKey keyAt(int position) {
    return (WeakKey) entries[2 * position];
  }

  @SuppressWarnings("unchecked")
  @Nullable V valueAt(int position) {
    return (V) entries[2 * position + 1];
  }

  boolean isFull() {
    return 2 * count == entries.length;
  }

  void append(WeakKey key, @Nullable V value) {
    entries[2 * count] = key;
    entries[2 * count + 1] = value;
    VarHandle.releaseFence();
    enter(key.hash, count++);
  }

  Arena<V> grown(int capacity) {
    Arena<V> larger = new Arena<>(capacity);
    System.arraycopy(entries, 0, larger.entries, 0, 2 * count);
    for (; larger.count < count; larger.count++) {
      larger.enter(Objects.requireNonNull(keyAt(larger.count)).hash, larger.count);
    }
    return larger;
  }

  private void enter(int hash, int position) {
    int last = index.length - 1;
    int i = hash & last;
    while (index[i] != 0) {
      i = (i + 1) & last;
    }
    index[i] = (hash & ~last) | (position + 1);
  }
}
