package dev.pathmemo.disk;

import static java.util.Collections.checkedMap;
import static java.util.Collections.checkedSet;
import static java.util.Collections.synchronizedMap;
import static java.util.Collections.synchronizedSet;
import static java.util.Collections.unmodifiableMap;
import static java.util.Collections.unmodifiableSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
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

  @Test
  void comparatorIsRefusedBehindEveryView() {
    List<Comparator<? super String>> orders =
        List.of(
            String.CASE_INSENSITIVE_ORDER,
            Comparator.comparing(String::trim),
            Comparator.comparing(Object::toString));
    for (Comparator<? super String> order : orders) {
      List<Object> views = new ArrayList<>(viewsOf(tree(order, "a", "b")));
      views.addAll(viewsOf(tree(order, "a")));
      assertThat(views)
          .allSatisfy(
              view ->
                  assertThatThrownBy(() -> numbered().apply(view), "%s", view.getClass())
                      .hasMessageContaining("argument1 is sorted by a comparator"));
    }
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
