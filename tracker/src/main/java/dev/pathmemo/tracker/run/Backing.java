package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.reflect.ClassCache;
import java.util.Collection;
import java.util.Map;

/**
 * Recognises collections that may refer to another one, which a search of their elements misses.
 */
final class Backing {
  private static final ClassCache<Boolean> MAY_HAVE_ONE = new ClassCache<>(Backing::decide);

  private Backing() {}

  static boolean mayHideOne(Object object) {
    return MAY_HAVE_ONE.get(object.getClass());
  }

  private static boolean decide(Class<?> type) {
    String name = type.getName();
    if (name.startsWith("io.vavr.collection.")) {
      return name.contains("List") || name.contains("Queue") || name.contains("Linked");
    }
    boolean isCollection =
        Collection.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type)
            || Map.Entry.class.isAssignableFrom(type);
    // Wrappers, sublists and key sets are nested classes. So are the results of List.of and its
    // kin.
    return isCollection
        && name.contains("$")
        && (!name.startsWith("java.util.ImmutableCollections$") || name.endsWith("SubList"));
  }
}
