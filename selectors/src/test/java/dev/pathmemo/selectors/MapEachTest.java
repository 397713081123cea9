package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MapEachTest {
  record Task(String title, int notes) {}

  record Row(String label) {}

  record Board(List<Task> tasks, int clock) {}

  private final AtomicInteger runs = new AtomicInteger();
  private final Selector<Board, List<Row>> rows = Selectors.mapEach(Board::tasks, this::rowOf);

  private Row rowOf(Task task) {
    runs.incrementAndGet();
    return new Row(task.title().strip());
  }

  private static List<Task> tasks(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Task("t" + i, 0))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Board board(List<Task> tasks) {
    return new Board(new ArrayList<>(tasks), 0);
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void oneChangedElementOfManyRunsOnce() {
    List<Task> tasks = tasks(100_000);
    List<Row> first = rows.apply(board(tasks));
    tasks.set(77, new Task("changed", 0));
    List<Row> second = rows.apply(board(tasks));
    assertThat(runs).hasValue(100_001);
    assertThat(rows.stats()).isEqualTo(new SelectorStats(0, 0, 2, 1, 100_001));
    assertThat(second.get(77)).isEqualTo(new Row("changed"));
    assertThat(IntStream.range(0, tasks.size()).filter(i -> first.get(i) != second.get(i)))
        .containsExactly(77);
  }

  @Test
  void listKeepsItsInstanceIfNoRowChanged() {
    List<Task> tasks = tasks(3);
    List<Row> first = rows.apply(board(tasks));
    tasks.set(1, new Task("t1", 9));
    assertThat(rows.apply(board(tasks))).isSameAs(first);
    assertThat(runs).hasValue(3);

    Selector<Board, List<Integer>> lengths =
        Selectors.mapEach(Board::tasks, task -> 1000 + task.title().length());
    assertThat(lengths.apply(board(List.of(new Task("a", 0)))))
        .containsExactly(1001)
        .isSameAs(lengths.apply(board(List.of(new Task("b", 0)))));
    assertThat(lengths.stats().misses()).isEqualTo(2);
  }

  @Property(tries = 300, seed = "4")
  void onlyNewOrRenamedElementsRun(@ForAll long seed) {
    Random random = new Random(seed);
    Selector<Board, List<Row>> selector = Selectors.mapEach(Board::tasks, this::rowOf);
    List<Task> tasks = tasks(30);
    Map<String, Row> known = new HashMap<>();
    for (int step = 0; step < 20; step++) {
      runs.set(0);
      List<Row> result = selector.apply(board(tasks));
      assertThat(result.stream().map(Row::label))
          .containsExactlyElementsOf(tasks.stream().map(Task::title).toList());
      assertThat(runs)
          .hasValue((int) result.stream().filter(row -> !known.containsKey(row.label())).count());
      assertThat(result)
          .allSatisfy(
              row -> assertThat(row).isSameAs(known.computeIfAbsent(row.label(), label -> row)));
      for (int edit = random.nextInt(4); edit >= 0 && !tasks.isEmpty(); edit--) {
        int index = random.nextInt(tasks.size());
        Task fresh = new Task("new " + step + " " + edit, 0);
        switch (random.nextInt(6)) {
          case 0 -> tasks.add(index, fresh);
          case 1 -> tasks.remove(index);
          case 2 -> tasks.set(index, fresh);
          case 3 -> tasks.set(index, new Task(tasks.get(index).title(), step));
          case 4 -> Collections.swap(tasks, index, random.nextInt(tasks.size()));
          default -> Collections.shuffle(tasks, random);
        }
      }
    }
  }

  @Test
  void reloadedListKeepsItsRowsAroundAnInsertion() {
    List<Row> first = rows.apply(board(tasks(100)));
    List<Task> reloaded = tasks(100);
    reloaded.add(10, new Task("new", 0));
    reloaded.remove(50);
    assertThat(rows.apply(board(reloaded)).get(99)).isSameAs(first.get(99));
    assertThat(runs).hasValue(101);
  }

  @Test
  void reloadedListKeepsItsRowsHoweverManyAreGone() {
    List<Row> first = rows.apply(board(tasks(1000)));
    assertThat(rows.apply(board(tasks(1000).subList(9, 1000))).get(0)).isSameAs(first.get(9));
    assertThat(rows.apply(board(tasks(1000).subList(500, 1000))).get(0)).isSameAs(first.get(500));
    assertThat(runs).hasValue(1000);
  }

  @Test
  void eachOfTwoAlternatingStatesResumesFromItsOwnEntry() {
    Selector<Board, List<Row>> f =
        Selectors.mapEach(Board::tasks, this::rowOf, SelectorOptions.defaults().withSize(2));
    List<Task> tasks = tasks(20);
    List<Row> first = f.apply(board(tasks));
    assertThat(f.apply(board(List.of(new Task("other", 0))))).hasSize(1);
    assertThat(f.apply(board(tasks))).isSameAs(first);
    tasks.set(3, new Task("renamed", 0));
    assertThat(f.apply(board(tasks)).get(4)).isSameAs(first.get(4));
    assertThat(runs).hasValue(22);
  }

  @Test
  void mapValuesKeepTheirRowsByKey() {
    Selector<Map<Integer, Task>, Map<Integer, Row>> byId =
        Selectors.mapEachValue(map -> map, this::rowOf);
    Map<Integer, Task> ascending = new TreeMap<>();
    Map<Integer, Task> descending = new TreeMap<>(Comparator.reverseOrder());
    for (int id = 0; id < 100; id++) {
      ascending.put(id, new Task("t" + id, 0));
      descending.put(id, new Task(id == 5 ? "five" : "t" + id, 1));
    }
    Map<Integer, Row> first = byId.apply(ascending);
    Map<Integer, Row> second = byId.apply(descending);
    assertThat(second.keySet()).containsExactlyElementsOf(descending.keySet());
    assertThat(second.get(5)).isEqualTo(new Row("five"));
    assertThat(second.get(90)).isSameAs(first.get(90));
    assertThat(runs).hasValue(101);

    Task task = new Task("same", 0);
    assertThat(Stream.of(Map.of(1, task), Map.of(2, task)).map(byId))
        .containsExactly(Map.of(1, new Row("same")), Map.of(2, new Row("same")));
    assertThat(runs).hasValue(102);
  }

  @Test
  void anyIterableWillDoAndNullsAreKept() {
    Selector<Iterable<Integer>, List<String>> texts =
        Selectors.mapEach(
            all -> all, n -> runs.incrementAndGet() > 0 && n == null ? null : "#" + n);
    assertThat(texts.apply(Vector.of(1000, null))).containsExactly("#1000", null);
    assertThat(texts.apply(Iterables.concat(Arrays.asList(null, 1000), List.of(2))))
        .containsExactly(null, "#1000", "#2");
    assertThat(runs).hasValue(3);
    assertThatThrownBy(() -> texts.apply(null)).hasMessageContaining("Return an empty list");
  }

  @Test
  void resultEqualityAndVerificationApplyToEachRow() {
    SelectorOptions options =
        SelectorOptions.defaults()
            .withResultEquality((Row a, Row b) -> a.label().equalsIgnoreCase(b.label()))
            .withVerification(true);
    Selector<Board, List<Row>> f = Selectors.mapEach(Board::tasks, this::rowOf, options);
    List<Row> first = f.apply(board(List.of(new Task("a", 0))));
    assertThat(f.apply(board(List.of(new Task("A", 0))))).isSameAs(first);
    assertThat(f.apply(board(List.of(new Task("A", 1))))).isSameAs(first);
    // Two tracked runs, and a plain one for each call.
    assertThat(runs).hasValue(5);
  }

  @Test
  void outerSelectorTakesOverTheReadsOfEveryRow() {
    Probe<Board, String> outer = Probe.of(b -> rows.apply(b).toString());
    assertThat(
            outer.runsAfter(
                board(tasks(2)),
                board(List.of(new Task("t0", 1), new Task("t1", 1))),
                board(tasks(3)),
                board(List.of(new Task("x", 0)))))
        .containsExactly(1, 1, 2, 3);
  }

  @Test
  void throwKeepsTheRowsThatWereThere() {
    List<Task> tasks = tasks(2);
    List<Row> first = rows.apply(board(tasks));
    assertThatThrownBy(() -> rows.apply(board(List.of(new Task(null, 0)))))
        .isInstanceOf(NullPointerException.class);
    assertThat(rows.apply(board(tasks))).isSameAs(first);
    assertThat(runs).hasValue(3);
  }
}
