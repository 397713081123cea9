package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.library.Libraries;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.stream.Stream;

/**
 * What a collection hands out beside its elements: iterators, and a map's entries, keys and values.
 * A view's are new objects each time, with no more than the JDK's plainest interfaces.
 */
final class HandedOut {
  private static final List<Class<?>> BY_ANY =
      List.of(Iterator.class, ListIterator.class, Spliterator.class);
  private static final List<Class<?>> BY_MAPS =
      List.of(Map.Entry.class, Set.class, Collection.class);

  private HandedOut() {}

  /**
   * Whether an {@code ==} may be about what objects of a class hand out. A constant is no such
   * thing.
   */
  static boolean mayBeCompared(Use identity, Class<?> type) {
    return Map.class.isAssignableFrom(type)
        && identity.constant() == null
        && BY_MAPS.stream()
            .anyMatch(
                part ->
                    identity.type().isAssignableFrom(part)
                        && identity.other().isAssignableFrom(part));
  }

  static boolean mayShowClass(Use getClass, Class<?> type) {
    return by(type).anyMatch(getClass.type()::isAssignableFrom);
  }

  static boolean mayFail(Use classTest, Class<?> type) {
    return by(type).anyMatch(part -> mayFail(classTest.type(), classTest.other(), part));
  }

  private static boolean mayFail(Class<?> declared, Class<?> tested, Class<?> part) {
    if (!declared.isAssignableFrom(part) || tested.isAssignableFrom(part)) {
      return false;
    }
    if (!Collection.class.isAssignableFrom(part)) {
      return declared == part || part.isAssignableFrom(tested) || tested == Serializable.class;
    }
    // The compiler casts the elements of any generic collection from Object.
    return declared != Object.class
        && Collection.class.isAssignableFrom(tested)
        && tested != List.class
        && tested != Set.class;
  }

  private static Stream<Class<?>> by(Class<?> type) {
    return Libraries.container(type) == null
        ? Stream.of()
        : Map.class.isAssignableFrom(type)
            ? Stream.concat(BY_ANY.stream(), BY_MAPS.stream())
            : BY_ANY.stream();
  }
}
