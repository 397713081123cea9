package dev.pathmemo.benchmarks.sweep;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import dev.pathmemo.benchmarks.sweep.Model.Item;
import dev.pathmemo.benchmarks.sweep.Model.Row;
import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One kind of collection in a state of its own, whose field is declared as users declare it. A type
 * parameter there would hide what the declaration costs.
 *
 * @param kind what it is for the bounds
 * @param next makes the collection of some items, out of an earlier one if that is how it is edited
 * @param state makes a new state around a collection
 * @param mapEach makes a selector of its rows, by {@code mapEachValue} for a map
 * @param pick reads one element, by its index or key
 */
record Source<S extends Source.State, C>(
    String name,
    Kind kind,
    BiFunction<@Nullable C, List<Item>, C> next,
    BiFunction<C, Ui, S> state,
    Supplier<Selector<S, ?>> mapEach,
    Function<S, Stream<Item>> stream,
    BiFunction<S, Integer, Item> pick,
    Each<S, Item> each) {
  enum Kind {
    JDK_LIST,
    JDK_MAP_OR_SET,
    VAVR
  }

  /** What rows read of the state. */
  record Ui(int selected, Map<Integer, String> users) {}

  interface State {
    Ui ui();
  }

  record OfList(List<Item> items, Ui ui) implements State {}

  record OfArrayList(ArrayList<Item> items, Ui ui) implements State {}

  record OfGuava(ImmutableList<Item> items, Ui ui) implements State {}

  record OfSet(Set<Item> items, Ui ui) implements State {}

  record OfMap(Map<Integer, Item> items, Ui ui) implements State {}

  record OfSeq(Seq<Item> items, Ui ui) implements State {}

  record OfVector(Vector<Item> items, Ui ui) implements State {}

  record OfVavrMap(io.vavr.collection.Map<Integer, Item> items, Ui ui) implements State {}

  record OfHashMap(HashMap<Integer, Item> items, Ui ui) implements State {}

  record OfNavigableMap(NavigableMap<Integer, Item> items, Ui ui) implements State {}

  record OfVavrSet(io.vavr.collection.Set<Item> items, Ui ui) implements State {}

  /** The input of {@code mapEach} is the collection, and the two versions of that take turns. */
  private static final SelectorOptions UNREMEMBERED =
      SelectorOptions.defaults().withIdentityTier(false);

  static List<Source<?, ?>> all() {
    return List.of(
        new Source<OfList, List<Item>>(
            "List",
            Kind.JDK_LIST,
            (old, items) -> List.copyOf(items),
            OfList::new,
            () -> Selectors.mapEach(OfList::items, Row::of, UNREMEMBERED),
            s -> s.items().stream(),
            (s, i) -> s.items().get(i),
            Each.of(OfList::items)),
        new Source<OfArrayList, ArrayList<Item>>(
            "ArrayList",
            Kind.JDK_LIST,
            (old, items) -> new ArrayList<>(items),
            OfArrayList::new,
            () -> Selectors.mapEach(OfArrayList::items, Row::of, UNREMEMBERED),
            s -> s.items().stream(),
            (s, i) -> s.items().get(i),
            Each.of(OfArrayList::items)),
        new Source<OfGuava, ImmutableList<Item>>(
            "ImmutableList",
            Kind.JDK_LIST,
            (old, items) -> ImmutableList.copyOf(items),
            OfGuava::new,
            () -> Selectors.mapEach(OfGuava::items, Row::of, UNREMEMBERED),
            s -> s.items().stream(),
            (s, i) -> s.items().get(i),
            Each.of(OfGuava::items)),
        new Source<OfSet, Set<Item>>(
            "Set",
            Kind.JDK_MAP_OR_SET,
            (old, items) -> Set.copyOf(items),
            OfSet::new,
            () -> Selectors.mapEach(OfSet::items, Row::of, UNREMEMBERED),
            s -> s.items().stream(),
            (s, i) -> s.items().iterator().next(),
            Each.of(OfSet::items)),
        jdkMap("Map", Map::copyOf),
        jdkMap("Map:HashMap", map -> map),
        jdkMap("Map:TreeMap", java.util.TreeMap::new),
        new Source<OfNavigableMap, NavigableMap<Integer, Item>>(
            "NavigableMap",
            Kind.JDK_MAP_OR_SET,
            (old, items) -> new java.util.TreeMap<>(byKey(items)),
            OfNavigableMap::new,
            () -> Selectors.mapEachValue(OfNavigableMap::items, Row::of, UNREMEMBERED),
            s -> s.items().values().stream(),
            (s, id) -> Objects.requireNonNull(s.items().get(keyOf(id))),
            Each.valueOf(OfNavigableMap::items)),
        new Source<OfSeq, Vector<Item>>(
            "Seq",
            Kind.VAVR,
            Source::vectorOf,
            OfSeq::new,
            () -> Selectors.mapEach(OfSeq::items, Row::of, UNREMEMBERED),
            s -> s.items().toJavaStream(),
            (s, i) -> s.items().get(i),
            Each.of(OfSeq::items)),
        new Source<OfVector, Vector<Item>>(
            "Vector",
            Kind.VAVR,
            Source::vectorOf,
            OfVector::new,
            () -> Selectors.mapEach(OfVector::items, Row::of, UNREMEMBERED),
            s -> s.items().toJavaStream(),
            (s, i) -> s.items().get(i),
            Each.of(OfVector::items)),
        vavrMap("vavr.Map:HashMap", HashMap.empty()),
        vavrMap("vavr.Map:TreeMap", TreeMap.<Integer, Item>empty()),
        new Source<OfHashMap, HashMap<Integer, Item>>(
            "vavr.HashMap",
            Kind.VAVR,
            (old, items) ->
                (HashMap<Integer, Item>) mapOf(old == null ? HashMap.empty() : old, items),
            OfHashMap::new,
            () -> Selectors.mapEachValue(OfHashMap::items, Row::of, UNREMEMBERED),
            s -> s.items().values().toJavaStream(),
            (s, id) -> s.items().get(id).get(),
            Each.valueOf(OfHashMap::items)),
        new Source<OfVavrSet, io.vavr.collection.Set<Item>>(
            "vavr.Set:HashSet",
            Kind.VAVR,
            Source::setOf,
            OfVavrSet::new,
            () -> Selectors.mapEach(OfVavrSet::items, Row::of, UNREMEMBERED),
            s -> s.items().toJavaStream(),
            (s, i) -> s.items().head(),
            Each.of(OfVavrSet::items)));
  }

  private static Source<?, ?> jdkMap(String name, UnaryOperator<Map<Integer, Item>> maker) {
    return new Source<OfMap, Map<Integer, Item>>(
        name,
        Kind.JDK_MAP_OR_SET,
        (old, items) -> maker.apply(byKey(items)),
        OfMap::new,
        () -> Selectors.mapEachValue(OfMap::items, Row::of, UNREMEMBERED),
        s -> s.items().values().stream(),
        (s, id) -> Objects.requireNonNull(s.items().get(keyOf(id))),
        Each.valueOf(OfMap::items));
  }

  private static Source<?, ?> vavrMap(String name, io.vavr.collection.Map<Integer, Item> empty) {
    return new Source<OfVavrMap, io.vavr.collection.Map<Integer, Item>>(
        name,
        Kind.VAVR,
        (old, items) -> mapOf(old == null ? empty : old, items),
        OfVavrMap::new,
        () -> Selectors.mapEachValue(OfVavrMap::items, Row::of, UNREMEMBERED),
        s -> s.items().values().toJavaStream(),
        (s, id) -> s.items().get(id).get(),
        Each.valueOf(OfVavrMap::items));
  }

  private static Map<Integer, Item> byKey(List<Item> items) {
    return items.stream().collect(Collectors.toMap(item -> keyOf(item.id()), item -> item));
  }

  /** Scattered, as the hashes of strings are. One key more then reorders a {@code Map.copyOf}. */
  private static int keyOf(int id) {
    return id * 0x9E3779B9;
  }

  private static io.vavr.collection.Set<Item> setOf(
      io.vavr.collection.@Nullable Set<Item> old, List<Item> items) {
    io.vavr.collection.Set<Item> set = old == null ? HashSet.empty() : old;
    Set<Item> gone = Sets.newIdentityHashSet();
    set.forEach(gone::add);
    List<Item> added = items.stream().filter(item -> !gone.remove(item)).toList();
    for (Item item : gone) {
      set = set.remove(item);
    }
    return set.addAll(added);
  }

  @SuppressWarnings("ReferenceEquality")
  private static Vector<Item> vectorOf(@Nullable Vector<Item> old, List<Item> items) {
    if (old == null) {
      return Vector.ofAll(items);
    }
    int middle = old.size() / 2;
    Vector<Item> vector = old.size() < items.size() ? old.insert(middle, items.get(middle)) : old;
    for (int i = 0; i < items.size(); i++) {
      vector = vector.get(i) == items.get(i) ? vector : vector.update(i, items.get(i));
    }
    return vector;
  }

  @SuppressWarnings("ReferenceEquality")
  private static io.vavr.collection.Map<Integer, Item> mapOf(
      io.vavr.collection.Map<Integer, Item> old, List<Item> items) {
    io.vavr.collection.Map<Integer, Item> map = old;
    for (Item item : items) {
      map = map.get(item.id()).getOrNull() == item ? map : map.put(item.id(), item);
    }
    return map;
  }
}
