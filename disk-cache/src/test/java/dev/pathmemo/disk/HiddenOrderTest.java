package dev.pathmemo.disk;

import static java.util.Collections.checkedMap;
import static java.util.Collections.checkedSet;
import static java.util.Collections.synchronizedMap;
import static java.util.Collections.synchronizedSet;
import static java.util.Collections.unmodifiableMap;
import static java.util.Collections.unmodifiableSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Ordering;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sets and maps that are views of a sorted one, and do not say so. */
class HiddenOrderTest extends DiskTest {
  private static NavigableMap<String, Integer> tree(
      Comparator<? super String> order, String... keys) {
    NavigableMap<String, Integer> tree = new TreeMap<>(order);
    List.of(keys).forEach(key -> tree.put(key, 1));
    return tree;
  }

  private static List<Object> viewsOf(NavigableMap<String, Integer> tree) {
    Map<String, Integer> descending = unmodifiableMap(tree.descendingMap());
    Comparator<? super String> natural = Comparator.<String>naturalOrder();
    Comparator<? super String> order = tree.comparator() == null ? natural : tree.comparator();
    Table<String, String, Integer> byColumn = TreeBasedTable.create(natural, order);
    Table<String, String, Integer> byRow = TreeBasedTable.create(order, natural);
    tree.forEach((key, value) -> byColumn.put("0", key, value));
    tree.forEach((key, value) -> byRow.put(key, "0", value));
    return List.of(
        byColumn.columnKeySet(),
        byColumn.columnMap(),
        byRow.column("0"),
        descending,
        descending.keySet(),
        descending.entrySet(),
        synchronizedMap(descending),
        checkedMap(descending, String.class, Integer.class),
        unmodifiableMap(tree.headMap("z", true).descendingMap()),
        unmodifiableSet(tree.descendingKeySet()),
        tree.headMap("z").entrySet(),
        new ConcurrentSkipListMap<>(tree).headMap("z").entrySet(),
        Sets.union(Set.of("0"), tree.keySet()),
        Sets.difference(tree.keySet(), Set.of("0")),
        Sets.filter(descending.keySet(), key -> true),
        Maps.transformValues(descending, value -> value),
        Maps.filterKeys(descending, key -> true),
        Maps.asMap(descending.keySet(), String::length),
        ImmutableSortedMap.copyOfSorted(tree).entrySet(),
        unmodifiableSet(Sets.filter(descending.keySet(), key -> true)),
        synchronizedSet(unmodifiableSet(Sets.filter(descending.keySet(), key -> true))),
        checkedSet(Sets.filter(descending.keySet(), key -> true), String.class),
        unmodifiableMap(Maps.filterKeys(descending, key -> true)),
        synchronizedMap(Maps.filterKeys(descending, key -> true)).entrySet(),
        unmodifiableMap(Maps.asMap(descending.keySet(), String::length)),
        unmodifiableMap(ImmutableSortedMap.copyOfSorted(tree)).entrySet(),
        Sets.union(
            Set.of("0"), unmodifiableSet(ImmutableSortedSet.copyOfSorted(tree.navigableKeySet()))),
        Sets.union(new HashSet<>(Set.of("0")), Sets.filter(descending.keySet(), key -> true)),
        Sets.union(new TreeSet<>(Set.of("0")), Sets.filter(descending.keySet(), key -> true)));
  }

  enum ByLength implements Comparator<String> {
    INSTANCE;

    @Override
    public int compare(String one, String other) {
      return one.length() - other.length();
    }
  }

  record Folded(Set<String> words) implements Comparator<String> {
    @Override
    public int compare(String one, String other) {
      return words.contains(one) && words.contains(other) ? 0 : one.compareTo(other);
    }
  }

  /** What a function could learn from a set or map. */
  private static String behaviourOf(Object view) {
    Set<?> keys = view instanceof Map<?, ?> map ? map.keySet() : (Set<?>) view;
    boolean entries = keys.iterator().next() instanceof Map.Entry<?, ?>;
    return view
        + Stream.of("a", "A", "B", "bb", "BB", "0", "1")
            .map(key -> keys.contains(entries ? Map.entry(key, 1) : key))
            .toList()
            .toString();
  }

  @Test
  void comparatorWithNoNameIsRefusedBehindEveryView() {
    List<Comparator<? super String>> orders =
        List.of(
            Comparator.comparing(String::trim),
            Comparator.comparing(Object::toString),
            Comparator.<String>naturalOrder().thenComparing(String::length));
    for (Comparator<? super String> order : orders) {
      List<Object> views = new ArrayList<>(viewsOf(tree(order, "a", "b")));
      views.addAll(viewsOf(tree(order, "a")));
      views.add(
          checkedMap(Maps.filterKeys(tree(order, "a"), key -> true), String.class, Integer.class)
              .entrySet());
      assertThat(views)
          .allSatisfy(
              view ->
                  assertThatThrownBy(() -> numbered().apply(view), "%s", view.getClass())
                      .hasMessageContainingAll("argument1", "comparator"));
    }
    assertThat(runs).hasValue(0);
  }

  @Test
  void everyViewUnderANamedComparatorGetsItsOwnAnswerOrARefusal() {
    DiskFunction<Object, String> function =
        cache().memoize("behaviour", String.class, view -> ran(behaviourOf(view)));
    List<Object> accepted = new ArrayList<>();
    for (Comparator<? super String> order :
        Arrays.<Comparator<? super String>>asList(
            null, String.CASE_INSENSITIVE_ORDER, ByLength.INSTANCE, Ordering.usingToString())) {
      NavigableMap<String, Integer> tree = new TreeMap<>(order);
      tree.put("a", 1);
      for (Object view : viewsOf(order == ByLength.INSTANCE ? tree : tree(order, "a", "bb"))) {
        if (Sources.keysOf(view).isEmpty()) {
          continue;
        }
        Throwable refusal = catchThrowable(() -> function.entry(view));
        if (refusal == null) {
          accepted.add(view);
          assertThat(function.apply(view)).as("%s", view.getClass()).isEqualTo(behaviourOf(view));
        } else {
          assertThat(order).isNotNull();
          assertThat(refusal.getMessage()).containsAnyOf("predicate", "cannot be opened");
        }
      }
    }
    int ran = runs.get();
    assertThat(accepted).hasSizeGreaterThan(70).allMatch(view -> function.call(view).hit());
    assertThat(runs).hasValue(ran);
  }

  @Test
  void wellKnownComparatorsEnumsAndRecordsHaveAKeyEach() {
    Comparator<String> anyCase = String.CASE_INSENSITIVE_ORDER;
    List<Comparator<? super String>> orders =
        List.of(
            Comparator.<String>naturalOrder(),
            Comparator.<String>reverseOrder(),
            anyCase,
            anyCase.reversed(),
            Comparator.nullsFirst(anyCase),
            Comparator.nullsLast(anyCase),
            Comparator.nullsLast(null),
            anyCase.thenComparing(Comparator.naturalOrder()),
            anyCase.thenComparing(Comparator.reverseOrder()),
            Ordering.<String>natural().nullsFirst(),
            Ordering.from(anyCase).compound(ByLength.INSTANCE),
            Ordering.usingToString(),
            Ordering.allEqual(),
            Ordering.explicit("a", "b"),
            Ordering.explicit("b", "a"),
            ByLength.INSTANCE,
            new Folded(Set.of("a", "b")),
            new Folded(Set.of("a", "c")));
    for (int round = 0; round < 2; round++) {
      assertThat(orders.stream().map(order -> tree(order, "a")).map(numbered()))
          .doesNotHaveDuplicates();
    }
    assertThat(numbered().apply(tree(Ordering.from(anyCase), "a"))).isEqualTo(3);
    assertThat(numbered().apply(unmodifiableMap(tree(anyCase, "a")))).isEqualTo(3);
    assertThat(runs).hasValue(orders.size());
  }

  @Test
  void wrappedViewsThatTheFirstReleaseTookWork() {
    DiskFunction<Object, String> function =
        cache().memoize("behaviour", String.class, view -> ran(behaviourOf(view)));
    Comparator<String> anyCase = String.CASE_INSENSITIVE_ORDER;
    List<Object> views =
        List.of(
            unmodifiableMap(tree(anyCase, "a", "b").descendingMap()),
            unmodifiableMap(tree(null, "a", "b").descendingMap()),
            Sets.union(Set.of("c"), tree(Comparator.<String>reverseOrder(), "a", "b").keySet()),
            Sets.union(tree(anyCase, "a").keySet(), Set.of("b")),
            Sets.union(Set.of("a"), tree(anyCase, "b").keySet()),
            Sets.difference(tree(anyCase, "a").keySet(), Set.of("A")),
            Sets.difference(tree(anyCase, "a").keySet(), Set.of("B")),
            tree(anyCase, "a", "b").entrySet());
    for (int round = 0; round < 2; round++) {
      assertThat(views)
          .allSatisfy(view -> assertThat(function.apply(view)).isEqualTo(behaviourOf(view)));
    }
    assertThat(runs).hasValue(views.size());
  }

  @Test
  void classOfTheApplicationBehindAWrapperIsNotTakenForAHashMap() {
    final class AnyCase extends HashMap<String, Integer> {
      @Override
      public boolean containsKey(Object key) {
        return super.containsKey(key instanceof String text ? text.toLowerCase(Locale.ROOT) : key);
      }
    }
    Map<String, Integer> anyCase = new AnyCase();
    anyCase.put("a", 1);
    assertThatThrownBy(() -> numbered().apply(unmodifiableMap(anyCase)))
        .hasMessageContaining("cannot be stored");
    assertThat(runs).hasValue(0);
  }

  @Test
  void resultWithAHiddenComparatorIsRefused() {
    DiskFunction<Integer, Map<String, Integer>> function =
        cache()
            .memoize(
                "view",
                Codec.json(new TypeReference<>() {}),
                x ->
                    ran(unmodifiableMap(tree(String.CASE_INSENSITIVE_ORDER, "a").descendingMap())));
    assertThatThrownBy(() -> function.apply(1)).hasMessageContaining("comparator");
    assertThat(runs).hasValue(1);
  }

  @Test
  void naturalOrderThatFindsMoreThanEqualsHasItsOwnKey() {
    Set<BigDecimal> view =
        unmodifiableSet(new TreeSet<>(Set.of(BigDecimal.ONE, BigDecimal.TEN)).descendingSet());
    DiskFunction<Set<BigDecimal>, Boolean> hasOne =
        cache().memoize("one", Boolean.class, set -> ran(set.contains(new BigDecimal("1.0"))));
    assertThat(List.of(view, new LinkedHashSet<>(view), view).stream().map(hasOne))
        .containsExactly(true, false, true);
    assertThat(runs).hasValue(2);
  }

  @Test
  void entriesThatTheFirstReleaseWroteForOtherViewsStillAnswer() throws IOException {
    List<Object> arguments = new ArrayList<>();
    arguments.addAll(viewsOf(tree(null, "a", "b")));
    arguments.addAll(viewsOf(tree(null, "a")));
    arguments.addAll(
        List.of(
            unmodifiableMap(tree(null).descendingMap()),
            Sets.union(ImmutableSet.of(1), ImmutableSet.of(2)),
            Sets.powerSet(Set.of(1)),
            unmodifiableSet(ImmutableSet.of(3)),
            unmodifiableSet(Sets.filter(ImmutableSet.of(4), key -> true)),
            unmodifiableSet(Sets.filter(EnumSet.allOf(Model.Mode.class), key -> true)),
            unmodifiableSet(
                Sets.difference(
                    new HashSet<>(Set.of("a", "e")),
                    tree(String.CASE_INSENSITIVE_ORDER, "A").keySet())),
            Sets.intersection(
                new HashSet<>(Set.of("a", "f")), tree(String.CASE_INSENSITIVE_ORDER, "F").keySet()),
            unmodifiableMap(
                tree(Comparator.nullsFirst(Comparator.<String>naturalOrder()), "g", "h")
                    .descendingMap()),
            EnumSet.allOf(Model.Mode.class),
            ImmutableMap.of(1, 2, 3, 4).entrySet(),
            new LinkedHashMap<>(tree(null, "c", "d")).entrySet()));
    FormatOneSample.copyTo(directory);
    DiskCache bounded = DiskCache.at(directory, CACHE_OPTIONS.withMaxTotalSize(1 << 20));
    // An entry holds the number of the run that wrote it. Arguments with one key share it.
    assertThat(arguments.stream().map(numbered(bounded, OPTIONS)))
        .containsExactly(
            1, 2, 3, 4, 5, 6, 4, 4, 4, 5, 7, 7, 8, 1, 5, 4, 4, 4, 7, 5, 5, 5, 4, 6, 4, 7, 8, 9, 9,
            10, 11, 12, 12, 10, 13, 12, 12, 12, 10, 13, 13, 14, 10, 10, 12, 12, 12, 13, 10, 10, 10,
            12, 13, 12, 13, 14, 14, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 20, 24, 25);
    assertThat(runs).hasValue(0);
  }
}
