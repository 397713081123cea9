package dev.pathmemo.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.selectors.BiSelector;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.testing.Heap;
import io.vavr.collection.Vector;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EachTest {
  record Task(int id, String title, int owner, boolean open) {}

  record User(String name, int visits) {}

  record Board(List<Task> tasks, Map<Integer, User> users, String search) {}

  record Row(String title, String owner) {}

  record Shelves(io.vavr.collection.Map<Integer, String> vavr, Map<Integer, String> jdk) {}

  private static final Map<Integer, User> USERS =
      Map.of(0, new User("ann", 0), 1, new User("bob", 0));

  private final AtomicInteger joins = new AtomicInteger();
  private final Selector<Board, List<Row>> rows =
      Each.of(Board::tasks)
          .keyedBy(Task::id)
          .filter(Task::open)
          .filter((board, task) -> task.title().contains(board.search()))
          .map(
              (board, task) ->
                  joins.incrementAndGet() > 0
                      ? new Row(task.title(), board.users().get(task.owner()).name())
                      : null)
          .sortedBy(Row::title)
          .toList();

  private static List<Task> tasks(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Task(i, "task " + i, i % 10 == 0 ? 1 : 0, true))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Board board(List<Task> tasks) {
    return new Board(List.copyOf(tasks), USERS, "");
  }

  private static Set<Row> identitySetOf(List<Row> rows) {
    Set<Row> set = Collections.newSetFromMap(new IdentityHashMap<>());
    set.addAll(rows);
    return set;
  }

  @Test
  void renamingAUserRebuildsThatUsersRowsAlone() {
    Board board = board(tasks(100));
    List<Row> first = rows.apply(board);
    assertThat(
            rows.apply(
                new Board(board.tasks(), Map.of(0, new User("ann", 1), 1, new User("bob", 1)), "")))
        .isSameAs(first);
    assertThat(joins).hasValue(100);
    List<Row> renamed =
        rows.apply(
            new Board(board.tasks(), Map.of(0, new User("ann", 1), 1, new User("rob", 1)), ""));
    assertThat(joins).hasValue(110);
    assertThat(ListDiff.between(first, renamed).changes())
        .hasSize(10)
        .startsWith(new ListDiff.Update<>(0, new Row("task 0", "bob"), new Row("task 0", "rob")));
    assertThat(rows.explain().paths()).containsExactlyInAnyOrder("tasks", "search", "users");
    assertThat(rows.name()).contains("EachTest.java");
  }

  @Test
  void reloadOfEqualRecordsKeepsTheList() {
    List<Row> first = rows.apply(board(tasks(1000)));
    assertThat(rows.apply(board(tasks(1000)))).isSameAs(first);
    assertThat(rows.apply(board(tasks(1000).subList(9, 1000))))
        .hasSize(991)
        .allMatch(identitySetOf(first)::contains);
    assertThat(joins).hasValue(2991);
  }

  @Test
  void soleRowIsKeptThroughReloads() {
    List<Row> first = rows.apply(board(tasks(1)));
    Selector<Board, Long> open = Each.of(Board::tasks).filter(Task::open).count();
    for (int reload = 0; reload < 3; reload++) {
      assertThat(rows.apply(board(tasks(1)))).isSameAs(first);
      assertThat(open.apply(board(tasks(1)))).isEqualTo(1);
    }
    assertThat(open.stats().runs()).isEqualTo(3);
  }

  @Test
  void copyIsNotMistakenForItsOriginal() {
    record Tagged(int id, String tag) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Tagged that && id == that.id;
      }

      @Override
      public int hashCode() {
        return id;
      }
    }
    Selector<List<Tagged>, List<Tagged>> all = Each.of((List<Tagged> list) -> list).toList();
    assertThat(
            all.apply(List.of(new Tagged(1, "a"))).get(0).tag()
                + all.apply(List.of(new Tagged(1, "b"))).get(0).tag())
        .isEqualTo("ab");
    record Chosen(List<Task> tasks, Task chosen) {}
    @SuppressWarnings("ReferenceEquality")
    Selector<Chosen, Long> chosen =
        Each.of(Chosen::tasks).filter((state, task) -> task == state.chosen()).count();
    for (int reload = 0; reload < 3; reload++) {
      List<Task> tasks = tasks(3);
      assertThat(chosen.apply(new Chosen(tasks, tasks.get(1)))).isEqualTo(1);
    }
  }

  @Test
  void rowThatReadsNothingOfTheStateDoesNotDependOnIt() {
    Selector<Board, Long> found =
        Each.of(Board::tasks)
            .filter((board, task) -> task.owner() == 1 && task.title().contains(board.search()))
            .count();
    List<Task> tasks = tasks(100);
    assertThat(
            List.of(
                found.apply(new Board(tasks, USERS, "")),
                found.apply(new Board(tasks, USERS, "5"))))
        .containsExactly(10L, 1L);
    assertThat(found.stats().runs()).isEqualTo(110);
  }

  @Test
  void throwAndDuplicateKeyLeaveTheViewAsItWas() {
    List<Task> tasks = tasks(3);
    List<Row> first = rows.apply(board(tasks));
    assertThatThrownBy(() -> rows.apply(board(List.of(new Task(7, "lost", 9, true)))))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> rows.apply(board(List.of(tasks.get(1), new Task(1, "twin", 0, true)))))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("Duplicate key 1 in keyedBy");
    assertThat(rows.apply(board(tasks))).isSameAs(first);
    assertThat(joins).hasValue(4);
    assertThatThrownBy(() -> Each.of(Board::tasks).toMap(Task::owner, Task::id).apply(board(tasks)))
        .hasMessageContaining("Duplicate key 0 in toMap");
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> Each.of(Board::tasks).limit(-1))
        .hasMessageContaining("Pass 0 or more");
    assertThatThrownBy(() -> Each.of(Board::tasks).distinct().keyedBy(Task::id))
        .hasMessageContaining("right after Each.of");
    assertThatThrownBy(() -> rows.apply(new Board(null, USERS, "")))
        .hasMessageContaining("Return an empty collection");
    assertThatThrownBy(() -> ListDiff.between(List.of(1), List.of(2)).applyTo(new ArrayList<>()))
        .hasMessageContaining("starts from 1");
    assertThatThrownBy(() -> rows.apply(board(tasks(1))).clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void mapsOfBothLibrariesAreSources() {
    Shelves shelves = new Shelves(io.vavr.collection.TreeMap.of(2, "b", 1, "a"), Map.of(1, "c"));
    assertThat(Each.valueOf(Shelves::vavr).map(String::length).sumLong(n -> n).apply(shelves))
        .isEqualTo(2);
    assertThat(Each.of(Shelves::vavr).map(entry -> entry._1).toList().apply(shelves))
        .containsExactly(1, 2);
    assertThat(Each.valueOf(Shelves::jdk).toList().apply(shelves)).containsExactly("c");
  }

  @Test
  void floatingSumForgetsWhatHasGone() {
    Selector<List<Double>, Double> sum = Each.of((List<Double> all) -> all).sumDouble(n -> n);
    assertThat(
            Stream.of(
                    List.of(1.0),
                    List.of(1.0, 1e17),
                    List.of(1.0, Double.NaN),
                    List.of(Double.MAX_VALUE, Double.MAX_VALUE),
                    List.of(1.0),
                    List.of(Double.MIN_VALUE, 0.5, -0.5),
                    List.<Double>of())
                .map(sum))
        .containsExactly(
            1.0, 1e17, Double.NaN, Double.POSITIVE_INFINITY, 1.0, Double.MIN_VALUE, 0.0);
    Random random = new Random(3);
    for (int i = 0; i < 2000; i++) {
      List<Double> numbers =
          Stream.generate(() -> Math.scalb(random.nextGaussian(), random.nextInt(120) - 60))
              .limit(5)
              .toList();
      assertThat(sum.apply(numbers))
          .isEqualTo(
              Double.parseDouble(
                  numbers.stream()
                      .map(BigDecimal::new)
                      .reduce(BigDecimal.ZERO, BigDecimal::add)
                      .toString()));
    }
  }

  @Test
  void insertsAtOnePlaceKeepTiesInOrderAndStayCheap() {
    AtomicInteger comparisons = new AtomicInteger();
    Selector<List<Integer>, List<Integer>> byParity =
        Each.of((List<Integer> all) -> all)
            .sortedBy(n -> n % 2, (a, b) -> comparisons.incrementAndGet() > 0 ? a - b : 0)
            .toList();
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, 2000).boxed().toList());
    for (int i = 0; i < 1000; i++) {
      numbers.add(i < 500 ? 1 : i, 2000 + i);
      assertThat(byParity.apply(List.copyOf(numbers)))
          .isEqualTo(numbers.stream().sorted(Comparator.comparing(n -> n % 2)).toList());
    }
    assertThat(comparisons.get()).isLessThan(1000 * 400);
  }

  @Test
  void viewsNestInSelectorsAndInEachOther() {
    Selector<Board, Long> open = Each.of(Board::tasks).filter(Task::open).count();
    Selector<Board, String> label = Selectors.memoize(b -> open.apply(b) + " open");
    Selector<Board, Map<String, Long>> perOwner =
        Each.of(rows).countBy(Row::owner, SelectorOptions.defaults().withVerification(true));
    List<Task> tasks = tasks(20);
    assertThat(label.apply(board(tasks))).isEqualTo("20 open");
    Map<String, Long> counts = perOwner.apply(board(tasks));
    tasks.set(3, new Task(3, "renamed", 0, true));
    assertThat(label.apply(board(tasks))).isEqualTo("20 open");
    assertThat(perOwner.apply(board(tasks)))
        .isSameAs(counts)
        .isEqualTo(Map.of("ann", 18L, "bob", 2L));
    assertThat(List.of(label.stats().runs(), perOwner.stats().runs())).containsExactly(1L, 21L);
  }

  @Test
  void countsHoldNoElement() {
    List<Task> tasks = tasks(5);
    List<WeakReference<Task>> counted = tasks.stream().map(WeakReference::new).toList();
    Selector<List<Task>, Map<Boolean, Long>> view =
        Each.of((List<Task> all) -> all).countBy(task -> task.id() > 1);
    Map<Boolean, Long> counts = view.apply(tasks);
    view.clear();
    tasks.clear();
    assertThat(Heap.survivors(counted)).isZero();
    assertThat(counts).isEqualTo(Map.of(false, 2L, true, 3L));
  }

  @Test
  void clearReleasesTheRows() {
    Board board = board(tasks(5));
    assertThat(rows.apply(board)).hasSize(5);
    rows.clear();
    assertThat(rows.apply(board)).hasSize(5);
    assertThat(joins).hasValue(10);
  }

  @Test
  void twoThreadsOnDifferentStatesGetTheirOwnResults() throws Exception {
    Selector<Vector<Integer>, List<Integer>> sorted =
        Each.of((Vector<Integer> all) -> all)
            .filter((all, n) -> n != all.size())
            .sortedBy(n -> -n)
            .toList();
    List<Callable<Boolean>> threads =
        Stream.of(1, 2)
            .<Callable<Boolean>>map(
                seed ->
                    () -> {
                      Random random = new Random(seed);
                      Vector<Integer> state = Vector.range(0, 99 + seed);
                      for (int i = 0; i < 500; i++) {
                        Vector<Integer> next =
                            state.update(random.nextInt(100), random.nextInt(120));
                        state = next;
                        assertThat(sorted.apply(next))
                            .isEqualTo(next.filter(n -> n != next.size()).sortBy(n -> -n).asJava());
                      }
                      return true;
                    })
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(2);
    for (Future<Boolean> done : pool.invokeAll(threads)) {
      assertThat(done.get()).isTrue();
    }
    pool.shutdown();
  }

  @Test
  void rowKeepsItsInnerResultButCallsNothingOnceItIsGone() {
    Selector<Board, Boolean> isShort = Selectors.memoize(b -> b.search().length() < 5);
    Selector<Board, Long> view =
        Each.of(Board::tasks)
            .filter((b, t) -> joins.incrementAndGet() > 0 && isShort.apply(b))
            .count();
    List<Task> tasks = tasks(3);
    assertThat(Stream.of("a", "b").map(search -> view.apply(new Board(tasks, USERS, search))))
        .containsExactly(3L, 3L);
    assertThat(joins).hasValue(3);
    assertThat(view.apply(new Board(List.of(), USERS, "c"))).isZero();
    assertThat(isShort.stats().runs()).isEqualTo(2);
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void selectorThatAFunctionCallsGetsTheCurrentInstances() {
    BiSelector<Board, Task, Boolean> isFirst =
        Selectors.memoizeWithArgs((b, t) -> t == b.tasks().get(0));
    Selector<Board, Long> view =
        Each.of(Board::tasks).filter((b, t) -> isFirst.apply(b, t)).count();
    assertThat(Stream.of(board(tasks(3)), board(tasks(3))).map(view)).containsExactly(1L, 1L);
  }

  @Test
  void mapHasTheCurrentOneOfEqualKeys() {
    record Owner(int id, String name) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Owner that && id == that.id;
      }

      @Override
      public int hashCode() {
        return id;
      }
    }
    Selector<List<Owner>, Map<Owner, Long>> counts =
        Each.of((List<Owner> all) -> all).countBy(owner -> owner);
    assertThat(
            Stream.of("Ann", "Anna")
                .map(
                    name ->
                        counts
                            .apply(List.of(new Owner(1, name)))
                            .keySet()
                            .iterator()
                            .next()
                            .name()))
        .containsExactly("Ann", "Anna");
  }

  @Test
  @SuppressWarnings("unchecked")
  void sortKeysMayAllChangeTheirType() {
    Selector<Board, List<Object>> keys =
        Each.of(Board::tasks)
            .<Object>map((b, t) -> b.search().isEmpty() ? -t.id() : t.title())
            .sortedBy(key -> (Comparable<Object>) key)
            .toList();
    List<Task> tasks = tasks(2);
    assertThat(keys.apply(new Board(tasks, USERS, ""))).containsExactly(-1, 0);
    assertThat(keys.apply(new Board(tasks, USERS, "title"))).containsExactly("task 0", "task 1");
  }
}
