package dev.pathmemo.incremental.structure;

import dev.pathmemo.tracker.caching.Versions;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a view takes from its collection. */
public enum Contents {
  ELEMENTS,
  /** Of a map of any library. */
  VALUES,
  /** Of such a map, as it gives them. */
  ENTRIES;

  /** Copies them, or the first so many. */
  public @Nullable Object[] of(Object collection, int most) {
    Object source =
        this == ENTRIES && collection instanceof Map<?, ?> map ? map.entrySet() : collection;
    return most == Integer.MAX_VALUE
        ? Versions.elementsOf(source, this == VALUES)
        : Versions.startOf(source, this == VALUES, most);
  }
}
