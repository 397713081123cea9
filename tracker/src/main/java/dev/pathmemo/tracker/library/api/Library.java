package dev.pathmemo.tracker.library.api;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the tracker knows about one library. It is loaded whether or not the library is there,
 * so only the classes that it calls may name the library's. Null means that a class is no such
 * thing.
 */
public interface Library {
  /**
   * Whether the class is this library's. Such a class is never woven, and no other is asked about.
   */
  boolean owns(Class<?> type);

  /** How to read, compare and view a list, set or map. Without this, it counts by identity. */
  default @Nullable Container container(Class<?> type) {
    return null;
  }

  default @Nullable Wrapper wrapper(Class<?> type) {
    return null;
  }

  /** How to search and rebuild a collection in a result. Without this, its fields are searched. */
  default @Nullable Holder holder(Class<?> type) {
    return null;
  }

  /** Whether it may refer to another collection, which a search of its elements would miss. */
  default boolean mayBeBacked(Class<?> type) {
    // Sublists, key sets and the like are nested classes.
    return type.getName().contains("$") && isCollection(type);
  }

  static boolean isCollection(Class<?> type) {
    return Stream.of(Collection.class, Map.class, Map.Entry.class)
        .anyMatch(c -> c.isAssignableFrom(type));
  }
}
