package dev.pathmemo.disk;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes apart the collections of the JDK, Guava and Vavr. */
final class CollectionShapes {
  static final String GUAVA = "com.google.common.collect.";

  static final String VAVR = "io.vavr.collection.";
  private static final Set<String> VAVR_SEQUENCES =
      Set.of(VAVR + "List", VAVR + "Vector", VAVR + "Array", VAVR + "Queue");
  private static final Map<String, String> VAVR_ORDERS =
      Map.of(
          VAVR + "HashSet", Shape.UNORDERED,
          VAVR + "HashMap", Shape.UNORDERED,
          VAVR + "LinkedHashSet", Shape.ORDERED,
          VAVR + "LinkedHashMap", Shape.ORDERED,
          VAVR + "TreeSet", Shape.SORTED,
          VAVR + "TreeMap", Shape.SORTED);

  private CollectionShapes() {}

  /** Returns null for any other class: it may hold more than its elements. */
  static @Nullable Shape of(Object value, boolean forKey) {
    if (value.getClass().getName().startsWith(VAVR) && value instanceof Iterable<?> elements) {
      return vavr(elements);
    } else if (!isPlain(value)
        || value instanceof IdentityHashMap<?, ?>
        || value instanceof Properties) {
      return null;
    } else if (value instanceof List<?> list) {
      return Shape.sequence("list", listOf(list));
    } else if (value instanceof Deque<?> deque) {
      return Shape.sequence("deque", listOf(deque));
    } else if (value instanceof Set<?> set) {
      return SetShapes.of(set, Shape.SET, listOf(set), forKey);
    } else if (value instanceof Map<?, ?> map) {
      List<Object> entries = new ArrayList<>();
      map.forEach((key, mapped) -> entries.add(new SimpleImmutableEntry<>(key, mapped)));
      return SetShapes.of(map, Shape.MAP, entries, forKey);
    }
    return null;
  }

  /** Whether an object's class is from a library in which a collection is just its content. */
  static boolean isPlain(Object value) {
    String name = value.getClass().getName();
    return name.startsWith("java.util.")
        || name.startsWith("jdk.internal.util.")
        || name.startsWith(GUAVA);
  }

  private static @Nullable Shape vavr(Iterable<?> collection) {
    Class<?> outer = collection.getClass().getDeclaringClass();
    String type = (outer != null ? outer : collection.getClass()).getName();
    if (VAVR_SEQUENCES.contains(type)) {
      return Shape.sequence(VAVR + "Seq", listOf(collection));
    }
    String order = VAVR_ORDERS.get(type);
    if (order == null) {
      throw new Refusal("is a " + type + ", which cannot be stored. Convert it with toVector().");
    }
    Shape content = new Shape(type, order, List.of(), listOf(collection));
    Object comparator = order.equals(Shape.SORTED) ? comparatorOf(collection) : null;
    return Comparators.isNatural(comparator)
        ? content
        : Shape.sequence(type + " by comparator", List.of(content, Comparators.formOf(comparator)));
  }

  private static Object comparatorOf(Object vavrTree) {
    try {
      return vavrTree.getClass().getMethod("comparator").invoke(vavrTree);
    } catch (ReflectiveOperationException e) {
      throw new Refusal("does not reveal its comparator (" + e + "). Convert it with toVector().");
    }
  }

  private static List<?> listOf(Iterable<?> elements) {
    List<@Nullable Object> list = new ArrayList<>();
    elements.forEach(list::add);
    return list;
  }
}
