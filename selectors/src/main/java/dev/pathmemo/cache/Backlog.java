package dev.pathmemo.cache;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Entries of a {@link WeakIdentityTable} that have no index, as their keys are all of one origin. A
 * later key of that origin is known to be none of them. So of all the selectors of a store, only
 * the first looks a new state up, and most entries die before anyone asks for them.
 *
 * <p>All but {@link #precedes} needs the table's lock.
 */
final class Backlog<V> {
  private static final int SMALLEST = 8;

  private final Object origin;

  /** Each key, followed by its value. */
  private @Nullable Object[] entries = new Object[2 * SMALLEST];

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
    if (length == entries.length) {
      @Nullable Object[] larger = Arrays.copyOf(entries, 2 * length);
      wipe();
      entries = larger;
    }
    entries[length++] = key;
    entries[length++] = value;
    lastSerial = key.serial;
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
    Arrays.fill(entries, 0, length, null);
  }
}
