package dev.pathmemo.disk;

import java.math.BigDecimal;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Takes apart the collections of the JDK, Guava and Vavr. */
final class CollectionShapes {
  static final String GUAVA = "com.google.common.collect.";

  private static final String VAVR = "io.vavr.collection.";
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
  private static final Set<String> NATURAL_ORDERS =
      Set.of(
          Comparator.<String>naturalOrder().getClass().getName(),
          "com.google.common.collect.NaturalOrdering",
          VAVR + "NaturalComparator");

  private CollectionShapes() {}

  /** Returns null for any other class: it may hold more than its elements. */
  static @Nullable Shape of(Object value) {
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
      return Shape.set(orderOf(set, set), listOf(set));
    } else if (value instanceof Map<?, ?> map) {
      List<Object> entries = new ArrayList<>();
      map.forEach((key, mapped) -> entries.add(new SimpleImmutableEntry<>(key, mapped)));
      return Shape.map(
          map instanceof SortedMap<?, ?> sorted
              ? sortedBy(sorted.comparator())
              : orderOf(map.keySet(), map),
          entries);
    }
    return null;
  }

  /** Whether an object's class is from a library in which a collection is just its content. */
  static boolean isPlain(Object value) {
    return isJdk(value) || value.getClass().getName().startsWith(GUAVA);
  }

  private static boolean isJdk(Object value) {
    return value.getClass().getName().startsWith("java.util.");
  }

  /** Order counts unless it is known not to: a needless miss is better than a shared key. */
  private static String orderOf(Set<?> set, Object owner) {
    if (set instanceof SortedSet<?> sorted) {
      return sortedBy(sorted.comparator());
    }
    // An unmodifiable wrapper hides the class of its set, but passes on its spliterator.
    Spliterator<?> elements = set.spliterator();
    if (elements.hasCharacteristics(Spliterator.SORTED)) {
      return sortedBy(elements.getComparator());
    }
    String source = elements.getClass().getName();
    if (source.startsWith("java.util.IdentityHashMap$")) {
      throw new Refusal("compares by identity, which cannot be stored. Copy it to a list.");
    }
    boolean hashed =
        source.startsWith("java.util.HashMap$")
            || source.startsWith("java.util.concurrent.ConcurrentHashMap$")
            || owner.getClass().getName().startsWith("java.util.ImmutableCollections$");
    if (hashed) {
      return Shape.UNORDERED;
    }
    Lookup lookup = Lookup.of(set);
    if (lookup == Lookup.COMPARATOR) {
      throw comparatorRefusal();
    } else if (lookup == Lookup.NATURAL_ORDER
        && !set.stream().allMatch(CollectionShapes::comparesAsItEquals)) {
      return Shape.SORTED;
    }
    return set.size() < 2 ? Shape.UNORDERED : Shape.ORDERED;
  }

  /** Whether a tree in natural order is known to find this just where a linked set would. */
  private static boolean comparesAsItEquals(@Nullable Object element) {
    Object key = element instanceof Map.Entry<?, ?> entry ? entry.getKey() : element;
    return key == null
        || key instanceof Enum<?>
        || (key.getClass().getClassLoader() == null && !(key instanceof BigDecimal));
  }

  static boolean isNatural(@Nullable Object comparator) {
    return comparator == null || NATURAL_ORDERS.contains(comparator.getClass().getName());
  }

  private static Refusal comparatorRefusal() {
    return new Refusal(
        "is sorted by a comparator, which cannot be stored. Copy it to a list or a linked collection.");
  }

  private static String sortedBy(@Nullable Object comparator) {
    if (!isNatural(comparator)) {
      throw comparatorRefusal();
    }
    return Shape.SORTED;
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
    if (order.equals(Shape.SORTED)) {
      order = sortedBy(comparatorOf(collection));
    }
    return new Shape(type, order, List.of(), listOf(collection));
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
