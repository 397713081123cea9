package dev.pathmemo.tracker.library.api;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the tracker knows about one library. An implementation is loaded even where its library
 * is absent, so only its helpers may name that library's types. Null means "not supported".
 */
public interface Library {
  /**
   * The other methods are called for owned classes only. Those are woven only by {@link
   * #fieldRules}.
   */
  boolean owns(Class<?> type);

  /** How to read, compare and view a list, set or map. Without this, it counts by identity. */
  default @Nullable Container container(Class<?> type) {
    return null;
  }

  /** How to read and copy an option or a tuple. */
  default @Nullable Wrapper wrapper(Class<?> type) {
    return null;
  }

  /** How to search and rebuild it in a result. Without this, its fields are set by reflection. */
  default @Nullable Holder holder(Class<?> type) {
    return null;
  }

  /** The name under which the table of methods has a class. */
  default String nameInTable(Class<?> type) {
    return type.getName();
  }

  /** Whether it is a collection that nobody can change. */
  default boolean isImmutable(Class<?> type) {
    return false;
  }

  /** How to track it by its fields. Only the class itself is woven, and not its superclasses. */
  default @Nullable FieldRules fieldRules(Class<?> type) {
    return null;
  }

  /**
   * Whether a set or map with no transparent container is known to go by equals or a comparator.
   */
  default boolean hasUsualKeys(Object collection) {
    return false;
  }

  /** Whether it may refer to another collection, which a search of its elements would miss. */
  default boolean mayRetainSource(Class<?> type) {
    // Sublists, key sets and the like are nested classes.
    return type.getEnclosingClass() != null && isCollection(type);
  }

  /** A class's name from a package on, since a copy may lie below another package; or else "". */
  static String nameFrom(String packageName, Class<?> type) {
    int start = ("." + type.getName()).indexOf("." + packageName + ".");
    return start < 0 ? "" : type.getName().substring(start);
  }

  static boolean isCollection(Class<?> type) {
    return Stream.of(Collection.class, Map.class, Map.Entry.class)
        .anyMatch(c -> c.isAssignableFrom(type));
  }
}
