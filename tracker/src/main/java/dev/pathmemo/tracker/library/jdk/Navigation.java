package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import java.util.AbstractMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A search of a sorted set or map. It is looked up like a key, and so asked of each new input. */
public final class Navigation {
  /** Stands for no entry, since null may be a key. */
  private static final Object NONE = Navigation.class;

  final Function<Object, @Nullable Object> search;

  private Navigation(Function<Object, @Nullable Object> search) {
    this.search = search;
  }

  @SuppressWarnings("unchecked")
  private static <C> @Nullable Object ask(
      CollectionReads reads, Function<C, @Nullable Object> search) {
    return reads.lookUp(new Navigation((Function<Object, @Nullable Object>) search));
  }

  /** What the lookalike of a sorted set can answer. */
  @SuppressWarnings("serial")
  public static final class OfSet extends SetView {
    OfSet(CollectionReads reads) {
      super(reads);
    }

    public @Nullable Object first() {
      return ask(reads, (SortedSet<?> set) -> set.first());
    }

    public @Nullable Object last() {
      return ask(reads, (SortedSet<?> set) -> set.last());
    }

    public @Nullable Object lower(Object key) {
      return ask(reads, (NavigableSet<Object> set) -> set.lower(key));
    }

    public @Nullable Object floor(Object key) {
      return ask(reads, (NavigableSet<Object> set) -> set.floor(key));
    }

    public @Nullable Object ceiling(Object key) {
      return ask(reads, (NavigableSet<Object> set) -> set.ceiling(key));
    }

    public @Nullable Object higher(Object key) {
      return ask(reads, (NavigableSet<Object> set) -> set.higher(key));
    }
  }

  /** What the lookalike of a sorted map can answer. */
  @SuppressWarnings("serial")
  public static final class OfMap extends MapView {
    OfMap(CollectionReads reads) {
      super(reads);
    }

    /** A sorted map's key set is sorted too, and a library may test for that. No view of it is. */
    @Override
    @SuppressWarnings("unchecked")
    public Set<@Nullable Object> keySet() {
      return ((Map<@Nullable Object, ?>) reads.handOver()).keySet();
    }

    public @Nullable Object firstKey() {
      return ask(reads, (SortedMap<?, ?> map) -> map.firstKey());
    }

    public @Nullable Object lastKey() {
      return ask(reads, (SortedMap<?, ?> map) -> map.lastKey());
    }

    public @Nullable Object lowerKey(Object key) {
      return ask(reads, (NavigableMap<Object, ?> map) -> map.lowerKey(key));
    }

    public @Nullable Object floorKey(Object key) {
      return ask(reads, (NavigableMap<Object, ?> map) -> map.floorKey(key));
    }

    public @Nullable Object ceilingKey(Object key) {
      return ask(reads, (NavigableMap<Object, ?> map) -> map.ceilingKey(key));
    }

    public @Nullable Object higherKey(Object key) {
      return ask(reads, (NavigableMap<Object, ?> map) -> map.higherKey(key));
    }

    public @Nullable Entry<?, ?> firstEntry() {
      return entry(NavigableMap::firstEntry);
    }

    public @Nullable Entry<?, ?> lastEntry() {
      return entry(NavigableMap::lastEntry);
    }

    public @Nullable Entry<?, ?> lowerEntry(Object key) {
      return entry(map -> map.lowerEntry(key));
    }

    public @Nullable Entry<?, ?> floorEntry(Object key) {
      return entry(map -> map.floorEntry(key));
    }

    public @Nullable Entry<?, ?> ceilingEntry(Object key) {
      return entry(map -> map.ceilingEntry(key));
    }

    public @Nullable Entry<?, ?> higherEntry(Object key) {
      return entry(map -> map.higherEntry(key));
    }

    /** The value is searched for too, as a comparator that allows no ties lets no key be found. */
    private @Nullable Entry<?, ?> entry(
        Function<NavigableMap<Object, ?>, @Nullable Entry<?, ?>> search) {
      Object key = ask(reads, (NavigableMap<Object, ?> map) -> keyOf(search.apply(map)));
      if (key == NONE) {
        return null;
      }
      Object value = ask(reads, (NavigableMap<Object, ?> map) -> valueOf(search.apply(map)));
      return new AbstractMap.SimpleImmutableEntry<>(key, value);
    }

    private static @Nullable Object keyOf(Map.@Nullable Entry<?, ?> entry) {
      return entry == null ? NONE : entry.getKey();
    }

    private static @Nullable Object valueOf(Map.@Nullable Entry<?, ?> entry) {
      return entry == null ? null : entry.getValue();
    }
  }
}
