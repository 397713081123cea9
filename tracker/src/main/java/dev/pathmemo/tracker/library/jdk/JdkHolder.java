package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.Holder;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Changes the JDK's collections in place where it can. Other libraries may use the static methods.
 */
public final class JdkHolder implements Holder {
  private static final int LONGEST_CLUSTER = 32;
  private static final Class<?> SINGLETON_LIST = Collections.singletonList(1).getClass();
  private static final Class<?> UNMODIFIABLE_LIST =
      Collections.unmodifiableList(new ArrayList<>()).getClass().getSuperclass();

  JdkHolder() {}

  @Override
  public @Nullable Object[] parts(Object object) {
    return partsOf(object);
  }

  public static @Nullable Object[] partsOf(Object object) {
    if (object instanceof List<?> list) {
      return list.toArray();
    }
    if (object instanceof Map.Entry<?, ?> entry) {
      return new Object[] {entry.getKey(), entry.getValue()};
    }
    List<@Nullable Object> parts = new ArrayList<>();
    if (object instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        parts.add(entry.getKey());
        parts.add(entry.getValue());
      }
    } else {
      parts.addAll((Collection<?>) object);
    }
    if (object instanceof SortedMap<?, ?> sorted) {
      parts.add(sorted.comparator());
    } else if (object instanceof SortedSet<?> sorted) {
      parts.add(sorted.comparator());
    } else if (object instanceof PriorityQueue<?> sorted) {
      parts.add(sorted.comparator());
    }
    return parts.toArray();
  }

  @Override
  @SuppressWarnings("unchecked")
  public @Nullable Object replace(Object object, UnaryOperator<@Nullable Object> swap) {
    if (object instanceof List<?>) {
      return replaceInList((List<Object>) object, swap);
    }
    if (object instanceof Map<?, ?>) {
      return replaceInMap((Map<Object, Object>) object, swap);
    }
    if (object instanceof Map.Entry<?, ?> entry) {
      return copyEntry(entry, swap.apply(entry.getKey()), swap.apply(entry.getValue()));
    }
    Collection<Object> collection = (Collection<Object>) object;
    List<Object> elements = Arrays.asList(Holder.swapAll(collection.toArray(), swap));
    if (JdkLibrary.isTopLevel(collection.getClass())) {
      collection.clear();
      collection.addAll(elements);
      return collection;
    }
    return JdkLibrary.isFromFactory(collection.getClass())
            && new HashSet<>(elements).size() == elements.size()
        ? inSameOrder(elements, order -> Set.of(order.toArray()), set -> set)
        : null;
  }

  private static @Nullable Object replaceInList(
      List<Object> list, UnaryOperator<@Nullable Object> swap) {
    if (JdkLibrary.isFromFactory(list.getClass())) {
      Object[] elements = Holder.swapAll(list.toArray(), swap);
      return JdkLibrary.acceptsNull(list) ? Arrays.stream(elements).toList() : List.of(elements);
    }
    if (list.getClass() == SINGLETON_LIST) {
      return Collections.singletonList(swap.apply(list.get(0)));
    }
    if (UNMODIFIABLE_LIST.isInstance(list)) {
      return Collections.unmodifiableList(Arrays.asList(Holder.swapAll(list.toArray(), swap)));
    }
    try {
      list.replaceAll(swap);
      return list;
    } catch (UnsupportedOperationException e) {
      return null;
    }
  }

  private static @Nullable Object replaceInMap(
      Map<Object, Object> map, UnaryOperator<@Nullable Object> swap) {
    boolean sameKeys = map.keySet().stream().allMatch(key -> swap.apply(key) == key);
    if (sameKeys && JdkLibrary.isTopLevel(map.getClass())) {
      map.replaceAll((key, value) -> swap.apply(value));
      return map;
    }
    Map<Object, Object> entries = swapEntries(map, swap);
    if (entries.size() != map.size()) {
      return null;
    }
    if (JdkLibrary.isTopLevel(map.getClass())) {
      map.clear();
      map.putAll(entries);
      return map;
    }
    // What is left delegates, and may look keys up by rules that a copy would not have.
    return JdkLibrary.isFromFactory(map.getClass())
        ? inSameOrder(
            new ArrayList<>(entries.keySet()), order -> factoryMap(order, entries), Map::keySet)
        : null;
  }

  private static Map<Object, Object> factoryMap(List<Object> keys, Map<Object, Object> entries) {
    Map<Object, Object> ordered = new LinkedHashMap<>();
    keys.forEach(key -> ordered.put(key, entries.get(key)));
    return Map.copyOf(ordered);
  }

  /**
   * Makes a factory's set or map that iterates in a given order, or returns null. Keys that collide
   * lie as they were put in. Their table comes out the same if it is filled from the start of a
   * cluster, but an iteration may begin inside one, and go either way.
   */
  private static <C> @Nullable C inSameOrder(
      List<Object> keys, Function<List<Object>, C> factory, Function<C, Collection<?>> keysOf) {
    for (int attempt = 0; attempt < 2 * LONGEST_CLUSTER; attempt++) {
      List<Object> order = new ArrayList<>(keys);
      if (attempt % 2 == 1) {
        Collections.reverse(order);
      }
      Collections.rotate(order, attempt / 2);
      C made = factory.apply(order);
      if (Arrays.equals(keysOf.apply(made).toArray(), keys.toArray(), (a, b) -> a == b ? 0 : 1)) {
        return made;
      }
    }
    return null;
  }

  public static Map<Object, Object> swapEntries(
      Map<?, ?> map, UnaryOperator<@Nullable Object> swap) {
    Map<Object, Object> entries = new LinkedHashMap<>();
    map.forEach((key, value) -> entries.put(swap.apply(key), swap.apply(value)));
    return entries;
  }

  private static Object copyEntry(
      Map.Entry<?, ?> entry, @Nullable Object key, @Nullable Object value) {
    if (entry.getClass() == AbstractMap.SimpleEntry.class) {
      return new AbstractMap.SimpleEntry<>(key, value);
    }
    return new AbstractMap.SimpleImmutableEntry<>(key, value);
  }
}
