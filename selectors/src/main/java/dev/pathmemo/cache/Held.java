package dev.pathmemo.cache;

import dev.pathmemo.tracker.graph.Holder;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result, held no more firmly than lets its keys be collected. A weak table never frees a key
 * that its value refers to, and no search can rule that out: wrappers and lambdas hide what they
 * hold. So an object is held softly, and weakly if it is seen to refer to a key. Either way it
 * stays while anyone else holds it.
 */
final class Held<V extends @Nullable Object> {
  /** Keeps a miss cheap, however much the result refers to. */
  private static final int SEARCH_LIMIT = 64;

  private final @Nullable Cached<V> plain;
  private final @Nullable Reference<V> reference;

  Held(V value, Object[] keys) {
    if (keys.length == 0 || value == null || Values.isValue(value)) {
      plain = new Cached<>(value);
      reference = null;
    } else {
      plain = null;
      reference =
          isSeenToHold(value, keys) ? new WeakReference<>(value) : new SoftReference<>(value);
    }
  }

  /** Returns the result, or null if it has been collected. */
  @Nullable Cached<V> get() {
    V value = reference == null ? null : reference.get();
    return value == null ? plain : new Cached<>(value);
  }

  boolean isWeak() {
    return reference instanceof WeakReference<?>;
  }

  /** Breadth first, since a result that holds a key mostly holds it near the top. */
  private static boolean isSeenToHold(Object value, Object[] keys) {
    List<Object> found = new ArrayList<>();
    found.add(value);
    for (int next = 0; next < found.size(); next++) {
      Object object = found.get(next);
      for (Object key : keys) {
        if (key == object) {
          return true;
        }
      }
      @Nullable Object[] parts = found.size() < SEARCH_LIMIT ? partsOf(object) : null;
      for (int i = 0; parts != null && i < Math.min(parts.length, SEARCH_LIMIT); i++) {
        Object part = parts[i];
        if (part != null && !Values.isValue(part)) {
          found.add(part);
        }
      }
    }
    return false;
  }

  private static @Nullable Object @Nullable [] partsOf(Object object) {
    try {
      return Holder.of(object.getClass()).parts(object);
    } catch (ConcurrentModificationException | IndexOutOfBoundsException e) {
      // A result may refer to a service whose collections other threads are changing.
      return null;
    }
  }
}
