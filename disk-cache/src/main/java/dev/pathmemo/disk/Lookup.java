package dev.pathmemo.disk;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * How a set finds its elements. A wrapper, a descending view or a union hides the comparator of the
 * tree behind it, but still answers {@code contains} by it. So this asks for an object of its own,
 * and sees what is done with that.
 */
enum Lookup {
  EQUALITY,
  NATURAL_ORDER,
  COMPARATOR;

  static Lookup of(Set<?> set) {
    return of(set, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static Lookup of(Set<?> set, Set<Object> visited) {
    if (set.isEmpty() || !visited.add(set)) {
      return EQUALITY;
    }
    if (set instanceof SortedSet<?> sorted) {
      return CollectionShapes.isNatural(sorted.comparator()) ? NATURAL_ORDER : COMPARATOR;
    }
    boolean tree = set.spliterator().getClass().getName().startsWith("java.util.TreeMap$");
    boolean entries = !tree && set.iterator().next() instanceof Map.Entry<?, ?>;
    // A tie brings out a comparator's second criterion, but would end the search of a union early.
    Probe probe = new Probe(tree ? 0 : 1);
    try {
      boolean unused = set.contains(entries ? new SimpleImmutableEntry<>(probe, probe) : probe);
    } catch (RuntimeException notItsType) {
      return COMPARATOR;
    }
    if (probe.printed || (tree && !probe.compared)) {
      return COMPARATOR;
    } else if (probe.compared) {
      return NATURAL_ORDER;
    }
    Lookup found = EQUALITY;
    if (!probe.equated) {
      for (Set<?> source : sourcesOf(set)) {
        Lookup next = of(source, visited);
        found = next.compareTo(found) > 0 ? next : found;
      }
    }
    return found;
  }

  /** Guava's views swallow what a comparator throws, so the sets behind them are asked. */
  private static List<Set<?>> sourcesOf(Set<?> view) {
    List<Set<?>> sources = new ArrayList<>();
    for (Class<?> type = view.getClass();
        type.getName().startsWith(CollectionShapes.GUAVA);
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        Object source = read(field, view);
        if (source instanceof Set<?> set) {
          sources.add(set);
        } else if (source instanceof Map<?, ?> map) {
          sources.add(map.keySet());
        }
      }
    }
    return sources;
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()
          ? field.get(owner)
          : null;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(field + " was made accessible, but is not", e);
    }
  }

  @SuppressWarnings("ComparableType") // It must accept an element of any class.
  private static final class Probe implements Comparable<Object> {
    private final int comparison;
    boolean compared;
    boolean equated;
    boolean printed;

    Probe(int comparison) {
      this.comparison = comparison;
    }

    @Override
    public int compareTo(Object element) {
      compared = true;
      return comparison;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      equated = true;
      return this == other;
    }

    @Override
    public int hashCode() {
      equated = true;
      return 0;
    }

    @Override
    public String toString() {
      printed = true;
      return "";
    }
  }
}
