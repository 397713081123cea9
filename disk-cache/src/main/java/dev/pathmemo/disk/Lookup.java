package dev.pathmemo.disk;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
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
    Object first = set.iterator().next();
    if (set instanceof SortedSet<?> sorted) {
      return by(sorted.comparator(), first);
    }
    boolean tree = set.spliterator().getClass().getName().startsWith("java.util.TreeMap$");
    boolean entries = !tree && first instanceof Map.Entry<?, ?>;
    // A tie brings out a comparator's second criterion, but would end the search of a union early.
    Probe probe = new Probe(tree ? 0 : 1);
    try {
      boolean unused = set.contains(entries ? new SimpleImmutableEntry<>(probe, probe) : probe);
    } catch (RuntimeException notItsType) {
      return COMPARATOR;
    }
    if (probe.printed || (tree && !probe.compared)) {
      return COMPARATOR;
    }
    Object key = first instanceof Map.Entry<?, ?> entry && entries ? entry.getKey() : first;
    return (probe.compared ? NATURAL_ORDER : EQUALITY).or(behind(set, key, visited));
  }

  /** Guava's views swallow what a comparator throws, so what lies behind a view is asked too. */
  private static Lookup behind(Object view, @Nullable Object key, Set<Object> visited) {
    Lookup found = EQUALITY;
    for (Object source : ViewSources.of(view)) {
      if (source instanceof Set<?> set) {
        found = found.or(of(set, visited));
      } else if (source instanceof Comparator<?> comparator) {
        found = found.or(by(comparator, key));
      } else if (source instanceof Map<?, ?> map && visited.add(map)) {
        found = found.or(of(map.keySet(), visited)).or(behind(map, key, visited));
      }
    }
    return found;
  }

  /**
   * A comparator that only leaves the answer to one of the two, as a reversed one does, is natural.
   */
  @SuppressWarnings("unchecked") // A failed cast is an answer.
  private static Lookup by(@Nullable Comparator<?> comparator, @Nullable Object element) {
    if (comparator == null || CollectionShapes.isNatural(comparator)) {
      return NATURAL_ORDER;
    }
    Comparator<@Nullable Object> order = (Comparator<@Nullable Object>) comparator;
    return asksOnlyFirst(order, element) || asksOnlyFirst(order.reversed(), element)
        ? NATURAL_ORDER
        : COMPARATOR;
  }

  private static boolean asksOnlyFirst(
      Comparator<@Nullable Object> order, @Nullable Object element) {
    Probe probe = new Probe(0);
    try {
      return order.compare(probe, element == null ? probe : element) == 0
          && probe.compared
          && !probe.printed;
    } catch (RuntimeException notItsType) {
      return false;
    }
  }

  private Lookup or(Lookup other) {
    return compareTo(other) < 0 ? other : this;
  }

  @SuppressWarnings("ComparableType") // It must accept an element of any class.
  private static final class Probe implements Comparable<Object> {
    private final int comparison;
    boolean compared;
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
    public String toString() {
      printed = true;
      return "";
    }
  }
}
