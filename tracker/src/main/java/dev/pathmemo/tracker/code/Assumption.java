package dev.pathmemo.tracker.code;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a field or a collection that can change held when it was read. It keeps nothing alive. */
final class Assumption {
  /** The field that it is about, or through which the collection was found. */
  final Object source;

  private final WeakReference<Object> owner;
  private final List<WeakReference<@Nullable Object>> seen = new ArrayList<>();
  private final Function<Object, Object[]> reader;

  Assumption(
      Object source, Object owner, @Nullable Object[] parts, Function<Object, Object[]> reader) {
    this.source = source;
    this.owner = new WeakReference<>(owner);
    this.reader = reader;
    for (Object part : parts) {
      seen.add(new WeakReference<>(part));
    }
  }

  boolean holds() {
    Object alive = owner.get();
    if (alive == null) {
      return true;
    }
    @Nullable Object[] parts = reader.apply(alive);
    for (int i = 0; i < parts.length; i++) {
      if (i == seen.size() || (parts[i] != null && !seen.get(i).refersTo(parts[i]))) {
        return false;
      }
    }
    return true;
  }
}
