package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.selectors.Verification;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kotlinx.collections.immutable.ExtensionsKt;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** Lists, sets and maps of other libraries and of the user's own, as state and as results. */
class OtherCollectionsTest {
  record Task(String title, int edits) {}

  record Persistent(PVector<Task> tasks, PMap<Integer, Task> byId) {}

  record Eclipse(
      org.eclipse.collections.api.list.ImmutableList<Task> tasks,
      org.eclipse.collections.api.map.ImmutableMap<Integer, Task> byId) {}

  /** It has more to it than its elements. */
  static final class Page<T> extends AbstractList<T> {
    final List<T> elements;
    final int number;

    Page(List<T> elements, int number) {
      this.elements = elements;
      this.number = number;
    }

    @Override
    public T get(int index) {
      return elements.get(index);
    }

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Page<?> page && page.number == number;
    }

    @Override
    public int hashCode() {
      return number;
    }
  }

  static final List<Named<UnaryOperator<List<Object>>>> LISTS =
      List.of(
          Named.of("TreePVector", TreePVector::from),
          Named.of("buildList", KotlinCollections::list),
          Named.of("kotlinx", all -> ExtensionsKt.toPersistentList(all)),
          Named.of("Eclipse", all -> Lists.immutable.ofAll(all).castToList()),
          Named.of("FastList", all -> Lists.mutable.ofAll(all)),
          Named.of(
              "relocated Guava",
              org.apache.iceberg.relocated.com.google.common.collect.ImmutableList::copyOf));

  static final List<Named<UnaryOperator<Map<Integer, Object>>>> MAPS =
      List.of(
          Named.of("HashTreePMap", HashTreePMap::from),
          Named.of("buildMap", KotlinCollections::map),
          Named.of("kotlinx", all -> ExtensionsKt.toPersistentHashMap(all)),
          Named.of("Eclipse", all -> Maps.immutable.ofMap(all).castToMap()),
          Named.of("UnifiedMap", all -> Maps.mutable.ofMap(all)),
          Named.of(
              "relocated Guava",
              org.apache.iceberg.relocated.com.google.common.collect.ImmutableMap::copyOf));

  static final List<Named<Function<List<Integer>, Set<Integer>>>> SETS =
      List.of(
          Named.of("HashTreePSet", HashTreePSet::from),
          Named.of("buildSet", KotlinCollections::set),
          Named.of("kotlinx", all -> ExtensionsKt.toPersistentSet(all)),
          Named.of("Eclipse", all -> Sets.immutable.ofAll(all).castToSet()));

  /**
   * 200 states of 40 tasks. Every tenth update renames one, but never the first; the rest edit one.
   */
  private static List<List<Task>> history() {
    List<Task> tasks =
        new ArrayList<>(IntStream.range(0, 40).mapToObj(i -> new Task("task " + i, 0)).toList());
    List<List<Task>> history = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      int index = i % 10 == 5 ? 1 + i % 39 : i % 40;
      tasks.set(index, new Task(i % 10 == 5 ? "renamed " + i : tasks.get(index).title(), i));
      history.add(List.copyOf(tasks));
    }
    return history;
  }

  private static <T> Map<Integer, T> byIndex(List<? extends T> tasks) {
    return IntStream.range(0, tasks.size()).boxed().collect(Collectors.toMap(i -> i, tasks::get));
  }

  /** Checks every result, and returns the runs. */
  private static <S> long runs(Function<List<Task>, S> state, Function<S, Object> function) {
    return Verification.check(function, history().stream().map(state).toList()).runs();
  }

  @SuppressWarnings("unchecked")
  private static <T> List<T> in(UnaryOperator<List<Object>> library, List<T> elements) {
    return (List<T>) library.apply((List<Object>) elements);
  }

  @ParameterizedTest
  @FieldSource("LISTS")
  void listIsTrackedByElementAndSearchedAsAResult(UnaryOperator<List<Object>> library) {
    assertThat(
            runs(
                tasks -> Box.of(in(library, tasks)),
                b -> b.content().stream().map(Task::title).toList()))
        .isEqualTo(21);
    assertThat(runs(tasks -> Box.of(in(library, tasks)), b -> b.content().get(0).title()))
        .isEqualTo(1);
    assertThat(runs(tasks -> tasks, tasks -> in(library, tasks.stream().map(Task::title).toList())))
        .isEqualTo(21);
  }

  @ParameterizedTest
  @FieldSource("LISTS")
  void resultHoldsOriginals(UnaryOperator<List<Object>> library) {
    List<Integer> part = List.of(1);
    Calls<List<List<Integer>>, List<List<Integer>>> calls =
        Calls.to(all -> in(library, List.of(all.get(0))));
    assertThat(calls.runsOn(List.of(part)).hitsOn(List.of(part, part)).result().get(0))
        .isSameAs(part);
  }

  @ParameterizedTest
  @FieldSource("MAPS")
  void oneLookUpDependsOnOneValue(UnaryOperator<Map<Integer, Object>> library) {
    assertThat(
            runs(
                tasks -> Box.of(library.apply(byIndex(tasks))),
                b -> ((Task) b.content().get(0)).title()))
        .isEqualTo(1);
    assertThat(
            runs(
                tasks -> Box.of(library.apply(byIndex(tasks))),
                b -> b.content().values().stream().map(task -> ((Task) task).title()).toList()))
        .isEqualTo(21);
    assertThat(
            runs(
                tasks -> tasks,
                tasks -> library.apply(byIndex(tasks.stream().map(Task::title).toList()))))
        .isEqualTo(21);
  }

  @ParameterizedTest
  @FieldSource("SETS")
  void membershipDependsOnOneElement(Function<List<Integer>, Set<Integer>> library) {
    Calls.to((Box<Set<Integer>> b) -> b.content().contains(1))
        .runsOn(Box.of(library.apply(List.of(1, 2))))
        .hitsOn(Box.of(library.apply(List.of(1, 3))))
        .runsOn(Box.of(library.apply(List.of(2, 3))));
  }

  @Test
  void fieldsDeclaredByALibrarysInterface() {
    Function<List<Task>, Persistent> persistent =
        tasks -> new Persistent(TreePVector.from(tasks), HashTreePMap.from(byIndex(tasks)));
    assertThat(runs(persistent, p -> p.tasks().get(0).title() + p.byId().get(0).title()))
        .isEqualTo(1);
    assertThat(
            runs(
                persistent,
                p ->
                    p.tasks().plus(new Task("new", 0)).subList(1, 41).stream()
                        .map(Task::title)
                        .toList()))
        .isBetween(21L, 30L);
    Function<List<Task>, Eclipse> eclipse =
        tasks -> new Eclipse(Lists.immutable.ofAll(tasks), Maps.immutable.ofMap(byIndex(tasks)));
    assertThat(runs(eclipse, e -> e.tasks().get(0).title() + e.byId().get(0).title())).isEqualTo(1);
    assertThat(runs(eclipse, e -> e.tasks().collect(Task::title))).isEqualTo(21);
  }

  @Test
  void kotlinxCollectionsInKotlinCode() {
    Item tea = new Item("tea", 3, null);
    Shelf first = KotlinCollections.shelf(List.of(tea, new Item("jam", 9, null)));
    Shelf noted = KotlinCollections.shelf(List.of(tea, new Item("jam", 9, "new")));
    Shelf other = KotlinCollections.shelf(List.of(new Item("tea", 4, null)));
    for (Function<Shelf, Object> function :
        List.<Function<Shelf, Object>>of(
            KotlinCollections::names,
            KotlinCollections::teaPrice,
            KotlinCollections::prices,
            KotlinCollections::cheap)) {
      Calls.to(function).runsOn(first).hitsOn(noted).runsOn(other);
    }
  }

  @Test
  void usersOwnListIsTrackedThroughItsInterfaceAlone() {
    assertThat(
            runs(
                tasks -> Box.<List<Task>>of(new Page<>(tasks, 0)),
                b -> b.content().stream().map(Task::title).toList()))
        .isEqualTo(21);
    assertThat(
            runs(tasks -> tasks, tasks -> new Page<>(tasks.stream().map(Task::title).toList(), 0)))
        .isEqualTo(21);
    List<String> same = List.of("a");
    Page<String> first = new Page<>(same, 1);
    Calls.to((Box<List<String>> b) -> b.content().size() + " " + b.content().equals(first))
        .runsOn(Box.of(first))
        .runsOn(Box.of(new Page<>(same, 2)));
    Selector<Box<Page<String>>, String> byClass =
        Selectors.memoize(b -> b.content().get(0) + b.content().number);
    assertThat(byClass.apply(Box.of(first)) + byClass.apply(Box.of(new Page<>(same, 2))))
        .isEqualTo("a1a2");
    assertThat(byClass.explain().toString())
        .contains(Page.class.getName(), "Declare it by an interface");
  }

  @Test
  void sublistIsTheLibrarysOwn() {
    Calls.to((Box<List<Integer>> b) -> b.content().subList(0, 1) instanceof PVector)
        .runsOn(Box.of(TreePVector.from(List.of(1, 2))));
  }

  @Test
  void listThatComputesItsElementsLosesNoRead() {
    Function<Integer, Box<List<Task>>> state =
        edits ->
            Box.of(
                com.google.common.collect.Lists.transform(
                    List.of("a"), title -> new Task(title, edits)));
    Calls.to((Box<List<Task>> b) -> b.content().get(0).title() + b.content().get(0).edits())
        .runsOn(state.apply(1))
        .hitsOn(state.apply(1))
        .runsOn(state.apply(2));
  }

  @Test
  void resultThatCannotBeSearchedIsNamed() {
    Selector<Box<String>, Object> f =
        Selectors.memoize(b -> new AtomicMarkableReference<>(b.content(), true));
    assertThat(f.apply(Box.of("a"))).isNotNull();
    assertThat(f.explain().toString()).contains(AtomicMarkableReference.class.getName());
  }
}
