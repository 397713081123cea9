package dev.pathmemo.cache;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Entries of a {@link WeakIdentityTable} that have no index, as their keys are all of one origin. A
 * later key of that origin is known to be none of them. So of all the selectors of a store, only
 * the first looks a new state up, and most entries die before anyone asks for them.
 *
 * <p>Any thread may ask {@link #precedes} and {@link #find}. The rest is for the one that is
 * changing the table.
 */
final class Backlog<V> {
  private static final int SMALLEST = 8;

  private final Object origin;

  /** Each key, followed by its value. */
  private volatile @Nullable Object[] entries = new Object[2 * SMALLEST];

  private int length;
  private int lastSerial = Integer.MIN_VALUE;

  Backlog(Object origin) {
    this.origin = origin;
  }

  /** Whether the key's object is sure not to be here, so that the key may be added. */
  boolean precedes(@Nullable WeakKey key) {
    return key != null && key.origin == origin && key.serial > lastSerial;
  }

  void add(WeakKey key, V value) {
    @Nullable Object[] present = entries;
    if (length == present.length) {
      @Nullable Object[] smaller = present;
      present = Arrays.copyOf(smaller, 2 * length);
      entries = present;
      wipe(smaller);
    }
    present[length + 1] = value;
    VarHandle.releaseFence();
    present[length] = key;
    length += 2;
    lastSerial = key.serial;
  }

  /** A search of all entries, for a thread that cannot have them indexed now. */
  @SuppressWarnings("unchecked")
  @Nullable V find(Object object) {
    while (true) {
      @Nullable Object[] searched = entries;
      for (int i = 0; i < searched.length && searched[i] instanceof WeakKey key; i += 2) {
        if (key.refersTo(object)) {
          VarHandle.acquireFence();
          V value = (V) searched[i + 1];
          if (value != null) {
            return value;
          }
        }
      }
      VarHandle.acquireFence();
      if (searched == entries) {
        return null;
      }
    }
  }

  @SuppressWarnings("unchecked")
  void forEachLive(BiConsumer<WeakKey, @Nullable V> action) {
    for (int i = 0; i < length; i += 2) {
      if (entries[i] instanceof WeakKey key && !key.isDead()) {
        action.accept(key, (V) entries[i + 1]);
      }
    }
  }

  /** As for an {@link Arena}, an array that has grown old must not keep young results alive. */
  void wipe() {
    wipe(entries);
  }

  private void wipe(@Nullable Object[] left) {
    // Whoever finds a gap must find the entries in their new place.
    VarHandle.storeStoreFence();
    Arrays.fill(left, 0, length, null);
  }
}
