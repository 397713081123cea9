package dev.pathmemo.cache;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A stack of entries that came to a {@link WeakIdentityTable} while another thread was changing it.
 */
final class Deferred<V> {
  final WeakKey key;
  final V value;

  /** Cut off once the table has taken those in. */
  volatile @Nullable Deferred<V> earlier;

  Deferred(WeakKey key, V value) {
    this.key = key;
    this.value = value;
  }

  @Nullable V find(int hash, Object first, Object @Nullable [] tuple) {
    for (Deferred<V> entry = this; entry != null; entry = entry.earlier) {
      if (entry.key.hash == hash && entry.key.matches(first, tuple)) {
        return entry.value;
      }
    }
    return null;
  }

  Iterable<Deferred<V>> oldestFirst() {
    Deque<Deferred<V>> all = new ArrayDeque<>();
    for (Deferred<V> entry = this; entry != null; entry = entry.earlier) {
      all.push(entry);
    }
    return all;
  }

  /** Drops an entry further down, and all below it. */
  void cutAt(Deferred<V> taken) {
    Deferred<V> entry = this;
    while (entry.earlier != taken) {
      entry = requireNonNull(entry.earlier);
    }
    entry.earlier = null;
  }
}
